import type * as v from 'valibot';
import type { LayoutProps } from '../../protocol/view/props';
import type { Drawables } from '../drawable';

/** One view, as the page holds it. */
export interface MirroredView {
  readonly element: HTMLElement;
  /** The latest value of each property, checked. */
  readonly props: Readonly<Record<string, unknown>>;
  readonly drawables: Drawables;
  /** Sends an event to the view in the app. */
  emit(type: string, detail?: unknown): void;
  readonly parent: MirroredView | null;
  readonly children: readonly MirroredView[];
  /** Runs `work` once the whole frame is in the page, such as to focus or measure. */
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
}

export function element(tag: keyof HTMLElementTagNameMap, className: string): HTMLElement {
  return Object.assign(document.createElement(tag), { className: `view ${className}` });
}
