import type { Proxy } from '../../os/aidl';
import { Binder } from '../../os/binder';
import { DeadObjectException } from '../../os/exceptions';
import { messageOf } from '../../os/throwable';
import { IInit } from '../../protocol/device';
import type { Pid } from '../../protocol/ids';
import { IZygote, IZygoteListener } from '../../protocol/zygote';
import type { SystemServer } from '../system-server';
import { ZYGOTE } from '../tracer';
import type { ProcessRecord } from './process-record';

/** A Zygote that lives this long has not died of whatever killed the last one. */
const STABLE_AFTER_MS = 120_000;
/** Nothing says which app ran out of memory. After this many deaths in a row, all are suspects. */
const MAX_DEATHS = 3;

/** The server's connection to Zygote. */
export class ZygoteProcess {
  poolSize = 0;
  #binder: Binder | undefined;
  #zygote: Proxy<typeof IZygote> | undefined;
  #startedAt = 0;
  #deaths = 0;
  #dismissError: (() => void) | undefined;

  constructor(private readonly system: SystemServer) {}

  /** Has init start a Zygote, if there is none. Requests queue in the port until it is up. */
  start(): void {
    if (this.#zygote) return;
    const { page, tracer, idle, clock, am } = this.system;
    const { port1, port2 } = new MessageChannel();
    this.#startedAt = clock.now();
    this.#binder = new Binder(port1, { onCall: (call) => tracer.call(ZYGOTE, call) });
    this.#zygote = this.#binder
      .serve(IZygoteListener, {
        poolChanged: (size) => {
          this.poolSize = size;
          idle.changes$.next();
        },
        processMisbehaved(pid, reason) {
          const process = am.processOf(pid);
          if (process) am.errors.violation(process, reason);
        },
      })
      .proxy(IZygote);
    page.proxy(IInit).startZygote(port2);
  }

  fork(pid: Pid, name: string, binder: MessagePort): void {
    const { tracer, log } = this.system;
    this.start();
    if (!this.system.others) return this.#forkOnceStarted(pid, name, binder);
    this.#zygote?.fork(pid, name, binder).then(
      ({ time, pooled }) =>
        tracer.emit({ name: 'Zygote.specialize', time, process: ZYGOTE, args: { pid, pooled } }),
      (error: unknown) => {
        if (!(error instanceof DeadObjectException))
          log.write('E', 'Zygote', `Cannot start ${name}: ${String(error)}`);
      },
    );
  }

  kill(pid: Pid): void {
    this.#zygote?.kill(pid);
  }

  fillPool(): void {
    this.#zygote?.fillPool();
  }

  /** Every app has gone with it. What the user was doing comes back in a new one. */
  onDied(reason: string): void {
    const { am, atm, clock, log } = this.system;
    log.write('E', 'Zygote', `Zygote died (${reason}), and every app with it. Starting another.`);
    this.#deaths = clock.now() - this.#startedAt < STABLE_AFTER_MS ? this.#deaths + 1 : 1;
    const isLoop = this.#deaths >= MAX_DEATHS;
    const children = this.#disconnect();
    const top = atm.supervisor.visible[0];
    const suspect = children.find(
      ({ pkg, name }) => isLoop && pkg.name === top?.pkg.name && name === top.processName,
    );
    if (isLoop) this.#deaths = 0;
    this.start();
    atm.supervisor.batch(() => {
      for (const process of children) {
        if (process === suspect) {
          const message =
            'Every app keeps dying while it is open. It may be running out of memory.';
          am.errors.fail(process, 'zygote died', message, { looping: true });
        } else am.kill(process, 'zygote died', { bystander: true, looping: isLoop && !suspect });
      }
    });
  }

  /** The sandbox did not load. The next launch tries again. */
  onUnavailable(problem: string): void {
    const { am, atm, dialogs, log } = this.system;
    log.write('E', 'Zygote', problem);
    const children = this.#disconnect();
    atm.supervisor.batch(() => {
      for (const process of children)
        am.kill(process, 'no zygote', { crashed: true, looping: true });
    });
    this.#dismissError?.();
    this.#dismissError = dialogs.show({
      kind: 'error',
      title: 'Apps cannot start',
      message: problem,
      buttons: ['OK'],
    });
  }

  /** An app may call any service at once, so none runs before they are all there. */
  #forkOnceStarted(pid: Pid, name: string, binder: MessagePort): void {
    this.system.whenOthersStarted().then(
      () => this.system.am.processOf(pid) && this.fork(pid, name, binder),
      (error: unknown) => this.onUnavailable(messageOf(error)),
    );
  }

  /** Returns the processes that were its children. */
  #disconnect(): ProcessRecord[] {
    this.#binder?.close();
    this.#binder = this.#zygote = undefined;
    this.poolSize = 0;
    this.system.idle.notify();
    return this.system.am.allProcesses().filter(({ pkg }) => !pkg.inPage);
  }
}
