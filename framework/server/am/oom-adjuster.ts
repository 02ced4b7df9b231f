import type { SystemServer } from '../system-server';
import type { ProcessRecord } from './process-record';

/** Android's oom_adj scale: the higher, the sooner a process is killed. */
export const OomAdj = {
  SYSTEM: -900,
  FOREGROUND: 0,
  VISIBLE: 100,
  PERCEPTIBLE: 200,
  SERVICE: 500,
  HOME: 600,
  PREVIOUS: 700,
  CACHED_MIN: 900,
  CACHED_MAX: 999,
} as const;

export interface Importance {
  readonly adj: number;
  /** As `dumpsys` prints it, such as `top-activity`. */
  readonly reason: string;
}

/** What one kind of component has to say about the processes that host it. */
export interface Claims {
  /** The process is at least this important. */
  raise(process: ProcessRecord, adj: number, reason: string): void;
  /** The host is as important as its client, as with a bound service. */
  depend(client: ProcessRecord, host: ProcessRecord, reason: string): void;
}

/** Works out how much each process matters from what it hosts. */
export class OomAdjuster {
  readonly #sources: ((claims: Claims) => void)[] = [];

  constructor(private readonly system: SystemServer) {}

  addSource(source: (claims: Claims) => void): void {
    this.#sources.push(source);
  }

  compute(): Map<ProcessRecord, Importance> {
    const claimed = new Map<ProcessRecord, Importance>();
    const dependencies: Parameters<Claims['depend']>[] = [];
    const raise = (process: ProcessRecord, adj: number, reason: string): boolean => {
      const isHigher = adj < (claimed.get(process)?.adj ?? OomAdj.CACHED_MIN);
      if (isHigher) claimed.set(process, { adj, reason });
      return isHigher;
    };
    for (const source of this.#sources)
      source({ raise, depend: (...edge) => dependencies.push(edge) });
    // Importance flows along chains of bindings, so repeat until none raises anything.
    for (let changed = true; changed;) {
      changed = dependencies.some(([client, host, reason]) =>
        raise(host, Math.max(claimed.get(client)?.adj ?? Infinity, OomAdj.VISIBLE), reason),
      );
    }

    const processes = this.system.am.allProcesses();
    const cached = processes.filter((each) => !claimed.has(each)).sort(byRecency);
    const cachedAdj = (process: ProcessRecord): number =>
      Math.min(OomAdj.CACHED_MIN + 5 * cached.indexOf(process), OomAdj.CACHED_MAX);
    return new Map(
      processes.map((each) => [
        each,
        claimed.get(each) ?? { adj: cachedAdj(each), reason: 'cached' },
      ]),
    );
  }
}

/** Most recently used first. Of two from the same moment, that is the younger. */
export function byRecency(a: ProcessRecord, b: ProcessRecord): number {
  return b.lastUsed - a.lastUsed || b.pid - a.pid;
}
