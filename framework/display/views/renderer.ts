import type * as v from 'valibot';
import type { LayoutProps } from '../../protocol/view/props';
import type { ViewId } from '../../protocol/view/surface';
import type { Drawables } from '../drawable';
import type { LayoutJob } from '../layouts/layout-pass';

/** One view, as the page holds it. */
export interface MirroredView {
  readonly id: ViewId;
  readonly kind: string;
  readonly renderer: Renderer;
  readonly element: HTMLElement;
  /** The latest value of each property, checked. */
  readonly props: Readonly<Record<string, unknown>>;
  readonly drawables: Drawables;
  /** Sends an event to the view in the app. */
  emit(type: string, detail?: unknown): void;
  readonly parent: MirroredView | null;
  readonly children: readonly MirroredView[];
  /** Runs `work` once the whole frame is in the page and laid out, such as to focus or measure. */
  afterFrame(work: () => void): void;
  /** Runs `work` when the view or its window goes, such as to stop an observer. */
  onDispose(work: () => void): void;
}

/** A property's check, and its effect on the DOM. */
export interface Prop<T> {
  readonly schema: v.GenericSchema<unknown, T>;
  apply(view: MirroredView, value: T): void;
}

export type PropTable<Props> = { readonly [K in keyof Props]-?: Prop<Props[K]> };

export function prop<T>(schema: v.GenericSchema<unknown, T>, apply: Prop<T>['apply']): Prop<T> {
  return { schema, apply };
}

/** How one kind of view becomes DOM. A property that is not in its table is refused. */
export interface Renderer<Props = object> {
  create(emit: MirroredView['emit']): HTMLElement;
  /** Runs once, before the first properties are applied. */
  setUp?(view: MirroredView): void;
  readonly props: PropTable<Props>;
  /** Set on a kind that may have children: puts one where its layout parameters ask. */
  place?(parent: MirroredView, child: HTMLElement, layout: LayoutProps): void;
  /**
   * Instead of `place`, where a child's place depends on its siblings: puts them all. It runs once
   * in a frame that changes the view, its children, or a child's layout, padding or visibility.
   * @returns the work that CSS cannot do, if there is any
   */
  arrange?(view: MirroredView): LayoutJob | undefined;
  /** Set on a kind whose children its parent arranges, as a table does a row's. */
  readonly sharesChildren?: boolean;
}

export function element(tag: keyof HTMLElementTagNameMap, className: string): HTMLElement {
  const made = document.createElement(tag);
  made.className = `view ${className}`;
  return made;
}
