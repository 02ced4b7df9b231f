import type { View } from '../view';
import type { ViewGroup } from '../view-group';
import { BaseAdapter, type DataSetObserver } from './adapters';

/** A header or footer of a `ListView`. */
export interface FixedRow {
  readonly view: View;
  readonly data: unknown;
  readonly isSelectable: boolean;
}

/** Puts a list's headers and footers around the items of its adapter. */
export class HeaderListAdapter extends BaseAdapter {
  constructor(
    private readonly headers: readonly FixedRow[],
    private readonly items: BaseAdapter,
    private readonly footers: readonly FixedRow[],
  ) {
    super();
  }

  getWrappedAdapter(): BaseAdapter {
    return this.items;
  }

  override getCount(): number {
    return this.headers.length + this.items.getCount() + this.footers.length;
  }

  override isEmpty(): boolean {
    return this.items.isEmpty();
  }

  override getItem(position: number): unknown {
    return this.#at(
      position,
      (row) => row.data,
      (index) => this.items.getItem(index),
    );
  }

  override getItemId(position: number): number {
    return this.#at(
      position,
      () => -1,
      (index) => this.items.getItemId(index),
    );
  }

  override isEnabled(position: number): boolean {
    return this.#at(
      position,
      (row) => row.isSelectable,
      (index) => this.items.isEnabled(index),
    );
  }

  /** Each fixed row is a type of its own, so that its view is never offered to another. */
  override getItemViewType(position: number): number {
    return this.#at(
      position,
      (row) => -2 - [...this.headers, ...this.footers].indexOf(row),
      (index) => this.items.getItemViewType(index),
    );
  }

  override getView(position: number, convertView: View | null, parent: ViewGroup): View {
    return this.#at(
      position,
      (row) => row.view,
      (index) => this.items.getView(index, convertView, parent),
    );
  }

  override registerDataSetObserver(observer: DataSetObserver): void {
    this.items.registerDataSetObserver(observer);
  }

  override unregisterDataSetObserver(observer: DataSetObserver): void {
    this.items.unregisterDataSetObserver(observer);
  }

  #at<T>(position: number, ofFixed: (row: FixedRow) => T, ofItem: (index: number) => T): T {
    const index = position - this.headers.length;
    const fixed = this.headers[position] ?? this.footers[index - this.items.getCount()];
    return fixed ? ofFixed(fixed) : ofItem(index);
  }
}
