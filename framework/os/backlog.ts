import { MAX_BACKLOG } from './binder-limits';

/** The peer is probed once this much has come since the last time. */
const PROBE_INTERVAL = { messages: 500, size: 4 * 2 ** 20 } as const;

export interface BacklogOwner<Message> {
  /** Asks the peer to echo a number. */
  probe(nonce: number): void;
  handle(message: Message): void;
}

/**
 * Tells a flood from a burst, and keeps either from holding up others.
 *
 * A fixed rate would be too low for a fast machine and never reached on a slow one, and a port
 * does not say how much waits in it. So the peer is now and then sent a number to echo: all that
 * arrives before the echo is its backlog.
 *
 * A browser queues a task for each message as it arrives, so another port's message waits for the
 * whole backlog. That is therefore only read, which is quick, and handled later, a task for each.
 */
export class Backlog<Message> {
  /** Since the last probe. */
  #messages = 0;
  #size = 0;
  #awaited: number | null = null;
  /** Read, and not yet handled. Keyed by a running number, as `shift` is slow on a long array. */
  readonly #queue = new Map<number, { message: Message; size: number }>();
  #head = 0;
  #queuedSize = 0;
  #turns: MessageChannel | undefined;

  constructor(private readonly owner: BacklogOwner<Message>) {}

  /** Has the message handled, now or in its turn. Returns what is wrong, if it is one too many. */
  add(message: Message, size: number): string | undefined {
    this.#messages++;
    this.#size += size;
    if (this.#awaited === null) {
      if (this.#messages > PROBE_INTERVAL.messages || this.#size > PROBE_INTERVAL.size) {
        this.#messages = this.#size = 0;
        this.owner.probe((this.#awaited = Math.random()));
      }
      if (this.#queue.size === 0) return void this.owner.handle(message);
    }
    this.#queue.set(this.#head + this.#queue.size, { message, size });
    this.#queuedSize += size;
    if (Math.max(this.#messages, this.#queue.size) > MAX_BACKLOG.messages)
      return `flooded its port: it sent more than ${MAX_BACKLOG.messages} messages at once`;
    if (Math.max(this.#size, this.#queuedSize) > MAX_BACKLOG.size)
      return `flooded its port: it sent more than ${MAX_BACKLOG.size} bytes at once`;
    if (this.#queue.size === 1) this.#requestTurn();
    return undefined;
  }

  /** False if that is not the number that was sent. */
  echo(nonce: number): boolean {
    if (nonce !== this.#awaited) return false;
    this.#awaited = null;
    return true;
  }

  /** Drops what has not been handled. */
  close(): void {
    this.#queue.clear();
    this.#endTurns();
  }

  #endTurns(): void {
    this.#turns?.port1.close();
    this.#turns?.port2.close();
    this.#turns = undefined;
  }

  #requestTurn(): void {
    if (!this.#turns) {
      this.#turns = new MessageChannel();
      this.#turns.port1.onmessage = () => this.#handleNext();
    }
    this.#turns.port2.postMessage(null);
  }

  #handleNext(): void {
    const next = this.#queue.get(this.#head);
    if (!next) return;
    this.#queue.delete(this.#head++);
    this.#queuedSize -= next.size;
    if (this.#queue.size > 0) this.#requestTurn();
    else this.#endTurns();
    this.owner.handle(next.message);
  }
}
