/** Calls off what was scheduled. Harmless once that has run. */
export type Cancel = () => void;

/** Time, injected so that tests can drive every timeout without waiting for it. */
export interface Clock {
  /** Milliseconds since the epoch. Monotonic, and comparable between processes. */
  now(): number;
  after(delayMs: number, callback: () => void): Cancel;
}

/** Browsers treat a longer delay as none at all. */
const MAX_TIMER_MS = 2 ** 31 - 1;

export const realClock: Clock = {
  now: () => performance.timeOrigin + performance.now(),
  after(delayMs, callback) {
    const timer = setTimeout(callback, Math.min(delayMs, MAX_TIMER_MS));
    return () => clearTimeout(timer);
  },
};

/** The clocks that an app can read. */
export class SystemClock {
  private constructor() {}

  /** Milliseconds on a clock that never goes back. The time base of `Handler.postAtTime`. */
  static uptimeMillis(): number {
    return Math.floor(realClock.now());
  }

  /** The same clock as {@link SystemClock.uptimeMillis}. */
  static elapsedRealtime(): number {
    return SystemClock.uptimeMillis();
  }

  /** Blocks this process's only thread, as it would block Android's main thread. */
  static sleep(ms: number): void {
    const end = realClock.now() + ms;
    while (realClock.now() < end);
  }
}
