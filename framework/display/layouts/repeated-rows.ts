import type { MirroredView } from '../views/renderer';
import { isGone, layoutOf } from './axis';
import { applyPlacement, type Placement } from './placement';

// A list is many LinearLayouts that are alike, so each is first compared with the one before it.

const ROW_PROPS = ['vertical', 'gravity', 'weightSum', 'baselineAligned'];
const MAX_CHILDREN = 16;

/** All that the last row's placements came from. It holds no view, and so keeps none alive. */
let last = { facts: [] as unknown[], placements: [] as readonly Placement[] };

function factsOf({ props, children }: MirroredView): unknown[] | undefined {
  if (children.length > MAX_CHILDREN) return undefined;
  const facts = ROW_PROPS.map((name) => props[name]);
  for (const child of children) {
    const layout = layoutOf(child);
    if (isGone(child)) return undefined;
    facts.push(layout, child.kind);
    if (layout.weight) facts.push(String(child.props['padding']), !child.props['background']);
  }
  return facts;
}

export function rememberRow(row: MirroredView, placements: readonly Placement[]): void {
  const facts = factsOf(row);
  if (facts) last = { facts, placements };
}

/** @returns whether it was like the last */
export function placeLikeLastRow(row: MirroredView): boolean {
  const facts = factsOf(row);
  if (facts?.length !== last.facts.length || facts.some((fact, at) => fact !== last.facts[at]))
    return false;
  row.children.forEach(({ element }, index) => applyPlacement(element, last.placements[index]));
  return true;
}
