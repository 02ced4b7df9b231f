import { IllegalStateException } from './exceptions';
import type { Message } from './message';

/** Runs when nothing is due. Return true to run again at the next idle moment. */
export type IdleHandler = () => boolean;

/** The messages that a {@link Looper} has yet to dispatch, soonest first. */
export class MessageQueue {
  readonly #onChange: () => void;
  readonly #now: () => number;
  readonly #idleHandlers = new Set<IdleHandler>();
  #messages: Message[] = [];

  /** @internal */
  constructor(now: () => number, onChange: () => void) {
    this.#now = now;
    this.#onChange = onChange;
  }

  /** Runs `handler` the next time that the queue has nothing due. */
  addIdleHandler(handler: IdleHandler): void {
    this.#idleHandlers.add(handler);
    this.#onChange();
  }

  removeIdleHandler(handler: IdleHandler): void {
    this.#idleHandlers.delete(handler);
  }

  /** Whether no message is due now. */
  isIdle(): boolean {
    return this.nextDue > this.#now();
  }

  /** @internal */
  get nextDue(): number {
    return this.#messages[0]?.when ?? Infinity;
  }

  /** @internal A time of 0 is the very front, ahead of others sent there. */
  enqueue(message: Message, when: number): void {
    if (message.queued) throw new IllegalStateException('This message is already in use');
    message.queued = true;
    message.when = when;
    const before = when === 0 ? -1 : this.#messages.findLastIndex((other) => other.when <= when);
    this.#messages.splice(before + 1, 0, message);
    if (before < 0) this.#onChange();
  }

  /** @internal */
  takeDue(): Message | undefined {
    const message = this.isIdle() ? undefined : this.#messages.shift();
    if (message) message.queued = false;
    return message;
  }

  /** @internal */
  has(matches: (message: Message) => boolean): boolean {
    return this.#messages.some(matches);
  }

  /** @internal */
  remove(matches: (message: Message) => boolean): void {
    this.#messages = this.#messages.filter((message) => (message.queued = !matches(message)));
  }

  /** @internal */
  runIdleHandlers(): void {
    for (const handler of [...this.#idleHandlers]) {
      if (this.#idleHandlers.has(handler) && !handler()) this.#idleHandlers.delete(handler);
    }
  }
}
