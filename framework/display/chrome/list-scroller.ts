import type { ListProps, ListReport, ListScroll } from '../../protocol/view/chrome';
import type { MirroredView } from '../views/renderer';
import {
  type Extent,
  type Geometry,
  rowsIn,
  rowSizeOf,
  spaceBefore,
  standInSize,
  startOf,
  wantedRows,
} from './list-geometry';

const AXES = {
  vertical: { scroll: 'scrollTop', client: 'clientHeight', start: 'top', end: 'bottom' },
  horizontal: { scroll: 'scrollLeft', client: 'clientWidth', start: 'left', end: 'right' },
} as const;
/** Rows as large as a list that is as large as its rows would grow for ever. */
const MAX_PAGE_SIZE = 2000;
const PADDINGS = { vertical: [1, 3], horizontal: [0, 2] } as const;

/**
 * The page's half of a list. The rows in the DOM lie between two spaces that stand in for all the
 * others. After each change this sizes the spaces so that nothing on screen moves, and tells the
 * app which rows it now wants.
 */
export class ListScroller {
  #geometry: Geometry = { count: 0, first: 0, rows: [], total: 0 };
  /** The key of each of the geometry's rows. */
  #keys: unknown[] = [];
  #after = 0;
  #position = 0;
  #obeyed: number | undefined;
  #lastReport = '';
  #isQueued = false;
  /** The user has gone to the very end, and the rows there are yet to come. */
  #awaitsEnd = false;
  /** Settling may resize the list, which an observer's own callback must not do. */
  readonly #observer = new ResizeObserver(() => requestAnimationFrame(() => this.#settle()));

  constructor(private readonly view: MirroredView) {
    const { element } = view;
    this.#observer.observe(element);
    view.onDispose(() => this.#observer.disconnect());
    element.addEventListener('scroll', () => this.#onScroll(), { passive: true });
    element.addEventListener('scrollend', () => view.emit('scrollEnd'));
  }

  /** The rows are about to change. */
  invalidate(): void {
    if (this.#isQueued) return;
    this.#isQueued = true;
    // Were the list to get shorter for a moment, the browser would pull its scroll position back.
    // At the start there is none to lose, and a parent that measures the list must see its true size.
    const isScrolled = this.#position > 0 || this.view.element[this.#axis.scroll] > 0;
    this.#setSpace('after', isScrolled ? this.#geometry.total : 0);
    this.view.afterFrame(() => this.#settle());
  }

  /** A row may change its size with no word from the adapter, as when it expands on a click. */
  watch(row: MirroredView): void {
    this.#observer.observe(row.element);
    row.onDispose(() => this.#observer.unobserve(row.element));
  }

  get #props(): Partial<ListProps> {
    return this.view.props;
  }

  get #axis(): (typeof AXES)[keyof typeof AXES] {
    return AXES[this.#props.horizontal ? 'horizontal' : 'vertical'];
  }

  /** The padding at the start and the end. Offsets here begin after the first. */
  get #padding(): [number, number] {
    const [start, end] = PADDINGS[this.#props.horizontal ? 'horizontal' : 'vertical'];
    return [this.#props.padding?.[start] ?? 0, this.#props.padding?.[end] ?? 0];
  }

  /** The part of the list between its paddings. */
  get #viewport(): Extent {
    const { element } = this.view;
    const [before, after] = this.#padding;
    const start = element[this.#axis.scroll];
    return { start, end: start + Math.max(0, element[this.#axis.client] - before - after) };
  }

  #onScroll(): void {
    const { start, end } = this.#viewport;
    const moved = start - this.#position;
    if (moved === 0) return;
    this.#position = start;
    this.#awaitsEnd = this.#after > 0 && end >= this.#geometry.total - 1;
    this.view.emit('scrolled', moved);
    this.#lastReport = '';
    this.#settle();
  }

  #settle(): void {
    const { element, children } = this.view;
    const { first = 0, count = 0 } = this.#props.range ?? {};
    this.#isQueued = false;
    if (element.offsetParent === null) return this.#setSpace('after', this.#after);

    const { start: scrolled, end } = this.#viewport;
    element.style.setProperty('--list-viewport', `${Math.min(end - scrolled, MAX_PAGE_SIZE)}px`);
    const keys = children.map(({ props }) => props['key']);
    const previous = this.#geometry;
    // Far from the screen rectangles lose precision, so after a jump the rows are first brought near.
    if (!keys.some((key) => this.#keys.includes(key)))
      this.#setSpace('before', startOf(previous, first));
    const local = this.#measure();
    const length = local.at(-1)?.end ?? 0;
    const standIn = standInSize(rowSizeOf(local), count);
    const command = this.#props.scroll?.serial === this.#obeyed ? null : this.#props.scroll;
    const exact = this.#spaceThatKeepsPlace(keys, local, scrolled);
    const before = spaceBefore(exact, first * standIn);
    this.#after = Math.max(0, count - first - local.length) * standIn;
    this.#setSpace('before', before);
    this.#setSpace('after', this.#after);

    const rows = local.map(({ start, end }) => ({ start: start + before, end: end + before }));
    this.#geometry = { count, first, rows, total: before + length + this.#after };
    this.#keys = keys;
    let target = scrolled + before - exact;
    if (scrolled <= 0 && previous.first > 0 && first === 0) target = 0;
    if (this.#awaitsEnd && this.#after === 0) target = this.#geometry.total;
    if (command) target = this.#targetOf(command, previous, { scrolled, target });
    if (command || this.#after === 0) this.#awaitsEnd = false;
    this.#obeyed = this.#props.scroll?.serial;
    if (Math.abs(target - element[this.#axis.scroll]) >= 0.5) element[this.#axis.scroll] = target;
    // A scroll by the user whose event is still to come stays to be reported.
    this.#position = element[this.#axis.scroll] + (command ? 0 : this.#position - scrolled);

    for (const [index, row] of children.entries()) {
      row.element.ariaPosInSet = String(first + index + 1);
      row.element.ariaSetSize = String(count);
    }
    this.#report();
  }

  /** Each row's extent, from the start of the first. */
  #measure(): Extent[] {
    const { element, children } = this.view;
    const { start, end } = this.#axis;
    // The phone may be scaled to fit the page, and rectangles are in the page's pixels.
    const whole = element.getBoundingClientRect();
    const ratio = whole.width / parseFloat(getComputedStyle(element).width);
    const scale = ratio > 0 && Number.isFinite(ratio) ? ratio : 1;
    const boxes = children.map((row) => row.element.getBoundingClientRect());
    const origin = boxes[0]?.[start] ?? 0;
    // Browsers lay out in sixty-fourths of a pixel. Any finer error would be multiplied by the count.
    const offsetOf = (edge: number): number => Math.round(((edge - origin) / scale) * 64) / 64;
    return boxes.map((box) => ({ start: offsetOf(box[start]), end: offsetOf(box[end]) }));
  }

  /** The space before the rows with which the first old row on screen stays where it was. */
  #spaceThatKeepsPlace(keys: unknown[], local: Extent[], scrolled: number): number {
    const { rows } = this.#geometry;
    const indices = new Map(keys.map((key, index) => [key, index]));
    let space: number | undefined;
    for (const [old, { start, end }] of rows.entries()) {
      const row = local[indices.get(this.#keys[old]) ?? -1];
      if (row) space = start - row.start;
      if (row && end > scrolled) break;
    }
    return space ?? startOf(this.#geometry, this.#props.range?.first ?? 0);
  }

  #targetOf(
    { index, offset }: ListScroll,
    previous: Geometry,
    { scrolled, target }: { scrolled: number; target: number },
  ): number {
    const { rows, first } = this.#geometry;
    const start = startOf(this.#geometry, index);
    if (offset !== 'nearest') return start - offset;
    const viewport = this.#viewport;
    const atEnd = (rows[index - first]?.end ?? start) - (viewport.end - viewport.start);
    if (previous.rows.length === 0) return start;
    const wasNear = index >= previous.first && index < previous.first + previous.rows.length;
    if (wasNear) return Math.min(start, Math.max(atEnd, target));
    return startOf(previous, index) > scrolled ? Math.min(start, atEnd) : start;
  }

  #report(): void {
    const geometry = this.#geometry;
    const viewport = this.#viewport;
    const [before, after] = this.#padding;
    const visible = rowsIn(geometry, { start: viewport.start + 0.5, end: viewport.end - 0.5 });
    const isWhole = ({ start, end }: Extent): boolean =>
      start > viewport.start - 1 && end < viewport.end + 1;
    const firstWhole = geometry.first + geometry.rows.findIndex(isWhole);
    const report: ListReport = {
      epoch: this.#props.range?.epoch ?? 0,
      wanted: wantedRows(geometry, { start: viewport.start - before, end: viewport.end + after }),
      visible,
      whole: [firstWhole, firstWhole + geometry.rows.filter(isWhole).length],
      offset: Math.round(startOf(geometry, visible[0]) - viewport.start),
      hasMore: [viewport.start > 0.5, viewport.end < geometry.total - 1],
    };
    const json = JSON.stringify([report, geometry.count]);
    if (json !== this.#lastReport) this.view.emit('report', report);
    this.#lastReport = json;
  }

  #setSpace(side: 'before' | 'after', size: number): void {
    this.view.element.style.setProperty(`--list-${side}`, `${size}px`);
  }
}
