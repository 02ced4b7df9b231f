import type { ContentResolver } from '../../content/content-resolver';
import type { ProviderClient } from '../provider/provider-client';
import type { DeviceManager, Namespace } from './device-manager';

/** One table of the device's settings. Any app may read it. Writing needs `WRITE_SECURE_SETTINGS`. */
export class SettingsTable {
  readonly #namespace: Namespace;

  /** @internal */
  constructor(namespace: Namespace) {
    this.#namespace = namespace;
  }

  getString(resolver: ContentResolver, name: string): string | null {
    return managerOf(resolver).settings.get(`${this.#namespace}/${name}`) ?? null;
  }

  getFloat(resolver: ContentResolver, name: string, defaultValue: number): number {
    const value = parseFloat(this.getString(resolver, name) ?? '');
    return Number.isNaN(value) ? defaultValue : value;
  }

  getInt(resolver: ContentResolver, name: string, defaultValue: number): number {
    return Math.trunc(this.getFloat(resolver, name, defaultValue));
  }

  /** Null puts it back to its default. */
  putString(resolver: ContentResolver, name: string, value: string | null): Promise<void> {
    return managerOf(resolver).putSetting(this.#namespace, name, value);
  }

  putFloat(resolver: ContentResolver, name: string, value: number): Promise<void> {
    return this.putString(resolver, name, String(value));
  }

  putInt(resolver: ContentResolver, name: string, value: number): Promise<void> {
    return this.putFloat(resolver, name, Math.trunc(value));
  }
}

/** The device's settings, as the shell's `settings` command sees them. */
export class Settings {
  static readonly ACTION_SETTINGS = 'android.settings.SETTINGS';
  /** With the data `package:NAME`. */
  static readonly ACTION_APPLICATION_DETAILS_SETTINGS =
    'android.settings.APPLICATION_DETAILS_SETTINGS';

  static readonly Global: SettingsTable = new SettingsTable('global');
  static readonly System: SettingsTable = new SettingsTable('system');
  static readonly Secure: SettingsTable = new SettingsTable('secure');

  private constructor() {}
}

function managerOf(resolver: ContentResolver): DeviceManager {
  return (resolver as ProviderClient).thread.components.deviceManager;
}
