import type { MirroredView } from './renderer';

/** State that a view gets the first time it needs it, so that the many that never do pay nothing. */
export function perView<T>(create: (view: MirroredView) => T): (view: MirroredView) => T {
  const states = new WeakMap<MirroredView, T>();
  return (view) => {
    if (!states.has(view)) states.set(view, create(view));
    return states.get(view) as T;
  };
}

/** For a view that wraps a native control, that control: it has the focus and the name. */
export const controls = new WeakMap<MirroredView, HTMLElement>();

export function controlOf(view: MirroredView): HTMLElement {
  return controls.get(view) ?? view.element;
}

export function part<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  className: string,
): HTMLElementTagNameMap[K] {
  return Object.assign(document.createElement(tag), { className });
}

/** Null removes it. */
export function setAttribute(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

let lastName = 0;

/** All windows share one tree of ids and names, so an app never chooses them. */
export function uniqueName(): string {
  return `view-${++lastName}`;
}

/** The node that stands for the view's window. */
export function windowOf(view: MirroredView): MirroredView {
  return view.parent ? windowOf(view.parent) : view;
}

export function findView(within: MirroredView, id: number): MirroredView | undefined {
  if (within.id === id) return within;
  for (const child of within.children) {
    const found = findView(child, id);
    if (found) return found;
  }
  return undefined;
}

/** Holds one piece of work until the view's window is ready for it, without polling. */
export class WindowWaiter {
  #observer: MutationObserver | undefined;

  constructor(
    private readonly view: MirroredView,
    private readonly isReady: (element: HTMLElement) => boolean,
  ) {
    view.onDispose(() => this.cancel());
  }

  run(work: () => void): void {
    this.cancel();
    const { element } = this.view;
    if (!element.isConnected) return;
    if (this.isReady(element)) return work();
    this.#observer = new MutationObserver(() => this.run(work));
    for (let above = element.parentElement; above; above = above.parentElement)
      this.#observer.observe(above, { attributeFilter: ['class', 'inert', 'hidden'] });
  }

  cancel(): void {
    this.#observer?.disconnect();
  }
}
