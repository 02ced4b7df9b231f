import type { Context } from '../../content/context';
import { IllegalStateException } from '../../os/exceptions';
import { LayoutInflater } from '../layout-inflater';
import type { View } from '../view';
import type { ViewGroup } from '../view-group';
import { TextView } from '../widgets/text-view';

/** Hears of a {@link BaseAdapter}'s changes. */
export interface DataSetObserver {
  onChanged?(): unknown;
  onInvalidated?(): unknown;
}

/** Gives a `ListView`, `GridView` or `Spinner` its items, and a view for each. */
export abstract class BaseAdapter<Item = unknown> {
  readonly #observers = new Set<DataSetObserver>();

  abstract getCount(): number;

  abstract getItem(position: number): Item;

  abstract getItemId(position: number): number;

  /** @param convertView an old row of the same type to fill again, if there is one to spare */
  abstract getView(position: number, convertView: View | null, parent: ViewGroup): View;

  /** A spinner shows the text of this view. */
  getDropDownView(position: number, convertView: View | null, parent: ViewGroup): View {
    return this.getView(position, convertView, parent);
  }

  getItemViewType(_position: number): number {
    return 0;
  }

  getViewTypeCount(): number {
    return 1;
  }

  /** A row that is not enabled, such as a heading, takes no clicks. */
  isEnabled(_position: number): boolean {
    return true;
  }

  areAllItemsEnabled(): boolean {
    return true;
  }

  hasStableIds(): boolean {
    return false;
  }

  isEmpty(): boolean {
    return this.getCount() === 0;
  }

  registerDataSetObserver(observer: DataSetObserver): void {
    this.#observers.add(observer);
  }

  unregisterDataSetObserver(observer: DataSetObserver): void {
    this.#observers.delete(observer);
  }

  notifyDataSetChanged(): void {
    for (const observer of this.#observers) observer.onChanged?.();
  }

  notifyDataSetInvalidated(): void {
    for (const observer of this.#observers) observer.onInvalidated?.();
  }
}

/** Narrows an {@link ArrayAdapter} to the items that have a word beginning with some text. */
export interface Filter {
  filter(constraint: string | null): void;
}

/**
 * Shows each item of an array as text. It keeps the array that it is given, so change that and call
 * `notifyDataSetChanged`, or use `add` and `remove`, which do both.
 */
export class ArrayAdapter<Item = string> extends BaseAdapter<Item> {
  readonly #context: Context;
  readonly #layoutId: number;
  readonly #textViewId: number;
  readonly #items: Item[];
  /** While a filter is on, the items that passed it. */
  #filtered: Item[] | null = null;
  #dropDownLayoutId: number;
  #notifiesOnChange = true;

  /** The layout is a `TextView`, or has one with the id `textViewId`. */
  constructor(context: Context, layoutId: number, items?: readonly Item[]);
  constructor(context: Context, layoutId: number, textViewId: number, items?: readonly Item[]);
  constructor(
    context: Context,
    layoutId: number,
    third: number | readonly Item[] = 0,
    fourth: readonly Item[] = [],
  ) {
    super();
    this.#context = context;
    this.#layoutId = this.#dropDownLayoutId = layoutId;
    this.#textViewId = typeof third === 'number' ? third : 0;
    this.#items = (typeof third === 'number' ? fourth : third) as Item[];
  }

  /** An adapter of the items of a `<string-array>`. */
  static createFromResource(context: Context, arrayId: number, layoutId: number): ArrayAdapter {
    return new ArrayAdapter(context, layoutId, context.getResources().getStringArray(arrayId));
  }

  getContext(): Context {
    return this.#context;
  }

  override getCount(): number {
    return this.#shown.length;
  }

  override getItem(position: number): Item {
    return this.#shown[position] as Item;
  }

  override getItemId(position: number): number {
    return position;
  }

  getPosition(item: Item): number {
    return this.#shown.indexOf(item);
  }

  add(item: Item): void {
    this.#change((items) => items.push(item));
  }

  /** Takes an array, or the items one by one. */
  addAll(items: readonly Item[]): void;
  addAll(...items: Item[]): void;
  addAll(...args: unknown[]): void {
    const added = [...(args.length === 1 && Array.isArray(args[0]) ? args[0] : args)] as Item[];
    this.#change((items) => added.forEach((item) => items.push(item)));
  }

  insert(item: Item, index: number): void {
    this.#change((items) => items.splice(index, 0, item));
  }

  remove(item: Item): void {
    this.#change((items) => items.includes(item) && items.splice(items.indexOf(item), 1));
  }

  clear(): void {
    this.#change((items) => (items.length = 0));
  }

  sort(comparator: (a: Item, b: Item) => number): void {
    this.#change((items) => items.sort(comparator));
  }

  /** With false, changes show only at the next `notifyDataSetChanged`, which turns this on again. */
  setNotifyOnChange(notifyOnChange: boolean): void {
    this.#notifiesOnChange = notifyOnChange;
  }

  override notifyDataSetChanged(): void {
    super.notifyDataSetChanged();
    this.#notifiesOnChange = true;
  }

  getFilter(): Filter {
    return {
      filter: (constraint) => {
        const prefix = ` ${constraint ?? ''}`.toLowerCase();
        const matches = (item: Item): boolean => ` ${String(item)}`.toLowerCase().includes(prefix);
        this.#filtered = constraint ? this.#items.filter(matches) : null;
        this.notifyDataSetChanged();
      },
    };
  }

  setDropDownViewResource(layoutId: number): void {
    this.#dropDownLayoutId = layoutId;
  }

  override getView(position: number, convertView: View | null, parent: ViewGroup): View {
    return this.#fill(position, convertView ?? this.#inflate(this.#layoutId, parent));
  }

  override getDropDownView(position: number, convertView: View | null, parent: ViewGroup): View {
    return this.#fill(position, convertView ?? this.#inflate(this.#dropDownLayoutId, parent));
  }

  get #shown(): Item[] {
    return this.#filtered ?? this.#items;
  }

  #change(edit: (items: Item[]) => unknown): void {
    edit(this.#items);
    if (this.#notifiesOnChange) this.notifyDataSetChanged();
  }

  #inflate(layoutId: number, parent: ViewGroup): View {
    return LayoutInflater.from(this.#context).inflate(layoutId, parent, false);
  }

  #fill(position: number, view: View): View {
    const text = this.#textViewId === 0 ? view : view.findViewById(this.#textViewId);
    if (!(text instanceof TextView)) {
      throw new IllegalStateException(
        "ArrayAdapter requires the resource ID to be a TextView; pass the id of the row's TextView too",
      );
    }
    text.setText(String(this.getItem(position)));
    return view;
  }
}
