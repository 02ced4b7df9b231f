import { IllegalArgumentException } from '../../os/exceptions';
import { View } from '../view';
import { BaseAdapter, type DataSetObserver } from './adapters';
import { NO_POSITION } from './position-maps';
import { RowGroup } from './row-group';

/** `view` is the row, and `id` is the adapter's id for the item. */
export type OnItemClickListener = (
  parent: AdapterView,
  view: View,
  position: number,
  id: number,
) => unknown;

/** Return true to take the press; otherwise a context menu, or else a click, follows. */
export type OnItemLongClickListener = OnItemClickListener;

/** Hears of a spinner's choice. A function stands for `onItemSelected`. */
export interface OnItemSelectedListener {
  onItemSelected(parent: AdapterView, view: View, position: number, id: number): unknown;
  onNothingSelected?(parent: AdapterView): unknown;
}

/** The row that a context menu was opened on. Also `AdapterView.AdapterContextMenuInfo`. */
export interface AdapterContextMenuInfo {
  readonly targetView: View;
  readonly position: number;
  readonly id: number;
}

/** @internal Called when the adapter, or what it holds, has changed. */
export const DATA_CHANGED = Symbol('dataChanged');

/** A view that shows the items of a {@link BaseAdapter}. */
export abstract class AdapterView extends RowGroup {
  static readonly INVALID_POSITION: number = NO_POSITION;
  static readonly INVALID_ROW_ID: number = Number.MIN_SAFE_INTEGER;

  readonly #observer: DataSetObserver = {
    onChanged: () => this.#onChanged({ isNewAdapter: false }),
    onInvalidated: () => this.#onChanged({ isNewAdapter: false }),
  };
  #adapter: BaseAdapter | null = null;
  #emptyView: View | null = null;
  #onItemClick: OnItemClickListener | null = null;

  /** @internal */
  abstract [DATA_CHANGED](change: { isNewAdapter: boolean }): void;

  abstract setSelection(position: number): void;

  getAdapter<T extends BaseAdapter = BaseAdapter>(): T | null {
    return this.#adapter as T | null;
  }

  setAdapter(adapter: BaseAdapter | null): void {
    if (adapter !== null && !(adapter instanceof BaseAdapter))
      throw new IllegalArgumentException(
        'setAdapter() takes an ArrayAdapter or another BaseAdapter',
      );
    this.#adapter?.unregisterDataSetObserver(this.#observer);
    this.#adapter = adapter;
    adapter?.registerDataSetObserver(this.#observer);
    this.#onChanged({ isNewAdapter: true });
  }

  getCount(): number {
    return this.#adapter?.getCount() ?? 0;
  }

  getItemAtPosition<Item = unknown>(position: number): Item {
    return (this.#adapter && position >= 0 ? this.#adapter.getItem(position) : null) as Item;
  }

  getItemIdAtPosition(position: number): number {
    if (!this.#adapter || position < 0) return AdapterView.INVALID_ROW_ID;
    return this.#adapter.getItemId(position);
  }

  getEmptyView(): View | null {
    return this.#emptyView;
  }

  /** A view of the same layout, to show in this one's place while there are no items. */
  setEmptyView(emptyView: View | null): void {
    this.#emptyView = emptyView;
    this.setVisibility(View.VISIBLE);
    this.#showEmptyView();
  }

  getOnItemClickListener(): OnItemClickListener | null {
    return this.#onItemClick;
  }

  setOnItemClickListener(listener: OnItemClickListener | null): void {
    this.#onItemClick = listener;
  }

  /** Calls the item click listener. False if there is none. */
  performItemClick(view: View, position: number, id: number): boolean {
    const listener = this.#onItemClick;
    listener?.(this, view, position, id);
    return listener !== null;
  }

  #onChanged(change: { isNewAdapter: boolean }): void {
    this[DATA_CHANGED](change);
    this.#showEmptyView();
  }

  #showEmptyView(): void {
    if (!this.#emptyView) return;
    const isEmpty = this.#adapter?.isEmpty() ?? true;
    this.#emptyView.setVisibility(isEmpty ? View.VISIBLE : View.GONE);
    this.setVisibility(isEmpty ? View.GONE : View.VISIBLE);
  }
}

type ClickType = OnItemClickListener;
type SelectedType = OnItemSelectedListener;
type InfoType = AdapterContextMenuInfo;

// eslint-disable-next-line @typescript-eslint/no-namespace -- Java's nested types.
export declare namespace AdapterView {
  type OnItemClickListener = ClickType;
  type OnItemLongClickListener = ClickType;
  type OnItemSelectedListener = SelectedType;
  type AdapterContextMenuInfo = InfoType;
}
