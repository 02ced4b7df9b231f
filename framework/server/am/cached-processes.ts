import type { SystemServer } from '../system-server';
import { byRecency, OomAdj } from './oom-adjuster';
import type { ProcessRecord } from './process-record';

/** `ComponentCallbacks2.TRIM_MEMORY_*`, under the names that `am send-trim-memory` takes. */
export const TrimLevel = {
  RUNNING_MODERATE: 5,
  RUNNING_LOW: 10,
  RUNNING_CRITICAL: 15,
  HIDDEN: 20,
  BACKGROUND: 40,
  MODERATE: 60,
  COMPLETE: 80,
} as const;

/** How long a process may spend on its last `onTrimMemory`. */
export const TRIM_TIMEOUT_MS = 1000;

/** Stands in for the low memory killer. A browser does not say how much is left, so it counts. */
export class CachedProcesses {
  /** Those that have been told to trim, and die when they have. */
  readonly #warned = new Set<ProcessRecord>();
  #isScheduled = false;

  constructor(private readonly system: SystemServer) {
    const { idle } = system;
    idle.require(() => this.#warned.size === 0);
    idle.changes$.subscribe(() => this.#schedule());
  }

  /** Importance is only worth reading once the change that is under way is complete. */
  #schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      this.#isScheduled = false;
      for (const process of this.#surplus()) if (!this.#warned.has(process)) this.#evict(process);
    });
  }

  /** The cached processes beyond the cap, least recently used first. */
  #surplus(): ProcessRecord[] {
    const { am, settings } = this.system;
    const cap = settings.read('global/max_cached_processes');
    if (am.allProcesses().length <= cap) return [];
    return [...am.oomAdjuster.compute()]
      .filter(
        ([{ state, pkg }, { adj }]) =>
          state === 'attached' && !pkg.inPage && adj >= OomAdj.CACHED_MIN,
      )
      .map(([process]) => process)
      .sort(byRecency)
      .slice(cap)
      .reverse();
  }

  #evict(process: ProcessRecord): void {
    const { am, clock, idle, settings } = this.system;
    let isOver = false;
    const kill = (): void => {
      if (isOver) return;
      isOver = true;
      cancel();
      this.#warned.delete(process);
      // The user may have come back to it meanwhile.
      if (this.#surplus().includes(process))
        am.kill(process, `cached #${settings.read('global/max_cached_processes') + 1}`);
      idle.notify();
    };
    const cancel = clock.after(TRIM_TIMEOUT_MS, kill);
    this.#warned.add(process);
    process.thread.scheduleTrimMemory(TrimLevel.COMPLETE);
    process.thread.ping().then(kill, kill);
  }
}
