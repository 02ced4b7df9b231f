import type { Context } from '../content/context';
import type { AttributeSet } from '../content/res/theme';
import { IllegalArgumentException, IllegalStateException } from '../os/exceptions';
import { WRAP_CONTENT } from '../protocol/view/props';
import { LayoutParams, MarginLayoutParams } from './layout-params';
import { PARENT, View } from './view';
import { NODE } from './view-node';

/** Told when a group gains or loses a child. */
export interface OnHierarchyChangeListener {
  onChildViewAdded?(parent: View, child: View): unknown;
  onChildViewRemoved?(parent: View, child: View): unknown;
}

/** A view that holds others. Later children are drawn over earlier ones. */
export abstract class ViewGroup extends View {
  static readonly LayoutParams: typeof LayoutParams = LayoutParams;
  static readonly MarginLayoutParams: typeof MarginLayoutParams = MarginLayoutParams;

  readonly #children: View[] = [];
  #listener: OnHierarchyChangeListener | null = null;

  constructor(context: Context, attrs: AttributeSet | null = null, _defStyleAttr = 0) {
    super(context, attrs);
    // So that a direct subclass can hold children at all.
    this[NODE].kind = 'frame';
  }

  getChildCount(): number {
    return this.#children.length;
  }

  /** As in Java, the result is null if there is no such child. */
  getChildAt<T extends View = View>(index: number): T {
    return (this.#children[index] ?? null) as T;
  }

  indexOfChild(child: View): number {
    return child?.[PARENT] === this ? this.#children.indexOf(child) : -1;
  }

  /** Parameters that were made for another kind of parent are converted. An index of -1 is last. */
  addView(child: View, params?: LayoutParams): void;
  addView(child: View, index: number, params?: LayoutParams): void;
  addView(child: View, width: number, height: number): void;
  addView(child: View, first?: number | LayoutParams, second?: number | LayoutParams): void {
    if (typeof second === 'number') {
      const params = this.generateDefaultLayoutParams();
      this.#add(child, -1, Object.assign(params, { width: first, height: second }));
    } else if (typeof first === 'number') this.#add(child, first, second);
    else this.#add(child, -1, first);
  }

  updateViewLayout(child: View, params: LayoutParams): void {
    if (child[PARENT] !== this)
      throw new IllegalArgumentException('That view is not a child of this group');
    child.setLayoutParams(this.#convert(params));
  }

  removeView(child: View): void {
    const index = this.#children.at(-1) === child ? -1 : this.#children.indexOf(child);
    if (child?.[PARENT] === this) this.#remove(index, 1);
  }

  removeViewAt(index: number): void {
    this.removeViews(index, 1);
  }

  removeViews(start: number, count: number): void {
    this.#checkIndex(start, this.#children.length);
    this.#checkIndex(count, this.#children.length - start, `Removing ${count} from index ${start}`);
    this.#remove(start, count);
  }

  removeAllViews(): void {
    this.#remove(0, this.#children.length);
  }

  /** Makes a child the last, and so the one on top. It does not leave the window meanwhile. */
  bringChildToFront(child: View): void {
    const index = this.indexOfChild(child);
    if (index < 0) return;
    this.#children.push(...this.#children.splice(index, 1));
    this[NODE].moveToEnd(child[NODE]);
  }

  override findViewById<T extends View = View>(id: number): T {
    let found: T | null = super.findViewById<T>(id);
    for (let index = 0; !found && index < this.#children.length; index++)
      found = this.getChildAt(index).findViewById<T>(id);
    return found;
  }

  /** The child that has the focus, or holds the view that has. */
  getFocusedChild(): View | null {
    return this.#children.find((child) => child.hasFocus()) ?? null;
  }

  setOnHierarchyChangeListener(listener: OnHierarchyChangeListener | null): void {
    this.#listener = listener;
  }

  onViewAdded(_child: View): void {}

  onViewRemoved(_child: View): void {}

  /** Reads the `layout_*` attributes of a child's element. */
  generateLayoutParams(attrs: AttributeSet): LayoutParams {
    return this.generateDefaultLayoutParams().read(this.getContext().obtainStyledAttributes(attrs));
  }

  /** What a child gets if it has none. Its class is the kind that this group reads. */
  generateDefaultLayoutParams(): LayoutParams {
    return new MarginLayoutParams(WRAP_CONTENT, WRAP_CONTENT);
  }

  #add(child: View, index: number, params: LayoutParams | undefined): void {
    if (!(child instanceof View))
      throw new IllegalArgumentException(`addView() needs a View, but was given ${String(child)}`);
    if (child[PARENT]) {
      throw new IllegalStateException(
        "The specified child already has a parent. You must call removeView() on the child's parent first.",
      );
    }
    const children = this.#children;
    if (index < 0) index = children.length;
    this.#checkIndex(index, children.length);
    this[NODE].checkInsert(child[NODE]);
    child.setLayoutParams(this.#convert(params ?? child.getLayoutParams()));
    child[PARENT] = this;
    if (index === children.length) children.push(child);
    else children.splice(index, 0, child);
    this[NODE].insertChecked(child[NODE], index);
    this.onViewAdded(child);
    this.#listener?.onChildViewAdded?.(this, child);
  }

  #remove(start: number, count: number): void {
    const removed = this.#children.splice(start, count);
    for (const child of removed) child[PARENT] = null;
    this[NODE].removeRange(start, count);
    for (const child of removed) {
      this.onViewRemoved(child);
      this.#listener?.onChildViewRemoved?.(this, child);
    }
  }

  #convert(params: LayoutParams | null): LayoutParams {
    const fresh = this.generateDefaultLayoutParams();
    if (!params) return fresh;
    const Kind = fresh.constructor as typeof LayoutParams;
    if (params instanceof Kind) return params;
    if ((params as unknown) instanceof LayoutParams) return fresh.copy(params);
    throw new IllegalArgumentException('Make layout parameters with new, not as a plain object');
  }

  #checkIndex(value: number, max: number, what?: string): void {
    if (Number.isInteger(value) && value >= 0 && value <= max) return;
    const count = this.#children.length;
    throw new RangeError(
      `${what ?? `Index ${value}`} is out of bounds: there are ${count} children`,
    );
  }
}

type Params = LayoutParams;
type MarginParams = MarginLayoutParams;
type HierarchyListener = OnHierarchyChangeListener;

// eslint-disable-next-line @typescript-eslint/no-namespace -- Java's nested classes, as types
export declare namespace ViewGroup {
  type LayoutParams = Params;
  type MarginLayoutParams = MarginParams;
  type OnHierarchyChangeListener = HierarchyListener;
}
