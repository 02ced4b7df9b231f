import type { Bundle } from '../os/bundle';
import type { Looper } from '../os/looper';
import type { Intent } from './intent';
import type { ApplicationInfo } from './pm/package-info';
import type { PackageManager } from './pm/package-manager';
import type { Drawable } from './res/drawable';
import type { Resources } from './res/resources';
import type { Theme } from './res/theme';
import type { TypedArray } from './res/typed-array';
import type { FileInputStream, FileOutputStream, SharedPreferences } from './storage';

/** An app's way to its own resources and to the system. Activities and the application are ones. */
export abstract class Context {
  static readonly MODE_PRIVATE = 0;
  static readonly MODE_APPEND = 0x8000;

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

  getDrawable(id: number): Drawable {
    return this.getResources().getDrawable(id, this.getTheme());
  }

  /** An element's attributes, with its style applied and references resolved. */
  obtainStyledAttributes(...args: Parameters<Theme['obtainStyledAttributes']>): TypedArray {
    return this.getTheme().obtainStyledAttributes(...args);
  }
}
