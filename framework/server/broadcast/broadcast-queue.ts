import { describeIntent, type IntentData } from '../../content/intent-data';
import { componentOf, findComponent } from '../../content/pm/package-table';
import { checkMaySend } from '../../content/system-broadcasts';
import type { Stub } from '../../os/aidl';
import { Process } from '../../os/process';
import {
  FLAG_RECEIVER_INCLUDE_BACKGROUND,
  IBroadcasts,
  IReceiverHost,
  MAX_RECEIVERS_PER_PROCESS,
  NO_RESULT,
  type ResultData,
} from '../../protocol/broadcast';
import { BROADCAST_TIMEOUT_MS } from '../../protocol/timeouts';
import { OomAdj } from '../am/oom-adjuster';
import type { ProcessRecord } from '../am/process-record';
import { logRefusal } from '../refusals';
import type { FullSystem } from '../other-services';
import { type Broadcast, findReceivers, type Receiver, type Registration } from './find-receivers';

/** A broadcast on its way through one receiver. */
export interface ActiveDelivery {
  readonly process: ProcessRecord;
  readonly receiver: string | number;
  readonly intent: IntentData;
  /** The receiver has finished, or is not going to. With null, the result stays as it was. */
  end(outcome: Outcome | null): void;
}

interface Outcome {
  readonly result: ResultData;
  readonly aborted: boolean;
}

/** Delivers broadcasts: to all receivers at once, or in order with a result that passes along. */
export class BroadcastQueue {
  readonly deliveries = new Map<number, ActiveDelivery>();
  readonly #registrations = new Map<ProcessRecord, Registration[]>();
  /** For those that ran out of time: what ends the ANR, should they finish after all. */
  readonly #late = new WeakMap<ProcessRecord, Map<number, () => void>>();
  #lastDeliveryId = 0;

  constructor(private readonly system: FullSystem) {
    const { serviceManager, am, idle } = system;
    serviceManager.addService(IBroadcasts, (caller) => this.#stubFor(caller));
    am.died$.subscribe(({ process }) => {
      this.#registrations.delete(process);
      for (const delivery of [...this.deliveries.values()])
        if (delivery.process === process) delivery.end(null);
    });
    am.oomAdjuster.addSource(({ raise }) => {
      for (const { process } of this.deliveries.values())
        raise(process, OomAdj.FOREGROUND, 'broadcast');
    });
    idle.require(() => [...this.deliveries.values()].every(({ process }) => idle.isHung(process)));
  }

  get registrations(): Registration[] {
    return [...this.#registrations.values()].flat();
  }

  /** @throws SecurityException */
  send(broadcast: Broadcast): void {
    for (const receiver of this.#receiversOf(broadcast))
      this.#deliver(receiver, broadcast.intent, null, () => undefined);
  }

  /** @throws SecurityException */
  sendOrdered(
    broadcast: Broadcast,
    initial: ResultData,
    onResult: (result: ResultData) => void,
  ): void {
    const receivers = this.#receiversOf(broadcast);
    const next = ({ result, aborted }: Outcome): void => {
      const receiver = aborted ? undefined : receivers.shift();
      if (receiver)
        this.#deliver(receiver, broadcast.intent, result, (outcome) =>
          next(outcome ?? { result, aborted: false }),
        );
      else onResult(result);
    };
    next({ result: initial, aborted: false });
  }

  #receiversOf(broadcast: Broadcast): Receiver[] {
    const { intent, sender } = broadcast;
    if (sender.uid !== Process.SYSTEM_UID) checkMaySend(intent.action, sender.uid);
    return findReceivers(this.system, broadcast, this.registrations);
  }

  #stubFor(caller: ProcessRecord): Stub<typeof IBroadcasts> {
    const { system } = this;
    const own = (): Registration[] => this.#registrations.get(caller) ?? [];
    return {
      registerReceiver: (id, registration) => {
        if (own().length >= MAX_RECEIVERS_PER_PROCESS)
          return system.am.errors.violation(caller, 'registered too many receivers');
        this.#registrations.set(caller, [...own(), { process: caller, id, ...registration }]);
        system.idle.notify();
      },
      unregisterReceiver: (id) => {
        this.#registrations.set(
          caller,
          own().filter((each) => each.id !== id),
        );
        system.idle.notify();
      },
      broadcastIntent: (sent, { permission, ordered }) => {
        const intent = { ...sent, flags: sent.flags & ~FLAG_RECEIVER_INCLUDE_BACKGROUND };
        const broadcast = { intent, permission, sender: system.pm.requesterOf(caller.pkg) };
        const answer = (result: ResultData): void => {
          const id = ordered?.resultTo ?? null;
          if (id !== null)
            this.#deliver({ process: caller, id, priority: 0 }, intent, result, () => undefined);
        };
        logRefusal(system, () =>
          ordered ? this.sendOrdered(broadcast, ordered.initial, answer) : this.send(broadcast),
        );
      },
      finishReceiver: (id, result, aborted) => {
        const delivery = this.deliveries.get(id);
        if (delivery?.process === caller) delivery.end({ result, aborted });
        this.#late.get(caller)?.get(id)?.();
        this.#late.get(caller)?.delete(id);
      },
    };
  }

  /** @param result null unless the broadcast is ordered */
  #deliver(
    to: Receiver,
    sent: IntentData,
    result: ResultData | null,
    onEnd: ActiveDelivery['end'],
  ): void {
    const { processRequests, pm, am, clock, log, idle } = this.system;
    // An ordered broadcast takes time, in which an app may have gone.
    const isGone =
      'declared' in to
        ? !findComponent(pm.table, 'receivers', componentOf(to.declared))
        : to.process.state === 'dead';
    if (isGone) return onEnd(null);

    const process =
      'declared' in to ? processRequests.ensure(to.declared, 'broadcast') : to.process;
    const receiver = 'declared' in to ? to.declared.decl.name : to.id;
    const intent = 'declared' in to ? { ...sent, component: componentOf(to.declared) } : sent;
    const id = ++this.#lastDeliveryId;
    let cancelTimeout = (): void => undefined;
    const end = (outcome: Outcome | null): void => {
      if (!this.deliveries.delete(id)) return;
      cancelTimeout();
      onEnd(outcome);
      idle.notify();
    };
    this.deliveries.set(id, { process, receiver, intent, end });
    processRequests.whenAttached(process, () => {
      process.lastUsed = clock.now();
      process.binder.proxy(IReceiverHost).scheduleReceiver({
        id,
        receiver,
        intent,
        ordered: result !== null,
        result: result ?? NO_RESULT,
      });
      cancelTimeout = clock.after(BROADCAST_TIMEOUT_MS, () => {
        log.write(
          'W',
          'BroadcastQueue',
          `Timeout of broadcast ${describeIntent(intent)} in ${process.name}`,
        );
        end(null);
        const recover = am.errors.notResponding(process, `Broadcast of ${describeIntent(intent)}`);
        this.#late.set(
          process,
          (this.#late.get(process) ?? new Map<number, () => void>()).set(id, recover),
        );
      });
    });
    idle.notify();
  }
}
