import * as v from 'valibot';
import type { Aidl, Method, Proxy, Stub } from './aidl';
import { Backlog } from './backlog';
import { MAX_MESSAGE_SIZE, sizeOf } from './binder-limits';
import { DeadObjectException, RemoteException, TransactionTooLargeException } from './exceptions';
import { fromThrowable, Throwable, toThrowable } from './throwable';

/**
 * On the wire, every message is `[verb, id, payload]`. The verb of a call is `interface.method`,
 * and its id is 0 when it is one-way. The other verbs are these.
 */
const REPLY = 0;
const THROW = 1;
const CLOSE = 2;
/** A door measures the peer's {@link Backlog} with these. */
const PROBE = 3;
const ECHO = 4;

type Message = [verb: unknown, id: number, payload: unknown];

/** Rebuilding an error recurses through its causes, and a peer may list any number. */
const MAX_CAUSES = 8;

/** One call, as an observer sees it pass. */
export interface BinderCall {
  readonly direction: 'in' | 'out';
  /** `interface.method` */
  readonly method: string;
  readonly args: readonly unknown[];
}

/** How to treat a peer that may send anything. */
export interface Door {
  /** The peer broke the protocol. The connection is closed afterwards. */
  onViolation(reason: string): void;
}

export interface BinderOptions {
  /** Set where the peer is untrusted: its arguments, sizes and backlog are then checked. */
  readonly door?: Door;
  /** Takes what a one-way method throws, since no caller waits for it. Default: rethrow. */
  readonly onError?: (error: unknown, method: string) => void;
  readonly onCall?: (call: BinderCall) => void;
}

interface Served {
  readonly method: Method;
  readonly run: (args: unknown[]) => unknown;
}

interface PendingCall {
  resolve(value: unknown): void;
  reject(error: Error): void;
}

/**
 * One end of a connection between two processes. Either end can serve interfaces and call the
 * other's, and calls arrive in the order that they were made.
 *
 * No message says who sent it. Whoever makes the channel knows who holds the other port, and
 * serves stubs that are bound to that identity.
 */
export class Binder {
  readonly #port: MessagePort;
  readonly #options: BinderOptions;
  readonly #served = new Map<string, Served>();
  readonly #proxies = new WeakMap<Aidl, object>();
  readonly #pending = new Map<number, PendingCall>();
  readonly #deathRecipients = new Set<() => void>();
  readonly #backlog: Backlog<Message> | undefined;
  #lastId = 0;
  #alive = true;

  constructor(port: MessagePort, options: BinderOptions = {}) {
    this.#port = port;
    this.#options = options;
    port.onmessage = (event) => this.#receive(event);
    if (!options.door) return;
    this.#backlog = new Backlog({
      probe: (nonce) => port.postMessage([PROBE, nonce, null]),
      handle: (message) => this.#handle(message),
    });
    Object.assign(port, { onmessageerror: () => this.#receive({ data: undefined }) });
  }

  /** Closes the Binder that reads `port`, for a peer that died before it could say so. */
  static hangUp(port: MessagePort): void {
    port.onmessage?.call(port, { data: [CLOSE, 0, null] } as never);
  }

  get isAlive(): boolean {
    return this.#alive;
  }

  /** Lets the peer call `stub`. */
  serve<I extends Aidl>({ name, methods }: I, stub: Stub<I>): this {
    for (const [key, method] of Object.entries(methods)) {
      const implementation = stub[key] as (...args: unknown[]) => unknown;
      this.#served.set(`${name}.${key}`, {
        method,
        run: (args) => implementation.apply(stub, args),
      });
    }
    return this;
  }

  /** The peer's implementation of an interface. A one-way call to a dead peer is dropped. */
  proxy<I extends Aidl>(service: I): Proxy<I> {
    if (!this.#proxies.has(service)) this.#proxies.set(service, this.#makeProxy(service));
    return this.#proxies.get(service) as Proxy<I>;
  }

  /** Runs `recipient` when either end closes. Returns a function that unlinks it. */
  linkToDeath(recipient: () => void): () => void {
    this.#deathRecipients.add(recipient);
    return () => this.#deathRecipients.delete(recipient);
  }

  /** Ends the connection at both ends. Ports have no close event, so the peer is told. */
  close(): void {
    if (!this.#alive) return;
    this.#port.postMessage([CLOSE, 0, null]);
    this.#alive = false;
    this.#port.onmessage = null;
    this.#port.close();
    this.#backlog?.close();
    for (const call of this.#pending.values()) call.reject(deadObject());
    this.#pending.clear();
    for (const recipient of [...this.#deathRecipients]) recipient();
    this.#deathRecipients.clear();
  }

  #makeProxy({ name, methods }: Aidl): object {
    const entries = Object.entries(methods).map(([key, { oneway, parameters }]) => {
      const verb = `${name}.${key}`;
      // What apps may call passes a door, where too large a message would be fatal.
      const isLimited = parameters !== undefined;
      return oneway
        ? [key, (...args: unknown[]) => this.#send(verb, 0, args, isLimited)]
        : [key, (...args: unknown[]) => this.#call(verb, args, isLimited)];
    });
    return Object.fromEntries(entries) as object;
  }

  #call(verb: string, args: unknown[], isLimited: boolean): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (!this.#alive) throw deadObject();
      const id = ++this.#lastId;
      this.#send(verb, id, args, isLimited);
      this.#pending.set(id, { resolve, reject });
    });
  }

  #send(verb: string, id: number, args: unknown[], isLimited: boolean): void {
    if (!this.#alive) return;
    if (isLimited && sizeOf(args) > MAX_MESSAGE_SIZE) {
      throw new TransactionTooLargeException(
        `The arguments of ${verb} must fit in ${MAX_MESSAGE_SIZE} bytes. Send less at a time.`,
      );
    }
    this.#options.onCall?.({ direction: 'out', method: verb, args });
    if (args.some(isPort)) this.#port.postMessage([verb, id, args], args.filter(isPort));
    else this.#port.postMessage([verb, id, args]);
  }

  #receive(event: { readonly data: unknown }): void {
    if (!this.#alive) return;
    const message = event.data;
    if (!Array.isArray(message) || message.length !== 3 || typeof message[1] !== 'number') {
      return this.#violation('sent something that is not a Binder message');
    }
    const [verb, id, payload] = message as Message;
    if (!this.#backlog) return this.#handle(message as Message);
    if (verb === ECHO && this.#backlog.echo(id)) return;
    const size = sizeOf(payload);
    const refusal =
      size > MAX_MESSAGE_SIZE
        ? `sent a message of more than ${MAX_MESSAGE_SIZE} bytes`
        : this.#backlog.add(message as Message, size + sizeOf(verb));
    if (refusal !== undefined) this.#violation(refusal);
  }

  #handle([verb, id, payload]: Message): void {
    if (typeof verb === 'string') this.#dispatch(verb, id, payload);
    else if (verb === CLOSE) this.close();
    else if (verb === PROBE && !this.#backlog) this.#port.postMessage([ECHO, id, null]);
    else this.#settle(verb, id, payload);
  }

  #dispatch(verb: string, id: number, payload: unknown): void {
    const served = this.#served.get(verb);
    if (!served) return this.#violation(`called an unknown method, ${verb.slice(0, 80)}`);
    const args = this.#backlog ? checkCall(served.method, id, payload) : (payload as []);
    if (typeof args === 'string') return this.#violation(`called ${verb} ${args}`);

    this.#options.onCall?.({ direction: 'in', method: verb, args });
    try {
      const result = served.run(args);
      if (id === 0) return;
      if (!(result instanceof Promise)) return this.#answer(REPLY, id, result);
      result
        .then((value) => this.#answer(REPLY, id, value))
        .catch((error: unknown) => this.#answer(THROW, id, toThrowable(error)));
    } catch (error) {
      if (id !== 0) this.#answer(THROW, id, toThrowable(error));
      else if (this.#options.onError) this.#options.onError(error, verb);
      else throw error;
    }
  }

  #answer(verb: typeof REPLY | typeof THROW, id: number, value: unknown): void {
    if (!this.#alive) return;
    if (isPort(value)) this.#port.postMessage([verb, id, value], [value]);
    else this.#port.postMessage([verb, id, value]);
  }

  #settle(verb: unknown, id: number, payload: unknown): void {
    const call = this.#pending.get(id);
    if (!call) return this.#violation('answered a call that was not made');
    if (verb === REPLY) call.resolve(payload);
    else if (verb === THROW && v.is(Throwable, payload))
      call.reject(fromThrowable(payload.slice(0, MAX_CAUSES)));
    else return this.#violation('sent a malformed answer');
    this.#pending.delete(id);
  }

  #violation(reason: string): void {
    const { door } = this.#options;
    if (!door) throw new RemoteException(`The other end of a Binder ${reason}`);
    door.onViolation(reason);
    this.close();
  }
}

const ABORT_EARLY = { abortEarly: true };

/** The arguments, with all that the schemas do not name left out; or what is wrong with them. */
function checkCall({ oneway, parameters }: Method, id: number, args: unknown): unknown[] | string {
  if (!parameters) return 'though only the system may';
  if (oneway !== (id === 0)) return oneway ? 'as if it had an answer' : 'as if it were one-way';
  if (!Array.isArray(args)) return 'without arguments';
  const checked: unknown[] = [];
  for (const [index, schema] of parameters.entries()) {
    const result = v.safeParse(schema, args[index], ABORT_EARLY);
    if (!result.success) {
      return `with a bad argument ${index + 1}: ${result.issues[0].message.slice(0, 200)}`;
    }
    checked.push(result.output);
  }
  return checked;
}

function isPort(value: unknown): value is MessagePort {
  return typeof value === 'object' && value instanceof MessagePort;
}

function deadObject(): DeadObjectException {
  return new DeadObjectException('The process at the other end of this call has died');
}
