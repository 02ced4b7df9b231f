import type { AttributeSet } from '../content/res/theme';
import { IllegalStateException } from '../os/exceptions';
import { WRAP_CONTENT } from '../protocol/view/props';
import { LayoutParams, MarginLayoutParams } from './layout-params';
import { PARENT, View } from './view';
import { NODE } from './view-node';

/** A view that holds others. */
export abstract class ViewGroup extends View {
  static readonly LayoutParams: typeof LayoutParams = LayoutParams;
  static readonly MarginLayoutParams: typeof MarginLayoutParams = MarginLayoutParams;

  readonly #children: View[] = [];

  getChildCount(): number {
    return this.#children.length;
  }

  getChildAt(index: number): View | null {
    return this.#children[index] ?? null;
  }

  indexOfChild(child: View): number {
    return this.#children.indexOf(child);
  }

  addView(child: View, params?: LayoutParams): void;
  addView(child: View, index: number, params?: LayoutParams): void;
  addView(child: View, indexOrParams: number | LayoutParams = -1, params?: LayoutParams): void {
    if (child[PARENT]) {
      throw new IllegalStateException(
        "The specified child already has a parent. You must call removeView() on the child's parent first.",
      );
    }
    if (typeof indexOrParams !== 'number') params = indexOrParams;
    const index =
      typeof indexOrParams === 'number' && indexOrParams >= 0
        ? indexOrParams
        : this.#children.length;
    child.setLayoutParams(params ?? child.getLayoutParams() ?? this.generateDefaultLayoutParams());
    child[PARENT] = this;
    this.#children.splice(index, 0, child);
    this[NODE].insert(child[NODE], index);
  }

  removeView(child: View): void {
    if (child[PARENT] !== this) return;
    child[PARENT] = null;
    this.#children.splice(this.#children.indexOf(child), 1);
    this[NODE].remove(child[NODE]);
  }

  removeAllViews(): void {
    for (const child of [...this.#children]) this.removeView(child);
  }

  override findViewById<T extends View = View>(id: number): T {
    let found: T | null = super.findViewById<T>(id);
    for (const child of this.#children) found ??= child.findViewById<T>(id);
    return found;
  }

  /** Reads the `layout_*` attributes of a child's element. */
  generateLayoutParams(attrs: AttributeSet): LayoutParams {
    return this.generateDefaultLayoutParams().read(this.getContext().obtainStyledAttributes(attrs));
  }

  /** What a child gets if it has none. The inflater reads a child's `layout_*` into one too. */
  generateDefaultLayoutParams(): LayoutParams {
    return new MarginLayoutParams(WRAP_CONTENT, WRAP_CONTENT);
  }
}
