import type { ViewRoot } from '../view-root';
import { Pulse } from './pulse';

export type OnGlobalLayoutListener = () => unknown;

/** Tells of layouts of a view's whole window. Get one from `View.getViewTreeObserver`. */
export class ViewTreeObserver {
  readonly #listeners = new Set<OnGlobalLayoutListener>();
  #root: ViewRoot | null = null;

  /** @internal */
  constructor(root: ViewRoot | null) {
    this.#root = root;
  }

  /** Runs after the next layout, and each that moves a view. In it, every view knows its bounds. */
  addOnGlobalLayoutListener(listener: OnGlobalLayoutListener): void {
    this.#listeners.add(listener);
    if (this.#root) Pulse.of(this.#root).listen(listener, true);
  }

  removeOnGlobalLayoutListener(listener: OnGlobalLayoutListener): void {
    this.#listeners.delete(listener);
    if (this.#root) Pulse.of(this.#root).listen(listener, false);
  }

  /** Always true: a view keeps one observer for life. */
  isAlive(): boolean {
    return true;
  }

  /** @internal */
  moveTo(root: ViewRoot | null): void {
    for (const listener of this.#listeners) {
      if (this.#root) Pulse.of(this.#root).listen(listener, false);
      if (root) Pulse.of(root).listen(listener, true);
    }
    this.#root = root;
  }
}
