import type { ScrollKeeper } from '../frames/scroll-keeper';
import type { MirroredView } from '../views/renderer';
import { type Axis, isDefinite, scrolls, sizeOf, X, Y } from './axis';

/** Changes styles, and reads nothing. */
type Write = (() => void) | undefined;

/**
 * What a layout needs done in script. Its steps either read or write, so that however many views
 * there are at one level of nesting, the browser lays them out once for each step.
 */
export interface LayoutJob {
  /** Lets the children take their own sizes. */
  loosen(axis: Axis): unknown;
  /** Reads those, and so finds the size that the layout would like. Inner layouts go first. */
  measure?(axis: Axis): Write;
  /** Reads the size that the layout got, and places the children. Outer layouts go first. */
  solve(axis: Axis): Write;
  /** Undoes what would be in the way if the view no longer had a job. */
  reset?(): void;
}

interface Entry {
  job: LayoutJob;
  /** The view's size when it was last solved. */
  size: string;
}

/** Solving one layout can resize another, which must then be solved. This ends any argument. */
const MAX_ROUNDS = 3;

const sizeKey = ({ element }: MirroredView): string =>
  `${sizeOf(element, X)} ${sizeOf(element, Y)}`;

/** Runs a window's layout jobs, always before the browser paints. With none, it costs nothing. */
export class LayoutPass {
  readonly #entries = new Map<MirroredView, Entry>();
  /** Each view that has changed, and all above it. */
  readonly #stale = new Set<MirroredView>();
  #observer: ResizeObserver | undefined;
  #windowSize = '';
  #resume = 0;

  constructor(
    private readonly container: HTMLElement,
    private readonly scrolls: ScrollKeeper,
    private readonly signal: AbortSignal,
  ) {}

  setJob(view: MirroredView, job: LayoutJob | undefined): void {
    const entry = this.#entries.get(view);
    entry?.job.reset?.();
    if (job) {
      this.#entries.set(view, { job, size: '' });
      this.invalidate(view);
      if (!entry) (this.#observer ??= this.#watch()).observe(view.element);
    } else if (entry) {
      this.#entries.delete(view);
      this.#observer?.unobserve(view.element);
    }
  }

  /** What is in the view has changed. */
  invalidate(view: MirroredView | null): void {
    if (this.#entries.size === 0) return;
    for (; view && !this.#stale.has(view); view = view.parent) {
      this.#stale.add(view);
      // So scrolling a list does not solve the screen around it.
      if (scrolls(view) && isDefinite(view, X) && isDefinite(view, Y)) return;
    }
  }

  run(): void {
    if (this.#stale.size === 0) return;
    const restoreScroll = this.scrolls.save();
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const views = [...this.#entries.keys()].filter((view) => this.#stale.has(view));
      this.#stale.clear();
      this.#solve(views);
      for (const view of views) this.#entries.get(view)!.size = sizeKey(view);
      if (!this.#invalidateResized(new Set(views))) break;
    }
    this.#stale.clear();
    restoreScroll();
  }

  #solve(views: readonly MirroredView[]): void {
    const levels: LayoutJob[][] = [];
    for (const view of views) {
      let level = 0;
      for (let above = view.parent; above; above = above.parent)
        if (this.#entries.has(above)) level++;
      (levels[level] ??= []).push(this.#entries.get(view)!.job);
    }
    const outerFirst = levels.filter(Boolean);
    // Text wraps, so heights follow from widths.
    for (const axis of [X, Y]) {
      for (const jobs of outerFirst.toReversed()) {
        for (const job of jobs) job.loosen(axis);
        for (const write of jobs.map((job) => job.measure?.(axis))) write?.();
      }
      for (const jobs of outerFirst)
        for (const write of jobs.map((job) => job.solve(axis))) write?.();
    }
  }

  #invalidateResized(except?: ReadonlySet<MirroredView>): boolean {
    for (const [view, { size }] of this.#entries)
      if (!except?.has(view) && size !== sizeKey(view)) this.invalidate(view);
    return this.#stale.size > 0;
  }

  /** Watches for what changes sizes with no frame from the app. */
  #watch(): ResizeObserver {
    const { container, signal } = this;
    const invalidateAll = (): void => this.#entries.forEach((_, view) => this.invalidate(view));
    const onContent = ({ target }: Event): void => {
      for (const view of this.#entries.keys())
        if (view.element.contains(target as Node)) this.invalidate(view);
      this.run();
    };
    for (const type of ['input', 'load'])
      container.addEventListener(type, onContent, { capture: true, signal });
    document.fonts.addEventListener('loadingdone', () => (invalidateAll(), this.run()), { signal });

    const describeWindow = () =>
      `${container.clientWidth} ${container.clientHeight} ${getComputedStyle(container).fontSize}`;
    const observer = new ResizeObserver(() => {
      const size = describeWindow();
      if (this.#windowSize && size !== this.#windowSize) invalidateAll();
      this.#windowSize = size;
      if (!this.#invalidateResized()) return;
      // To resize what is being observed, from its observer, is reported as an error.
      observer.disconnect();
      this.run();
      cancelAnimationFrame(this.#resume);
      this.#resume = requestAnimationFrame(() => {
        observer.observe(container);
        for (const { element } of this.#entries.keys()) observer.observe(element);
      });
    });
    observer.observe(container);
    signal.addEventListener('abort', () => {
      observer.disconnect();
      cancelAnimationFrame(this.#resume);
      this.#entries.clear();
    });
    return observer;
  }
}
