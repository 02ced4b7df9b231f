import { Subject } from 'rxjs';
import { describeIntent, type IntentData } from '../content/intent-data';
import type { ConfigurationData } from '../content/res/configuration';
import type { BinderCall } from '../os/binder';
import type { BindData } from '../protocol/application-thread';
import { KeyCode } from '../protocol/display';
import { type ActivityToken, SYSTEM_SERVER_PID, ZYGOTE_PID } from '../protocol/ids';
import {
  ITracer,
  type SystemStep,
  type TraceArgs,
  type TraceEvent,
  type TraceProcess,
  UNTRACED_CALLS,
} from '../protocol/trace';
import { type ClientTransaction, itemsOf } from '../protocol/transaction';
import type { SystemServer } from './system-server';

export const SYSTEM_SERVER: TraceProcess = { pid: SYSTEM_SERVER_PID, name: 'system_server' };
export const ZYGOTE: TraceProcess = { pid: ZYGOTE_PID, name: 'zygote' };

/** A payload is there to be read at a glance, and an app may send megabytes. */
const MAX_TEXT = 500;
const MAX_ITEMS = 20;

/** Gathers the steps and Binder calls of all processes into one stream, while somebody watches. */
export class Tracer {
  readonly events$ = new Subject<TraceEvent>();
  #enabled = false;

  constructor(private readonly system: SystemServer) {
    system.serviceManager.addService(ITracer, ({ pid, name: processName }) => ({
      step: (name, time, args) =>
        this.emit({
          name,
          // Whatever a process's clock says, nothing happens after the report of it.
          time: Math.min(time, system.clock.now()),
          process: { pid, name: processName },
          args: clipArgs(args),
        }),
    }));
  }

  get enabled(): boolean {
    return this.#enabled;
  }

  setEnabled(enabled: boolean): void {
    this.#enabled = enabled;
    for (const process of this.system.am.attachedProcesses()) process.thread.setTracing(enabled);
  }

  step(name: SystemStep, args: TraceArgs = {}): void {
    if (this.#enabled)
      this.emit({
        name,
        time: this.system.clock.now(),
        process: SYSTEM_SERVER,
        args: clipArgs(args),
      });
  }

  /** Records a call between the server and `peer`. */
  call({ pid, name }: TraceProcess, { direction, method, args }: BinderCall): void {
    if (!this.#enabled || UNTRACED_CALLS.test(method)) return;
    const peer = { pid, name };
    const [process, to] = direction === 'in' ? [peer, SYSTEM_SERVER] : [SYSTEM_SERVER, peer];
    this.emit({
      name: method,
      time: this.system.clock.now(),
      process,
      to,
      args: clipArgs(this.#describe(method, args)),
    });
  }

  emit(event: TraceEvent): void {
    if (this.#enabled) this.events$.next(event);
  }

  /** A call's payload, cut down to what a reader would want of it. */
  #describe(method: string, args: readonly unknown[]): TraceArgs {
    const activity = (token: unknown): string =>
      this.system.atm.root.recordOf(token as ActivityToken)?.component ?? 'none';
    switch (method) {
      case 'app.scheduleTransaction': {
        const transaction = args[0] as ClientTransaction;
        const { token } = transaction;
        return { activity: activity(token), token, items: itemsOf(transaction).join(', ') };
      }
      case 'app.bindApplication': {
        const { processName, apk, instrumentation } = args[0] as BindData;
        return {
          processName,
          codeLength: apk.code?.length ?? 0,
          instrumentation: instrumentation?.className ?? 'none',
        };
      }
      case 'app.dispatchKey': {
        const name = Object.entries(KeyCode).find(([, code]) => code === args[1])?.[0];
        return { activity: activity(args[0]), key: name ?? (args[1] as number) };
      }
      case 'app.scheduleConfigurationChanged':
        return { ...(args[0] as ConfigurationData) };
      case 'activity_task.startActivity':
        return {
          from: activity(args[0]),
          intent: describeIntent(args[1] as IntentData),
          requestCode: args[2] as number,
        };
      case 'zygote.fork':
        return { pid: args[0] as number, name: args[1] as string };
      case 'zygote.kill':
        return { pid: args[0] as number };
    }
    if (method.startsWith('activity_client.') && typeof args[0] === 'number') {
      // A report's second argument is its `seq`, which would mean nothing to a reader.
      const rest = args.slice(method.startsWith('activity_client.activity') ? 2 : 1);
      return { activity: activity(args[0]), token: args[0], ...describeAny(rest) };
    }
    return describeAny(args);
  }
}

/** For a method that the tracer knows nothing of: any intent by itself, and the rest as JSON. */
function describeAny(args: readonly unknown[]): TraceArgs {
  const intent = args.find(isIntent);
  const rest = args.filter((arg) => arg !== undefined && arg !== intent);
  return {
    ...(intent && { intent: describeIntent(intent) }),
    ...(rest.length > 0 && { payload: JSON.stringify(rest, shorten).slice(1, -1) }),
  };
}

function isIntent(value: unknown): value is IntentData {
  const { flags, action, component } = (value ?? {}) as Record<string, unknown>;
  return typeof flags === 'number' && typeof (action ?? component) === 'string';
}

function shorten(_key: string, value: unknown): unknown {
  if (ArrayBuffer.isView(value)) return `${value.byteLength} bytes`;
  if (value instanceof Map) return Object.fromEntries([...value].slice(0, MAX_ITEMS));
  if (typeof value === 'bigint') return String(value);
  if (Array.isArray(value) && value.length > MAX_ITEMS) return [...value.slice(0, MAX_ITEMS), '…'];
  return typeof value === 'string' ? clip(value, 100) : value;
}

function clipArgs(args: TraceArgs): TraceArgs {
  return Object.fromEntries(
    Object.entries(args)
      .slice(0, MAX_ITEMS)
      .map(([key, value]) => [key, typeof value === 'string' ? clip(value, MAX_TEXT) : value]),
  );
}

function clip(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}
