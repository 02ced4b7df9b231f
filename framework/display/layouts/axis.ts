import type { ChildLayout } from '../../protocol/view/layouts';
import { type Edges, WRAP_CONTENT } from '../../protocol/view/props';
import type { MirroredView } from '../views/renderer';

/** The names that things have along one axis. */
export interface Axis {
  /** Into anything that has a part for each axis. In `Edges`, the far side is 2 further on. */
  readonly index: 0 | 1;
  readonly size: 'width' | 'height';
  readonly start: 'left' | 'top';
  readonly gravity: 'horizontal' | 'vertical';
  readonly padding: readonly ['paddingLeft' | 'paddingTop', 'paddingRight' | 'paddingBottom'];
}

export const X: Axis = {
  index: 0,
  size: 'width',
  start: 'left',
  gravity: 'horizontal',
  padding: ['paddingLeft', 'paddingRight'],
};
export const Y: Axis = {
  index: 1,
  size: 'height',
  start: 'top',
  gravity: 'vertical',
  padding: ['paddingTop', 'paddingBottom'],
};

const WRAP: ChildLayout = { width: WRAP_CONTENT, height: WRAP_CONTENT };

export function layoutOf({ props }: MirroredView): ChildLayout {
  return (props['layout'] as ChildLayout | undefined) ?? WRAP;
}

export function isGone({ props }: MirroredView): boolean {
  return props['visibility'] === 'gone';
}

export function hasBaseline({ renderer }: MirroredView): boolean {
  return 'text' in renderer.props;
}

export function edgesOn(edges: Edges | undefined, { index }: Axis): [start: number, end: number] {
  return [edges?.[index] ?? 0, edges?.[index + 2] ?? 0];
}

/** The kinds that give `match_parent` its meaning, if their own size is settled. */
const HANDS_DOWN =
  /^(?:root|layer|decor|frame|card|missing|coordinator|linear|relative|constraint)$/;

/** Whether a view's size is settled from outside, whatever is in it. If in doubt, it is not. */
export function isDefinite(view: MirroredView, axis: Axis): boolean {
  for (let each = view; each.parent; each = each.parent) {
    const { props, parent } = each;
    const layout = props['layout'] as ChildLayout | undefined;
    const size = layout?.[axis.size];
    if (size !== undefined && size > 0) return true;
    const isFloating = props['role'] ?? (props['style'] as { floating?: boolean })?.floating;
    if (size === WRAP_CONTENT || isFloating) return false;
    const { start, end, limited } = layout?.constraints?.[axis.index] ?? {};
    if (size === 0 && parent.kind === 'constraint' && (!start || !end || limited)) return false;
    const scroller = parent.kind === 'row' ? parent.parent : parent;
    const isAcrossScroll =
      scroller && scrolls(scroller) && (axis === Y) === Boolean(scroller.props['horizontal']);
    if (!isAcrossScroll && !HANDS_DOWN.test(parent.kind)) return false;
  }
  return true;
}

export function scrolls({ kind }: MirroredView): boolean {
  return kind === 'scroll' || kind === 'list';
}

/** An element's size as laid out: unrounded, and whatever transforms it has. */
export function sizeOf(element: HTMLElement, axis: Axis): number {
  return parseFloat(getComputedStyle(element)[axis.size]) || 0;
}

/** Where the space inside an element's padding starts, and how much there is. */
export function roomIn(element: HTMLElement, axis: Axis): [start: number, size: number] {
  const style = getComputedStyle(element);
  const [start = 0, end = 0] = axis.padding.map((side) => parseFloat(style[side]) || 0);
  return [start, Math.max(0, (parseFloat(style[axis.size]) || 0) - start - end)];
}
