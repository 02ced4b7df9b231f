import { componentOf, processNameOf, type Resolved } from '../content/pm/package-table';
import type { Hosting } from './am/activity-manager-service';
import type { ProcessRecord } from './am/process-record';
import type { SystemServer } from './system-server';

/** Gets a component the process that it needs. Services, receivers and providers all start so. */
export class ProcessRequests {
  readonly #waiting = new Map<ProcessRecord, (() => void)[]>();

  constructor(private readonly system: SystemServer) {
    system.am.attached$.subscribe((process) => {
      const waiting = this.#waiting.get(process) ?? [];
      this.#waiting.delete(process);
      for (const onReady of waiting) if (process.state === 'attached') onReady();
    });
    system.am.died$.subscribe(({ process }) => this.#waiting.delete(process));
  }

  /** The component's process, which is started if need be. It may not have attached yet. */
  ensure(component: Resolved, type: Hosting['type']): ProcessRecord {
    const { am, pm } = this.system;
    return am.ensureProcess(pm.require(component.pkg.package), processNameOf(component), {
      type,
      component: componentOf(component),
    });
  }

  /** Runs `onReady` once the process has its application, in the order asked. Never if it dies first. */
  whenAttached(process: ProcessRecord, onReady: () => void): void {
    const waiting = this.#waiting.get(process);
    if (waiting) waiting.push(onReady);
    else if (process.state === 'attached') onReady();
    else if (process.state === 'starting') this.#waiting.set(process, [onReady]);
  }
}
