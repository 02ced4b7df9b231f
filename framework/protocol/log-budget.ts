import type { Cancel, Clock } from '../os/clock';

/** A process may log this many lines at once, and so many more each second. */
export const LOG_RATE = { burst: 4000, perSecond: 500 } as const;

/** How long dropped lines are counted before the note that says so. */
const NOTE_DELAY_MS = 250;

/** Throttles one process's log, as Android's logd does a "chatty" one. */
export class LogBudget {
  #lines: number;
  #countedAt: number;
  #dropped = 0;
  #cancelNote: Cancel | undefined;

  /**
   * @param note logs how many lines were dropped
   * @param scale of the budget. The server allows more than the app's own writer lets through.
   */
  constructor(
    private readonly clock: Clock,
    private readonly note: (message: string) => void,
    private readonly scale = 1,
  ) {
    this.#lines = LOG_RATE.burst * scale;
    this.#countedAt = clock.now();
  }

  /** Whether another line may be written. */
  take(): boolean {
    const now = this.clock.now();
    const earned = ((now - this.#countedAt) / 1000) * LOG_RATE.perSecond * this.scale;
    this.#lines = Math.min(this.#lines + earned, LOG_RATE.burst * this.scale);
    this.#countedAt = now;
    if (this.#lines >= 1) {
      this.#lines--;
      return true;
    }
    if (this.#dropped++ === 0)
      this.#cancelNote = this.clock.after(NOTE_DELAY_MS, () => this.flush());
    return false;
  }

  /** Writes the note now, if one is owed. */
  flush(): void {
    if (this.#dropped === 0) return;
    this.#cancelNote?.();
    this.note(
      `expire ${this.#dropped} lines: a process may log ${LOG_RATE.burst} at once, and ${LOG_RATE.perSecond} a second after that`,
    );
    this.#dropped = 0;
  }
}
