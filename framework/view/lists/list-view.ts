import type { Context } from '../../content/context';
import type { Drawable } from '../../content/res/drawable';
import { android } from '../../content/res/platform';
import type { AttributeSet } from '../../content/res/theme';
import type { View } from '../view';
import { AbsListView } from './abs-list-view';
import { ArrayAdapter, type BaseAdapter } from './adapters';
import { type FixedRow, HeaderListAdapter } from './header-list-adapter';
import { listNodeOf, RECYCLER } from './row-group';

/** A scrolling column of an adapter's items. It holds views only for the rows on screen. */
export class ListView extends AbsListView {
  readonly #headers: FixedRow[] = [];
  readonly #footers: FixedRow[] = [];
  #items: BaseAdapter | null = null;
  #divider: { size: number; color: number | null } = { size: 1, color: null };

  constructor(context: Context, attrs: AttributeSet | null = null) {
    super(context, attrs);
    const a = context.obtainStyledAttributes(attrs);
    if (attrs?.attributes['android:divider']) this.setDivider(a.getDrawable('divider'));
    this.setDividerHeight(a.getDimension('dividerHeight', this.#divider.size));
    const entries = a.getTextArray('entries');
    if (entries)
      this.setAdapter(new ArrayAdapter(context, android.R.layout.simple_list_item_1, entries));
  }

  /** With headers or footers, positions count them too, and `getAdapter` gives a wrapper. */
  override setAdapter(adapter: BaseAdapter | null): void {
    this.#items = adapter;
    const isWrapped = this.#headers.length + this.#footers.length > 0;
    super.setAdapter(
      adapter && isWrapped ? new HeaderListAdapter(this.#headers, adapter, this.#footers) : adapter,
    );
  }

  /** Adds a row that scrolls with the items, before them. */
  addHeaderView(view: View, data: unknown = null, isSelectable = true): void {
    this.#headers.push({ view, data, isSelectable });
    this.#onFixedRowsChanged();
  }

  addFooterView(view: View, data: unknown = null, isSelectable = true): void {
    this.#footers.push({ view, data, isSelectable });
    this.#onFixedRowsChanged();
  }

  getHeaderViewsCount(): number {
    return this.#headers.length;
  }

  getFooterViewsCount(): number {
    return this.#footers.length;
  }

  /** A colour, or null for no line between rows. Any other drawable gives the theme's line. */
  setDivider(divider: Drawable | null): void {
    const color = divider?.spec.kind === 'color' ? divider.spec.color : null;
    this.#divider = { size: 0, color: divider ? (typeof color === 'number' ? color : null) : 0 };
    this.setDividerHeight(divider ? 1 : 0);
  }

  getDividerHeight(): number {
    return this.#divider.size;
  }

  setDividerHeight(height: number): void {
    this.#divider = { ...this.#divider, size: height > 0 ? Math.min(height, 1000) : 0 };
    listNodeOf(this).set('divider', this.#divider);
  }

  #onFixedRowsChanged(): void {
    const { place } = this[RECYCLER];
    this.setAdapter(this.#items);
    if (place) this.setSelectionFromTop(place.position, place.offset);
  }
}

/** A scrolling grid of an adapter's items. It holds views only for the rows on screen. */
export class GridView extends AbsListView {
  static readonly AUTO_FIT = -1;

  #columns = 1;
  #columnWidth = 0;

  constructor(context: Context, attrs: AttributeSet | null = null) {
    super(context, attrs);
    const a = context.obtainStyledAttributes(attrs);
    const fits = a.getString('numColumns') === 'auto_fit';
    this.#columnWidth = a.getDimension('columnWidth', 0);
    this.setNumColumns(fits ? GridView.AUTO_FIT : a.getInt('numColumns', 1));
  }

  getNumColumns(): number {
    return listNodeOf(this).props.spans ?? 1;
  }

  /** With `AUTO_FIT`, as many columns of the column width as fit the screen. */
  setNumColumns(columns: number): void {
    this.#columns = columns;
    const { widthDp } = this.getResources().configuration;
    const fitting = this.#columnWidth > 0 ? widthDp / this.#columnWidth : 2;
    const spans = Math.max(
      1,
      Math.min(100, (columns === GridView.AUTO_FIT ? fitting : columns) | 0),
    );
    this[RECYCLER].arrange({ horizontal: false, reversed: false, fromEnd: false, spans });
  }

  setColumnWidth(width: number): void {
    this.#columnWidth = width;
    this.setNumColumns(this.#columns);
  }
}
