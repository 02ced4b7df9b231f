import type { Bundle } from '../../os/bundle';
import { IllegalStateException } from '../../os/exceptions';
import {
  type ListProps,
  type ListReport,
  MAX_LIST_ROWS,
  type RowProps,
} from '../../protocol/view/chrome';
import { PARENT, type View } from '../view';
import type { ViewGroup } from '../view-group';
import { NODE, ViewNode } from '../view-node';
import { anchorAfter, type DataChange, NO_POSITION, positionAfter } from './position-maps';

/** One place in a list, which shows item after item. */
export interface Row {
  readonly node: ViewNode<RowProps>;
  readonly type: number;
  /** Null until it is first bound. */
  view: View | null;
  position: number;
  /** Set if it must be bound again: what has changed, or nothing to say that all has. */
  payloads: unknown[] | null;
}

/** What a list knows and the recycler does not: its adapter, and how its rows are arranged. */
export interface RowSource {
  count(): number;
  typeOf(position: number): number;
  /** Shows the item at `row.position`, reusing `row.view` if it can. */
  bind(row: Row, payloads: unknown[]): View;
  /** In a grid, whether the item is the first of its line. */
  startsLine?(position: number): boolean;
  onShown?(row: Row): void;
  onRecycled?(row: Row): void;
  /** The rows, or which of them are on screen, have changed. */
  onLaidOut?(): void;
}

/** A run of positions. Both are `NO_POSITION` if it is empty. */
export interface Span {
  readonly first: number;
  readonly last: number;
}

const NO_SPAN: Span = { first: NO_POSITION, last: NO_POSITION };
/** A usual row, by which to guess how many fill the screen before any has been measured. */
const USUAL_ROW_SIZE = 48;
const MAX_SCRAP_PER_TYPE = 32;
const PLACE = 'android:listPlace';

let lastKey = 0;

/**
 * The app's half of a list. It keeps views for the rows that the display wants, and passes those
 * that scroll away on to the ones that scroll in. Nothing here depends on how long the list is.
 */
export class Recycler {
  /** In the adapter's order. */
  rows: Row[] = [];
  visible: Span = NO_SPAN;
  whole: Span = NO_SPAN;
  /** The row at the top or left of the screen, and how far that is from the list's edge. */
  place: { position: number; offset: number } | null = null;
  /** Whether it can scroll back, and whether on. */
  hasMore: readonly [boolean, boolean] = [false, false];
  /** Whether the first item is at the bottom or right. */
  #reversed = false;
  readonly #node: ViewNode<ListProps>;
  readonly #scrap = new Map<number, Row[]>();
  /** The rows to hold: so many before the anchor, and so many from it on. */
  #window = { anchor: 0, before: 0, after: 0 };
  #target: { position: number; offset: number | 'nearest' } | null = null;
  #count = 0;
  #epoch = 0;
  #isScheduled = false;

  constructor(
    private readonly list: ViewGroup,
    private readonly source: RowSource,
  ) {
    this.#node = list[NODE] as ViewNode<ListProps>;
    this.#node.on('report', (report: ListReport) => this.#onReport(report));
  }

  /** Lays the rows out once the current task is done, however many changes it makes. */
  schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    const looper = this.list.getContext().getMainLooper();
    queueMicrotask(() => looper.guard(() => this.#isScheduled && this.#layOut()));
  }

  arrange(how: Pick<ListProps, 'horizontal' | 'spans' | 'fromEnd'> & { reversed: boolean }): void {
    this.#reversed = how.reversed;
    this.#node.set('horizontal', how.horizontal);
    this.#node.set('spans', how.spans);
    this.#node.set('fromEnd', how.fromEnd);
    this.#epoch++;
    this.resume();
  }

  /** The display has lost the list's place, as when it enters a window, and must be told it. */
  resume(): void {
    this.#target ??= this.place && { ...this.place };
    this.schedule();
  }

  /** The adapter or the arrangement is another, so no view is of any use. */
  reset(): void {
    for (const row of this.rows) this.#recycle(row);
    this.rows = [];
    this.#scrap.clear();
    this.#window = { anchor: 0, before: 0, after: 0 };
    this.visible = this.whole = NO_SPAN;
    this.place = null;
    this.#epoch++;
    this.schedule();
  }

  /** Binds some rows again. With a payload, the adapter may change only a part of each. */
  rebind(start = 0, count = Infinity, payload: unknown = null): void {
    for (const row of this.rows) {
      if (row.position < start || row.position >= start + count) continue;
      const isPartial = payload !== null && row.payloads?.length !== 0;
      row.payloads = isPartial ? [...(row.payloads ?? []), payload] : [];
    }
    this.schedule();
  }

  apply(change: DataChange): void {
    const window = this.#window;
    if (this.rows.length > 0) window.anchor = anchorAfter(change, window.anchor);
    if (change.kind !== 'remove')
      window.before = Math.max(window.before, change.kind === 'insert' ? this.#screenful : 1);
    if (this.#target) this.#target.position = anchorAfter(change, this.#target.position);
    for (const row of this.rows) {
      // The display follows the row at the top by its key, and must not follow one that leaves.
      if (change.kind === 'move' && row.position === change.from) row.node.set('key', ++lastKey);
      row.position = positionAfter(change, row.position);
    }
    this.#epoch++;
    this.schedule();
  }

  /** It waits until the list has items, so a position can be restored before they are loaded. */
  scrollTo(position: number, offset: number | 'nearest'): void {
    const isNumber = offset !== 'nearest';
    this.#target = { position: position | 0, offset: isNumber ? offset | 0 : offset };
    this.schedule();
  }

  /** The views of the rows on screen or, until the display has said which those are, of all. */
  get shownViews(): View[] {
    const { first, last } = this.visible;
    const shown = this.rows.filter(({ position }) => position >= first && position <= last);
    return (first === NO_POSITION ? this.rows : shown).flatMap(({ view }) => view ?? []);
  }

  /** Where it is scrolled to, for `onSaveInstanceState`. */
  save(state: Bundle): void {
    const { position, offset } = this.#target ?? this.place ?? {};
    if (position !== undefined) state.putIntArray(PLACE, [position, Number(offset) || 0]);
  }

  restore(state: Bundle): void {
    const [position, offset = 0] = state.getIntArray(PLACE) ?? [];
    if (position !== undefined) this.scrollTo(position, offset);
  }

  get #screenful(): number {
    const { widthDp, heightDp } = this.list.getResources().configuration;
    const { horizontal, spans = 1 } = this.#node.props;
    return Math.ceil((horizontal ? widthDp : heightDp) / USUAL_ROW_SIZE) * spans;
  }

  /** Turns a position into an index in screen order, or back. */
  #flip(position: number): number {
    return this.#reversed ? this.#count - 1 - position : position;
  }

  #spanOf([from, to]: readonly [number, number]): Span {
    if (to <= from) return NO_SPAN;
    const ends = [this.#flip(from), this.#flip(to - 1)];
    return { first: Math.min(...ends), last: Math.max(...ends) };
  }

  #onReport(report: ListReport): void {
    // The display reports again when it has seen the change that made this one stale.
    if (report.epoch !== this.#epoch || this.#count === 0) return;
    this.visible = this.#spanOf(report.visible);
    this.whole = this.#spanOf(report.whole);
    this.hasMore = report.hasMore;
    const wanted = this.#spanOf(report.wanted);
    const anchor = Math.max(0, this.visible.first, wanted.first);
    if (this.visible !== NO_SPAN)
      this.place = { position: this.#flip(report.visible[0]), offset: report.offset };
    if (wanted !== NO_SPAN)
      this.#window = { anchor, before: anchor - wanted.first, after: wanted.last + 1 - anchor };
    const [from, to] = this.#range();
    const isHeld = this.rows[0]?.position === from && this.rows.length === to - from;
    if (isHeld) this.source.onLaidOut?.();
    else this.#layOut();
  }

  #layOut(): void {
    this.#isScheduled = false;
    if (!this.#node.root) return;
    const count = this.source.count();
    if (!Number.isSafeInteger(count) || count < 0)
      throw new IllegalStateException(
        `The adapter's count is ${count}; return how many items it has`,
      );
    if (count !== this.#count) this.#onCountChanged(count);
    const isNew = this.rows.length === 0 && count > 0;
    if (isNew && !this.#target)
      this.#target = { position: this.#flip(this.#node.props.fromEnd ? count - 1 : 0), offset: 0 };
    if (count > 0) this.#obeyTarget();

    const [from, to] = this.#range();
    const kept = new Map<number, Row>();
    for (const row of this.rows) {
      const { position, payloads, type } = row;
      const isWanted = position >= from && position < to;
      if (isWanted && (!payloads || this.source.typeOf(position) === type)) kept.set(position, row);
      else this.#recycle(row);
    }
    this.rows = [...kept.values()];
    const rows: Row[] = [];
    for (let position = from; position < to; position++) {
      const row = kept.get(position) ?? this.#obtain(position);
      if (row.payloads) this.#bind(row, row.payloads);
      rows.push(row);
    }
    this.rows = rows;
    this.#mirror(this.#reversed ? rows.toReversed() : rows);
    const first = this.#reversed ? count - to : from;
    this.#node.set('range', { first, count, epoch: this.#epoch });
    for (const scrap of this.#scrap.values()) scrap.splice(MAX_SCRAP_PER_TYPE);
    for (const row of rows) if (!kept.has(row.position)) this.source.onShown?.(row);
    this.source.onLaidOut?.();
  }

  #onCountChanged(count: number): void {
    const window = this.#window;
    // The list ended on screen, so there may be room for the new rows.
    if (window.anchor + window.after >= this.#count)
      window.after = Math.max(window.after, this.#screenful);
    this.#count = count;
    this.#epoch++;
    if (count > 0) return;
    this.visible = this.whole = NO_SPAN;
    this.place = null;
  }

  #obeyTarget(): void {
    if (!this.#target) return;
    const { offset } = this.#target;
    const position = Math.max(0, Math.min(this.#target.position, this.#count - 1));
    const { before, after } = this.#window;
    const reach = this.place ? before + after : this.#screenful;
    const [lead, trail] = this.#reversed ? [reach, 1] : [0, reach];
    const isEitherWay = offset !== 0 && (offset !== 'nearest' || this.place !== null);
    this.#window = isEitherWay
      ? { anchor: position, before: reach, after: reach }
      : { anchor: position, before: lead, after: trail };
    this.#target = null;
    this.#node.set('scroll', { serial: ++this.#epoch, index: this.#flip(position), offset });
  }

  /** The window, slid to lie within the list and widened to whole lines. */
  #range(): [number, number] {
    const { anchor, before, after } = this.#window;
    const size = Math.min(before + after, MAX_LIST_ROWS, this.#count);
    let from = Math.max(0, Math.min(anchor - before, this.#count - size));
    let to = from + size;
    const startsLine = (position: number): boolean => this.source.startsLine?.(position) ?? true;
    while (from > 0 && from < to && !startsLine(from)) from--;
    while (to < this.#count && !startsLine(to)) to++;
    return [from, to];
  }

  #obtain(position: number): Row {
    const type = this.source.typeOf(position);
    const row = this.#scrap.get(type)?.pop() ?? {
      node: Object.assign(new ViewNode<RowProps>(), { kind: 'row' }),
      type,
      view: null,
    };
    row.node.set('key', ++lastKey);
    return Object.assign(row, { position, payloads: [] });
  }

  #bind(row: Row, payloads: unknown[]): void {
    row.payloads = null;
    const view = this.source.bind(row, payloads);
    if (view !== row.view) {
      if (row.view) {
        row.view[PARENT] = null;
        row.node.remove(row.view[NODE]);
      }
      row.view = view;
    }
    view[PARENT] = this.list;
    if (view[NODE].parent !== row.node) row.node.insert(view[NODE], 0);
  }

  #recycle(row: Row): void {
    this.#node.remove(row.node);
    this.source.onRecycled?.(row);
    row.view?.clearFocus();
    if (row.view) row.view[PARENT] = null;
    // A second click on an item that the first removed must not reach the row's next item.
    if (row.position === NO_POSITION) return;
    row.position = NO_POSITION;
    const scrap = this.#scrap.get(row.type) ?? [];
    this.#scrap.set(row.type, scrap);
    scrap.push(row);
  }

  #mirror(rows: readonly Row[]): void {
    const list = this.#node;
    for (const [index, { node }] of rows.entries()) {
      if (list.children[index] !== node) list.insert(node, index);
    }
  }
}
