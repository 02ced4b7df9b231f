import type { DisplayList } from '../../protocol/view/canvas';
import { play } from './playback';
import { part, perView, windowOf } from './view-parts';

const MAX_SIDE = 8192;
/** All of a window's canvases together. Past this they are drawn coarser, not refused. */
const MAX_PIXELS_PER_WINDOW = 32_000_000;
const MAX_PIXELS_PER_VIEW = 8_000_000;

const budgetOf = perView(() => ({ left: MAX_PIXELS_PER_WINDOW }));

/** Plays a view's latest display list on a canvas that lies behind the view's other content. */
export const painterOf = perView((view) => {
  const { element } = view;
  const canvas = Object.assign(part('canvas', 'drawing'), { width: 0, height: 0 });
  let budget: { left: number } | undefined;
  let isQueued = false;
  element.classList.add('drawn');
  view.onDispose(() => budget && (budget.left += canvas.width * canvas.height));

  const paint = (): void => {
    isQueued = false;
    if (!element.isConnected) return;
    if (canvas.parentNode !== element) element.append(canvas);
    const { offsetWidth: width, offsetHeight: height } = element;
    if (width === 0 || height === 0) return;
    budget ??= budgetOf(windowOf(view));
    budget.left += canvas.width * canvas.height;
    const density = Math.min(
      devicePixelRatio,
      MAX_SIDE / Math.max(width, height),
      Math.sqrt(Math.min(budget.left, MAX_PIXELS_PER_VIEW) / (width * height)),
    );
    const size = { width: Math.floor(width * density), height: Math.floor(height * density) };
    if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
    budget.left -= size.width * size.height;
    const context = canvas.getContext('2d');
    if (context) play(context, view.props['drawing'] as DisplayList, density);
  };

  return (): void => {
    // After the frame, and after the layouts that solve themselves at the end of it.
    if (!isQueued) queueMicrotask(paint);
    isQueued = true;
  };
});
