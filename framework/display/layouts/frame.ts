import type { ChildLayout } from '../../protocol/view/layouts';
import { MATCH_PARENT, WRAP_CONTENT } from '../../protocol/view/props';
import type { MirroredView } from '../views/renderer';
import { layoutOf, X, Y } from './axis';
import { alignmentOf } from './gravity';
import { applyPlacement, boxOf, place, type Placement } from './placement';

/** Puts a child in a cell of a CSS grid whose items stretch unless told. */
export function cellPlacement(layout: ChildLayout, gravity = layout.gravity): Placement {
  const box = boxOf(layout);
  for (const axis of [X, Y]) {
    const size = layout[axis.size];
    if (size === MATCH_PARENT) continue;
    const alignment = alignmentOf(gravity)[axis.gravity] ?? 'start';
    box.classes.push(
      `${axis === X ? 'justify' : 'align'}-${alignment === 'stretch' ? 'start' : alignment}`,
    );
    if (size === WRAP_CONTENT) box.classes.push(`at-most-${axis.size}`);
  }
  return box;
}

export function placeInFrame(_parent: MirroredView, child: HTMLElement, layout: ChildLayout): void {
  place(child, layout, 'frame', () => {
    const box = cellPlacement(layout);
    box.classes.push('stacked');
    return box;
  });
}

/** The grid's rows are the app bar, its bottom edge, and all below. */
const ROWS = { appBar: '1', scrolling: '3' };

export function arrangeCoordinator({ children, props }: MirroredView): undefined {
  const ids = (props['childIds'] ?? []) as readonly number[];
  const byId = new Map(ids.map((id, index) => [id, children[index]]));
  for (const child of children) {
    const layout = layoutOf(child);
    const anchor = layout.anchor && byId.get(layout.anchor[0]);
    const behavior = layoutOf(anchor ?? child).behavior;
    const gravity = layout.anchor?.[1] ?? layout.gravity;
    const isOnEdge = anchor && behavior === 'appBar' && alignmentOf(gravity).vertical === 'end';
    const box = cellPlacement(layout, gravity);
    box.classes.push('stacked');
    box.styles['grid-row'] = isOnEdge ? '2' : behavior ? ROWS[behavior] : '1 / -1';
    if (isOnEdge) Object.assign(box.styles, { 'align-self': 'center', 'max-height': 'none' });
    applyPlacement(child.element, box);
  }
}
