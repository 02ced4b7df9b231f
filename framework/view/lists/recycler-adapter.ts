import { IllegalArgumentException } from '../../os/exceptions';
import { View } from '../view';
import type { ViewGroup } from '../view-group';
import { NO_POSITION } from './position-maps';
import type { Row } from './recycler';
import type { RecyclerView } from './recycler-view';

/** @internal The row that a holder is in, and the id of its item. */
export const BINDING = Symbol('binding');
/** @internal */
export const OBSERVERS = Symbol('observers');

/** Keeps a row's views at hand while the row shows item after item. Also `RecyclerView.ViewHolder`. */
export class ViewHolder {
  readonly itemView: View;
  /** @internal */
  [BINDING]: { readonly row: Row; readonly itemId: number } | null = null;

  constructor(itemView: View) {
    if (!(itemView instanceof View))
      throw new IllegalArgumentException(
        "itemView may not be null; pass the row's view to super()",
      );
    this.itemView = itemView;
  }

  /** The position of the item that it shows now, or `RecyclerView.NO_POSITION`. */
  getBindingAdapterPosition(): number {
    return this[BINDING]?.row.position ?? NO_POSITION;
  }

  getAbsoluteAdapterPosition(): number {
    return this.getBindingAdapterPosition();
  }

  getAdapterPosition(): number {
    return this.getBindingAdapterPosition();
  }

  getLayoutPosition(): number {
    return this.getBindingAdapterPosition();
  }

  getItemViewType(): number {
    return this[BINDING]?.row.type ?? -1;
  }

  getItemId(): number {
    return this[BINDING]?.itemId ?? -1;
  }
}

/** Hears of an adapter's `notify…` calls. Also `RecyclerView.AdapterDataObserver`. */
export class AdapterDataObserver {
  onChanged(): void {}

  onItemRangeChanged(_positionStart: number, _itemCount: number, _payload?: unknown): void {}

  onItemRangeInserted(_positionStart: number, _itemCount: number): void {}

  onItemRangeRemoved(_positionStart: number, _itemCount: number): void {}

  onItemRangeMoved(_fromPosition: number, _toPosition: number, _itemCount: number): void {}
}

function requirePositions(method: string, ...values: number[]): void {
  if (values.every(Number.isInteger)) return;
  throw new IllegalArgumentException(`${method} takes whole numbers, not ${values.join(' and ')}`);
}

/** Makes and fills the rows of a {@link RecyclerView}. Also `RecyclerView.Adapter`. */
export abstract class RecyclerAdapter<Holder extends ViewHolder = ViewHolder> {
  /** @internal */
  readonly [OBSERVERS] = new Set<AdapterDataObserver>();
  #hasStableIds = false;

  abstract getItemCount(): number;

  /** Makes an empty row. It runs only until there are enough to fill the screen. */
  abstract onCreateViewHolder(parent: ViewGroup, viewType: number): Holder;

  /** Shows an item in a row. `payloads` holds what `notifyItemChanged` was given; if none, set all. */
  abstract onBindViewHolder(holder: Holder, position: number, payloads?: unknown[]): void;

  /** A row is reused only for items of the same type. */
  getItemViewType(_position: number): number {
    return 0;
  }

  getItemId(_position: number): number {
    return -1;
  }

  hasStableIds(): boolean {
    return this.#hasStableIds;
  }

  setHasStableIds(hasStableIds: boolean): void {
    this.#hasStableIds = hasStableIds;
  }

  /** The row has left the screen, and will show another item. */
  onViewRecycled(_holder: Holder): void {}

  onViewAttachedToWindow(_holder: Holder): void {}

  onViewDetachedFromWindow(_holder: Holder): void {}

  onAttachedToRecyclerView(_recyclerView: RecyclerView): void {}

  onDetachedFromRecyclerView(_recyclerView: RecyclerView): void {}

  registerAdapterDataObserver(observer: AdapterDataObserver): void {
    this[OBSERVERS].add(observer);
  }

  unregisterAdapterDataObserver(observer: AdapterDataObserver): void {
    this[OBSERVERS].delete(observer);
  }

  /** Anything may have changed, so every row on screen is bound again. */
  notifyDataSetChanged(): void {
    for (const observer of this[OBSERVERS]) observer.onChanged();
  }

  notifyItemChanged(position: number, payload: unknown = null): void {
    this.notifyItemRangeChanged(position, 1, payload);
  }

  notifyItemRangeChanged(positionStart: number, itemCount: number, payload: unknown = null): void {
    requirePositions('notifyItemChanged', positionStart, itemCount);
    for (const observer of this[OBSERVERS])
      observer.onItemRangeChanged(positionStart, itemCount, payload);
  }

  notifyItemInserted(position: number): void {
    this.notifyItemRangeInserted(position, 1);
  }

  notifyItemRangeInserted(positionStart: number, itemCount: number): void {
    requirePositions('notifyItemInserted', positionStart, itemCount);
    for (const observer of this[OBSERVERS]) observer.onItemRangeInserted(positionStart, itemCount);
  }

  notifyItemRemoved(position: number): void {
    this.notifyItemRangeRemoved(position, 1);
  }

  notifyItemRangeRemoved(positionStart: number, itemCount: number): void {
    requirePositions('notifyItemRemoved', positionStart, itemCount);
    for (const observer of this[OBSERVERS]) observer.onItemRangeRemoved(positionStart, itemCount);
  }

  notifyItemMoved(fromPosition: number, toPosition: number): void {
    requirePositions('notifyItemMoved', fromPosition, toPosition);
    for (const observer of this[OBSERVERS]) observer.onItemRangeMoved(fromPosition, toPosition, 1);
  }
}
