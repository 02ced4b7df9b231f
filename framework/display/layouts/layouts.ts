import * as v from 'valibot';
import type {
  GravityLayoutProps,
  LinearLayoutProps,
  MissingViewProps,
} from '../../protocol/view/layouts';
import { MATCH_PARENT } from '../../protocol/view/props';
import { element, type MirroredView, prop, type Renderer } from '../views/renderer';
import { VIEW_PROPS } from '../views/view-props';
import { alignmentOf } from './gravity';

function applyBox({ style }: HTMLElement, { width, height, margins }: GravityLayoutProps): void {
  style.width = width >= 0 ? `${width}px` : '';
  style.height = height >= 0 ? `${height}px` : '';
  style.margin = margins ? `${margins[1]}px ${margins[2]}px ${margins[3]}px ${margins[0]}px` : '';
}

export function placeInFrame(
  _parent: MirroredView,
  child: HTMLElement,
  layout: GravityLayoutProps,
): void {
  const { horizontal = 'start', vertical = 'start' } = alignmentOf(layout.gravity);
  applyBox(child, layout);
  child.style.justifySelf = layout.width === MATCH_PARENT ? 'stretch' : horizontal;
  child.style.alignSelf = layout.height === MATCH_PARENT ? 'stretch' : vertical;
}

const linear: Renderer<LinearLayoutProps> = {
  create: () => element('div', 'linear'),
  props: {
    ...VIEW_PROPS,
    vertical: prop(v.boolean(), ({ element }, vertical) =>
      element.classList.toggle('vertical', vertical),
    ),
    gravity: prop(v.number(), ({ element, props }, gravity) => {
      element.style.justifyContent =
        alignmentOf(gravity)[props['vertical'] ? 'vertical' : 'horizontal'] ?? '';
    }),
  },
  place({ props }, child, layout: GravityLayoutProps) {
    const [along, across] = props['vertical']
      ? [layout.height, layout.width]
      : [layout.width, layout.height];
    const gravity = alignmentOf(layout.gravity ?? (props['gravity'] as number | undefined));
    applyBox(child, layout);
    child.style.flex = `${layout.weight ?? Number(along === MATCH_PARENT)} 0 auto`;
    child.style.alignSelf =
      across === MATCH_PARENT
        ? 'stretch'
        : (gravity[props['vertical'] ? 'horizontal' : 'vertical'] ?? 'start');
  },
};

const missing: Renderer<MissingViewProps> = {
  create: () => element('div', 'frame missing'),
  props: {
    ...VIEW_PROPS,
    className: prop(v.string(), ({ element }, name) => element.setAttribute('data-missing', name)),
  },
  place: placeInFrame,
};

export const LAYOUT_RENDERERS: Record<string, Renderer> = {
  missing,
  frame: { create: () => element('div', 'frame'), props: VIEW_PROPS, place: placeInFrame },
  linear,
};
