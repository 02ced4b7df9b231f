import type { Context } from '../../content/context';
import type { AttributeSet } from '../../content/res/theme';
import { Bundle } from '../../os/bundle';
import { IllegalStateException } from '../../os/exceptions';
import type { ScrollViewProps } from '../../protocol/view/layouts';
import { finite, oneOf } from '../arguments';
import type { LayoutParams } from '../layout-params';
import type { View } from '../view';
import { NODE, type ViewNode } from '../view-node';
import { FrameLayout, type FrameLayoutParams } from './frame-layout';

export type OnScrollChangeListener = (
  view: View,
  scrollX: number,
  scrollY: number,
  oldScrollX: number,
  oldScrollY: number,
) => unknown;

/** Lets its one child be taller than itself, and scrolls it. */
export class ScrollView extends FrameLayout {
  /** @internal */
  declare readonly [NODE]: ViewNode<ScrollViewProps>;

  /** Where the display last said that it is. */
  #reported = 0;
  /** That, or where the app has since asked it to be. */
  #offset = 0;
  #listener: OnScrollChangeListener | null = null;

  constructor(context: Context, attrs: AttributeSet | null = null, defStyleAttr = 0) {
    super(context, attrs, defStyleAttr);
    const node = this[NODE];
    node.kind = 'scroll';
    node.on('scroll', (offset: number) => this.#onScroll(offset));
    if (!attrs) return;
    const a = context.obtainStyledAttributes(attrs);
    if (a.getBoolean('fillViewport', false)) node.set('fillViewport', true);
    if (a.getString('scrollbars') === 'none') node.set('scrollbar', false);
  }

  override addView(child: View, params?: LayoutParams): void;
  override addView(child: View, index: number, params?: LayoutParams): void;
  override addView(child: View, width: number, height: number): void;
  override addView(child: View, ...rest: unknown[]): void {
    if (this.getChildCount() > 0)
      throw new IllegalStateException('ScrollView can host only one direct child');
    super.addView(child, ...(rest as []));
  }

  isFillViewport(): boolean {
    return this[NODE].props.fillViewport ?? false;
  }

  /** Whether a short child is stretched to fill the view. */
  setFillViewport(fills: boolean): void {
    this[NODE].set('fillViewport', Boolean(fills));
  }

  setVerticalScrollBarEnabled(enabled: boolean): void {
    if (!this.#isHorizontal) this[NODE].set('scrollbar', Boolean(enabled));
  }

  setHorizontalScrollBarEnabled(enabled: boolean): void {
    if (this.#isHorizontal) this[NODE].set('scrollbar', Boolean(enabled));
  }

  getScrollX(): number {
    return this.#point(this.#offset)[0];
  }

  getScrollY(): number {
    return this.#point(this.#offset)[1];
  }

  /** Takes effect once the views are laid out, so it works in `onCreate`. */
  scrollTo(x: number, y: number): void {
    this.#scroll(this.#isHorizontal ? x : y, false);
  }

  scrollBy(dx: number, dy: number): void {
    this.scrollTo(this.getScrollX() + dx, this.getScrollY() + dy);
  }

  smoothScrollTo(x: number, y: number): void {
    this.#scroll(this.#isHorizontal ? x : y, true);
  }

  smoothScrollBy(dx: number, dy: number): void {
    this.smoothScrollTo(this.getScrollX() + dx, this.getScrollY() + dy);
  }

  /** Goes to one end, such as `View.FOCUS_DOWN`. */
  fullScroll(direction: number): boolean {
    const { FOCUS_LEFT, FOCUS_UP, FOCUS_RIGHT, FOCUS_DOWN } = ScrollView;
    oneOf(direction, { FOCUS_LEFT, FOCUS_UP, FOCUS_RIGHT, FOCUS_DOWN }, 'direction of ScrollView');
    if (direction >= ScrollView.FOCUS_RIGHT)
      this[NODE].order('scroll', { to: 'end', smooth: false });
    else this.#scroll(0, false);
    return true;
  }

  setOnScrollChangeListener(listener: OnScrollChangeListener | null): void {
    this.#listener = listener;
  }

  protected onScrollChanged(_x: number, _y: number, _oldX: number, _oldY: number): void {}

  protected override onSaveInstanceState(): Bundle | null {
    const state = new Bundle();
    state.putInt('scrollPosition', this.#offset);
    return state;
  }

  protected override onRestoreInstanceState(state: Bundle | null): void {
    if (state) this.#scroll(state.getInt('scrollPosition'), false);
  }

  get #isHorizontal(): boolean {
    return this[NODE].props.horizontal ?? false;
  }

  #point(offset: number): [x: number, y: number] {
    return this.#isHorizontal ? [offset, 0] : [0, offset];
  }

  #scroll(offset: number, smooth: boolean): void {
    const to = Math.max(0, Math.round(finite(offset, 'A scroll position')));
    if (!smooth) this.#offset = to;
    this[NODE].order('scroll', { to, smooth });
  }

  #onScroll(offset: number): unknown {
    const node = this[NODE];
    const old = this.#reported;
    // The display knows this already. It is kept for when the view next enters a window.
    node.props.offset = this.#reported = this.#offset = offset;
    if (offset === old) return;
    node.root?.host.onStateChanged();
    const change = [...this.#point(offset), ...this.#point(old)] as const;
    this.onScrollChanged(...change);
    return this.#listener?.(this, ...change);
  }
}

/** Lets its one child be wider than itself, and scrolls it. */
export class HorizontalScrollView extends ScrollView {
  constructor(context: Context, attrs: AttributeSet | null = null, defStyleAttr = 0) {
    super(context, attrs, defStyleAttr);
    this[NODE].set('horizontal', true);
  }
}

/** The same as `ScrollView`: in a browser, any scrolling view can nest. */
export class NestedScrollView extends ScrollView {}

// eslint-disable-next-line @typescript-eslint/no-namespace -- Java's nested classes, as types
export declare namespace ScrollView {
  type LayoutParams = FrameLayoutParams;
}
