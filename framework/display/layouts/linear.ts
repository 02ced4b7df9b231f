import type { ChildLayout } from '../../protocol/view/layouts';
import { MATCH_PARENT, WRAP_CONTENT } from '../../protocol/view/props';
import type { MirroredView } from '../views/renderer';
import {
  type Axis,
  edgesOn,
  hasBaseline,
  isDefinite,
  isGone,
  layoutOf,
  roomIn,
  scrolls,
  sizeOf,
  X,
  Y,
} from './axis';
import { alignmentOf } from './gravity';
import type { LayoutJob } from './layout-pass';
import { boxOf, place, type Placement } from './placement';
import { placeLikeLastRow, rememberRow } from './repeated-rows';
import { divideSpace } from './solvers/weights';

/**
 * Android measures each child in the room that those before it left. Flexbox is made to agree by
 * having the last few give way, each wholly before the one ahead of it.
 */
const YIELDING = 3;
/** The kinds that have no padding unless they are given some. */
const UNPADDED = /^(?:view|text|image|space|frame|linear|relative|constraint|scroll|list)$/;

/** How a child gets its size along the line: a class, and a number for it. */
type Sizing = readonly [kind: string, amount?: number];

const OWN: Sizing = [''];

export function arrangeLinear(view: MirroredView): LayoutJob | undefined {
  const { props } = view;
  const along = props['vertical'] ? Y : X;
  const gravity = props['gravity'] as number | undefined;
  if (gravity !== undefined)
    view.element.style.justifyContent = alignmentOf(gravity)[along.gravity] ?? '';
  return placeLikeLastRow(view) ? undefined : placeChildren(view, along, gravity ?? 0);
}

function placeChildren(view: MirroredView, along: Axis, gravity: number): LayoutJob | undefined {
  const { props } = view;
  const across = along === X ? Y : X;
  const children = view.children.filter((child) => !isGone(child));
  const weighted = children.filter((child) => weightOf(layoutOf(child)) > 0);
  const weightSum = Math.max(0, (props['weightSum'] as number | undefined) ?? 0);
  const needsSolver = !flexboxAgrees(weighted, along, weightSum);
  const sizings = needsSolver
    ? children.map((child) => naturalSizing(layoutOf(child), along))
    : flexSizings(view, children, along, weightSum);
  const sharesBaseline =
    along === X && props['baselineAligned'] !== false && children.filter(hasBaseline).length > 1;

  const context = `line${along.index} ${gravity} `;
  const placements = children.map((child, index) => {
    const layout = layoutOf(child);
    const sizing = sizings[index] ?? OWN;
    const onBaseline = sharesBaseline && hasBaseline(child);
    const key = sizing === OWN && !onBaseline ? context : `${context}${onBaseline}${sizing.join()}`;
    return place(child.element, layout, key, () => {
      const box = boxOf(layout);
      sizeAlong(box, layout, along, sizing);
      alignAcross(box, layout, across, layout.gravity ?? gravity, onBaseline);
      return box;
    });
  });
  if (needsSolver) return weightJob(view.element, children, along, weightSum);
  // What follows a child that takes the rest depends on the row's own parents.
  if (!sizings.slice(0, -1).some(([kind]) => kind === 'takes-rest')) rememberRow(view, placements);
  return undefined;
}

function weightOf({ weight = 0 }: ChildLayout): number {
  return Math.max(0, weight);
}

function flexboxAgrees(weighted: readonly MirroredView[], along: Axis, weightSum: number): boolean {
  const [first] = weighted;
  if (!first || (weighted.length === 1 && weightSum === 0)) return true;
  if (weighted.some((child) => layoutOf(child)[along.size] !== 0)) return false;
  const total = weighted.reduce((sum, child) => sum + weightOf(layoutOf(child)), 0);
  if (weightSum > 0 && total > weightSum) return false;
  if (
    weighted.every(
      ({ kind, props }) => UNPADDED.test(kind) && !props['padding'] && !props['background'],
    )
  )
    return true;
  // Equal padding does no harm to equal shares of the whole.
  const look = (child: MirroredView) =>
    `${child.kind} ${layoutOf(child).weight} ${child.props['padding']}`;
  return total >= weightSum && weighted.every((child) => look(child) === look(first));
}

function flexSizings(
  view: MirroredView,
  children: readonly MirroredView[],
  along: Axis,
  weightSum: number,
): Sizing[] {
  const sizings: Sizing[] = [];
  const layouts = children.map(layoutOf);
  const total = weightSum || layouts.reduce((sum, layout) => sum + weightOf(layout), 0);
  const greedy = layouts.findIndex(
    (layout) => layout[along.size] === MATCH_PARENT && !weightOf(layout),
  );
  const end = greedy >= 0 && isDefinite(view, along) ? greedy + 1 : layouts.length;
  let rank = YIELDING;
  let isFixedAfter = false;
  for (let index = layouts.length - 1; index >= 0; index--) {
    const layout = layouts[index]!;
    const size = layout[along.size];
    let sizing = OWN;
    if (index >= end) sizing = ['pushed-out'];
    else if (weightOf(layout) > 0) sizing = ['share', weightOf(layout) / total];
    else if (size === MATCH_PARENT) sizing = ['takes-rest'];
    else if (size >= 0) isFixedAfter = true;
    else if (rank > 0) {
      // A later sibling of fixed size is pushed out, and must not squeeze this one.
      const isCapped = isFixedAfter && !scrolls(children[index]!);
      sizing = isCapped ? ['capped', fixedRoomUpTo(layouts, index, along)] : [`yields-${rank}`];
      rank--;
    }
    sizings.push(sizing);
  }
  return sizings.reverse();
}

function fixedRoomUpTo(layouts: readonly ChildLayout[], last: number, along: Axis): number {
  return layouts.slice(0, last + 1).reduce((sum, layout) => {
    const [start, end] = edgesOn(layout.margins, along);
    return sum + start + end + Math.max(0, layout[along.size]);
  }, 0);
}

function naturalSizing(layout: ChildLayout, along: Axis): Sizing {
  const size = layout[along.size];
  if (size === MATCH_PARENT) return ['from-all'];
  return size === 0 && weightOf(layout) > 0 ? ['from-nothing'] : OWN;
}

function sizeAlong(box: Placement, layout: ChildLayout, along: Axis, [kind, amount]: Sizing): void {
  const size = layout[along.size];
  // In a parent that wraps its content, Android measures these as if they wrapped theirs.
  if (size === 0 && weightOf(layout) > 0) delete box.styles[along.size];
  else if (kind === 'takes-rest' || weightOf(layout) > 0) box.classes.push(`exact-${along.size}`);
  if (kind === 'share') box.classes.push(size > 0 ? 'share-from-size' : 'share');
  else if (kind) box.classes.push(kind);
  if (kind === 'share' && amount !== 1) box.styles['flex-grow'] = String(amount);
  if (kind === 'capped') box.styles['--taken'] = `${amount}px`;
}

function alignAcross(
  box: Placement,
  layout: ChildLayout,
  across: Axis,
  gravity: number,
  onBaseline: boolean,
): void {
  const size = layout[across.size];
  const asked = alignmentOf(gravity)[across.gravity];
  let alignment: string =
    size === MATCH_PARENT ? 'stretch' : asked === 'stretch' ? 'start' : (asked ?? 'start');
  // A child's own gravity that says nothing of this axis takes it off the baseline too.
  if (onBaseline && alignment === 'start' && (asked ?? layout.gravity ?? 'start') === 'start')
    alignment = 'baseline';
  // The style sheet's defaults are those of a child with default layout parameters.
  if (alignment !== (across === X ? 'stretch' : 'start')) box.classes.push(`align-${alignment}`);
  if (size === WRAP_CONTENT && across === X) box.classes.push('at-most-width');
}

function weightJob(
  element: HTMLElement,
  children: readonly MirroredView[],
  along: Axis,
  weightSum: number,
): LayoutJob {
  const reset = (): void => {
    for (const child of children)
      if (child.parent?.element === element) child.element.style.removeProperty('flex-basis');
  };
  return {
    reset,
    loosen: (axis) => axis === along && reset(),
    solve(axis) {
      if (axis !== along) return undefined;
      const [, room] = roomIn(element, axis);
      const items = children.map((child) => {
        const layout = layoutOf(child);
        const [start, end] = edgesOn(layout.margins, axis);
        const asked = layout[axis.size];
        const size = asked >= 0 ? asked : Math.min(sizeOf(child.element, axis), room - start - end);
        return { size, margins: start + end, weight: weightOf(layout) };
      });
      const sizes = divideSpace(items, room, weightSum);
      return () =>
        children.forEach(({ element }, index) => (element.style.flexBasis = `${sizes[index]}px`));
    },
  };
}
