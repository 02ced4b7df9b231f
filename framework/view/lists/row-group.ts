import type { Context } from '../../content/context';
import type { AttributeSet } from '../../content/res/theme';
import { IllegalStateException } from '../../os/exceptions';
import type { ListProps } from '../../protocol/view/chrome';
import type { View } from '../view';
import { ViewGroup } from '../view-group';
import { NODE, type ViewNode } from '../view-node';
import type { Recycler } from './recycler';

/** @internal The key of a list's recycler. */
export const RECYCLER = Symbol('recycler');

let hidesRows = false;

/** @internal Every row has the same ids, and what it shows is its adapter's, so saved state leaves rows out. */
export function withoutRows<T>(walk: () => T): T {
  hidesRows = true;
  try {
    return walk();
  } finally {
    hidesRows = false;
  }
}

/** A view whose children are made by an adapter, and are only those that are on or near the screen. */
export abstract class RowGroup extends ViewGroup {
  /** @internal Null in a view that has no rows of its own, such as a spinner. */
  abstract readonly [RECYCLER]: Recycler | null;

  constructor(context: Context, attrs: AttributeSet | null) {
    super(context, attrs);
    this[NODE].kind = 'list';
  }

  /** The rows on screen. A few more are held ready beyond each edge, and are not counted. */
  override getChildCount(): number {
    return hidesRows ? 0 : this.#children.length;
  }

  override getChildAt<T extends View = View>(index: number): T {
    return (this.#children[index] ?? null) as T;
  }

  override indexOfChild(child: View): number {
    return this.#children.indexOf(child);
  }

  override findViewById<T extends View = View>(id: number): T {
    let found: T | null = super.findViewById<T>(id);
    for (const child of this.#children) found ??= child.findViewById<T>(id);
    return found;
  }

  override addView(): never {
    throw new IllegalStateException(
      `${this.constructor.name} gets its children from an adapter. Use setAdapter(), and inflate rows with attachToRoot false.`,
    );
  }

  protected override onAttachedToWindow(): void {
    super.onAttachedToWindow();
    this[RECYCLER]?.resume();
  }

  get #children(): View[] {
    return this[RECYCLER]?.shownViews ?? [];
  }
}

/** @internal */
export function listNodeOf(list: RowGroup): ViewNode<ListProps> {
  return list[NODE] as ViewNode<ListProps>;
}
