import type { HostedComponent, ShellResult } from '../protocol/device';
import type { ProcessRecord } from './am/process-record';
import { retrace } from './am/retrace';
import { BroadcastQueue } from './broadcast/broadcast-queue';
import { startSystemBroadcasts } from './broadcast/system-broadcaster';
import { DeviceManagerService } from './device-manager-service';
import { componentsOf } from './hosted-components';
import { NetworkService } from './network/network-service';
import { NotificationManagerService } from './notification/notification-manager-service';
import { PendingIntentController } from './notification/pending-intent-controller';
import { ProcessRequests } from './process-requests';
import { ContentService } from './provider/content-service';
import { ActiveServices } from './service/active-services';
import { runShell } from './shell/shell';
import type { SystemServer } from './system-server';

/** The server with the services that home does without. They load after it, and before any app runs. */
export interface FullSystem extends SystemServer {
  processRequests: ProcessRequests;
  services: ActiveServices;
  broadcasts: BroadcastQueue;
  content: ContentService;
  pendingIntents: PendingIntentController;
  notifications: NotificationManagerService;
}

/** What the rest of the server asks of them. */
export interface OtherServices {
  readonly notifications: NotificationManagerService;
  readonly retrace: typeof retrace;
  onBootCompleted(): void;
  componentsOf(process: ProcessRecord): HostedComponent[];
  runShell(line: string): Promise<ShellResult>;
}

export function startOtherServices(server: SystemServer): OtherServices {
  const system = server as FullSystem;
  system.processRequests = new ProcessRequests(system);
  system.services = new ActiveServices(system);
  system.broadcasts = new BroadcastQueue(system);
  system.content = new ContentService(system);
  system.pendingIntents = new PendingIntentController(system);
  system.notifications = new NotificationManagerService(system);
  new DeviceManagerService(system);
  new NetworkService(system);
  return {
    notifications: system.notifications,
    onBootCompleted: () => startSystemBroadcasts(system),
    componentsOf: (process) => componentsOf(system, process),
    runShell: (line) => runShell(system, line),
    retrace,
  };
}
