import * as v from 'valibot';
import type { ScrollViewProps } from '../../protocol/view/layouts';
import { MATCH_PARENT } from '../../protocol/view/props';
import { element, type MirroredView, prop, type Renderer } from '../views/renderer';
import { layoutOf } from './axis';
import { cellPlacement } from './frame';
import { GROUP_PROPS, toggles } from './group-props';
import { Finite } from './layout-schema';
import { place } from './placement';

/** Further than any content reaches. The browser stops at the end. */
const END = 2 ** 30;

function report({ element, props, emit }: MirroredView): void {
  emit('scroll', Math.round(props['horizontal'] ? element.scrollLeft : element.scrollTop));
}

function scrollTo(view: MirroredView, offset: number, smooth: boolean): void {
  view.afterFrame(() => {
    const glides = smooth && !matchMedia('(prefers-reduced-motion: reduce)').matches;
    const side = view.props['horizontal'] ? 'left' : 'top';
    view.element.scrollTo({ [side]: offset, behavior: glides ? 'smooth' : 'instant' });
    // The app assumed that it would get that far. The browser says nothing if it did not move.
    if (!glides) report(view);
  });
}

/** It needs nothing of a grid, which would lay all of its content out twice at every change. */
function isPlainColumn(child: MirroredView): boolean {
  const { width, height } = layoutOf(child);
  return child.kind === 'linear' && width === MATCH_PARENT && height < 0;
}

export const scroll: Renderer<ScrollViewProps> = {
  // It takes the focus, so that the keyboard can scroll it.
  create: () => Object.assign(element('div', 'scroll'), { tabIndex: 0 }),
  setUp: (view) => view.element.addEventListener('scroll', () => report(view), { passive: true }),
  props: {
    ...GROUP_PROPS,
    horizontal: toggles('sideways'),
    fillViewport: toggles('fills-viewport'),
    scrollbar: toggles('no-scrollbar', false),
    // Only a new view needs it, and then a request to scroll has the last word.
    offset: prop(Finite, (view, offset) => {
      if (!view.parent && !view.props['scroll']) scrollTo(view, offset, false);
    }),
    scroll: prop(
      v.object({ to: v.union([Finite, v.literal('end')]), smooth: v.boolean() }),
      (view, { to, smooth }) => scrollTo(view, to === 'end' ? END : to, smooth),
    ),
  },
  arrange({ element, children, props }) {
    element.classList.toggle('flows', children.every(isPlainColumn));
    const along = props['horizontal'] ? 'width' : 'height';
    for (const child of children) {
      const layout = layoutOf(child);
      // The track is as long as the content, or with fillViewport at least as long as the view.
      const size = layout[along] > 0 ? layout[along] : MATCH_PARENT;
      place(child.element, layout, `scroll ${along}`, () =>
        cellPlacement({ ...layout, [along]: size }),
      );
    }
    return undefined;
  },
};
