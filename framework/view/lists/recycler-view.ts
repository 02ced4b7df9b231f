import type { Context } from '../../content/context';
import type { AttributeSet } from '../../content/res/theme';
import type { TypedArray } from '../../content/res/typed-array';
import { Bundle } from '../../os/bundle';
import { IllegalArgumentException, IllegalStateException } from '../../os/exceptions';
import { Log } from '../../os/log';
import { Rect } from '../graphics/rect';
import { MarginLayoutParams } from '../layout-params';
import { PARENT, type View } from '../view';
import { GridLines } from './grid-lines';
import { DividerItemDecoration, ItemDecoration, type RecyclerState } from './item-decorations';
import { ARRANGEMENT, GridLayoutManager, LinearLayoutManager, LIST } from './layout-managers';
import { type DataChange, NO_POSITION } from './position-maps';
import { Recycler, type Row } from './recycler';
import { AdapterDataObserver, BINDING, RecyclerAdapter, ViewHolder } from './recycler-adapter';
import { listNodeOf, RECYCLER, RowGroup } from './row-group';
import { ScrollState, ScrollTracker } from './scroll-tracker';

/** Hears of a list's scrolling. Also `RecyclerView.OnScrollListener`. An object literal will do. */
export class OnScrollListener {
  onScrollStateChanged(_recyclerView: RecyclerView, _newState: number): void {}

  /** Also runs, with no distance, when a layout changes which items are on screen. */
  onScrolled(_recyclerView: RecyclerView, _dx: number, _dy: number): void {}
}

/**
 * A list of any length that holds views only for the rows on screen. It needs an adapter and a
 * layout manager.
 */
export class RecyclerView extends RowGroup {
  static readonly NO_POSITION: number = NO_POSITION;
  static readonly HORIZONTAL = 0;
  static readonly VERTICAL = 1;
  static readonly SCROLL_STATE_IDLE: number = ScrollState.IDLE;
  static readonly SCROLL_STATE_DRAGGING: number = ScrollState.MOVING;
  static readonly SCROLL_STATE_SETTLING = 2;
  static readonly Adapter: typeof RecyclerAdapter = RecyclerAdapter;
  static readonly ViewHolder: typeof ViewHolder = ViewHolder;
  static readonly AdapterDataObserver: typeof AdapterDataObserver = AdapterDataObserver;
  static readonly ItemDecoration: typeof ItemDecoration = ItemDecoration;
  static readonly OnScrollListener: typeof OnScrollListener = OnScrollListener;
  static override readonly LayoutParams: typeof MarginLayoutParams = MarginLayoutParams;

  /** @internal */
  readonly [RECYCLER]: Recycler = new Recycler(this, {
    count: () => this.#countToLayOut(),
    typeOf: (position) => this.#adapter?.getItemViewType(position) ?? 0,
    bind: (row, payloads) => this.#bind(row, payloads),
    startsLine: (position) => this.#lines.startsLine(position),
    onShown: (row) => this.#adapter?.onViewAttachedToWindow(this.#holderOf(row)),
    onRecycled: (row) => {
      this.#adapter?.onViewDetachedFromWindow(this.#holderOf(row));
      this.#adapter?.onViewRecycled(this.#holderOf(row));
    },
    onLaidOut: () => {
      this.#decorate();
      this.#scroll.onLaidOut();
    },
  });
  readonly #scroll = new ScrollTracker(listNodeOf(this), this[RECYCLER], {
    onStateChanged: (state) => {
      for (const listener of [...this.#listeners]) listener.onScrollStateChanged?.(this, state);
    },
    onScrolled: (dx, dy) => {
      for (const listener of [...this.#listeners]) listener.onScrolled?.(this, dx, dy);
    },
  });
  readonly #observer: AdapterDataObserver = {
    onChanged: () => this.#onChange(null),
    onItemRangeChanged: (start, count, payload) => {
      this.#lines.forget();
      this[RECYCLER].rebind(start, count, payload);
    },
    onItemRangeInserted: (start, count) => this.#onChange({ kind: 'insert', start, count }),
    onItemRangeRemoved: (start, count) => this.#onChange({ kind: 'remove', start, count }),
    onItemRangeMoved: (from, to) => this.#onChange({ kind: 'move', from, to }),
  };
  readonly #holders = new WeakMap<Row, ViewHolder>();
  readonly #listeners = new Set<Partial<OnScrollListener>>();
  readonly #decorations = new Set<ItemDecoration>();
  #adapter: RecyclerAdapter | null = null;
  #manager: LinearLayoutManager | null = null;
  #lines = new GridLines(1, null);

  constructor(context: Context, attrs: AttributeSet | null = null) {
    super(context, attrs);
    if (attrs) this.#setManager(managerOf(context, context.obtainStyledAttributes(attrs)));
  }

  getAdapter<T extends RecyclerAdapter = RecyclerAdapter>(): T | null {
    return this.#adapter as T | null;
  }

  setAdapter(adapter: RecyclerAdapter | null): void {
    if (adapter !== null && !(adapter instanceof RecyclerAdapter))
      throw new IllegalArgumentException('setAdapter() takes a subclass of RecyclerView.Adapter');
    this[RECYCLER].reset();
    this.#lines.forget();
    this.#adapter?.unregisterAdapterDataObserver(this.#observer);
    this.#adapter?.onDetachedFromRecyclerView(this);
    this.#adapter = adapter;
    adapter?.registerAdapterDataObserver(this.#observer);
    adapter?.onAttachedToRecyclerView(this);
  }

  getLayoutManager<T extends LinearLayoutManager = LinearLayoutManager>(): T | null {
    return this.#manager as T | null;
  }

  /** Without one, nothing shows. */
  setLayoutManager(manager: LinearLayoutManager | null): void {
    if (manager === this.#manager) return;
    if (manager?.[LIST])
      throw new IllegalArgumentException('This LayoutManager is already attached; make a new one');
    this[RECYCLER].reset();
    this.#setManager(manager);
  }

  /** Has no effect: the browser decides what to lay out again. */
  setHasFixedSize(_hasFixedSize: boolean): void {}

  /** Has no effect: rows change without animation. */
  setItemAnimator(_animator: null): void {}

  addItemDecoration(decoration: ItemDecoration): void {
    this.#decorations.add(decoration);
    this[RECYCLER].schedule();
  }

  removeItemDecoration(decoration: ItemDecoration): void {
    this.#decorations.delete(decoration);
    this[RECYCLER].schedule();
  }

  /** Scrolls as little as it takes to show the item. */
  scrollToPosition(position: number): void {
    this.#manager?.scrollToPosition(position);
  }

  /** The same as `scrollToPosition`. */
  smoothScrollToPosition(position: number): void {
    this.scrollToPosition(position);
  }

  /** Whether there is more before (a negative `direction`) or after (a positive one). */
  canScrollVertically(direction: number): boolean {
    return !listNodeOf(this).props.horizontal && this.#scroll.canScroll(direction);
  }

  canScrollHorizontally(direction: number): boolean {
    return !!listNodeOf(this).props.horizontal && this.#scroll.canScroll(direction);
  }

  getScrollState(): number {
    return this.#scroll.state;
  }

  addOnScrollListener(listener: Partial<OnScrollListener>): void {
    this.#listeners.add(listener);
  }

  removeOnScrollListener(listener: Partial<OnScrollListener>): void {
    this.#listeners.delete(listener);
  }

  clearOnScrollListeners(): void {
    this.#listeners.clear();
  }

  /** Null if the item is not on or near the screen. */
  findViewHolderForAdapterPosition<T extends ViewHolder = ViewHolder>(position: number): T | null {
    const row = this[RECYCLER].rows.find((each) => each.position === position);
    return row ? (this.#holderOf(row) as T) : null;
  }

  getChildViewHolder<T extends ViewHolder = ViewHolder>(child: View): T {
    const row = this[RECYCLER].rows.find(({ view }) => view === child);
    if (row) return this.#holderOf(row) as T;
    throw new IllegalArgumentException('That view is not a direct child of this RecyclerView');
  }

  getChildAdapterPosition(child: View): number {
    return this[RECYCLER].rows.find(({ view }) => view === child)?.position ?? NO_POSITION;
  }

  getChildLayoutPosition(child: View): number {
    return this.getChildAdapterPosition(child);
  }

  protected override onSaveInstanceState(): Bundle {
    const state = new Bundle();
    this[RECYCLER].save(state);
    return state;
  }

  protected override onRestoreInstanceState(state: Bundle | null): void {
    if (state) this[RECYCLER].restore(state);
  }

  #setManager(manager: LinearLayoutManager | null): void {
    if (this.#manager) this.#manager[LIST] = null;
    this.#manager = manager;
    if (!manager) return;
    const rearrange = (): void => {
      const { horizontal, reversed, stacksFromEnd, spans } = manager[ARRANGEMENT];
      const lookup = manager instanceof GridLayoutManager ? manager.getSpanSizeLookup() : null;
      this.#lines = new GridLines(spans, lookup && ((position) => lookup.getSpanSize(position)));
      this[RECYCLER].arrange({ horizontal, reversed, spans, fromEnd: stacksFromEnd !== reversed });
    };
    const count = (): number => this.#adapter?.getItemCount() ?? 0;
    manager[LIST] = { recycler: this[RECYCLER], count, rearrange };
    rearrange();
  }

  #countToLayOut(): number {
    if (this.#adapter && this.#manager) return this.#adapter.getItemCount();
    if (this.#adapter) Log.e('RecyclerView', 'No layout manager attached; skipping layout');
    return 0;
  }

  #onChange(change: DataChange | null): void {
    this.#lines.forget();
    if (change) this[RECYCLER].apply(change);
    else this[RECYCLER].rebind();
  }

  #holderOf(row: Row): ViewHolder {
    return this.#holders.get(row) as ViewHolder;
  }

  #bind(row: Row, payloads: unknown[]): View {
    const adapter = this.#adapter as RecyclerAdapter;
    const holder = this.#holders.get(row) ?? adapter.onCreateViewHolder(this, row.type);
    if (!(holder instanceof ViewHolder))
      throw new IllegalStateException('onCreateViewHolder() must return a RecyclerView.ViewHolder');
    if (!row.view && holder.itemView[PARENT]) {
      throw new IllegalStateException(
        'ViewHolder views must not be attached when created. Pass false as the attachToRoot of inflate().',
      );
    }
    this.#holders.set(row, holder);
    holder[BINDING] = {
      row,
      itemId: adapter.hasStableIds() ? adapter.getItemId(row.position) : -1,
    };
    adapter.onBindViewHolder(holder, row.position, payloads);
    const { itemView } = holder;
    if (!itemView.getLayoutParams()) itemView.setLayoutParams(this.generateDefaultLayoutParams());
    return itemView;
  }

  #decorate(): void {
    const node = listNodeOf(this);
    const decorations = [...this.#decorations];
    const hasDivider = decorations.some((each) => each instanceof DividerItemDecoration);
    if (hasDivider !== !!node.props.divider)
      node.set('divider', hasDivider ? { size: 1, color: null } : null);
    const state: RecyclerState = { getItemCount: () => this.#adapter?.getItemCount() ?? 0 };
    for (const { node, view, position } of this[RECYCLER].rows) {
      if (position === NO_POSITION || !view) continue;
      const insets: [number, number, number, number] = [0, 0, 0, 0];
      for (const decoration of decorations) {
        const rect = new Rect();
        decoration.getItemOffsets(rect, view, this, state);
        for (const [side, size] of [rect.left, rect.top, rect.right, rect.bottom].entries())
          insets[side] = (insets[side] ?? 0) + (Number.isFinite(size) ? size : 0);
      }
      if (String(insets) !== String(node.props.insets ?? [0, 0, 0, 0])) node.set('insets', insets);
      node.set('span', this.#lines.spanOf(position));
    }
  }
}

/** Reads `app:layoutManager` and the attributes that go with it. */
function managerOf(context: Context, a: TypedArray): LinearLayoutManager | null {
  const name = a.getString('layoutManager');
  if (name === null) return null;
  const isGrid = name.endsWith('GridLayoutManager');
  if (!isGrid && !name.endsWith('LinearLayoutManager')) {
    throw new IllegalStateException(
      `Unable to find LayoutManager ${name}; use LinearLayoutManager or GridLayoutManager`,
    );
  }
  const manager = isGrid
    ? new GridLayoutManager(context, a.getInt('spanCount', 1))
    : new LinearLayoutManager(context);
  manager.setOrientation(Number(a.getString('orientation') !== 'horizontal'));
  manager.setReverseLayout(a.getBoolean('reverseLayout', false));
  manager.setStackFromEnd(a.getBoolean('stackFromEnd', false));
  return manager;
}

type HolderType = ViewHolder;
type ObserverType = AdapterDataObserver;
type DecorationType = ItemDecoration;
type ListenerType = OnScrollListener;

// eslint-disable-next-line @typescript-eslint/no-namespace -- Java's nested classes are types too.
export declare namespace RecyclerView {
  type Adapter<Holder extends HolderType = HolderType> = RecyclerAdapter<Holder>;
  type ViewHolder = HolderType;
  type AdapterDataObserver = ObserverType;
  type ItemDecoration = DecorationType;
  type OnScrollListener = ListenerType;
  type LayoutManager = LinearLayoutManager;
  type State = RecyclerState;
}
