import * as v from 'valibot';
import type { Bounds, LayoutDetail, PulseProps } from '../../protocol/view/props';
import { type MirroredView, prop, type Renderer } from './renderer';
import { perView, windowOf, WindowWaiter } from './view-parts';

/** Every view is positioned, so offsets are from its parent; and they ignore transforms. */
export function boundsOf(element: HTMLElement): Bounds {
  return [element.offsetLeft, element.offsetTop, element.offsetWidth, element.offsetHeight];
}

/** Sends the bounds of the views that the app has asked about, when they change. */
class Surveyor {
  readonly #sent = new WeakMap<MirroredView, string>();
  readonly #resizes = new ResizeObserver(() => this.#survey(false));
  /** A view can move without changing its size, but only if something in its window changes. */
  readonly #mutations = new MutationObserver(() => {
    this.#frame ||= requestAnimationFrame(() => this.#survey(false));
  });
  #observed = new Set<Element>();
  #watched: ReadonlySet<number> | 'all' = new Set();
  #frame = 0;
  #isQueued = false;
  #wantsAll = false;

  constructor(private readonly view: MirroredView) {
    view.onDispose(() => {
      this.#resizes.disconnect();
      this.#mutations.disconnect();
      cancelAnimationFrame(this.#frame);
    });
  }

  watch(ids: PulseProps['watched']): void {
    this.#watched = ids === 'all' ? ids : new Set(ids);
    this.request(false);
  }

  request(all: boolean): void {
    this.#wantsAll ||= all;
    if (this.#isQueued) return;
    this.#isQueued = true;
    // After the frame, and after the layouts that solve themselves at the end of it.
    queueMicrotask(() => {
      this.#isQueued = false;
      this.#survey(true);
    });
  }

  #survey(mustAnswer: boolean): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    if (!this.view.element.isConnected) return;
    const window = windowOf(this.view);
    const watched = this.#watched;
    const changed: [number, Bounds][] = [];
    const observed = new Set<Element>();
    const visit = (view: MirroredView): void => {
      const { id } = view;
      const isWatched = watched === 'all' || watched.has(id);
      if (isWatched) observed.add(view.element);
      if (isWatched || this.#wantsAll) {
        const bounds = boundsOf(view.element);
        // A view that has only now been watched is sent again, so that its listeners run.
        const key = `${isWatched} ${bounds.join()}`;
        if (this.#sent.get(view) !== key) changed.push([id, bounds]);
        this.#sent.set(view, key);
      }
      view.children.forEach(visit);
    };
    for (const child of window.children) if (child !== this.view) visit(child);
    this.#wantsAll = false;
    this.#observe(observed, window.element);
    const { request = 0 } = (this.view.props['measure'] ?? {}) as Partial<PulseProps['measure']>;
    if (mustAnswer || changed.length > 0)
      this.view.emit('layout', { request, changed } satisfies LayoutDetail);
  }

  #observe(elements: Set<Element>, window: Element): void {
    this.#mutations.disconnect();
    if (elements.size > 0) {
      elements.add(window);
      const all = { subtree: true, attributes: true, childList: true, characterData: true };
      this.#mutations.observe(window, all);
    }
    for (const each of this.#observed) if (!elements.has(each)) this.#resizes.unobserve(each);
    for (const each of elements)
      if (!this.#observed.has(each)) this.#resizes.observe(each, { box: 'border-box' });
    this.#observed = elements;
  }
}

const surveyorOf = perView((view) => new Surveyor(view));

/** One tick for each request, so a slow app is never sent more than it can take. */
const tickerOf = perView((view) => {
  const isShown = (): boolean =>
    windowOf(view).element.checkVisibility({ visibilityProperty: true });
  const waiter = new WindowWaiter(view, isShown);
  let frame = 0;
  view.onDispose(() => cancelAnimationFrame(frame));
  return (): void =>
    waiter.run(() => {
      frame ||= requestAnimationFrame((time) => {
        frame = 0;
        view.emit('tick', performance.timeOrigin + time);
      });
    });
});

/** The display's end of a window's requests for frame ticks and bounds. */
export const pulse: Renderer<PulseProps> = {
  create: () => Object.assign(document.createElement('div'), { hidden: true }),
  props: {
    tick: prop(v.number(), (view) => view.afterFrame(tickerOf(view))),
    measure: prop(v.object({ request: v.number(), all: v.boolean() }), (view, { all }) =>
      surveyorOf(view).request(all),
    ),
    watched: prop(v.union([v.literal('all'), v.array(v.number())]), (view, ids) =>
      surveyorOf(view).watch(ids),
    ),
  },
};
