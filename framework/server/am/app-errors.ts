import { formatThrowable, type Throwable } from '../../os/throwable';
import type { SystemServer } from '../system-server';
import type { ProcessRecord } from './process-record';

/** What happens when an app fails. */
export class AppErrors {
  constructor(private readonly system: SystemServer) {}

  crash(process: ProcessRecord, throwable: Throwable): void {
    const { log, am, pm, dialogs } = this.system;
    const { pid, name, pkg } = process;
    const report = `FATAL EXCEPTION: main\nProcess: ${name}, PID: ${pid}\n${formatThrowable(throwable)}`;
    const root = throwable.at(-1);
    log.write('E', 'AndroidRuntime', report, pid);
    log.event('am_crash', 0, pid, name, 0, root?.name ?? null, root?.message ?? null);
    am.kill(process, 'crash', { crashed: true });
    dialogs.show({
      kind: 'crash',
      title: `${pm.table.get(pkg.name)?.application.label ?? pkg.name} has stopped`,
      message: `${root?.name}: ${root?.message}`,
      buttons: ['Close app'],
    });
  }

  /** The process sent what the framework never would. */
  violation(process: ProcessRecord, reason: string): void {
    this.system.am.kill(process, `protocol violation: it ${reason}`, { crashed: true });
  }
}
