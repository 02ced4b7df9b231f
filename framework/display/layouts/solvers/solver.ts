// What the solvers share. Each works along one axis, within the parent's padding.

/** A child, as a solver sees it. */
export interface Item {
  /** Its `android:id`. */
  readonly id: number;
  readonly gone: boolean;
  /** Pixels, `MATCH_PARENT` or `WRAP_CONTENT`. */
  readonly size: number;
  /** The size of its content. */
  readonly natural: number;
  readonly margins: readonly [start: number, end: number];
  /** How far its text's baseline is below its top, give or take the same for all. */
  readonly baseline?: number;
}

export interface Box {
  readonly start: number;
  readonly size: number;
}

export interface Solution {
  readonly boxes: readonly Box[];
  /** How many pixels of content are squeezed or stick out. */
  readonly strain: number;
}

/** Places the children in a parent of some size. */
export type Solver = (extent: number) => Solution;

/** Where each id is. As on Android, the last of several with one id is the one meant. */
export function indexById(items: readonly Item[]): Map<number, number> {
  return new Map(items.flatMap(({ id }, index) => (id > 0 ? [[id, index] as const] : [])));
}

/** Each of `count` things after those that it needs. A circle is broken at its first member. */
export function dependencyOrder(
  count: number,
  needs: (index: number) => readonly number[],
): number[] {
  const waitingFor = new Int32Array(count);
  const dependents = Array.from({ length: count }, (): number[] => []);
  for (let index = 0; index < count; index++) {
    for (const needed of needs(index)) {
      waitingFor[index]!++;
      dependents[needed]?.push(index);
    }
  }
  const order = [...waitingFor.keys()].filter((index) => waitingFor[index] === 0);
  for (let done = 0, stuck = 0; done < count; done++) {
    if (done === order.length) {
      while (waitingFor[stuck]! <= 0) stuck++;
      waitingFor[stuck] = 0;
      order.push(stuck);
    }
    for (const next of dependents[order[done]!]!) if (--waitingFor[next]! === 0) order.push(next);
  }
  return order;
}

/** How far a box sticks out of its parent. */
export function overhang(start: number, end: number, extent: number): number {
  return Math.max(0, -start) + Math.max(0, end - extent);
}

/** A child may be held to a small share of its parent, which then needs this many times its size. */
const MAX_GROWTH = 16;
const MAX_EXTENT = 2 ** 24;

/** The size of a parent that wraps its content: the least at which more would not ease the strain. */
export function smallestFit(items: readonly Item[], solve: Solver): number {
  const content = items.reduce(
    (sum, { size, natural, margins }) =>
      sum + Math.max(size, natural) + Math.abs(margins[0]) + Math.abs(margins[1]),
    0,
  );
  // The extra is for guidelines, which have a position and no size.
  let [low, high] = [0, Math.min(MAX_EXTENT, Math.ceil(content * MAX_GROWTH) + 2048)];
  const tolerated = solve(high).strain + 0.01;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (solve(middle).strain <= tolerated) high = middle;
    else low = middle + 1;
  }
  return low;
}
