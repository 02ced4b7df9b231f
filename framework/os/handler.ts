import { Looper } from './looper';
import { Message, type Runnable } from './message';

/** Sees a message before `handleMessage` does. Return true if it is dealt with. */
export type HandlerCallback = (message: Message) => boolean;

/**
 * Sends messages and work to a {@link Looper}, and handles them when their time comes.
 *
 * @example
 * ```ts
 * const handler = new Handler(Looper.getMainLooper());
 * handler.postDelayed(tick, 1000);
 * handler.removeCallbacks(tick);
 * ```
 */
export class Handler {
  readonly #looper: Looper;
  readonly #callback: HandlerCallback | null;

  constructor(looper: Looper = Looper.getMainLooper(), callback: HandlerCallback | null = null) {
    this.#looper = looper;
    this.#callback = callback;
  }

  getLooper(): Looper {
    return this.#looper;
  }

  /** Override this to receive messages. */
  handleMessage(_message: Message): void {}

  dispatchMessage(message: Message): unknown {
    if (message.callback) return message.callback();
    return this.#callback?.(message) || this.handleMessage(message);
  }

  obtainMessage(what?: number, obj?: unknown): Message;
  obtainMessage(what: number, arg1: number, arg2: number, obj?: unknown): Message;
  obtainMessage(what = 0, ...rest: unknown[]): Message {
    if (rest.length < 2) return Message.obtain(this, what, rest[0]);
    const [arg1, arg2, obj] = rest;
    return Object.assign(Message.obtain(this, what, obj), { arg1, arg2 });
  }

  post(work: Runnable): boolean {
    return this.postDelayed(work, 0);
  }

  postDelayed(work: Runnable, delayMillis: number): boolean;
  postDelayed(work: Runnable, token: unknown, delayMillis: number): boolean;
  postDelayed(work: Runnable, ...rest: unknown[]): boolean {
    const delay = rest.pop() as number;
    return this.sendMessageDelayed(messageFor(work, rest[0]), delay);
  }

  postAtTime(work: Runnable, uptimeMillis: number): boolean;
  postAtTime(work: Runnable, token: unknown, uptimeMillis: number): boolean;
  postAtTime(work: Runnable, ...rest: unknown[]): boolean {
    const when = rest.pop() as number;
    return this.sendMessageAtTime(messageFor(work, rest[0]), when);
  }

  postAtFrontOfQueue(work: Runnable): boolean {
    return this.sendMessageAtFrontOfQueue(messageFor(work, null));
  }

  sendMessage(message: Message): boolean {
    return this.sendMessageDelayed(message, 0);
  }

  sendEmptyMessage(what: number): boolean {
    return this.sendEmptyMessageDelayed(what, 0);
  }

  sendEmptyMessageDelayed(what: number, delayMillis: number): boolean {
    return this.sendMessageDelayed(this.obtainMessage(what), delayMillis);
  }

  sendMessageDelayed(message: Message, delayMillis: number): boolean {
    const delay = delayMillis > 0 ? delayMillis : 0;
    return this.sendMessageAtTime(message, this.#looper.now() + delay);
  }

  sendMessageAtFrontOfQueue(message: Message): boolean {
    return this.sendMessageAtTime(message, 0);
  }

  sendMessageAtTime(message: Message, uptimeMillis: number): boolean {
    this.#looper.getQueue().enqueue(message, uptimeMillis);
    message.target = this;
    return true;
  }

  hasMessages(what: number, obj: unknown = null): boolean {
    return this.#looper.getQueue().has(this.#own(obj, hasCode(what)));
  }

  hasCallbacks(work: Runnable): boolean {
    return this.#looper.getQueue().has(this.#own(null, ({ callback }) => callback === work));
  }

  removeMessages(what: number, obj: unknown = null): void {
    this.#looper.getQueue().remove(this.#own(obj, hasCode(what)));
  }

  removeCallbacks(work: Runnable, token: unknown = null): void {
    this.#looper.getQueue().remove(this.#own(token, ({ callback }) => callback === work));
  }

  /** Removes all that was sent with `token`; with null, all that this handler sent. */
  removeCallbacksAndMessages(token: unknown): void {
    this.#looper.getQueue().remove(this.#own(token ?? null, () => true));
  }

  #own(token: unknown, matches: Matcher): Matcher {
    return (message) =>
      message.target === this && (token === null || message.obj === token) && matches(message);
  }
}

type Matcher = (message: Message) => boolean;

/** Posted work has the code 0, so `removeMessages(0)` removes it too, as on Android. */
function hasCode(what: number): Matcher {
  return (message) => message.what === what;
}

function messageFor(callback: Runnable, token: unknown): Message {
  return Object.assign(Message.obtain(null, 0, token), { callback });
}
