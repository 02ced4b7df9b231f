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

/** A timer that fires this much later than it was due has been asleep. */
const OVERSLEPT_MS = 1000;
/** A timeout is counted out in at most this many steps, none shorter than a second. */
const STEPS = 5;

/**
 * @internal A clock for timeouts, which must not blame a process for time in which nothing ran: a
 * sleeping laptop, a frozen tab. It counts a delay out in steps, so that a sleep uses up one at
 * most. If the last step oversleeps it is taken again, to let answers that are on their way arrive.
 */
export function awakeClock(clock: Clock): Clock {
  return {
    now: () => clock.now(),
    after(delayMs, callback) {
      const stepMs = Math.max(1000, Math.ceil(delayMs / STEPS));
      let cancel: Cancel;
      const wait = (remainingMs: number, mayRepeat: boolean): void => {
        const ms = Math.min(stepMs, remainingMs);
        const due = clock.now() + ms;
        cancel = clock.after(ms, () => {
          if (remainingMs > ms) wait(remainingMs - ms, mayRepeat);
          else if (mayRepeat && clock.now() - due > OVERSLEPT_MS) wait(ms, false);
          else callback();
        });
      };
      wait(Math.min(delayMs, MAX_TIMER_MS), true);
      return () => cancel();
    },
  };
}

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
