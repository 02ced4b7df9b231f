import type { Cancel, Clock } from '../os/clock';

/** A process may log this many lines at once, and so many more each second. */
export const LOG_RATE = { burst: 4000, perSecond: 500 } as const;

/** The last lines of a burst are kept, since they say how it ended. */
export const TAIL_LINES = 20;
/** The part of the budget that only tails may use, so that one seldom has to wait. */
const RESERVE = 10 * TAIL_LINES;
const RETRY_MS = 250;

/** Throttles one process's log, as Android's logd does a "chatty" one. */
export class LogBudget {
  readonly #capacity: number;
  #lines: number;
  #countedAt: number;
  #dropped = 0;
  readonly #tail: (() => void)[] = [];
  #cancelRetry: Cancel | undefined;

  /**
   * @param note logs how many lines were dropped
   * @param scale of the budget. The server allows more than the app's own writer lets through.
   */
  constructor(
    private readonly clock: Clock,
    private readonly note: (message: string) => void,
    private readonly scale = 1,
  ) {
    this.#lines = this.#capacity = LOG_RATE.burst * scale + RESERVE;
    this.#countedAt = clock.now();
  }

  /** Calls `write` now, or after the burst that it ends, or never. The order always holds. */
  spend(write: () => void): void {
    if (this.#tail.length === 0 && this.#available() >= RESERVE + 1) {
      this.#lines--;
      return write();
    }
    const length = this.#tail.push(write);
    if (length === 1) queueMicrotask(() => this.#flushWhenAffordable());
    if (length <= TAIL_LINES) return;
    this.#tail.shift();
    this.#dropped++;
  }

  /** Writes the tail now, after a note of what was dropped before it. */
  flush(): void {
    this.#cancelRetry?.();
    this.#lines -= this.#tail.length;
    if (this.#dropped > 0) {
      this.note(
        `expire ${this.#dropped} lines: a process may log ${LOG_RATE.burst} at once, and ${LOG_RATE.perSecond} a second after that`,
      );
    }
    this.#dropped = 0;
    for (const write of this.#tail.splice(0)) write();
  }

  #flushWhenAffordable(): void {
    if (this.#tail.length === 0 || this.#available() >= this.#tail.length) this.flush();
    else this.#cancelRetry = this.clock.after(RETRY_MS, () => this.flush());
  }

  #available(): number {
    const now = this.clock.now();
    const earned = ((now - this.#countedAt) / 1000) * LOG_RATE.perSecond * this.scale;
    this.#countedAt = now;
    return (this.#lines = Math.min(this.#lines + earned, this.#capacity));
  }
}
