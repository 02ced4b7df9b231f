import { firstValueFrom, Subject } from 'rxjs';
import { INPUT_TIMEOUT_MS } from '../protocol/timeouts';
import type { ProcessRecord } from './am/process-record';
import type { SystemServer } from './system-server';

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
    return this.#hung.has(process);
  }

  /**
   * Messages in flight are invisible, so this flushes every route that one can take: input to the
   * apps, the apps' calls to the server, their frames to the display. A round in which nothing
   * changed proves that nothing is left.
   */
  async wait(): Promise<void> {
    const { am, wm } = this.system;
    for (;;) {
      const generation = this.#generation;
      await wm.syncDisplay();
      await Promise.all(am.attachedProcesses().map((process) => this.#ping(process)));
      await wm.syncDisplay();
      if (generation !== this.#generation) continue;
      if (this.#conditions.every((isSettled) => isSettled())) return;
      await firstValueFrom(this.changes$);
    }
  }

  #ping(process: ProcessRecord): Promise<void> {
    if (this.#hung.has(process)) return Promise.resolve();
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
