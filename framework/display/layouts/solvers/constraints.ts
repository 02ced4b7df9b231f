import { type Anchor, type AxisConstraints, PARENT_ID } from '../../../protocol/view/layouts';
import { MATCH_PARENT, WRAP_CONTENT } from '../../../protocol/view/props';
import { type Box, dependencyOrder, indexById, type Item, overhang, type Solver } from './solver';

export interface ConstrainedItem extends Item {
  readonly constraints: AxisConstraints;
}

/** A child with what its constraints name looked up. */
interface Member extends ConstrainedItem {
  readonly index: number;
  /** Those that count: none where it is gone or has no constraint, and gone margins applied. */
  readonly margins: readonly [number, number];
}

/** Views that are tied to one another both ways. A view on its own is a chain of one. */
type Chain = readonly [Member, ...Member[]];

const TO_PARENT = { start: [PARENT_ID, 'start'], end: [PARENT_ID, 'end'] } as const;

/** How many views a layout's barriers may name between them. Each costs time at every solve. */
const MAX_BARRIER_IDS = 1000;

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** ConstraintLayout. */
export function constraintSolver(items: readonly ConstrainedItem[]): Solver {
  const indexOf = indexById(items);
  let barrierIds = 0;
  const members = items.map((item, index) => {
    barrierIds += item.constraints.barrier?.ids.length ?? 0;
    if (item.constraints.barrier && barrierIds > MAX_BARRIER_IDS)
      item = { ...item, constraints: {} };
    return resolve(item, index, (id) => items[indexOf.get(id) ?? -1]);
  });
  const find = (id: number | undefined) => members[indexOf.get(id ?? 0) ?? -1];
  const chains = findChains(members, find);
  const chainOf = new Map(
    chains.flatMap((chain, index) => chain.map((member) => [member, index] as const)),
  );
  const order = dependencyOrder(chains.length, (index) => {
    const { start, baseline, barrier } = chains[index]![0].constraints;
    const ids = [
      start?.[0],
      chains[index]!.at(-1)!.constraints.end?.[0],
      baseline,
      ...(barrier?.ids ?? []),
    ];
    return ids.flatMap((id) => chainOf.get(find(id)!) ?? []);
  });

  return (extent) => {
    const boxes = new Array<Box>(items.length);
    const boxOf = (id: number | undefined): Box | undefined => boxes[find(id)?.index ?? -1];
    const at = (anchor: Anchor | undefined): number | undefined => {
      const box = anchor?.[0] === PARENT_ID ? { start: 0, size: extent } : boxOf(anchor?.[0]);
      return box && box.start + (anchor?.[1] === 'end' ? box.size : 0);
    };
    let strain = 0;
    for (const chain of order.map((index) => chains[index]!)) {
      const [head] = chain;
      const { guide, barrier, baseline, start } = head.constraints;
      let [from, to] = [at(start), at(chain.at(-1)!.constraints.end)];
      if (guide)
        from = { begin: guide[1], end: extent - guide[1], percent: extent * guide[1] }[guide[0]];
      if (barrier) {
        const edges = barrier.ids.flatMap((id) => at([id, barrier.edge]) ?? []);
        const furthest = barrier.edge === 'end' ? Math.max : Math.min;
        from = (edges.length > 0 ? furthest(...edges) : 0) + barrier.margin;
      }
      const onBaseline = boxOf(baseline);
      if (onBaseline) {
        const rise = (find(baseline)?.baseline ?? NaN) - (head.baseline ?? NaN) || 0;
        [from, to] = [onBaseline.start + rise - head.margins[0], undefined];
      }
      strain += placeChain(chain, from, to, extent, boxes);
    }
    return { boxes, strain };
  };
}

function resolve(
  item: ConstrainedItem,
  index: number,
  find: (id: number) => Item | undefined,
): Member {
  const constraints = { ...item.constraints, ...(item.size === MATCH_PARENT && TO_PARENT) };
  const isLine = Boolean(constraints.guide ?? constraints.barrier);
  const margin = (anchor: Anchor | undefined, normal: number, ifGone = normal): number => {
    const target = anchor && find(anchor[0]);
    if (item.gone || isLine || !(target ?? anchor?.[0] === PARENT_ID)) return 0;
    return target?.gone ? ifGone : normal;
  };
  const margins = [
    margin(constraints.start, item.margins[0], constraints.goneStart),
    margin(constraints.end, item.margins[1], constraints.goneEnd),
  ] as const;
  // Like a view that is gone, a line is a point that others can be tied to.
  return { ...item, index, constraints, margins, gone: item.gone || isLine };
}

function findChains(
  members: readonly Member[],
  find: (id?: number) => Member | undefined,
): Chain[] {
  const next = members.map((member) => {
    const { end } = member.constraints;
    const other = end?.[1] === 'start' ? find(end[0]) : undefined;
    const back = other?.constraints.start;
    return other !== member && back?.[1] === 'end' && find(back[0]) === member ? other : undefined;
  });
  const followers = new Set(next);
  const taken = new Set<Member>();
  const chains: Chain[] = [];
  // Heads first. Any that are then left are in rings, which are cut anywhere.
  for (const head of [...members.filter((member) => !followers.has(member)), ...members]) {
    const chain: Member[] = [];
    for (let each: Member | undefined = head; each && !taken.has(each); each = next[each.index]) {
      taken.add(each);
      chain.push(each);
    }
    if (chain.length > 0) chains.push(chain as [Member]);
  }
  return chains;
}

/** Fills in the chain's boxes. An end that is not tied is undefined. @returns the strain */
function placeChain(
  chain: Chain,
  from: number | undefined,
  to: number | undefined,
  extent: number,
  boxes: Box[],
): number {
  const margins = sum(chain.map((member) => member.margins[0] + member.margins[1]));
  const room = from === undefined || to === undefined ? undefined : to - from - margins;
  const sizes = sizesOf(chain, room, extent);
  const spare = room === undefined ? 0 : room - sum(sizes);
  const shown = chain.filter((member) => !member.gone).length;
  const { chain: style = 'spread', bias = 0.5 } = chain[0].constraints;

  let [lead, gap] = [spare * bias, 0];
  if (chain.length > 1 && style !== 'packed') {
    if (spare < 0) lead = spare / 2;
    else if (style === 'spread' || shown < 2) lead = gap = spare / (shown + 1);
    else [lead, gap] = [0, spare / (shown - 1)];
  }
  let position =
    from === undefined ? (to === undefined ? 0 : to - margins - sum(sizes)) : from + lead;
  let strain = Math.max(0, -spare);
  chain.forEach((member, index) => {
    const size = sizes[index]!;
    const start = position + member.margins[0];
    boxes[member.index] = { start, size };
    position = start + size + member.margins[1] + (member.gone ? 0 : gap);
    if (member.gone) return;
    const wanted = member.size > 0 ? member.size : clamp(member.natural, member);
    strain += Math.max(0, wanted - size) + overhang(start, start + size, extent);
  });
  return strain;
}

function clamp(size: number, { constraints: { min = 0, max = Infinity } }: Member): number {
  return Math.max(min, Math.min(max, size), 0);
}

function sizesOf(chain: Chain, room: number | undefined, extent: number): number[] {
  /** What each would take, if it does not just take what is left. */
  const own = chain.map((member): number | undefined => {
    const { size, natural, constraints } = member;
    if (member.gone) return 0;
    if (size > 0) return size;
    if (size === 0 && constraints.percent !== undefined)
      return clamp(constraints.percent * extent, member);
    const wraps = size === WRAP_CONTENT || constraints.limited || room === undefined;
    return wraps ? clamp(Math.min(natural, extent), member) : undefined;
  });
  if (room === undefined) return own as number[];

  const spare = (): number => room - sum(own.map((size) => size ?? 0));
  const isLimited = ({ constraints, size, gone }: Member) =>
    constraints.limited && size <= 0 && !gone;
  const limited = sum(chain.map((member, index) => (isLimited(member) ? own[index]! : 0)));
  const kept = limited > 0 ? Math.max(0, 1 + Math.min(0, spare()) / limited) : 1;
  chain.forEach(
    (member, index) => isLimited(member) && (own[index] = clamp(own[index]! * kept, member)),
  );

  const weightOf = ({ constraints }: Member, index: number): number =>
    own[index] === undefined ? Math.max(0, constraints.weight ?? 1) : 0;
  const shares = (): number[] => {
    const perWeight = Math.max(0, spare()) / (sum(chain.map(weightOf)) || 1);
    return chain.map((member, index) => own[index] ?? perWeight * weightOf(member, index));
  };
  // Those that meet a limit stop there, and the rest share again.
  shares().forEach((share, index) => {
    const size = clamp(share, chain[index]!);
    if (size !== share) own[index] ??= size;
  });
  return shares().map((share, index) => own[index] ?? clamp(share, chain[index]!));
}
