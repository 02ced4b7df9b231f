import { firstValueFrom, Subject } from 'rxjs';
import { INPUT_TIMEOUT_MS, PAUSE_TIMEOUT_MS } from '../protocol/timeouts';
import type { ProcessRecord } from './am/process-record';
import type { SystemServer } from './system-server';
import { until } from './until';

/** An app that never stops calling the system is waited for this long, and then let be. */
const RESTLESS_TIMEOUT_MS = { settled: INPUT_TIMEOUT_MS, unsettled: 4 * INPUT_TIMEOUT_MS };

/** Tells when the whole system has come to rest. It only observes: nothing else waits on it. */
export class IdleWaiter {
  /** Fires whenever something changes that `snapshot()` shows or that idleness depends on. */
  readonly changes$ = new Subject<void>();
  readonly #conditions: (() => boolean)[] = [];
  /** Those that have left a ping unanswered. Idleness does not wait for a hung process. */
  readonly #hung = new WeakSet<ProcessRecord>();
  #generation = 0;

  constructor(private readonly system: SystemServer) {}

  /** Makes idleness depend on `isSettled`. Call {@link notify} when its answer may have changed. */
  require(isSettled: () => boolean): void {
    this.#conditions.push(isSettled);
  }

  notify(): void {
    this.#generation++;
    this.changes$.next();
  }

  isHung(process: ProcessRecord): boolean {
    return this.#hung.has(process) || this.system.am.errors.isNotResponding(process);
  }

  /**
   * Messages in flight are invisible, so this flushes every route that one can take: input to the
   * apps, the apps' calls to the server, their frames to the display. A round in which nothing
   * changed proves that nothing is left.
   */
  async wait(): Promise<void> {
    const { wm, clock } = this.system;
    let start = clock.now();
    for (;;) {
      const generation = this.#generation;
      // Pinged alongside the display's round too, a hung app costs one timeout rather than two.
      await Promise.all([wm.syncDisplay(), this.#pingAll()]);
      await this.#pingAll();
      await wm.syncDisplay();
      const isSettled = this.#conditions.every((condition) => condition());
      if (generation === this.#generation) {
        if (isSettled) return;
        await firstValueFrom(this.changes$);
        start = clock.now();
      } else if (clock.now() - start > RESTLESS_TIMEOUT_MS[isSettled ? 'settled' : 'unsettled']) {
        return;
      }
    }
  }

  /**
   * Resolves once a package's activities that have left the screen are stopped. Until then its
   * process is not in the background, and `am kill` straight after Home would do nothing.
   */
  async whenStopped(packageName: string): Promise<void> {
    const { atm, clock } = this.system;
    const { supervisor } = atm;
    const isLeaving = (): boolean =>
      [...supervisor.transitions.active].some(
        (record) => record.pkg.name === packageName && !supervisor.visible.includes(record),
      );
    await until(() => !isLeaving(), this.changes$, { clock, timeoutMs: 4 * PAUSE_TIMEOUT_MS });
  }

  #pingAll(): Promise<unknown> {
    return Promise.all(this.system.am.attachedProcesses().map((process) => this.#ping(process)));
  }

  #ping(process: ProcessRecord): Promise<void> {
    if (this.isHung(process)) return Promise.resolve();
    return new Promise((resolve) => {
      const cancel = this.system.clock.after(INPUT_TIMEOUT_MS, () => {
        this.#hung.add(process);
        resolve();
      });
      const answeredOrDied = (): void => {
        cancel();
        this.#hung.delete(process);
        resolve();
      };
      process.thread.ping().then(answeredOrDied, answeredOrDied);
    });
  }
}
