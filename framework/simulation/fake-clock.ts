import type { Cancel, Clock } from '../os/clock';

/** Time that moves only when a test says so. */
export class FakeClock implements Clock {
  #now = 1_000_000;
  readonly #timers = new Set<{ at: number; callback: () => void }>();

  get pendingTimers(): number {
    return this.#timers.size;
  }

  now(): number {
    return this.#now;
  }

  after(delayMs: number, callback: () => void): Cancel {
    const timer = { at: this.#now + delayMs, callback };
    this.#timers.add(timer);
    return () => void this.#timers.delete(timer);
  }

  /** Runs the next timer that is due by `limit`. If there is none, moves to `limit` and says false. */
  step(limit: number): boolean {
    const [next] = [...this.#timers].filter(({ at }) => at <= limit).sort((a, b) => a.at - b.at);
    this.#now = Math.max(this.#now, next?.at ?? limit);
    if (next && this.#timers.delete(next)) next.callback();
    return next !== undefined;
  }

  advance(ms: number): void {
    const limit = this.#now + ms;
    while (this.step(limit));
  }
}
