import { awakeClock, type Cancel, type Clock } from '../os/clock';

/** With nothing to prompt it, a process is asked this often. */
export const HEARTBEAT_INTERVAL_MS = 5000;
/** A prompted check waits this long, so that it neither slows what prompted it nor runs often. */
export const CHECK_DELAY_MS = 500;

/** How many timeouts a process may miss while it shows other signs of life. */
const MAX_EXTENSIONS = 7;

export interface WatchdogOptions {
  readonly clock: Clock;
  readonly timeoutMs: number;
  ping(): Promise<void>;
  onSilent(): void;
}

/** Notices that a process has died or hung. Only its silence tells of either. */
export class Watchdog {
  #state: 'resting' | 'prompted' | 'asking' | 'stopped' = 'resting';
  #cancel: Cancel | undefined;
  #wasHeard = false;

  constructor(private readonly options: WatchdogOptions) {
    this.#askAfter(HEARTBEAT_INTERVAL_MS, 'resting');
  }

  /** Someone is waiting for the process, so it is asked sooner. */
  prompt(): void {
    if (this.#state === 'resting') this.#askAfter(CHECK_DELAY_MS, 'prompted');
  }

  /** Something has come from the process, so it may be only busy, with its answer on the way. */
  heard(): void {
    this.#wasHeard = true;
  }

  stop(): void {
    this.#state = 'stopped';
    this.#cancel?.();
  }

  #askAfter(delayMs: number, state: 'resting' | 'prompted'): void {
    this.#cancel?.();
    this.#state = state;
    this.#cancel = this.options.clock.after(delayMs, () => this.#ask());
  }

  #ask(): void {
    this.#state = 'asking';
    this.#awaitAnswer(MAX_EXTENSIONS);
    this.options.ping().then(
      () => this.#state === 'asking' && this.#askAfter(HEARTBEAT_INTERVAL_MS, 'resting'),
      () => this.stop(),
    );
  }

  #awaitAnswer(extensions: number): void {
    const { clock, timeoutMs, onSilent } = this.options;
    this.#wasHeard = false;
    this.#cancel = awakeClock(clock).after(timeoutMs, () => {
      if (this.#wasHeard && extensions > 0) return this.#awaitAnswer(extensions - 1);
      if (isSwitchedOff()) return;
      this.stop();
      onSilent();
    });
  }
}

/** A process that stands at a breakpoint is silent too, and a page cannot tell that it does. */
function isSwitchedOff(): boolean {
  try {
    return sessionStorage.getItem('tabdroid.watchdog') === 'off';
  } catch {
    return false;
  }
}
