import { IllegalStateException } from '../../os/exceptions';
import { type Bounds, WRAP_CONTENT } from '../../protocol/view/props';
import { finite } from '../arguments';
import type { LayoutParams } from '../layout-params';
import type { View } from '../view';
import { NODE } from '../view-node';
import type { ViewRoot } from '../view-root';
import { MeasureSpec } from './measure-spec';
import { Pulse } from './pulse';
import { StyledView } from './styled-view';
import { ViewTreeObserver } from './view-tree-observer';

export type OnLayoutChangeListener = (
  view: View,
  left: number,
  top: number,
  right: number,
  bottom: number,
  oldLeft: number,
  oldTop: number,
  oldRight: number,
  oldBottom: number,
) => unknown;

/** @internal The view has entered or left `root`. Each part of a view extends this. */
export const ATTACH = Symbol('attach');
/** @internal The view's bounds, as last heard, or null before that. */
export const BOUNDS = Symbol('bounds');
/** @internal Whether something has changed that the next `post` should wait to see laid out. */
export const NEEDS_LAYOUT = Symbol('needsLayout');
/** @internal Whether the view draws itself, and so is measured and told of its size. */
export const DRAWS = Symbol('draws');
/** @internal The view has been told of new bounds. */
export const LAID_OUT = Symbol('laidOut');

const NOWHERE: Bounds = [0, 0, 0, 0];
/** An `onMeasure` whose answer changes its own question gets this many tries. */
const MAX_MEASURE_PASSES = 3;

const corners = ([left, top, width, height]: Bounds) =>
  [left, top, left + width, top + height] as const;

/**
 * The part of a {@link View} that knows its size and place. The browser lays views out, and sends
 * bounds only for those that ask, so they are valid in `post`, `onSizeChanged`, `onDraw` and layout
 * listeners. A first read anywhere else gives 0, and asks.
 */
export abstract class MeasuredView extends StyledView {
  static readonly MeasureSpec: typeof MeasureSpec = MeasureSpec;

  /** @internal */
  [BOUNDS]: Bounds | null = null;
  /** @internal */
  [NEEDS_LAYOUT] = true;
  #layoutParams: LayoutParams | null = null;
  /** The bounds that the app's callbacks last heard of. */
  #announced: Bounds | null = null;
  #measured: readonly [number, number] | null = null;
  #measurePasses = 0;
  #isWatched = false;
  #listeners: Set<OnLayoutChangeListener> | undefined;
  #observer: ViewTreeObserver | undefined;

  /** The size to take, given the size wanted and what the parent allows. */
  static resolveSize(size: number, measureSpec: number): number {
    const mode = MeasureSpec.getMode(measureSpec);
    const limit = MeasureSpec.getSize(measureSpec);
    if (mode === MeasureSpec.UNSPECIFIED) return size;
    return mode === MeasureSpec.EXACTLY ? limit : Math.min(size, limit);
  }

  /** As `resolveSize`. There are no state bits. */
  static resolveSizeAndState(size: number, measureSpec: number, _childState: number): number {
    return MeasuredView.resolveSize(size, measureSpec);
  }

  /** All that the parent allows, or `size` if it sets no limit. */
  static getDefaultSize(size: number, measureSpec: number): number {
    const isFree = MeasureSpec.getMode(measureSpec) === MeasureSpec.UNSPECIFIED;
    return isFree ? size : MeasureSpec.getSize(measureSpec);
  }

  getLayoutParams(): LayoutParams | null {
    return this.#layoutParams;
  }

  setLayoutParams(params: LayoutParams): void {
    this.#layoutParams = params;
    this.#relayout();
  }

  /** Applies changes made to the layout parameters, and has a custom view measured again. */
  requestLayout(): void {
    this.#relayout();
  }

  getWidth(): number {
    return this.#bounds()[2];
  }

  getHeight(): number {
    return this.#bounds()[3];
  }

  getLeft(): number {
    return this.#bounds()[0];
  }

  getTop(): number {
    return this.#bounds()[1];
  }

  getRight(): number {
    return this.getLeft() + this.getWidth();
  }

  getBottom(): number {
    return this.getTop() + this.getHeight();
  }

  /** Its left edge plus its translation. */
  getX(): number {
    return this.getLeft() + this.getTranslationX();
  }

  setX(x: number): void {
    this.setTranslationX(x - this.getLeft());
  }

  /** Its top edge plus its translation. */
  getY(): number {
    return this.getTop() + this.getTranslationY();
  }

  setY(y: number): void {
    this.setTranslationY(y - this.getTop());
  }

  getMeasuredWidth(): number {
    return this.#measured?.[0] ?? this.getWidth();
  }

  getMeasuredHeight(): number {
    return this.#measured?.[1] ?? this.getHeight();
  }

  /** Whether its bounds have come from the display. */
  isLaidOut(): boolean {
    return this.#bounds() !== NOWHERE;
  }

  addOnLayoutChangeListener(listener: OnLayoutChangeListener): void {
    (this.#listeners ??= new Set()).add(listener);
    this.#watch();
  }

  removeOnLayoutChangeListener(listener: OnLayoutChangeListener): void {
    this.#listeners?.delete(listener);
  }

  getViewTreeObserver(): ViewTreeObserver {
    return (this.#observer ??= new ViewTreeObserver(this[NODE].root));
  }

  /**
   * Override it to choose a size, and end with `setMeasuredDimension`. The choice counts on an axis
   * that is `wrap_content`, for which the limit given is the screen's size.
   */
  protected onMeasure(widthMeasureSpec: number, heightMeasureSpec: number): void {
    this.setMeasuredDimension(
      MeasuredView.getDefaultSize(this.getSuggestedMinimumWidth(), widthMeasureSpec),
      MeasuredView.getDefaultSize(this.getSuggestedMinimumHeight(), heightMeasureSpec),
    );
  }

  protected setMeasuredDimension(width: number, height: number): void {
    this.#measured = [finite(width, 'The measured width'), finite(height, 'The measured height')];
  }

  protected getSuggestedMinimumWidth(): number {
    return this.getMinimumWidth();
  }

  protected getSuggestedMinimumHeight(): number {
    return this.getMinimumHeight();
  }

  /** Runs when the size is first known and whenever it changes, before `onDraw`. */
  protected onSizeChanged(_w: number, _h: number, _oldW: number, _oldH: number): void {}

  /** Runs when the view has been placed. The browser has placed its children too. */
  protected onLayout(_changed: boolean, _l: number, _t: number, _r: number, _b: number): void {}

  /** @internal */
  abstract [DRAWS](): boolean;

  /** @internal */
  [ATTACH](root: ViewRoot, attached: boolean): void {
    this[NEEDS_LAYOUT] = true;
    this.#observer?.moveTo(attached ? root : null);
    this.#isWatched ||=
      this[DRAWS]() ||
      this.onSizeChanged !== MeasuredView.prototype.onSizeChanged ||
      this.onLayout !== MeasuredView.prototype.onLayout ||
      this.onMeasure !== MeasuredView.prototype.onMeasure;
    if (!this.#isWatched) return;
    Pulse.of(root).watch(this[NODE], attached);
    if (attached) this.#measure();
  }

  /** @internal @returns false if the bounds are about to change again */
  [LAID_OUT](): boolean {
    const { root } = this[NODE];
    const bounds = this[BOUNDS];
    const old = this.#announced ?? NOWHERE;
    if (!root || !bounds) return false;
    if (this.#announced && bounds.every((value, index) => value === old[index])) return true;
    if (this.#measurePasses++ < MAX_MEASURE_PASSES && this.#measure()) {
      Pulse.of(root).measure();
      return false;
    }
    this.#measurePasses = 0;
    this.#announced = bounds;
    if (bounds[2] !== old[2] || bounds[3] !== old[3])
      this.onSizeChanged(bounds[2], bounds[3], old[2], old[3]);
    this.onLayout(true, ...corners(bounds));
    for (const listener of [...(this.#listeners ?? [])])
      root.host.looper.guard(() =>
        listener(this as unknown as View, ...corners(bounds), ...corners(old)),
      );
    return true;
  }

  #relayout(): void {
    this[NEEDS_LAYOUT] = true;
    if (this.#layoutParams) this[NODE].set('layout', this.#layoutParams.toProps());
    if (this[NODE].root) this.#measure();
  }

  #bounds(): Bounds {
    this.#watch();
    return this[BOUNDS] ?? NOWHERE;
  }

  #watch(): void {
    if (this.#isWatched) return;
    this.#isWatched = true;
    const { root } = this[NODE];
    if (root) Pulse.of(root).watch(this[NODE], true);
  }

  /** Only a direct subclass of `View` is asked. @returns whether it wants another size now */
  #measure(): boolean {
    const node = this[NODE];
    if (
      node.kind !== 'view' ||
      !(this[DRAWS]() || this.onMeasure !== MeasuredView.prototype.onMeasure)
    )
      return false;
    const screen = this.getResources().getConfiguration();
    const { width = WRAP_CONTENT, height = WRAP_CONTENT } = this.#layoutParams ?? {};
    this.#measured = null;
    this.onMeasure(
      specFor(width, this[BOUNDS]?.[2], screen.screenWidthDp),
      specFor(height, this[BOUNDS]?.[3], screen.screenHeightDp),
    );
    const measured = this.#measured as readonly [number, number] | null;
    if (!measured) {
      throw new IllegalStateException(
        `${this.constructor.name}.onMeasure() did not call setMeasuredDimension()`,
      );
    }
    const wanted = [
      width === WRAP_CONTENT ? measured[0] : 0,
      height === WRAP_CONTENT ? measured[1] : 0,
    ] as const;
    const [oldWidth, oldHeight] = node.props.measured ?? [0, 0];
    if (wanted[0] === oldWidth && wanted[1] === oldHeight) return false;
    node.set('measured', wanted);
    return true;
  }
}

function specFor(asked: number, actual: number | undefined, screen: number): number {
  if (asked === WRAP_CONTENT) return MeasureSpec.makeMeasureSpec(screen, MeasureSpec.AT_MOST);
  return MeasureSpec.makeMeasureSpec(asked > 0 ? asked : (actual ?? screen), MeasureSpec.EXACTLY);
}
