import { ComponentName } from '../../content/component-name';
import { IllegalArgumentException } from '../../os/exceptions';
import type { Parcel } from '../../os/parcel';
import { IInstrumentationWatcher } from '../../protocol/activity-manager';
import type { BindData } from '../../protocol/application-thread';
import type { SystemServer } from '../system-server';
import { OomAdj } from './oom-adjuster';
import type { ProcessRecord } from './process-record';

/** A status or the final result of a run: a code, and a bundle as text. */
export interface InstrumentationReport {
  readonly code: number;
  readonly values: readonly (readonly [key: string, value: string])[];
}

export interface InstrumentationWatcher {
  onStatus(report: InstrumentationReport): void;
  onFinished(report: InstrumentationReport): void;
}

interface Run {
  readonly bindData: BindData['instrumentation'];
  readonly watcher: InstrumentationWatcher;
}

/** The server's half of `Instrumentation`: the runs that `am instrument` starts. */
export class InstrumentationRuns {
  readonly #runs = new Map<ProcessRecord, Run>();

  constructor(private readonly system: SystemServer) {
    const { serviceManager, am } = system;
    serviceManager.addService(IInstrumentationWatcher, (caller) => ({
      instrumentationStatus: (code, values) =>
        this.#runs.get(caller)?.watcher.onStatus({ code, values }),
      instrumentationFinished: (code, values) => {
        if (this.#end(caller, { code, values })) am.forceStop(caller.pkg.name, 'finished inst');
      },
    }));
    am.died$.subscribe(({ process }) =>
      this.#end(process, { code: 0, values: [['shortMsg', 'Process crashed.']] }),
    );
    am.oomAdjuster.addSource(({ raise }) => {
      for (const process of this.#runs.keys()) raise(process, OomAdj.FOREGROUND, 'instrumentation');
    });
  }

  /** Restarts the target package with the named class as its main process's instrumentation. */
  start(component: string, args: Parcel, watcher: InstrumentationWatcher): void {
    const { pm, am } = this.system;
    const name = ComponentName.unflattenFromString(component);
    const owner = pm.get(name?.getPackageName() ?? component);
    const decl = owner?.manifest.instrumentations.find(
      (each) => !name || each.name === name.getClassName(),
    );
    if (!owner || !decl) {
      throw new IllegalArgumentException(
        `Unable to find instrumentation info for: ${component}. Is it in an <instrumentation> element?`,
      );
    }
    const target = pm.get(decl.targetPackage);
    if (!target || target.inPage) {
      throw new IllegalArgumentException(
        `Unable to find instrumentation target package: ${decl.targetPackage}`,
      );
    }
    am.forceStop(target.name, 'start instr');
    const process = am.ensureProcess(target, target.name, { type: 'instrumentation', component });
    const apk = owner === target ? null : owner.payload;
    this.#runs.set(process, { watcher, bindData: { className: decl.name, arguments: args, apk } });
  }

  bindDataFor(process: ProcessRecord): BindData['instrumentation'] {
    return this.#runs.get(process)?.bindData ?? null;
  }

  isInstrumented(process: ProcessRecord): boolean {
    return this.#runs.has(process);
  }

  #end(process: ProcessRecord, report: InstrumentationReport): boolean {
    this.#runs.get(process)?.watcher.onFinished(report);
    return this.#runs.delete(process);
  }
}
