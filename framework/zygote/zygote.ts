import type { Proxy } from '../os/aidl';
import { Binder } from '../os/binder';
import { realClock } from '../os/clock';
import type { Pid } from '../protocol/ids';
import { IZygote, IZygoteListener, type Specialization } from '../protocol/zygote';
import { spawn } from './spawn';

/** Each waiting worker costs memory, and the pool is refilled after every launch. */
const POOL_SIZE = 1;

/**
 * The parent of every app process. Android's Zygote forks a preloaded VM. A worker cannot fork, so
 * this keeps a pool of workers that have loaded the framework, and hands one out on request.
 */
export class Zygote {
  readonly #pool: Worker[] = [];
  readonly #processes = new Map<Pid, Worker>();
  readonly #listener: Proxy<typeof IZygoteListener>;

  /** @param runtime the source of the app runtime */
  constructor(
    port: MessagePort,
    private readonly runtime: string,
  ) {
    this.#listener = new Binder(port)
      .serve(IZygote, {
        fork: (pid, name, binder) => this.#fork(pid, { name, binder }),
        kill: (pid) => {
          this.#processes.get(pid)?.terminate();
          this.#processes.delete(pid);
        },
        fillPool: () => this.#fillPool(),
      })
      .proxy(IZygoteListener);
    this.#fillPool();
  }

  #fork(pid: Pid, specialization: Specialization): { time: number; pooled: boolean } {
    const time = realClock.now();
    const pooled = this.#pool.shift();
    const worker = pooled ?? this.#spawn();
    worker.postMessage(specialization, [specialization.binder]);
    this.#processes.set(pid, worker);
    // The runtime never posts to its parent, and a flood of that would keep Zygote from its work.
    worker.onmessage = worker.onmessageerror = () => {
      worker.terminate();
      this.#listener.processMisbehaved(pid, 'posted a message to Zygote');
    };
    this.#listener.poolChanged(this.#pool.length);
    return { time, pooled: pooled !== undefined };
  }

  #fillPool(): void {
    if (this.#pool.length >= POOL_SIZE) return;
    while (this.#pool.length < POOL_SIZE) this.#pool.push(this.#spawn());
    this.#listener.poolChanged(this.#pool.length);
  }

  #spawn(): Worker {
    const worker = spawn('app', this.runtime);
    // An app's uncaught error is its own to report, and must not travel up to Zygote.
    worker.onerror = (event) => event.preventDefault();
    return worker;
  }
}
