import { ActivityFlag, type IntentData } from '../../content/intent-data';
import { Bundle, bundleFromParcel } from '../../os/bundle';
import { writeParcel } from '../../os/parcel';
import {
  identityOfPendingIntent,
  IPendingIntents,
  type PendingIntentData,
  PendingIntentFlag,
} from '../../protocol/notification';
import { logRefusal } from '../refusals';
import type { FullSystem } from '../other-services';

/** Beyond this, an app's oldest are cancelled. */
const MAX_KEYS_PER_APP = 2000;

export interface PendingIntentRecord {
  readonly packageName: string;
  readonly identity: string;
  data: PendingIntentData;
}

/** Holds intents that apps have made for others to send, with the maker's rights. */
export class PendingIntentController {
  /** By key. Each process of an app has its own key for the same record. */
  readonly records = new Map<string, PendingIntentRecord>();

  constructor(private readonly system: FullSystem) {
    const { serviceManager, am, atm, pm } = system;
    serviceManager.addService(IPendingIntents, (caller) => ({
      register: (key, data) => this.#register(caller.pkg.name, key, data),
      cancel: (key) =>
        this.#cancel(
          (record) => record === this.records.get(key) && record.packageName === caller.pkg.name,
        ),
      send: (key, fillIn) =>
        this.send(key, { fillIn, byUser: atm.backgroundStarts.isAllowed(caller) }),
    }));
    am.forceStopped$.subscribe((name) => this.#cancel(({ packageName }) => packageName === name));
    pm.changes$.subscribe(({ name }) => this.#cancel(({ packageName }) => packageName === name));
  }

  /**
   * False if it has been cancelled.
   * @param byUser whether the user, or an app that is in use, is behind it
   */
  send(
    key: string,
    { fillIn = null, byUser }: { fillIn?: IntentData | null; byUser: boolean },
  ): boolean {
    const { system } = this;
    const { pm, atm, services, broadcasts } = system;
    const record = this.records.get(key);
    if (!record) return false;
    const { kind, intents, flags } = record.data;
    const pkg = pm.require(record.packageName);
    const requester = pm.requesterOf(pkg);
    if (flags & PendingIntentFlag.ONE_SHOT) this.#cancel((each) => each === record);
    if (byUser) services.foreground.allowBriefly(pkg.name);

    logRefusal(system, () => {
      const last = intents.at(-1) as IntentData;
      const intent = fillIn && flags & PendingIntentFlag.MUTABLE ? filledIn(last, fillIn) : last;
      if (kind === 'broadcast')
        return broadcasts.send({ intent, sender: requester, permission: null });
      if (kind !== 'activity') {
        if (services.foreground.mayStartServices({ pkg }))
          services.start(intent, requester, { foreground: kind === 'foregroundService' });
        return;
      }
      const stack = intents
        .with(-1, intent)
        .map((each, index) =>
          index > 0 ? each : { ...each, flags: each.flags | ActivityFlag.NEW_TASK },
        );
      const launchedFrom = { package: pkg.name, isHome: false };
      atm.startActivities(stack, null, (start) =>
        atm.starter.execute({ ...start, requester, launchedFrom, inBackground: !byUser }),
      );
    });
    return true;
  }

  #register(packageName: string, key: string, data: PendingIntentData): void {
    // A key that another app has shared is not this one's to redefine.
    if ((this.records.get(key)?.packageName ?? packageName) !== packageName) return;
    const identity = identityOfPendingIntent(data);
    const own = [...this.records].filter(([, record]) => record.packageName === packageName);
    const existing = own.find(([, record]) => record.identity === identity)?.[1];
    const replaces = (data.flags & PendingIntentFlag.CANCEL_CURRENT) !== 0;
    if (replaces) this.#cancel((record) => record === existing);
    else if (existing && data.flags & PendingIntentFlag.UPDATE_CURRENT) existing.data = data;
    this.records.delete(key);
    this.records.set(key, (!replaces && existing) || { packageName, identity, data });
    if (own[0] && own.length >= MAX_KEYS_PER_APP) this.records.delete(own[0][0]);
  }

  #cancel(matches: (record: PendingIntentRecord) => boolean): void {
    for (const [key] of [...this.records].filter(([, record]) => matches(record)))
      this.records.delete(key);
  }
}

/** The sender may set what the maker left blank, but never the component or the flags. */
function filledIn(intent: IntentData, other: IntentData): IntentData {
  const extras = new Bundle();
  for (const parcel of [other.extras, intent.extras])
    if (parcel !== undefined) extras.putAll(bundleFromParcel(parcel));
  const { data, type } = intent.data === undefined && intent.type === undefined ? other : intent;
  return {
    ...intent,
    action: intent.action ?? other.action,
    data,
    type,
    extras: writeParcel(extras, "an intent's extras"),
  };
}
