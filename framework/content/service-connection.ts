import type { ComponentName } from './component-name';

/** A handle on an object in a service, which may be in another process. */
export interface IBinder {
  isBinderAlive(): boolean;
  /** Runs `recipient` if the service's process dies, or the binding ends. */
  linkToDeath(recipient: () => unknown, flags?: number): void;
  unlinkToDeath(recipient: () => unknown, flags?: number): boolean;
}

/** Follows a binding to a service. The same object is what `unbindService` takes. */
export interface ServiceConnection {
  onServiceConnected(name: ComponentName, service: IBinder): unknown;
  /** The service has gone. The binding stands, and connects again if the service comes back. */
  onServiceDisconnected?(name: ComponentName): unknown;
  /** The service will not come back, as after an update of its app. Unbind, and bind anew. */
  onBindingDied?(name: ComponentName): unknown;
  /** The service's `onBind` returned null. */
  onNullBinding?(name: ComponentName): unknown;
}
