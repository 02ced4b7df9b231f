import { Pulse } from './base/pulse';
import type { ViewRoot } from './view-root';

/** Given the time at which the frame began, in nanoseconds. */
export type FrameCallback = (frameTimeNanos: number) => unknown;

/** Runs work in step with the display's frames, while one of the app's windows shows. */
export class Choreographer {
  static readonly #instance = new Choreographer();

  /** The windows of this process, and how many trees of views each has. */
  readonly #windows = new Map<ViewRoot, number>();
  #pending: { readonly callback: FrameCallback; readonly notBefore: number }[] = [];
  #running: { readonly callback: FrameCallback }[] = [];
  #frameTime = 0;
  readonly #onTick = new WeakMap<ViewRoot, (time: number) => void>();

  private constructor() {}

  static getInstance(): Choreographer {
    return Choreographer.#instance;
  }

  /** Runs `callback` once, at the next frame. To animate, post it again from inside. */
  postFrameCallback(callback: FrameCallback): void {
    this.postFrameCallbackDelayed(callback, 0);
  }

  postFrameCallbackDelayed(callback: FrameCallback, delayMillis: number): void {
    if (typeof callback !== 'function') throw new TypeError('A frame callback must be a function');
    const notBefore =
      delayMillis > 0 ? performance.timeOrigin + performance.now() + delayMillis : 0;
    this.#pending.push({ callback, notBefore });
    this.#requestTicks();
  }

  removeFrameCallback(callback: FrameCallback): void {
    this.#pending = this.#pending.filter((each) => each.callback !== callback);
    this.#running = this.#running.filter((each) => each.callback !== callback);
  }

  /** @internal A tree of views has entered or left a window. */
  trackWindow(root: ViewRoot, attached: boolean): void {
    const trees = (this.#windows.get(root) ?? 0) + (attached ? 1 : -1);
    if (trees > 0) this.#windows.set(root, trees);
    else this.#windows.delete(root);
    if (!this.#onTick.has(root)) this.#onTick.set(root, (time) => this.#doFrame(root, time));
    this.#requestTicks();
  }

  #requestTicks(): void {
    if (this.#pending.length === 0) return;
    for (const root of this.#windows.keys()) {
      const onTick = this.#onTick.get(root);
      if (onTick) Pulse.of(root).requestTick(onTick);
    }
  }

  #doFrame(root: ViewRoot, time: number): void {
    // Two windows that both show each tick for the same frame.
    if (time > this.#frameTime) {
      this.#frameTime = time;
      this.#running = this.#pending.filter(({ notBefore }) => notBefore <= time);
      this.#pending = this.#pending.filter(({ notBefore }) => notBefore > time);
      for (let next; (next = this.#running.shift());) {
        const { callback } = next;
        root.host.looper.guard(() => callback(time * 1e6));
      }
    }
    this.#requestTicks();
  }
}
