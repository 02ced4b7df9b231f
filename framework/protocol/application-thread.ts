import type { FilterData } from '../content/filter-data';
import type { Manifest } from '../content/pm/manifest';
import type { ConfigurationData } from '../content/res/configuration';
import { aidl, trusted } from '../os/aidl';
import type { Parcel } from '../os/parcel';
import type { ActivityToken, Pid } from './ids';
import type { Preferences } from './storage';
import type { ActivityPlace, ClientTransaction } from './transaction';

/** A package, as a process needs it to run. */
export interface PackagePayload {
  readonly manifest: Manifest;
  /** A `ResourceTable` as JSON, which copies faster than objects do. */
  readonly resources: string;
  /** Null for the system's own packages, whose classes are in the page already. */
  readonly code: string | null;
}

/** Everything that turns a blank worker into one app's process. */
export interface BindData {
  readonly pid: Pid;
  readonly uid: number;
  readonly processName: string;
  readonly apk: PackagePayload;
  /** `PackageEntry[]` as JSON. Many processes never need to read it. */
  readonly packageTable: string;
  readonly configuration: ConfigurationData;
  readonly tracing: boolean;
  readonly stubbedIntents: readonly IntentMatcher[];
  readonly instrumentation: {
    readonly className: string;
    readonly arguments: Parcel;
    /** Null where the instrumentation is in the package that it tests. */
    readonly apk: PackagePayload | null;
  } | null;
}

/** The starts that an activity monitor is for: those that pass every test that it has. */
export interface IntentMatcher {
  readonly component?: string;
  readonly action?: string;
  readonly data?: string;
  readonly filter?: FilterData;
}

/** What system_server can ask of an app's process. */
export const IApplicationThread = aidl('app', {
  preloadPreferences: trusted.oneway<[preferences: Preferences]>(),
  bindApplication: trusted.oneway<[data: BindData]>(),
  /** A launch comes with the port of the activity's window, which leads to the display. */
  scheduleTransaction:
    trusted.oneway<[transaction: ClientTransaction, surface: MessagePort | undefined]>(),
  scheduleConfigurationChanged: trusted.oneway<[configuration: ConfigurationData]>(),
  scheduleTrimMemory: trusted.oneway<[level: number]>(),
  scheduleCrash: trusted.oneway<[message: string]>(),
  /** Calls `recreate()` on the activity. */
  scheduleRecreate: trusted.oneway<[token: ActivityToken]>(),
  /** Calls `finish()` on the activity, so that its result is the one that it set. */
  scheduleFinish: trusted.oneway<[token: ActivityToken]>(),
  updateActivityPlace: trusted.oneway<[token: ActivityToken, place: ActivityPlace]>(),
  updatePackageTable: trusted.oneway<[packageTable: string]>(),
  /** These starts must not throw for want of an activity: a monitor will answer them. */
  setStubbedIntents: trusted.oneway<[matchers: readonly IntentMatcher[]]>(),
  setTracing: trusted.oneway<[enabled: boolean]>(),
  /** Answers once the activity has handled a press and release of the key. */
  dispatchKey: trusted.call<[token: ActivityToken, keyCode: number]>(),
  /** Answers once the process has dealt with all that was sent before. */
  ping: trusted.call(),
});
