import { BroadcastReceiver, PendingResult } from '../../content/broadcast-receiver';
import { Context } from '../../content/context';
import { FilterData } from '../../content/filter-data';
import { Intent } from '../../content/intent';
import type { IntentFilter } from '../../content/intent-filter';
import { checkMaySend, isSystemBroadcast } from '../../content/system-broadcasts';
import type { Proxy } from '../../os/aidl';
import { Bundle } from '../../os/bundle';
import {
  IllegalArgumentException,
  IllegalStateException,
  SecurityException,
} from '../../os/exceptions';
import { writeParcel } from '../../os/parcel';
import {
  type Delivery,
  IBroadcasts,
  IReceiverHost,
  MAX_RECEIVERS_PER_PROCESS,
  type ResultData,
} from '../../protocol/broadcast';
import type { ActivityThread } from '../activity-thread';
import { attempt } from '../attempt';
import { checked } from '../checked';
import type { ContextImpl } from '../context-impl';

interface Registered {
  readonly context: ContextImpl;
  readonly receiver: BroadcastReceiver;
  /** How many filters it has. None, if it only waits for an ordered broadcast's result. */
  filters: number;
}

/** The start of an ordered broadcast. */
export interface OrderedOptions {
  readonly resultReceiver: BroadcastReceiver | null;
  readonly code: number;
  readonly data: string | null;
  readonly extras: Bundle | null;
}

/** Sends this process's broadcasts, and runs its receivers. */
export class BroadcastClient {
  readonly #server: Proxy<typeof IBroadcasts>;
  readonly #registered = new Map<number, Registered>();
  #lastId = 0;

  constructor(private readonly thread: ActivityThread) {
    this.#server = thread.getService(IBroadcasts);
    thread.binder.serve(IReceiverHost, {
      scheduleReceiver: (delivery) => thread.handler.schedule(() => this.#receive(delivery)),
    });
  }

  register(
    context: ContextImpl,
    receiver: BroadcastReceiver,
    { data }: IntentFilter,
    { permission, flags }: { permission: string | null; flags: number },
  ): void {
    const saysExported = flags & (Context.RECEIVER_EXPORTED | Context.RECEIVER_NOT_EXPORTED);
    if (!(receiver instanceof BroadcastReceiver))
      throw new IllegalArgumentException(
        'registerReceiver needs an instance of a BroadcastReceiver subclass',
      );
    if (!saysExported && !data.actions.every(isSystemBroadcast)) {
      throw new SecurityException(
        `${context.getPackageName()}: One of RECEIVER_EXPORTED or RECEIVER_NOT_EXPORTED should be specified ` +
          "when a receiver isn't being registered exclusively for system broadcasts",
      );
    }
    if (
      [...this.#registered.values()].reduce((sum, { filters }) => sum + filters, 0) >=
      MAX_RECEIVERS_PER_PROCESS
    ) {
      throw new IllegalStateException(
        `Too many receivers: a process may register ${MAX_RECEIVERS_PER_PROCESS}`,
      );
    }
    const filter = checked(FilterData, data, 'An intent filter');
    const [id, registered] = this.#find(context, receiver) ?? [
      ++this.#lastId,
      { context, receiver, filters: 0 },
    ];
    registered.filters++;
    this.#registered.set(id, registered);
    context.registered.set(receiver, {
      kind: 'IntentReceiver',
      release: () => this.unregister(context, receiver),
      isLive: true,
    });
    this.#server.registerReceiver(id, {
      filter,
      permission,
      exported: (flags & Context.RECEIVER_EXPORTED) !== 0,
    });
  }

  unregister(context: ContextImpl, receiver: BroadcastReceiver): void {
    const [id] = this.#find(context, receiver) ?? [];
    if (id === undefined)
      throw new IllegalArgumentException(
        'Receiver not registered: this context has not registered it, or has let it go',
      );
    context.registered.delete(receiver);
    this.#registered.delete(id);
    this.#server.unregisterReceiver(id);
  }

  send(
    context: ContextImpl,
    intent: Intent,
    permission: string | null,
    ordered: OrderedOptions | null,
  ): void {
    const data = intent.toData();
    checkMaySend(data.action, this.thread.packages.self.uid);
    const receiver = ordered?.resultReceiver;
    const initial = ordered && flatten(ordered);
    if (receiver) this.#registered.set(++this.#lastId, { context, receiver, filters: 0 });
    this.#server.broadcastIntent(data, {
      permission,
      ordered: initial && { initial, resultTo: receiver ? this.#lastId : null },
    });
  }

  #find(context: ContextImpl, receiver: BroadcastReceiver): [number, Registered] | undefined {
    return [...this.#registered].find(
      ([, each]) => each.context === context && each.receiver === receiver && each.filters > 0,
    );
  }

  #receive({ id, receiver: target, intent, ordered, result: sent }: Delivery): unknown {
    const { thread } = this;
    // Through an intent, which reads another app's damaged extras as none.
    const extras =
      sent.extras === null
        ? null
        : (Intent.fromData({ flags: 0, extras: sent.extras }).getExtras() ?? new Bundle());
    const result = { ...sent, extras, aborted: false };
    const pending = new PendingResult(result, ordered, () => {
      const flat = flatten(result);
      thread.storage.afterPendingWrites(() =>
        this.#server.finishReceiver(id, flat, result.aborted),
      );
    });
    if (typeof target === 'string') {
      return attempt(`start receiver ${target}`, () =>
        BroadcastReceiver.deliver(
          thread.apk.instantiate(target, BroadcastReceiver),
          thread.application,
          Intent.fromData(intent),
          pending,
        ),
      );
    }
    const registered = this.#registered.get(target);
    if (!registered) return pending.finish();
    if (registered.filters === 0) this.#registered.delete(target);
    return attempt(`deliver the broadcast ${intent.action}`, () =>
      BroadcastReceiver.deliver(
        registered.receiver,
        registered.context.outer,
        Intent.fromData(intent),
        pending,
      ),
    );
  }
}

function flatten({ code, data, extras }: Omit<OrderedOptions, 'resultReceiver'>): ResultData {
  // Measured together, since they travel together.
  writeParcel([data, extras], "a broadcast's result");
  return {
    code: code | 0,
    data: data === null ? null : String(data),
    extras: extras && writeParcel(extras, "a broadcast's result"),
  };
}
