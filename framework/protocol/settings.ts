import * as v from 'valibot';
import { Name } from '../content/intent-data';
import { aidl, call, trusted } from '../os/aidl';

export const SETTINGS_NAMESPACES = ['global', 'system', 'secure'] as const;

/** `namespace/name` */
export type SettingKey = `${(typeof SETTINGS_NAMESPACES)[number]}/${string}`;

/** What Settings shows of an app, beyond its manifest. */
export interface AppDetails {
  readonly running: boolean;
  readonly codeBytes: number;
  readonly dataBytes: number;
  /** Those that are the user's to grant. */
  readonly permissions: readonly {
    readonly name: string;
    readonly label: string;
    readonly granted: boolean;
  }[];
}

/** What a Settings app does. Every call needs android.permission.WRITE_SECURE_SETTINGS. */
export const IDeviceManager = aidl('device_manager', {
  putSetting: call(v.picklist(SETTINGS_NAMESPACES), Name, v.nullable(Name)).returns(),
  getAppDetails: call(Name).returns<AppDetails>(),
  forceStop: call(Name).returns(),
  clearData: call(Name).returns(),
  uninstall: call(Name).returns(),
  setPermission: call(Name, Name, v.boolean()).returns(),
});

/** Any app may read the settings. They are pushed, so that reading is synchronous. */
export const ISettingsClient = aidl('settings_client', {
  updateSettings: trusted.oneway<[settings: readonly [SettingKey, string][]]>(),
});
