import type { BroadcastReceiver } from '../content/broadcast-receiver';
import type { ComponentName } from '../content/component-name';
import type { ContentResolver } from '../content/content-resolver';
import { Context, type ReceiverOptions } from '../content/context';
import { ContextWrapper } from '../content/context-wrapper';
import { Intent } from '../content/intent';
import type { IntentFilter } from '../content/intent-filter';
import { PackageManager } from '../content/pm/package-manager';
import type { ConfigurationData } from '../content/res/configuration';
import { Resources } from '../content/res/resources';
import type { Theme } from '../content/res/theme';
import type { ServiceConnection } from '../content/service-connection';
import type { FileInputStream, FileOutputStream, SharedPreferences } from '../content/storage';
import type { Bundle } from '../os/bundle';
import { AndroidRuntimeException, IllegalArgumentException } from '../os/exceptions';
import type { Handler } from '../os/handler';
import type { Looper } from '../os/looper';
import type { ActivityThread } from './activity-thread';
import type { LoadedApk } from './loaded-apk';

/** The context behind every component, which does the real work. */
export class ContextImpl extends Context {
  /** The component that this is the context of. */
  outer: Context = this;
  /** The receivers and connections that it has registered. A failed bind is not live. */
  readonly registered = new Map<
    object,
    { kind: 'IntentReceiver' | 'ServiceConnection'; isLive: boolean; release(): void }
  >();
  readonly #resources: Resources;
  #themeReference: string | undefined;
  #theme: Theme | undefined;

  constructor(
    readonly thread: ActivityThread,
    private readonly apk: LoadedApk,
    { configuration, theme }: { configuration: ConfigurationData; theme?: string },
  ) {
    super();
    this.#resources = new Resources(apk.manifest.package, apk.resources, configuration);
    this.#themeReference = theme ?? apk.manifest.application.theme;
  }

  override getPackageName(): string {
    return this.apk.manifest.package;
  }

  override getApplicationContext(): Context {
    return this.thread.applicationOrContext;
  }

  override getMainLooper(): Looper {
    return this.thread.looper;
  }

  override getPackageManager(): PackageManager {
    return new PackageManager(this.thread.packages, this.thread.packages.self.uid);
  }

  override getResources(): Resources {
    return this.#resources;
  }

  override getTheme(): Theme {
    return (this.#theme ??= this.#resources.themeOf(this.#themeReference));
  }

  override setTheme(styleId: number): void {
    this.#themeReference = this.#resources.referenceOf(styleId);
    this.#theme = undefined;
  }

  override startActivity(intent: Intent, options: Bundle | null = null): void {
    requireNewTask(intent, 'startActivity');
    this.thread.instrumentation.execStartActivity(
      this,
      this.thread,
      null,
      null,
      intent,
      -1,
      options,
    );
  }

  override startActivities(intents: readonly Intent[], options: Bundle | null = null): void {
    if (intents[0]) requireNewTask(intents[0], 'startActivities');
    this.thread.instrumentation.execStartActivities(
      this,
      this.thread,
      null,
      null,
      intents,
      options,
    );
  }

  override getSharedPreferences(name: string, _mode?: number): SharedPreferences {
    return this.thread.storage.getSharedPreferences(name);
  }

  override openFileInput(name: string): FileInputStream {
    return this.thread.storage.openFileInput(name);
  }

  override openFileOutput(name: string, mode?: number): FileOutputStream {
    return this.thread.storage.openFileOutput(name, mode === Context.MODE_APPEND);
  }

  override deleteFile(name: string): Promise<boolean> {
    return this.thread.storage.deleteFile(name);
  }

  override fileList(): Promise<string[]> {
    return this.thread.storage.fileList();
  }

  override startService(intent: Intent): ComponentName | null {
    return this.thread.components.services.start(intent, { foreground: false });
  }

  override startForegroundService(intent: Intent): ComponentName | null {
    return this.thread.components.services.start(intent, { foreground: true });
  }

  override stopService(intent: Intent): Promise<boolean> {
    return this.thread.components.services.stop(intent);
  }

  override bindService(intent: Intent, connection: ServiceConnection, flags: number): boolean {
    const autoCreate = (flags & Context.BIND_AUTO_CREATE) !== 0;
    return this.thread.components.services.bind(this, intent, connection, { autoCreate });
  }

  override unbindService(connection: ServiceConnection): void {
    this.thread.components.services.unbind(this, connection);
  }

  override sendBroadcast(intent: Intent, receiverPermission?: string | null): void {
    this.thread.components.broadcasts.send(this, intent, receiverPermission ?? null, null);
  }

  override sendOrderedBroadcast(
    intent: Intent,
    receiverPermission?: string | null,
    resultReceiver?: BroadcastReceiver | null,
    _scheduler?: Handler | null,
    initialCode?: number,
    initialData?: string | null,
    initialExtras?: Bundle | null,
  ): void {
    this.thread.components.broadcasts.send(this, intent, receiverPermission ?? null, {
      resultReceiver: resultReceiver ?? null,
      code: initialCode ?? -1,
      data: initialData ?? null,
      extras: initialExtras ?? null,
    });
  }

  override registerReceiver(
    receiver: BroadcastReceiver,
    filter: IntentFilter,
    ...options: ReceiverOptions
  ): void {
    const [first = 0, , last = 0] = options;
    const [permission, flags] = typeof first === 'number' ? [null, first] : [first, last];
    this.thread.components.broadcasts.register(this, receiver, filter, { permission, flags });
  }

  override unregisterReceiver(receiver: BroadcastReceiver): void {
    this.thread.components.broadcasts.unregister(this, receiver);
  }

  override getContentResolver(): ContentResolver {
    return this.thread.components.resolver;
  }

  override getSystemService<T extends object>(service: string | { readonly prototype: T }): T {
    if (!service)
      throw new IllegalArgumentException(
        `getSystemService() was given ${String(service)}. There are the services ${[...this.thread.components.managers.keys()].join(', ')}`,
      );
    const { managers } = this.thread.components;
    const found =
      typeof service === 'string'
        ? managers.get(service)
        : [...managers.values()].find((each) => Object.getPrototypeOf(each) === service.prototype);
    return (found ?? null) as T;
  }

  /** The component has been destroyed. What it left registered is let go, with Android's complaint. */
  releaseLeaks(component: string): void {
    for (const { kind, release, isLive } of [...this.registered.values()]) {
      const mend = kind === 'IntentReceiver' ? 'unregisterReceiver' : 'unbindService';
      if (isLive)
        this.thread.log(
          'E',
          'ActivityThread',
          `${component} has leaked ${kind}. Are you missing a call to ${mend}()?`,
        );
      release();
    }
  }
}

function requireNewTask(intent: Intent, method: string): void {
  if (intent.getFlags() & Intent.FLAG_ACTIVITY_NEW_TASK) return;
  throw new AndroidRuntimeException(
    `Calling ${method}() from outside of an Activity context requires the FLAG_ACTIVITY_NEW_TASK flag, as there is no task to join.`,
  );
}

/** The process that a context belongs to, however many times it has been wrapped. */
export function threadOf(context: Context): ActivityThread {
  if (context instanceof ContextImpl) return context.thread;
  if (context instanceof ContextWrapper) return threadOf(context.getBaseContext());
  throw new IllegalArgumentException(
    `Expected a Context, such as an activity, and got ${typeof context}`,
  );
}
