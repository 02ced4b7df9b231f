import type { IBinder } from '../../content/service-connection';
import type { Proxy as AidlProxy } from '../../os/aidl';
import { Binder as Connection } from '../../os/binder';
import { IllegalArgumentException, RemoteException, SecurityException } from '../../os/exceptions';
import { readParcel, writeParcel } from '../../os/parcel';
import { Process } from '../../os/process';
import { type CallerIdentity, IRemoteBinder } from '../../protocol/service';

let caller: CallerIdentity | null = null;

/** @internal Runs `work` as a call from another process. */
export function asCaller<T>(identity: CallerIdentity, work: () => T): T {
  const outer = caller;
  caller = identity;
  try {
    return work();
  } finally {
    caller = outer;
  }
}

/**
 * What `onBind` returns. A subclass serves clients in the same process, which get the very object.
 * For other processes, use {@link defineInterface}.
 */
export class Binder implements IBinder {
  /** In a call to a service or provider, and before any `await`, the caller's uid. Else this app's. */
  static getCallingUid(): number {
    return caller?.uid ?? Process.myUid();
  }

  /** As {@link Binder.getCallingUid}, for the pid. */
  static getCallingPid(): number {
    return caller?.pid ?? Process.myPid();
  }

  isBinderAlive(): boolean {
    return true;
  }

  /** Does nothing: this object cannot outlive its own process. */
  linkToDeath(_recipient: () => unknown, _flags?: number): void {}

  unlinkToDeath(_recipient: () => unknown, _flags?: number): boolean {
    return true;
  }
}

/** An interface as a client sees it: every method returns a promise. */
export type Remote<T> = {
  readonly [K in keyof T]: T[K] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

/** The two ends of an interface that {@link defineInterface} has defined. */
export interface BinderInterface<T> {
  /** For the service: wraps the implementation in what `onBind` returns. */
  stub(implementation: T): Binder;
  /** For the client: wraps what `onServiceConnected` was given. */
  asInterface(binder: IBinder): Remote<T>;
}

/**
 * Defines an interface between processes, where Android has an AIDL file. Arguments and results
 * are copied, and may be whatever a `Bundle` can hold. A call rejects with what the service
 * throws, or with `DeadObjectException` once the service has gone.
 *
 * @param descriptor a name that both sides must agree on
 * @example
 * ```ts
 * const IAdder = defineInterface<{ add(a: number, b: number): number }>('com.example.IAdder');
 * // In the service's onBind:
 * return IAdder.stub({ add: (a, b) => a + b });
 * // In the client's onServiceConnected:
 * const sum = await IAdder.asInterface(binder).add(1, 2);
 * ```
 */
export function defineInterface<T extends object>(descriptor: string): BinderInterface<T> {
  return {
    stub: (implementation) => new Stub(descriptor, implementation),
    asInterface(binder) {
      if (!(binder instanceof BinderProxy || binder instanceof Stub)) {
        throw new IllegalArgumentException(
          `This binder is not one of ${descriptor}: onBind must return what stub() makes`,
        );
      }
      const call = async (method: string, args: unknown[]): Promise<unknown> =>
        binder.transact(descriptor, method, args);
      // Without `then`, so that it is not taken for a promise.
      const get = (_target: object, method: string | symbol): unknown =>
        typeof method === 'symbol' || method === 'then'
          ? undefined
          : (...args: unknown[]) => call(method, args);
      return new Proxy({}, { get }) as Remote<T>;
    },
  };
}

class Stub extends Binder {
  constructor(
    private readonly descriptor: string,
    private readonly implementation: object,
  ) {
    super();
  }

  transact(descriptor: string, name: string, args: unknown[]): unknown {
    if (descriptor !== this.descriptor) {
      throw new SecurityException(
        `Binder invocation to an incorrect interface: this is ${this.descriptor}, not ${descriptor}`,
      );
    }
    const method: unknown =
      name in Object.prototype ? undefined : Reflect.get(this.implementation, name);
    if (typeof method !== 'function')
      throw new RemoteException(`${descriptor} has no method ${name}`);
    return Reflect.apply(method, this.implementation, args);
  }
}

/** Neither app trusts the other. One that breaks the protocol is simply cut off. */
function connect(port: MessagePort): Connection {
  return new Connection(port, { door: { onViolation: () => undefined } });
}

/** @internal The service's end of a link. */
export function serveBinder(
  binder: IBinder | null | undefined,
  port: MessagePort,
  identity: CallerIdentity,
): Connection {
  return connect(port).serve(IRemoteBinder, {
    transact(descriptor, method, parcel) {
      const args = readParcel(parcel);
      if (!(binder instanceof Stub) || !Array.isArray(args)) {
        throw new RemoteException(
          "This service's binder works only in its own process. To share it, use defineInterface().",
        );
      }
      const result = asCaller(identity, () => binder.transact(descriptor, method, args));
      const flatten = (value: unknown): string => writeParcel(value, `the result of ${method}`);
      return result instanceof Promise ? result.then(flatten) : flatten(result);
    },
  });
}

/** @internal The client's end of a link. */
export class BinderProxy implements IBinder {
  readonly #connection: Connection;
  readonly #remote: AidlProxy<typeof IRemoteBinder>;
  readonly #unlinkers = new Map<() => unknown, () => void>();

  constructor(port: MessagePort) {
    this.#connection = connect(port);
    this.#remote = this.#connection.proxy(IRemoteBinder);
  }

  async transact(descriptor: string, method: string, args: unknown[]): Promise<unknown> {
    return readParcel(
      await this.#remote.transact(
        descriptor,
        method,
        writeParcel(args, `the arguments of ${method}`),
      ),
    );
  }

  isBinderAlive(): boolean {
    return this.#connection.isAlive;
  }

  linkToDeath(recipient: () => unknown): void {
    this.#unlinkers.set(recipient, this.#connection.linkToDeath(recipient));
  }

  unlinkToDeath(recipient: () => unknown): boolean {
    this.#unlinkers.get(recipient)?.();
    return this.#unlinkers.delete(recipient);
  }

  /** The client has unbound, which is no death. */
  release(): void {
    for (const recipient of [...this.#unlinkers.keys()]) this.unlinkToDeath(recipient);
    this.close();
  }

  close(): void {
    this.#connection.close();
  }
}
