import type { Proxy } from '../../os/aidl';
import { Binder } from '../../os/binder';
import { IInit } from '../../protocol/device';
import type { Pid } from '../../protocol/ids';
import { IZygote, IZygoteListener } from '../../protocol/zygote';
import type { SystemServer } from '../system-server';
import { ZYGOTE } from '../tracer';

/** The server's connection to Zygote. */
export class ZygoteProcess {
  poolSize = 0;
  #zygote: Proxy<typeof IZygote> | undefined;

  constructor(private readonly system: SystemServer) {}

  /** Has init start a Zygote. Requests queue in the port until it is up, so nothing waits. */
  start(): void {
    const { page, tracer, idle } = this.system;
    const { port1, port2 } = new MessageChannel();
    this.#zygote = new Binder(port1, { onCall: (call) => tracer.call(ZYGOTE, call) })
      .serve(IZygoteListener, {
        poolChanged: (size) => {
          this.poolSize = size;
          idle.changes$.next();
        },
      })
      .proxy(IZygote);
    page.proxy(IInit).startZygote(port2);
  }

  fork(pid: Pid, name: string, binder: MessagePort): void {
    const { tracer, log } = this.system;
    this.#zygote?.fork(pid, name, binder).then(
      ({ time, pooled }) =>
        tracer.emit({ name: 'Zygote.specialize', time, process: ZYGOTE, args: { pid, pooled } }),
      (error: unknown) => log.write('E', 'Zygote', `Cannot start ${name}: ${String(error)}`),
    );
  }

  kill(pid: Pid): void {
    this.#zygote?.kill(pid);
  }

  fillPool(): void {
    this.#zygote?.fillPool();
  }
}
