import { Context } from '../content/context';
import { ContextWrapper } from '../content/context-wrapper';
import { Intent } from '../content/intent';
import { PackageManager } from '../content/pm/package-manager';
import type { ConfigurationData } from '../content/res/configuration';
import { Resources } from '../content/res/resources';
import type { Theme } from '../content/res/theme';
import type { FileInputStream, FileOutputStream, SharedPreferences } from '../content/storage';
import type { Bundle } from '../os/bundle';
import { AndroidRuntimeException, IllegalArgumentException } from '../os/exceptions';
import type { Looper } from '../os/looper';
import type { ActivityThread } from './activity-thread';
import type { LoadedApk } from './loaded-apk';

/** The context behind every component, which does the real work. */
export class ContextImpl extends Context {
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
