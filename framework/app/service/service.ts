import { ContextWrapper } from '../../content/context-wrapper';
import type { Intent } from '../../content/intent';
import { Permission } from '../../content/pm/permissions';
import type { Configuration } from '../../content/res/configuration';
import type { IBinder } from '../../content/service-connection';
import type { Proxy } from '../../os/aidl';
import { IllegalArgumentException, SecurityException } from '../../os/exceptions';
import { IActiveServices, StartFlag, StartMode } from '../../protocol/service';
import type { Application } from '../application';
import { threadOf } from '../context-impl';
import type { Notification } from '../notification/notification';

/** @internal */
export const SERVICE_STATE = Symbol('service');

/**
 * Work with no screen. It runs while it is started or bound, and keeps its process from being
 * cached. Declare it with `<service>`.
 */
export class Service extends ContextWrapper {
  /** After process death: create it again, and call `onStartCommand` with a null intent. */
  static readonly START_STICKY: number = StartMode.STICKY;
  /** After process death: create it again, with no call of `onStartCommand`. */
  static readonly START_STICKY_COMPATIBILITY: number = StartMode.STICKY_COMPATIBILITY;
  /** After process death: leave it stopped. */
  static readonly START_NOT_STICKY: number = StartMode.NOT_STICKY;
  /** After process death: create it again, with the intents that it has not stopped itself for. */
  static readonly START_REDELIVER_INTENT: number = StartMode.REDELIVER_INTENT;
  static readonly START_FLAG_REDELIVERY: number = StartFlag.REDELIVERY;
  static readonly START_FLAG_RETRY: number = StartFlag.RETRY;
  static readonly STOP_FOREGROUND_REMOVE = 1;
  static readonly STOP_FOREGROUND_DETACH = 2;

  /** @internal */
  readonly [SERVICE_STATE] = { name: '', lastStartId: 0, isDestroyed: false };

  onCreate(): void {}

  /** Runs for each `startService`. Return a `START_*` to say what should follow process death. */
  onStartCommand(_intent: Intent | null, _flags: number, _startId: number): number {
    return Service.START_STICKY;
  }

  /** Runs once for each distinct intent that clients bind with. */
  onBind(_intent: Intent): IBinder | null {
    return null;
  }

  /** The last client with that intent has gone. Return true to get `onRebind` when one comes. */
  onUnbind(_intent: Intent): boolean {
    return false;
  }

  onRebind(_intent: Intent): void {}

  /** The user has swiped this app's task out of Recents. */
  onTaskRemoved(_rootIntent: Intent): void {}

  onConfigurationChanged(_newConfig: Configuration): void {}

  onTrimMemory(_level: number): void {}

  /** It is neither started nor bound any more. A process that is killed never gets this. */
  onDestroy(): void {}

  getApplication(): Application {
    return threadOf(this).application;
  }

  /** With a start id, it stops only if there has been no later start. */
  stopSelf(startId = -1): void {
    this.#server?.stopSelf(this[SERVICE_STATE].name, startId < 0 ? null : startId | 0);
  }

  /** As `stopSelf`, and says whether that was the latest start that has reached this service. */
  stopSelfResult(startId: number): boolean {
    this.stopSelf(startId);
    return startId < 0 || startId === this[SERVICE_STATE].lastStartId;
  }

  /** Shows an ongoing notification, and makes the process one that the user would miss. */
  startForeground(id: number, notification: Notification, _foregroundServiceType?: number): void {
    if (!(id | 0))
      throw new IllegalArgumentException(
        "A foreground service's notification needs an id other than 0",
      );
    if (!threadOf(this).packages.self.holds(Permission.FOREGROUND_SERVICE)) {
      throw new SecurityException(
        `Permission Denial: startForeground requires ${Permission.FOREGROUND_SERVICE}. Ask for it with <uses-permission>.`,
      );
    }
    this.#server?.startForeground(this[SERVICE_STATE].name, id | 0, notification.data);
  }

  /** @param behavior `STOP_FOREGROUND_REMOVE` (or true) also takes the notification away */
  stopForeground(behavior: number | boolean): void {
    this.#server?.stopForeground(
      this[SERVICE_STATE].name,
      Number(behavior) === Service.STOP_FOREGROUND_REMOVE,
    );
  }

  /** A destroyed instance must not act on the one that has taken its place. */
  get #server(): Proxy<typeof IActiveServices> | null {
    return this[SERVICE_STATE].isDestroyed ? null : threadOf(this).getService(IActiveServices);
  }
}

/** The types that `android:foregroundServiceType` names. They are accepted, and not checked. */
export class ServiceInfo {
  static readonly FOREGROUND_SERVICE_TYPE_DATA_SYNC = 0x1;
  static readonly FOREGROUND_SERVICE_TYPE_MEDIA_PLAYBACK = 0x2;
  static readonly FOREGROUND_SERVICE_TYPE_LOCATION = 0x8;
  static readonly FOREGROUND_SERVICE_TYPE_SHORT_SERVICE = 0x800;
  static readonly FOREGROUND_SERVICE_TYPE_SPECIAL_USE = 0x40000000;

  private constructor() {}
}
