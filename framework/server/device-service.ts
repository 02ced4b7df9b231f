import type { Subscription } from 'rxjs';
import { IDevice, IDeviceListener, type Stream } from '../protocol/device';
import { ISystemUiHost } from '../protocol/system-ui';
import type { SystemServer } from './system-server';
import { captureState } from './system-state';

/** What the page can ask of the system: the far side of the `Device` handle and the system UI. */
export class DeviceService {
  readonly #watching = new Map<Stream, Subscription>();

  constructor(private readonly system: SystemServer) {
    const { page, pm, am, atm, log, idle, dialogs } = system;
    page.serve(IDevice, {
      install: (tapk, options) =>
        this.#whenStarted().then(() => pm.installer.install(tapk, options)),
      withdraw: (name) => pm.installer.withdraw(name),
      shell: (command) => system.whenOthersStarted().then(({ runShell }) => runShell(command)),
      idle: () => this.#whenStarted().then(() => idle.wait()),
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

  /** For a call that can do without the other services, should they fail to load. */
  #whenStarted(): Promise<unknown> {
    return this.system.whenOthersStarted().catch(() => undefined);
  }

  #subscribe(stream: Stream): Subscription {
    const { page, log, tracer, idle } = this.system;
    const listener = page.proxy(IDeviceListener);
    switch (stream) {
      case 'logs':
        return log.entries$.subscribe(listener.onLog);
      case 'state': {
        let isDue = false;
        const send = (): void => {
          isDue = false;
          if (!subscription.closed) listener.onState(captureState(this.system));
        };
        // One message to the server makes many changes. The page gets the state after the last.
        const subscription = idle.changes$.subscribe(() => {
          if (!isDue) queueMicrotask(send);
          isDue = true;
        });
        send();
        return subscription;
      }
      case 'trace': {
        tracer.setEnabled(true);
        const subscription = tracer.events$.subscribe(listener.onTrace);
        subscription.add(() => tracer.setEnabled(false));
        return subscription;
      }
    }
  }
}
