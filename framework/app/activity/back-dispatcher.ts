import type { LifecycleOwner } from './lifecycle';

/**
 * Handles Back while it is enabled. Subclass it, or pass the handler as a function.
 *
 * @example
 * ```ts
 * this.getOnBackPressedDispatcher().addCallback(this, new OnBackPressedCallback(true, closeSearch));
 * ```
 */
export class OnBackPressedCallback {
  readonly #handler: (() => unknown) | undefined;
  #enabled: boolean;
  /** @internal */
  readonly removers: (() => void)[] = [];

  constructor(enabled: boolean, handler?: () => unknown) {
    this.#enabled = enabled;
    this.#handler = handler;
  }

  handleOnBackPressed(): void {
    this.#handler?.();
  }

  isEnabled(): boolean {
    return this.#enabled;
  }

  setEnabled(enabled: boolean): void {
    this.#enabled = enabled;
  }

  /** Takes it out of every dispatcher that it was added to. */
  remove(): void {
    for (const remove of this.removers.splice(0)) remove();
  }
}

interface Entry {
  readonly callback: OnBackPressedCallback;
  readonly owner: LifecycleOwner | undefined;
}

/** Offers Back to the newest enabled callback, and failing that to the system. */
export class OnBackPressedDispatcher {
  readonly #entries = new Set<Entry>();
  readonly #fallback: () => void;

  /** @internal */
  constructor(fallback: () => void) {
    this.#fallback = fallback;
  }

  /** With an owner, the callback counts only while that is started. */
  addCallback(callback: OnBackPressedCallback): void;
  addCallback(owner: LifecycleOwner, callback: OnBackPressedCallback): void;
  addCallback(...args: [OnBackPressedCallback] | [LifecycleOwner, OnBackPressedCallback]): void {
    const entry =
      args.length === 1
        ? { owner: undefined, callback: args[0] }
        : { owner: args[0], callback: args[1] };
    this.#entries.add(entry);
    entry.callback.removers.push(() => this.#entries.delete(entry));
  }

  hasEnabledCallbacks(): boolean {
    return this.#top() !== undefined;
  }

  onBackPressed(): void {
    const top = this.#top();
    if (top) top.callback.handleOnBackPressed();
    else this.#fallback();
  }

  #top(): Entry | undefined {
    return [...this.#entries].findLast(
      ({ callback, owner }) => callback.isEnabled() && (owner?.getLifecycle().isStarted ?? true),
    );
  }
}

/** Android 13's own back callbacks. The newest of the highest priority gets Back. */
export class OnBackInvokedDispatcher {
  static readonly PRIORITY_DEFAULT = 0;
  static readonly PRIORITY_OVERLAY = 1_000_000;

  readonly #priorities = new Map<() => unknown, number>();

  registerOnBackInvokedCallback(priority: number, callback: () => unknown): void {
    this.#priorities.delete(callback);
    this.#priorities.set(callback, priority);
  }

  unregisterOnBackInvokedCallback(callback: () => unknown): void {
    this.#priorities.delete(callback);
  }

  /** @internal False if there is no callback. */
  invoke(): boolean {
    const top = [...this.#priorities].sort(([, a], [, b]) => a - b).at(-1);
    top?.[0]();
    return top !== undefined;
  }
}
