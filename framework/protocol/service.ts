import * as v from 'valibot';
import { Int, IntentData, Name, ParcelText } from '../content/intent-data';
import { aidl, call, oneway, trusted } from '../os/aidl';
import type { Parcel } from '../os/parcel';
import { NotificationData } from './notification';

/** What `onStartCommand` returns, and the flags that it is given. */
export const StartMode = {
  STICKY_COMPATIBILITY: 0,
  STICKY: 1,
  NOT_STICKY: 2,
  REDELIVER_INTENT: 3,
} as const;
export const StartFlag = { REDELIVERY: 1, RETRY: 2 } as const;

export const MAX_CONNECTIONS_PER_PROCESS = 1000;

/** Chosen by the client, and unique within its process. */
const ConnectionId = Int;

/** A service of the caller's own, by its class. */
const ServiceName = Name;

export const IActiveServices = aidl('services', {
  /** The flag is `startForegroundService`. */
  startService: oneway(IntentData, v.boolean()),
  stopService: call(IntentData).returns<boolean>(),
  /** The flag is BIND_AUTO_CREATE. */
  bindService: oneway(ConnectionId, IntentData, v.boolean()),
  unbindService: oneway(ConnectionId),

  /** `onCreate`, `onBind`, `onUnbind` or `onDestroy` has returned. */
  serviceDoneExecuting: oneway(ServiceName),
  /** `onStartCommand` has returned: the start id, and the start mode. */
  serviceStarted: oneway(ServiceName, Int, Int),
  /** `onBind` has returned: the binding, and whether it gave a binder. */
  publishService: oneway(ServiceName, Int, v.boolean()),
  /** With a start id, only if that is the latest. */
  stopSelf: oneway(ServiceName, v.nullable(Int)),
  startForeground: oneway(ServiceName, Int, NotificationData),
  /** The flag removes the notification too. */
  stopForeground: oneway(ServiceName, v.boolean()),
});

/** Who is at the other end of a connection. The server says so; the client cannot. */
export interface CallerIdentity {
  readonly uid: number;
  readonly pid: number;
}

/** What the server asks of a process that hosts services. A binding is one distinct intent. */
export const IServiceHost = aidl('service_host', {
  scheduleCreateService: trusted.oneway<[name: string]>(),
  scheduleServiceArgs:
    trusted.oneway<[name: string, intent: IntentData | null, flags: number, startId: number]>(),
  scheduleBindService: trusted.oneway<[name: string, binding: number, intent: IntentData]>(),
  scheduleUnbindService: trusted.oneway<[name: string, binding: number]>(),
  scheduleTaskRemoved: trusted.oneway<[name: string, rootIntent: IntentData]>(),
  scheduleStopService: trusted.oneway<[name: string]>(),
  /** The port leads straight to a client. `link` names it for `closeLink`. */
  openLink:
    trusted.oneway<
      [name: string, binding: number, link: number, caller: CallerIdentity, port: MessagePort]
    >(),
  closeLink: trusted.oneway<[link: number]>(),
});

/** What the server tells a process that uses services. */
export const IServiceClient = aidl('service_client', {
  /** With no port, the service is in this very process, and its binder is used as it is. */
  connected: trusted.oneway<[connection: number, binding: number, port: MessagePort | null]>(),
  nullBinding: trusted.oneway<[connection: number]>(),
  disconnected: trusted.oneway<[connection: number, forGood: boolean]>(),
  /** Until when this app may start services, by the clock. It is Infinity while the app is in use. */
  setForegroundUntil: trusted.oneway<[time: number]>(),
});

/** Between two apps, with no server in between: the interface's name, the method, the arguments. */
export const IRemoteBinder = aidl('binder', {
  transact: call(Name, Name, ParcelText).returns<Parcel>(),
});
