import type { Context } from '../../content/context';
import type { AttributeSet } from '../../content/res/theme';
import { Bundle } from '../../os/bundle';
import { IllegalStateException } from '../../os/exceptions';
import { type ClickDetail, MATCH_PARENT, WRAP_CONTENT } from '../../protocol/view/props';
import { LayoutParams } from '../layout-params';
import { PARENT, View } from '../view';
import {
  type AdapterContextMenuInfo,
  AdapterView,
  DATA_CHANGED,
  type OnItemLongClickListener,
} from './adapter-view';
import type { BaseAdapter } from './adapters';
import { NO_POSITION } from './position-maps';
import { Recycler, type Row } from './recycler';
import { listNodeOf, RECYCLER } from './row-group';
import { ScrollState, ScrollTracker } from './scroll-tracker';

/** Hears of a `ListView`'s or `GridView`'s scrolling. */
export interface ListScrollListener {
  onScrollStateChanged?(view: AbsListView, scrollState: number): unknown;
  onScroll?(view: AbsListView, firstVisible: number, visibleCount: number, total: number): unknown;
}

/** Which positions are checked. Only those that are have a key. */
export interface CheckedPositions {
  get(position: number): boolean;
  size(): number;
  keyAt(index: number): number;
  valueAt(index: number): boolean;
}

/** @internal Opens the context menu that an activity has registered the list for. */
export const CONTEXT_MENU = Symbol('contextMenu');

const CHOICE_MODES = ['none', 'singleChoice', 'multipleChoice'];
const CHECKED = 'android:checkedPositions';

/** What `ListView` and `GridView` share: recycled rows, clicks on them, and choice. */
export abstract class AbsListView extends AdapterView {
  static readonly CHOICE_MODE_NONE = 0;
  static readonly CHOICE_MODE_SINGLE = 1;
  static readonly CHOICE_MODE_MULTIPLE = 2;
  static readonly OnScrollListener = {
    SCROLL_STATE_IDLE: ScrollState.IDLE as number,
    SCROLL_STATE_TOUCH_SCROLL: ScrollState.MOVING as number,
    SCROLL_STATE_FLING: 2,
  } as const;

  /** @internal */
  readonly [RECYCLER]: Recycler = new Recycler(this, {
    count: () => this.getCount(),
    typeOf: (position) => this.getAdapter()?.getItemViewType(position) ?? 0,
    bind: (row) => this.#bind(row),
    startsLine: (position) => position % (listNodeOf(this).props.spans ?? 1) === 0,
    onLaidOut: () => {
      this.#showRowStates();
      this.#scroll.onLaidOut();
    },
  });
  /** @internal */
  [CONTEXT_MENU]: ((info: AdapterContextMenuInfo) => boolean) | null = null;
  readonly #scroll = new ScrollTracker(listNodeOf(this), this[RECYCLER], {
    onStateChanged: (state) => this.#onScroll?.onScrollStateChanged?.(this, state),
    onScrolled: () => {
      const first = this.getFirstVisiblePosition();
      this.#onScroll?.onScroll?.(this, first, this.getChildCount(), this.getCount());
    },
  });
  readonly #checked = new Set<number>();
  #choiceMode: number = AbsListView.CHOICE_MODE_NONE;
  #onItemLongClick: OnItemLongClickListener | null = null;
  #onScroll: ListScrollListener | null = null;
  #tookLongClick = false;

  constructor(context: Context, attrs: AttributeSet | null) {
    super(context, attrs);
    const a = context.obtainStyledAttributes(attrs);
    this.#choiceMode = Math.max(0, CHOICE_MODES.indexOf(a.getString('choiceMode') ?? ''));
    if (a.getBoolean('stackFromBottom', false)) this.setStackFromBottom(true);
  }

  /** Scrolls so that the item is at the top. */
  override setSelection(position: number): void {
    this.setSelectionFromTop(position, 0);
  }

  setSelectionFromTop(position: number, y: number): void {
    this[RECYCLER].scrollTo(position, y);
  }

  /** Scrolls, at once, as little as it takes to show the item. */
  smoothScrollToPosition(position: number): void {
    this[RECYCLER].scrollTo(position, 'nearest');
  }

  /** Opens the list at its last item. */
  setStackFromBottom(stackFromBottom: boolean): void {
    listNodeOf(this).set('fromEnd', Boolean(stackFromBottom));
  }

  getFirstVisiblePosition(): number {
    return Math.max(0, this[RECYCLER].visible.first);
  }

  getLastVisiblePosition(): number {
    return this[RECYCLER].visible.last;
  }

  /** The position of the row that is or holds `view`. */
  getPositionForView(view: View): number {
    let child: View | null = view;
    while (child && child[PARENT] !== this) child = child[PARENT];
    return this[RECYCLER].rows.find((row) => row.view === child)?.position ?? NO_POSITION;
  }

  setOnScrollListener(listener: ListScrollListener | null): void {
    this.#onScroll = listener;
  }

  override setOnItemClickListener(
    ...args: Parameters<AdapterView['setOnItemClickListener']>
  ): void {
    super.setOnItemClickListener(...args);
    this[RECYCLER].schedule();
  }

  setOnItemLongClickListener(listener: OnItemLongClickListener | null): void {
    this.#onItemLongClick = listener;
    this[RECYCLER].schedule();
  }

  override performItemClick(view: View, position: number, id: number): boolean {
    const isSingle = this.#choiceMode === AbsListView.CHOICE_MODE_SINGLE;
    this.setItemChecked(position, isSingle || !this.isItemChecked(position));
    return super.performItemClick(view, position, id);
  }

  getChoiceMode(): number {
    return this.#choiceMode;
  }

  /** With a `CHOICE_MODE_*`, a click checks its row. A row shows that if it has `setChecked`. */
  setChoiceMode(choiceMode: number): void {
    this.#choiceMode = choiceMode;
    this[RECYCLER].schedule();
  }

  isItemChecked(position: number): boolean {
    return this.#checked.has(position);
  }

  setItemChecked(position: number, checked: boolean): void {
    if (this.#choiceMode === AbsListView.CHOICE_MODE_NONE || position < 0) return;
    if (checked && this.#choiceMode === AbsListView.CHOICE_MODE_SINGLE) this.#checked.clear();
    if (checked) this.#checked.add(position);
    else this.#checked.delete(position);
    this.#showRowStates();
    listNodeOf(this).root?.host.onStateChanged();
  }

  getCheckedItemCount(): number {
    return this.#checked.size;
  }

  /** In single choice mode, the checked position. Otherwise `INVALID_POSITION`. */
  getCheckedItemPosition(): number {
    const [only = NO_POSITION] = this.#checked;
    return this.#choiceMode === AbsListView.CHOICE_MODE_SINGLE ? only : NO_POSITION;
  }

  getCheckedItemPositions(): CheckedPositions {
    const positions = [...this.#checked].sort((a, b) => a - b);
    return {
      get: (position) => positions.includes(position),
      size: () => positions.length,
      keyAt: (index) => positions[index] ?? NO_POSITION,
      valueAt: (index) => index in positions,
    };
  }

  clearChoices(): void {
    this.#checked.clear();
    this.#showRowStates();
  }

  /** Binds the rows on screen again. */
  invalidateViews(): void {
    this[RECYCLER].rebind();
  }

  /** @internal */
  override [DATA_CHANGED]({ isNewAdapter }: { isNewAdapter: boolean }): void {
    if (!isNewAdapter) return this[RECYCLER].rebind();
    this[RECYCLER].reset();
    this.#checked.clear();
  }

  protected override onSaveInstanceState(): Bundle {
    const state = new Bundle();
    this[RECYCLER].save(state);
    state.putIntArray(CHECKED, [...this.#checked]);
    return state;
  }

  protected override onRestoreInstanceState(state: Bundle | null): void {
    if (!state) return;
    this[RECYCLER].restore(state);
    this.clearChoices();
    for (const position of state.getIntArray(CHECKED) ?? []) this.setItemChecked(position, true);
  }

  #bind(row: Row): View {
    const view = (this.getAdapter() as BaseAdapter).getView(row.position, row.view, this);
    if (!(view instanceof View))
      throw new IllegalStateException(`getView() returned no view for position ${row.position}`);
    if (view === row.view) return view;
    if (view[PARENT] && view[PARENT] !== this)
      throw new IllegalStateException('getView() returned a view that already has a parent');
    // A row has no margins here, and is as tall as its content unless it gives a size.
    const height = view.getLayoutParams()?.height ?? WRAP_CONTENT;
    view.setLayoutParams(new LayoutParams(MATCH_PARENT, height > 0 ? height : WRAP_CONTENT));
    row.node.on('click', ({ cause }: ClickDetail) => {
      const info = this.#infoOf(row);
      if (!info || (cause === 'longPress' && this.#tookLongClick)) return;
      this.performItemClick(view, info.position, info.id);
    });
    row.node.on('longClick', () => {
      const info = this.#infoOf(row);
      if (!info) return;
      const isTaken = this.#onItemLongClick?.(this, view, info.position, info.id);
      this.#tookLongClick = Boolean(isTaken || this[CONTEXT_MENU]?.(info));
    });
    return view;
  }

  /** Null if a press on the row comes to nothing, as when its item has gone meanwhile. */
  #infoOf({ view, position }: Row): AdapterContextMenuInfo | null {
    if (!view || position >= this.getCount() || !this.isEnabled()) return null;
    return { targetView: view, position, id: this.getItemIdAtPosition(position) };
  }

  #showRowStates(): void {
    const hasChoice = this.#choiceMode !== AbsListView.CHOICE_MODE_NONE;
    const clicks = hasChoice || this.getOnItemClickListener() !== null;
    const longClicks = this.#onItemLongClick !== null || this[CONTEXT_MENU] !== null;
    for (const { node, view, position } of this[RECYCLER].rows) {
      const isEnabled = position < this.getCount() && !!this.getAdapter()?.isEnabled(position);
      node.set('clickable', clicks && isEnabled);
      node.set('longClickable', longClicks && isEnabled);
      if (!hasChoice || !view) continue;
      const checkable = view as View & { setChecked?(checked: boolean): void };
      if (checkable.setChecked) checkable.setChecked(this.isItemChecked(position));
      else view.setActivated(this.isItemChecked(position));
    }
  }
}
