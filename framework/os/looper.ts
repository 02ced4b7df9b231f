import type { Cancel, Clock } from './clock';
import { MessageQueue } from './message-queue';
import { currentProcess } from './process';

/** @internal */
export interface LooperOptions {
  readonly clock: Clock;
  /** Takes whatever a message throws or rejects with. */
  readonly onUncaught: (error: unknown) => void;
}

/**
 * A process's message loop. A worker cannot block, so where Android's `loop()` never returns,
 * this one takes a turn of the event loop for each message.
 */
export class Looper {
  readonly #options: LooperOptions;
  readonly #queue: MessageQueue;
  /** `setTimeout(0)` is clamped to 4 ms; a message to oneself is not. */
  readonly #wakeUp = new MessageChannel();
  #cancelTimer: Cancel | null = null;
  #turnRequested = false;
  #inTurn = false;
  #quit = false;

  /** @internal */
  constructor(options: LooperOptions) {
    this.#options = options;
    this.#queue = new MessageQueue(
      () => this.now(),
      () => this.#requestTurn(),
    );
    this.#wakeUp.port1.onmessage = () => {
      this.#turnRequested = false;
      this.loopOnce();
    };
  }

  static getMainLooper(): Looper {
    return currentProcess().looper;
  }

  /** A process has one thread, so this is the main looper. */
  static myLooper(): Looper {
    return Looper.getMainLooper();
  }

  static myQueue(): MessageQueue {
    return Looper.getMainLooper().getQueue();
  }

  getQueue(): MessageQueue {
    return this.#queue;
  }

  /** @internal */
  now(): number {
    return Math.floor(this.#options.clock.now());
  }

  /** @internal Runs app code. A throw, or the rejection of a promise that it returns, is a crash. */
  guard(work: () => unknown): void {
    const { onUncaught } = this.#options;
    try {
      const result = work();
      if (result instanceof Promise) result.catch(onUncaught);
    } catch (error) {
      onUncaught(error);
    }
  }

  /** @internal Calls `post`, then takes a turn at once, which saves a trip round the event loop. */
  postAndLoopOnce(post: () => void): void {
    this.#inTurn = true;
    post();
    this.loopOnce();
  }

  /** @internal Dispatches the first message that is due, or else runs the idle handlers. */
  loopOnce(): void {
    if (this.#quit) return;
    this.#cancelTimer?.();
    const message = this.#queue.takeDue();
    this.#inTurn = message !== undefined;
    this.guard(() =>
      message ? message.target?.dispatchMessage(message) : this.#queue.runIdleHandlers(),
    );
    this.#inTurn = false;

    const wait = this.#queue.nextDue - this.now();
    if (message || wait <= 0) this.#requestTurn();
    else if (wait < Infinity) {
      this.#cancelTimer = this.#options.clock.after(wait, () => this.loopOnce());
    }
  }

  /** @internal */
  quit(): void {
    this.#quit = true;
    this.#cancelTimer?.();
    this.#wakeUp.port1.close();
  }

  #requestTurn(): void {
    if (this.#turnRequested || this.#inTurn || this.#quit) return;
    this.#turnRequested = true;
    this.#wakeUp.port2.postMessage(null);
  }
}
