import { auditTime, asapScheduler, startWith, type Subscription } from 'rxjs';
import { IDevice, IDeviceListener, type ShellResult, type Stream } from '../protocol/device';
import { ISystemUiHost } from '../protocol/system-ui';
import type { Platform, SystemServer } from './system-server';
import { captureState } from './system-state';

/** What the page can ask of the system: the far side of the `Device` handle and the system UI. */
export class DeviceService {
  readonly #watching = new Map<Stream, Subscription>();
  #loadingShell: ReturnType<Platform['loadShell']> | undefined;
  /** Resolves once every command so far has begun, or has found that it cannot. */
  #commandsBegun: Promise<unknown> = Promise.resolve();

  constructor(private readonly system: SystemServer) {
    const { page, pm, am, atm, log, idle, dialogs } = system;
    page.serve(IDevice, {
      install: (tapk, options) => pm.installer.install(tapk, options),
      withdraw: (name) => pm.installer.withdraw(name),
      shell: (command) => this.#shell(command),
      idle: () => this.#commandsBegun.then(() => idle.wait()),
      getState: () => captureState(system),
      getLogs: () => log.read(['main', 'events']),
      watch: (stream, watching) => {
        this.#watching.get(stream)?.unsubscribe();
        if (watching) this.#watching.set(stream, this.#subscribe(stream));
      },
      killProcess(pid) {
        const process = am.processOf(pid);
        if (process) am.kill(process, 'killed by the user');
      },
      controlActivity(token, action) {
        const thread = atm.root.recordOf(token)?.process?.thread;
        if (action === 'recreate') thread?.scheduleRecreate(token);
        else thread?.scheduleFinish(token);
      },
      addMonitor: (matcher, stub) => atm.monitors.add(matcher, stub),
      getMonitorHits: (id) => atm.monitors.hitsOf(id),
      removeMonitor: (id) => atm.monitors.remove(id),
    });
    page.serve(ISystemUiHost, {
      answerDialog: (id, button) => dialogs.answer(id, button),
      startActivityFromRecents: (id) => atm.startActivityFromRecents(id),
      removeTask: (id) => atm.removeTaskFromRecents(id),
    });
  }

  /** So that the first command need not wait. That command is the one to report a failure. */
  preloadShell(): void {
    this.#loadShell().catch(() => undefined);
  }

  /** All commands wait on one promise, and so begin in the order that they came. */
  #loadShell(): ReturnType<Platform['loadShell']> {
    return (this.#loadingShell ??= this.system.platform.loadShell());
  }

  #shell(command: string): Promise<ShellResult> {
    const loading = this.#loadShell();
    const result = loading.then(({ runShell }) => runShell(this.system, command));
    this.#commandsBegun = loading.catch(() => undefined);
    return result;
  }

  #subscribe(stream: Stream): Subscription {
    const { page, log, tracer, idle } = this.system;
    const listener = page.proxy(IDeviceListener);
    switch (stream) {
      case 'logs':
        return log.entries$.subscribe(listener.onLog);
      case 'state':
        return idle.changes$
          .pipe(auditTime(0, asapScheduler), startWith(undefined))
          .subscribe(() => listener.onState(captureState(this.system)));
      case 'trace': {
        tracer.setEnabled(true);
        const subscription = tracer.events$.subscribe(listener.onTrace);
        subscription.add(() => tracer.setEnabled(false));
        return subscription;
      }
    }
  }
}
