import * as v from 'valibot';
import { Name } from '../../content/intent-data';
import type { Proxy } from '../../os/aidl';
import {
  type AppDetails,
  IDeviceManager,
  ISettingsClient,
  type SettingKey,
  type SETTINGS_NAMESPACES,
} from '../../protocol/settings';
import type { ActivityThread } from '../activity-thread';
import { checked } from '../checked';

/** @internal */
export type Namespace = (typeof SETTINGS_NAMESPACES)[number];

/**
 * Manages other apps, as Settings does. Each call rejects with `SecurityException` unless this app
 * holds `WRITE_SECURE_SETTINGS`, which only one that comes with the device can.
 */
export class DeviceManager {
  /** @internal */
  settings = new Map<SettingKey, string>();
  readonly #server: Proxy<typeof IDeviceManager>;

  /** @internal */
  constructor(thread: ActivityThread) {
    this.#server = thread.getService(IDeviceManager);
    thread.binder.serve(ISettingsClient, {
      updateSettings: (entries) => void (this.settings = new Map(entries)),
    });
  }

  async getAppDetails(packageName: string): Promise<AppDetails> {
    return this.#server.getAppDetails(name(packageName));
  }

  async forceStopPackage(packageName: string): Promise<void> {
    return this.#server.forceStop(name(packageName));
  }

  async clearApplicationUserData(packageName: string): Promise<void> {
    return this.#server.clearData(name(packageName));
  }

  async deletePackage(packageName: string): Promise<void> {
    return this.#server.uninstall(name(packageName));
  }

  /** Grants or revokes a run-time permission. Revoking kills the app. */
  async setRuntimePermission(
    packageName: string,
    permission: string,
    granted: boolean,
  ): Promise<void> {
    return this.#server.setPermission(name(packageName), name(permission), Boolean(granted));
  }

  /** @internal */
  async putSetting(namespace: Namespace, key: string, value: string | null): Promise<void> {
    return this.#server.putSetting(
      namespace,
      name(key),
      checked(v.nullable(Name), value, 'A setting'),
    );
  }
}

function name(text: string): string {
  return checked(Name, text, 'A name');
}
