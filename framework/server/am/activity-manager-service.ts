import { Subject } from 'rxjs';
import { Binder } from '../../os/binder';
import { IActivityManager } from '../../protocol/activity-manager';
import { IInit } from '../../protocol/device';
import { FIRST_APP_PID, type Pid } from '../../protocol/ids';
import { PROCESS_START_TIMEOUT_MS } from '../../protocol/timeouts';
import type { PackageRecord } from '../pm/package-record';
import type { SystemServer } from '../system-server';
import { AppErrors } from './app-errors';
import { CachedProcesses } from './cached-processes';
import { OomAdjuster } from './oom-adjuster';
import { ProcessRecord } from './process-record';
import { ZygoteProcess } from './zygote-process';

const PIDS_PER_SERVER = 2000;

/** The component that a process is started for. */
export interface Hosting {
  readonly type:
    'top-activity' | 'activity' | 'service' | 'broadcast' | 'content provider' | 'instrumentation';
  readonly component: string;
}

export interface ProcessDeath {
  readonly process: ProcessRecord;
  /** It was the app's own fault, so what it was doing should not simply be tried again. */
  readonly crashed: boolean;
  /** It has failed too often in a row: nothing of it should be restarted. */
  readonly looping: boolean;
  /** It went down with Zygote, so its activities come back even if they had saved nothing. */
  readonly bystander: boolean;
}

/** Starts, binds and kills processes. What runs in them is the business of other services. */
export class ActivityManagerService {
  /** A process has been sent `bindApplication`, and can be given components. */
  readonly attached$ = new Subject<ProcessRecord>();
  readonly died$ = new Subject<ProcessDeath>();
  /** A package is being force-stopped. Fires before its processes die. */
  readonly forceStopped$ = new Subject<string>();
  readonly zygote: ZygoteProcess;
  readonly oomAdjuster: OomAdjuster;
  readonly errors: AppErrors;
  readonly #processes = new Map<Pid, ProcessRecord>();
  #nextPid: number = FIRST_APP_PID;

  constructor(private readonly system: SystemServer) {
    this.zygote = new ZygoteProcess(system);
    this.oomAdjuster = new OomAdjuster(system);
    this.errors = new AppErrors(system);
    new CachedProcesses(system);
    system.serviceManager.addService(IActivityManager, (caller) => ({
      attachApplication: () => this.#attachApplication(caller),
      handleApplicationCrash: (throwable) => this.errors.crash(caller, throwable),
      exit: () => this.errors.exit(caller, 'exited by itself'),
    }));
    system.pm.changes$.subscribe(({ name }) => this.errors.reset(name));
    system.idle.require(() => this.allProcesses().every(({ state }) => state === 'attached'));
  }

  allProcesses(): ProcessRecord[] {
    return [...this.#processes.values()];
  }

  attachedProcesses(): ProcessRecord[] {
    return this.allProcesses().filter(({ state }) => state === 'attached');
  }

  processesOf(packageName: string): ProcessRecord[] {
    return this.allProcesses().filter(({ pkg }) => pkg.name === packageName);
  }

  processOf(pid: Pid): ProcessRecord | undefined {
    return this.#processes.get(pid);
  }

  /** A name is private to its package: two apps never share a process. */
  findProcess(packageName: string, processName: string): ProcessRecord | undefined {
    return this.processesOf(packageName).find(({ name }) => name === processName);
  }

  /** The process of that name, which is started if it is not there. */
  ensureProcess(pkg: PackageRecord, processName: string, hosting: Hosting): ProcessRecord {
    return this.findProcess(pkg.name, processName) ?? this.#startProcess(pkg, processName, hosting);
  }

  /** Ends a process with no callbacks. Its port closes first, so a dying app can do no more. */
  kill(
    process: ProcessRecord,
    reason: string,
    how: Partial<Omit<ProcessDeath, 'process'>> = {},
  ): void {
    if (process.state === 'dead') return;
    const { log, idle } = this.system;
    const { pid, name } = process;
    const adj = this.oomAdjuster.compute().get(process)?.adj ?? 0;
    log.write('I', 'ActivityManager', `Killing ${String(process)} (adj ${adj}): ${reason}`);
    log.event('am_kill', 0, pid, name, adj, reason);

    process.state = 'dead';
    process.cancelStartTimeout?.();
    this.#processes.delete(pid);
    process.binder.close();
    if (!process.pkg.inPage) this.zygote.kill(pid);
    log.event('am_proc_died', 0, pid, name, adj);
    const death = { process, crashed: false, looping: false, bystander: false, ...how };
    this.errors.onDied(death);
    this.died$.next(death);
    idle.notify();
  }

  /** Ends all that a package is doing. Unlike after a kill, nothing of it comes back. */
  forceStop(packageName: string, reason: string): void {
    const { log, atm } = this.system;
    log.write('I', 'ActivityManager', `Force stopping ${packageName}: ${reason}`);
    atm.supervisor.batch(() => {
      this.forceStopped$.next(packageName);
      for (const process of this.processesOf(packageName))
        this.kill(process, `stop ${packageName}`);
    });
  }

  /** A pid should not name two processes in one visit, even if the server is restarted. */
  skipPidsOfEarlierServers(count: number): void {
    this.#nextPid += count * PIDS_PER_SERVER;
  }

  #startProcess(pkg: PackageRecord, name: string, { type, component }: Hosting): ProcessRecord {
    const { serviceManager, clock, log, tracer, page, idle } = this.system;
    const { port1, port2 } = new MessageChannel();
    const binder = new Binder(port1, {
      door: { onViolation: (reason) => this.errors.violation(process, reason) },
      onError: (error, method) => this.system.reportFault(error, method),
      onCall: (call) => tracer.call(process, call),
    });
    const process: ProcessRecord = new ProcessRecord(this.#nextPid++ as Pid, name, pkg, binder);
    process.lastUsed = clock.now();
    if (type === 'top-activity') this.errors.clearBad(pkg.name);
    this.#processes.set(process.pid, process);
    serviceManager.connect(process);
    binder.linkToDeath(() => this.errors.exit(process, 'closed its port'));

    tracer.step('ProcessList.startProcess', { pid: process.pid, name, for: component });
    log.write('I', 'ActivityManager', `Start proc ${String(process)} for ${type} {${component}}`);
    log.event('am_proc_start', 0, process.pid, pkg.uid, name, type, `{${component}}`);
    process.cancelStartTimeout = clock.after(PROCESS_START_TIMEOUT_MS, () => {
      log.write('W', 'ActivityManager', `Process ${String(process)} failed to attach`);
      log.event('am_process_start_timeout', 0, process.pid, pkg.uid, name);
      this.kill(process, 'start timeout', { crashed: true });
    });
    if (pkg.inPage) page.proxy(IInit).startPageProcess(pkg.name, port2);
    else this.zygote.fork(process.pid, name, port2);
    idle.notify();
    return process;
  }

  #attachApplication(process: ProcessRecord): void {
    if (process.state !== 'starting') {
      return this.errors.violation(process, 'attached though nobody asked it to');
    }
    const { log, tracer, pm, wm, atm, instrumentation, idle } = this.system;
    const { pid, uid, name, pkg } = process;
    process.state = 'attached';
    process.cancelStartTimeout?.();
    tracer.step('ActivityManager.attachApplication', { pid, name });
    log.event('am_proc_bound', 0, pid, name);
    process.thread.bindApplication({
      pid,
      uid,
      processName: name,
      apk: pkg.payload,
      packageTable: pm.tableJson,
      configuration: wm.configuration,
      tracing: tracer.enabled,
      stubbedIntents: atm.monitors.stubbed,
      instrumentation: instrumentation.bindDataFor(process),
    });
    this.attached$.next(process);
    idle.notify();
  }
}
