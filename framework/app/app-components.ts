import { Context } from '../content/context';
import { ActivityManager } from './activity/activity-manager';
import type { ActivityThread } from './activity-thread';
import { BroadcastClient } from './broadcast/broadcast-client';
import { NotificationManager } from './notification/notification-manager';
import { ProviderClient } from './provider/provider-client';
import { ProviderHost } from './provider/provider-host';
import { ServiceClient } from './service/service-client';
import { ServiceHost } from './service/service-host';
import { DeviceManager } from './settings/device-manager';

/** A process's side of everything but activities. */
export class AppComponents {
  readonly serviceHost: ServiceHost;
  readonly services: ServiceClient;
  readonly broadcasts: BroadcastClient;
  readonly resolver: ProviderClient;
  readonly providers: ProviderHost;
  readonly deviceManager: DeviceManager;
  /** What `getSystemService` finds, by name. */
  readonly managers: ReadonlyMap<string, object>;

  constructor(thread: ActivityThread) {
    this.serviceHost = new ServiceHost(thread);
    this.services = new ServiceClient(thread, this.serviceHost);
    this.broadcasts = new BroadcastClient(thread);
    this.resolver = new ProviderClient(thread);
    this.providers = new ProviderHost(thread, this.resolver);
    this.deviceManager = new DeviceManager(thread);
    this.managers = new Map<string, object>([
      [Context.ACTIVITY_SERVICE, new ActivityManager(thread)],
      [Context.NOTIFICATION_SERVICE, new NotificationManager(thread)],
      [Context.DEVICE_SERVICE, this.deviceManager],
    ]);
  }
}
