import type { AxisRules } from '../../../protocol/view/layouts';
import { MATCH_PARENT } from '../../../protocol/view/props';
import { type Box, dependencyOrder, indexById, type Item, overhang, type Solver } from './solver';

export interface RuledItem extends Item {
  readonly rules: AxisRules;
}

const LINKS = ['before', 'after', 'alignStart', 'alignEnd', 'baseline'] as const;
type Link = (typeof LINKS)[number];

/** A rule that names a gone view passes on to that view's own, but no more often than this. */
const MAX_GONE_HOPS = 100;

/** RelativeLayout. `bias` is its gravity: the share of the spare room that goes before the children. */
export function ruleSolver(items: readonly RuledItem[], bias = 0): Solver {
  const indexOf = indexById(items);
  const follow = (item: RuledItem, link: Link): number => {
    for (let hops = 0; hops < MAX_GONE_HOPS; hops++) {
      const index = indexOf.get(item.rules[link] ?? 0) ?? -1;
      if (!items[index]?.gone) return index;
      item = items[index];
    }
    return -1;
  };
  const links = items.map((item) => LINKS.map((link) => follow(item, link)));
  const order = dependencyOrder(items.length, (index) => links[index]!.filter((each) => each >= 0));

  return (extent) => {
    const boxes = new Array<Box>(items.length);
    let strain = 0;
    let [first, last] = [Infinity, -Infinity];
    for (const index of order) {
      const item = items[index]!;
      const siblings = links[index]!.map(
        (each) => boxes[each] && { ...items[each]!, ...boxes[each] },
      );
      const box = (boxes[index] = item.gone
        ? { start: 0, size: 0 }
        : placeByRules(item, siblings, extent));
      if (item.gone) continue;
      const [start, end] = [box.start - item.margins[0], box.start + box.size + item.margins[1]];
      strain += Math.max(0, (item.size >= 0 ? item.size : item.natural) - box.size);
      strain += overhang(start, end, extent);
      [first, last] = [Math.min(first, start), Math.max(last, end)];
    }
    if (bias === 0 || first > last) return { boxes, strain };
    const shift = (extent - (last - first)) * bias - first;
    return { boxes: boxes.map(({ start, size }) => ({ start: start + shift, size })), strain };
  };
}

function placeByRules(
  item: RuledItem,
  siblings: ((Item & Box) | undefined)[],
  extent: number,
): Box {
  const { rules, natural, margins } = item;
  const [before, after, alignStart, alignEnd, onBaseline] = siblings;
  const [parentStart, parentEnd] = [margins[0], extent - margins[1]];
  const orParent = (link: Link, edge: number) =>
    rules.parentIfMissing && rules[link] !== undefined ? edge : undefined;

  // Where two rules set one edge, the first here wins.
  const start = rules.parentStart
    ? parentStart
    : ((alignStart ? alignStart.start + margins[0] : orParent('alignStart', parentStart)) ??
      (after
        ? after.start + after.size + after.margins[1] + margins[0]
        : orParent('after', parentStart)));
  const end = rules.parentEnd
    ? parentEnd
    : ((alignEnd ? alignEnd.start + alignEnd.size - margins[1] : orParent('alignEnd', parentEnd)) ??
      (before ? before.start - before.margins[0] - margins[1] : orParent('before', parentEnd)));

  const wanted = item.size >= 0 ? item.size : natural;
  if (onBaseline?.baseline !== undefined)
    return { start: onBaseline.start + onBaseline.baseline - (item.baseline ?? 0), size: wanted };

  const room = (end ?? parentEnd) - (start ?? parentStart);
  const fills = item.size === MATCH_PARENT || (start !== undefined && end !== undefined);
  const size = fills ? Math.max(0, room) : room < 0 ? wanted : Math.min(wanted, room);
  if (start !== undefined) return { start, size };
  if (end !== undefined) return { start: end - size, size };
  return { start: rules.center ? (extent - size) / 2 : parentStart, size };
}
