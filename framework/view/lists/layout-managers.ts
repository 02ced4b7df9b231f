import type { Context } from '../../content/context';
import { IllegalArgumentException } from '../../os/exceptions';
import type { View } from '../view';
import { NO_POSITION } from './position-maps';
import type { Recycler } from './recycler';

/** @internal How a layout manager arranges rows. */
export interface Arrangement {
  horizontal: boolean;
  reversed: boolean;
  stacksFromEnd: boolean;
  spans: number;
}

/** @internal What a layout manager needs of its list. */
export interface ManagedList {
  readonly recycler: Recycler;
  count(): number;
  rearrange(): void;
}

/** @internal */
export const ARRANGEMENT = Symbol('arrangement');
/** @internal */
export const LIST = Symbol('list');

/** Arranges a {@link RecyclerView}'s rows in a column or a row. Also `RecyclerView.LayoutManager`. */
export class LinearLayoutManager {
  static readonly HORIZONTAL = 0;
  static readonly VERTICAL = 1;

  /** @internal */
  readonly [ARRANGEMENT]: Arrangement = {
    horizontal: false,
    reversed: false,
    stacksFromEnd: false,
    spans: 1,
  };
  /** @internal */
  [LIST]: ManagedList | null = null;

  constructor(
    _context: Context,
    orientation: number = LinearLayoutManager.VERTICAL,
    reverseLayout = false,
  ) {
    this.setOrientation(orientation);
    this.setReverseLayout(reverseLayout);
  }

  getOrientation(): number {
    return Number(!this[ARRANGEMENT].horizontal);
  }

  setOrientation(orientation: number): void {
    this[ARRANGEMENT].horizontal = isHorizontal(orientation);
    this[LIST]?.rearrange();
  }

  getReverseLayout(): boolean {
    return this[ARRANGEMENT].reversed;
  }

  /** Puts the first item at the bottom or right. */
  setReverseLayout(reverseLayout: boolean): void {
    this[ARRANGEMENT].reversed = Boolean(reverseLayout);
    this[LIST]?.rearrange();
  }

  getStackFromEnd(): boolean {
    return this[ARRANGEMENT].stacksFromEnd;
  }

  /** Opens the list at its last item, as a chat does. */
  setStackFromEnd(stackFromEnd: boolean): void {
    this[ARRANGEMENT].stacksFromEnd = Boolean(stackFromEnd);
    this[LIST]?.rearrange();
  }

  getItemCount(): number {
    return this[LIST]?.count() ?? 0;
  }

  getChildCount(): number {
    return this[LIST]?.recycler.shownViews.length ?? 0;
  }

  findFirstVisibleItemPosition(): number {
    return this[LIST]?.recycler.visible.first ?? NO_POSITION;
  }

  findLastVisibleItemPosition(): number {
    return this[LIST]?.recycler.visible.last ?? NO_POSITION;
  }

  findFirstCompletelyVisibleItemPosition(): number {
    return this[LIST]?.recycler.whole.first ?? NO_POSITION;
  }

  findLastCompletelyVisibleItemPosition(): number {
    return this[LIST]?.recycler.whole.last ?? NO_POSITION;
  }

  findViewByPosition(position: number): View | null {
    return this[LIST]?.recycler.rows.find((row) => row.position === position)?.view ?? null;
  }

  /** Scrolls as little as it takes to show the item. */
  scrollToPosition(position: number): void {
    this.#scroll(position, 'nearest');
  }

  /** Puts the item's start `offset` pixels from the list's. */
  scrollToPositionWithOffset(position: number, offset: number): void {
    this.#scroll(position, offset);
  }

  #scroll(position: number, offset: number | 'nearest'): void {
    const list = this[LIST];
    // The adapter may be set after this is called, so its count decides only if there is one.
    if (list && position >= 0 && position < (list.count() || Infinity))
      list.recycler.scrollTo(position, offset);
  }
}

/** Says how many columns each item of a grid takes. Also `GridLayoutManager.SpanSizeLookup`. */
export abstract class SpanSizeLookup {
  abstract getSpanSize(position: number): number;
}

const MAX_SPANS = 1000;

/** Arranges a {@link RecyclerView}'s rows in a grid of equal columns. */
export class GridLayoutManager extends LinearLayoutManager {
  static readonly SpanSizeLookup: typeof SpanSizeLookup = SpanSizeLookup;

  #lookup: SpanSizeLookup | null = null;

  constructor(context: Context, spanCount: number, orientation?: number, reverseLayout?: boolean) {
    super(context, orientation, reverseLayout);
    this.setSpanCount(spanCount);
  }

  getSpanCount(): number {
    return this[ARRANGEMENT].spans;
  }

  setSpanCount(spanCount: number): void {
    if (!(spanCount >= 1 && spanCount <= MAX_SPANS))
      throw new IllegalArgumentException(
        `Span count should be 1 to ${MAX_SPANS}, not ${spanCount}`,
      );
    this[ARRANGEMENT].spans = Math.trunc(spanCount);
    this[LIST]?.rearrange();
  }

  getSpanSizeLookup(): SpanSizeLookup | null {
    return this.#lookup;
  }

  setSpanSizeLookup(lookup: SpanSizeLookup | ((position: number) => number)): void {
    this.#lookup = typeof lookup === 'function' ? { getSpanSize: lookup } : lookup;
    this[LIST]?.rearrange();
  }
}

/** @internal */
export function isHorizontal(orientation: number): boolean {
  if (orientation === 0 || orientation === 1) return orientation === 0;
  throw new IllegalArgumentException(
    `Invalid orientation ${orientation}; use HORIZONTAL or VERTICAL`,
  );
}
