import type { Context } from '../../content/context';
import type { Resources } from '../../content/res/resources';
import { IllegalArgumentException } from '../../os/exceptions';
import type { ViewProps } from '../../protocol/view/props';
import type { View } from '../view';
import type { ViewGroup } from '../view-group';
import { NODE, ViewNode } from '../view-node';

/** @internal */
export const PARENT = Symbol('parent');

/** Ids from here up are resources, and have names. */
const FIRST_RESOURCE_ID = 0x01000000;

let lastGeneratedId = 0;

/** @internal The name of an id from `R.id`. One that was made up in code has none. */
export function nameOfId(resources: Resources, id: number): string | null {
  if (!(id >= FIRST_RESOURCE_ID)) return null;
  try {
    return resources.getResourceEntryName(id);
  } catch {
    // Any positive number may be an id, even one that looks like a resource's.
    return null;
  }
}

/** @internal A view and all beneath it, parents first. */
export function* walk(view: View): Generator<View> {
  yield view;
  const group = view as Partial<ViewGroup>;
  for (let index = 0; index < (group.getChildCount?.() ?? 0); index++) {
    const child = group.getChildAt?.(index);
    if (child) yield* walk(child);
  }
}

/** The part of a {@link View} that says which it is and where in the tree. */
export abstract class TreeView {
  static readonly NO_ID = -1;

  /** @internal */
  readonly [NODE]: ViewNode<ViewProps> = new ViewNode();
  /** @internal */
  [PARENT]: ViewGroup | null = null;
  readonly #context: Context;
  #id: number = TreeView.NO_ID;
  #tags: Map<number | null, unknown> | undefined;

  constructor(context: Context) {
    if (typeof context?.getResources !== 'function')
      throw new TypeError(`new ${new.target.name}() needs a Context: pass it the activity`);
    this.#context = context;
  }

  /** An id that is in no `R.id`, for a view made in code. */
  static generateViewId(): number {
    return (lastGeneratedId = (lastGeneratedId % (FIRST_RESOURCE_ID - 1)) + 1);
  }

  getContext(): Context {
    return this.#context;
  }

  getResources(): Resources {
    return this.#context.getResources();
  }

  getId(): number {
    return this.#id;
  }

  /** The name of an id from `R.id` becomes the element's `data-testid`. */
  setId(id: number): void {
    this.#id = id;
    this[NODE].set('testId', nameOfId(this.getResources(), id));
  }

  /** This view or the first beneath it with that id. As in Java, the result is null if none has. */
  findViewById<T extends View = View>(id: number): T {
    return (id === this.#id && id !== TreeView.NO_ID ? this : null) as unknown as T;
  }

  /** As `findViewById`, but throws if there is no such view. */
  requireViewById<T extends View = View>(id: number): T {
    const view: T | null = this.findViewById<T>(id);
    if (view) return view;
    const name = nameOfId(this.getResources(), id) ?? id;
    throw new IllegalArgumentException(`There is no view with the id ${name} inside this one`);
  }

  findViewWithTag<T extends View = View>(tag: unknown): T | null {
    if (tag === null) return null;
    for (const view of walk(this as unknown as View)) if (view.getTag() === tag) return view as T;
    return null;
  }

  getTag<T = unknown>(key?: number): T {
    return (this.#tags?.get(key ?? null) ?? null) as T;
  }

  /** Keeps any value with the view. It stays in the app's process. */
  setTag(tag: unknown): void;
  setTag(key: number, tag: unknown): void;
  setTag(...args: unknown[]): void {
    (this.#tags ??= new Map()).set(args.length > 1 ? (args[0] as number) : null, args.at(-1));
  }

  getParent(): ViewGroup | null {
    return this[PARENT];
  }

  /** The topmost view above this one, or itself. */
  getRootView(): View {
    return this[PARENT]?.getRootView() ?? (this as unknown as View);
  }

  isAttachedToWindow(): boolean {
    return this[NODE].root !== null;
  }
}
