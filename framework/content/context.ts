import type { Bundle } from '../os/bundle';
import type { Handler } from '../os/handler';
import type { Looper } from '../os/looper';
import type { BroadcastReceiver } from './broadcast-receiver';
import type { ComponentName } from './component-name';
import type { ContentResolver } from './content-resolver';
import type { Intent } from './intent';
import type { IntentFilter } from './intent-filter';
import type { ApplicationInfo } from './pm/package-info';
import type { PackageManager } from './pm/package-manager';
import type { ColorStateList, Drawable } from './res/drawable';
import type { Resources } from './res/resources';
import type { Theme } from './res/theme';
import type { TypedArray } from './res/typed-array';
import type { ServiceConnection } from './service-connection';
import type { FileInputStream, FileOutputStream, SharedPreferences } from './storage';

/** What may follow the filter in `registerReceiver`. The permission is one that senders must hold. */
export type ReceiverOptions =
  | [flags?: number]
  | [broadcastPermission: string | null, scheduler: Handler | null, flags?: number];

/** An app's way to its own resources and to the system. Activities and the application are ones. */
export abstract class Context {
  static readonly MODE_PRIVATE = 0;
  static readonly MODE_APPEND = 0x8000;
  static readonly BIND_AUTO_CREATE = 0x1;
  static readonly RECEIVER_EXPORTED = 0x2;
  static readonly RECEIVER_NOT_EXPORTED = 0x4;
  static readonly ACTIVITY_SERVICE = 'activity';
  static readonly NOTIFICATION_SERVICE = 'notification';
  static readonly DEVICE_SERVICE = 'device';

  abstract getPackageName(): string;

  /** The context that lives as long as the process. */
  abstract getApplicationContext(): Context;

  abstract getMainLooper(): Looper;

  abstract getPackageManager(): PackageManager;

  abstract getResources(): Resources;

  abstract getTheme(): Theme;

  /** Call it before `setContentView`. */
  abstract setTheme(styleId: number): void;

  /**
   * Starts an activity. From anything but an activity, the intent needs `FLAG_ACTIVITY_NEW_TASK`.
   * @throws ActivityNotFoundException, SecurityException
   */
  abstract startActivity(intent: Intent, options?: Bundle | null): void;

  /** Builds a back stack: the last intent's activity runs, and the others wait beneath it. */
  abstract startActivities(intents: readonly Intent[], options?: Bundle | null): void;

  /** The preferences of that name, which are private to this app. */
  abstract getSharedPreferences(name: string, mode?: number): SharedPreferences;

  /** Opens one of this app's private files to read. */
  abstract openFileInput(name: string): FileInputStream;

  /** Opens a private file to replace, or with `MODE_APPEND` to add to. */
  abstract openFileOutput(name: string, mode?: number): FileOutputStream;

  /** Resolves with whether there was such a file. */
  abstract deleteFile(name: string): Promise<boolean>;

  /** The names of this app's private files. */
  abstract fileList(): Promise<string[]>;

  /**
   * Starts a service, or gives a started one another `onStartCommand`.
   * @returns its name, or null if there is none
   * @throws SecurityException, BackgroundServiceStartNotAllowedException
   */
  abstract startService(intent: Intent): ComponentName | null;

  /** As `startService`, with a promise that the service calls `startForeground` within 20 s. */
  abstract startForegroundService(intent: Intent): ComponentName | null;

  /** Resolves with whether it was started. It lives on for as long as it is bound. */
  abstract stopService(intent: Intent): Promise<boolean>;

  /**
   * Connects to a service. With `BIND_AUTO_CREATE` it runs for as long as the binding lasts.
   * @returns false if there is no such service
   * @throws SecurityException
   */
  abstract bindService(intent: Intent, connection: ServiceConnection, flags: number): boolean;

  /** Ends a binding that this context made. */
  abstract unbindService(connection: ServiceConnection): void;

  /** Sends to all receivers at once. It reaches a manifest's only if it names a package or a class. */
  abstract sendBroadcast(intent: Intent, receiverPermission?: string | null): void;

  /** Sends to one receiver after another, by priority. `resultReceiver` gets the final result. */
  abstract sendOrderedBroadcast(
    intent: Intent,
    receiverPermission?: string | null,
    resultReceiver?: BroadcastReceiver | null,
    scheduler?: Handler | null,
    initialCode?: number,
    initialData?: string | null,
    initialExtras?: Bundle | null,
  ): void;

  /**
   * Receives broadcasts until `unregisterReceiver`, or until this component is destroyed. Unless
   * the filter is only for the system's, the flags must say `RECEIVER_EXPORTED` or
   * `RECEIVER_NOT_EXPORTED`.
   */
  abstract registerReceiver(
    receiver: BroadcastReceiver,
    filter: IntentFilter,
    ...options: ReceiverOptions
  ): void;

  /** Undoes every `registerReceiver` that this context made for the receiver. */
  abstract unregisterReceiver(receiver: BroadcastReceiver): void;

  /** The way to content providers. */
  abstract getContentResolver(): ContentResolver;

  /** A manager, by its class or by a `*_SERVICE` name. As in Java, it is null if there is none. */
  abstract getSystemService<T extends object>(service: string | { readonly prototype: T }): T;

  /** `PERMISSION_GRANTED` if this app holds the permission, else `PERMISSION_DENIED`. */
  checkSelfPermission(permission: string): number {
    return this.getPackageManager().checkPermission(permission, this.getPackageName());
  }

  getApplicationInfo(): ApplicationInfo {
    return this.getPackageManager().getApplicationInfo(this.getPackageName());
  }

  getString(id: number, ...formatArgs: unknown[]): string {
    return this.getResources().getString(id, ...formatArgs);
  }

  getText(id: number): string {
    return this.getString(id);
  }

  getColor(id: number): number {
    return this.getResources().getColor(id, this.getTheme());
  }

  getColorStateList(id: number): ColorStateList {
    return this.getResources().getColorStateList(id, this.getTheme());
  }

  getDrawable(id: number): Drawable {
    return this.getResources().getDrawable(id, this.getTheme());
  }

  /** An element's attributes, with its style applied and references resolved. */
  obtainStyledAttributes(...args: Parameters<Theme['obtainStyledAttributes']>): TypedArray {
    return this.getTheme().obtainStyledAttributes(...args);
  }
}
