import { Subject } from 'rxjs';
import { describeIntent, type IntentData } from '../content/intent-data';
import type { BinderCall } from '../os/binder';
import type { BindData } from '../protocol/application-thread';
import { type ActivityToken, SYSTEM_SERVER_PID, ZYGOTE_PID } from '../protocol/ids';
import {
  ITracer,
  type SystemStep,
  type TraceArgs,
  type TraceEvent,
  type TraceProcess,
} from '../protocol/trace';
import { type ClientTransaction, itemsOf } from '../protocol/transaction';
import type { SystemServer } from './system-server';

export const SYSTEM_SERVER: TraceProcess = { pid: SYSTEM_SERVER_PID, name: 'system_server' };
export const ZYGOTE: TraceProcess = { pid: ZYGOTE_PID, name: 'zygote' };

/** Calls that serve the observer rather than the system. */
const UNTRACED = /^(logd\.|tracer\.|zygote_listener\.|app\.(ping|setTracing)$)/;

/** Gathers the steps and Binder calls of all processes into one stream, while somebody watches. */
export class Tracer {
  readonly events$ = new Subject<TraceEvent>();
  #enabled = false;

  constructor(private readonly system: SystemServer) {
    system.serviceManager.addService(ITracer, ({ pid, name: processName }) => ({
      step: (name, time, args) =>
        this.emit({ name, time, process: { pid, name: processName }, args }),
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
      this.emit({ name, time: this.system.clock.now(), process: SYSTEM_SERVER, args });
  }

  /** Records a call between the server and `peer`. */
  call({ pid, name }: TraceProcess, { direction, method, args }: BinderCall): void {
    if (!this.#enabled || UNTRACED.test(method)) return;
    const peer = { pid, name };
    const [process, to] = direction === 'in' ? [peer, SYSTEM_SERVER] : [SYSTEM_SERVER, peer];
    this.emit({
      name: method,
      time: this.system.clock.now(),
      process,
      to,
      args: this.#describe(method, args),
    });
  }

  emit(event: TraceEvent): void {
    if (this.#enabled) this.events$.next(event);
  }

  /** A call's payload, cut down to what a reader would want of it. */
  #describe(method: string, args: readonly unknown[]): TraceArgs {
    const activity = (token: unknown): string =>
      this.system.atm.root.recordOf(token as ActivityToken)?.component ?? 'none';
    if (method === 'app.scheduleTransaction') {
      const transaction = args[0] as ClientTransaction;
      return { activity: activity(transaction.token), items: itemsOf(transaction).join(', ') };
    }
    if (method === 'app.bindApplication') {
      const { processName, apk, instrumentation } = args[0] as BindData;
      return {
        processName,
        codeLength: apk.code?.length ?? 0,
        instrumentation: instrumentation?.className ?? 'none',
      };
    }
    if (method === 'activity_task.startActivity') {
      return {
        from: activity(args[0]),
        intent: describeIntent(args[1] as IntentData),
        requestCode: args[2] as number,
      };
    }
    if (method.startsWith('activity_client.')) return { activity: activity(args[0]) };
    return args.length === 0 ? {} : { payload: JSON.stringify(args, shorten).slice(0, 500) };
  }
}

function shorten(_key: string, value: unknown): unknown {
  if (value instanceof Uint8Array) return `${value.length} bytes`;
  if (typeof value === 'bigint') return String(value);
  return typeof value === 'string' && value.length > 100 ? `${value.slice(0, 100)}…` : value;
}
