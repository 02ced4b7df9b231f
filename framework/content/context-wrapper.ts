import type { Bundle } from '../os/bundle';
import { IllegalStateException } from '../os/exceptions';
import type { Handler } from '../os/handler';
import type { Looper } from '../os/looper';
import type { BroadcastReceiver } from './broadcast-receiver';
import type { ComponentName } from './component-name';
import type { ContentResolver } from './content-resolver';
import { Context, type ReceiverOptions } from './context';
import type { Intent } from './intent';
import type { IntentFilter } from './intent-filter';
import type { PackageManager } from './pm/package-manager';
import type { Resources } from './res/resources';
import type { Theme } from './res/theme';
import type { ServiceConnection } from './service-connection';
import type { FileInputStream, FileOutputStream, SharedPreferences } from './storage';

/** A context that passes every call to another. Components are made first and given theirs after. */
export class ContextWrapper extends Context {
  #base: Context | null;

  constructor(base: Context | null = null) {
    super();
    this.#base = base;
  }

  /** Runs once, before `onCreate`. */
  protected attachBaseContext(base: Context): void {
    if (this.#base) throw new IllegalStateException('Base context already set');
    this.#base = base;
  }

  getBaseContext(): Context {
    if (this.#base) return this.#base;
    throw new IllegalStateException(
      `${this.constructor.name} has no context yet. A constructor or field initialiser runs ` +
        'too early to use one; move this to onCreate().',
    );
  }

  override getPackageName(): string {
    return this.getBaseContext().getPackageName();
  }

  override getApplicationContext(): Context {
    return this.getBaseContext().getApplicationContext();
  }

  override getMainLooper(): Looper {
    return this.getBaseContext().getMainLooper();
  }

  override getPackageManager(): PackageManager {
    return this.getBaseContext().getPackageManager();
  }

  override getResources(): Resources {
    return this.getBaseContext().getResources();
  }

  override getTheme(): Theme {
    return this.getBaseContext().getTheme();
  }

  override setTheme(styleId: number): void {
    this.getBaseContext().setTheme(styleId);
  }

  override startActivity(intent: Intent, options?: Bundle | null): void {
    this.getBaseContext().startActivity(intent, options);
  }

  override startActivities(intents: readonly Intent[], options?: Bundle | null): void {
    this.getBaseContext().startActivities(intents, options);
  }

  override getSharedPreferences(name: string, _mode?: number): SharedPreferences {
    return this.getBaseContext().getSharedPreferences(name);
  }

  override openFileInput(name: string): FileInputStream {
    return this.getBaseContext().openFileInput(name);
  }

  override openFileOutput(name: string, mode?: number): FileOutputStream {
    return this.getBaseContext().openFileOutput(name, mode);
  }

  override deleteFile(name: string): Promise<boolean> {
    return this.getBaseContext().deleteFile(name);
  }

  override fileList(): Promise<string[]> {
    return this.getBaseContext().fileList();
  }

  override startService(intent: Intent): ComponentName | null {
    return this.getBaseContext().startService(intent);
  }

  override startForegroundService(intent: Intent): ComponentName | null {
    return this.getBaseContext().startForegroundService(intent);
  }

  override stopService(intent: Intent): Promise<boolean> {
    return this.getBaseContext().stopService(intent);
  }

  override bindService(intent: Intent, connection: ServiceConnection, flags: number): boolean {
    return this.getBaseContext().bindService(intent, connection, flags);
  }

  override unbindService(connection: ServiceConnection): void {
    this.getBaseContext().unbindService(connection);
  }

  override sendBroadcast(intent: Intent, receiverPermission?: string | null): void {
    this.getBaseContext().sendBroadcast(intent, receiverPermission);
  }

  override sendOrderedBroadcast(
    intent: Intent,
    receiverPermission?: string | null,
    resultReceiver?: BroadcastReceiver | null,
    scheduler?: Handler | null,
    initialCode?: number,
    initialData?: string | null,
    initialExtras?: Bundle | null,
  ): void {
    this.getBaseContext().sendOrderedBroadcast(
      intent,
      receiverPermission,
      resultReceiver,
      scheduler,
      initialCode,
      initialData,
      initialExtras,
    );
  }

  override registerReceiver(
    receiver: BroadcastReceiver,
    filter: IntentFilter,
    ...options: ReceiverOptions
  ): void {
    this.getBaseContext().registerReceiver(receiver, filter, ...options);
  }

  override unregisterReceiver(receiver: BroadcastReceiver): void {
    this.getBaseContext().unregisterReceiver(receiver);
  }

  override getContentResolver(): ContentResolver {
    return this.getBaseContext().getContentResolver();
  }

  override getSystemService<T extends object>(service: string | { readonly prototype: T }): T {
    return this.getBaseContext().getSystemService(service);
  }
}
