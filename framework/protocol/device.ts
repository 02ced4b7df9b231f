import type { IntentData } from '../content/intent-data';
import type { ManifestInput } from '../content/pm/manifest';
import { aidl, trusted } from '../os/aidl';
import type { IntentMatcher } from './application-thread';
import type { DisplayInfo } from './display';
import type { ActivityToken, Pid } from './ids';
import type { LogEntry } from './log';
import type { TraceEvent } from './trace';
import type { Result } from './transaction';

/** An activity's state, as system_server sees it. */
export type ActivityState =
  | 'INITIALIZING'
  | 'STARTED'
  | 'RESUMED'
  | 'PAUSING'
  | 'PAUSED'
  | 'STOPPING'
  | 'STOPPED'
  | 'FINISHING'
  | 'DESTROYING'
  | 'DESTROYED';

/** The device's tasks and processes at one moment. */
export interface Snapshot {
  /** Front first. */
  tasks: {
    id: number;
    home: boolean;
    /** Top first. `component` is `package/full.ClassName`. */
    activities: { component: string; state: ActivityState; pid: number | null }[];
  }[];
  processes: { pid: number; name: string; adj: number }[];
}

/** What a shell command printed, and its exit code. */
export interface ShellResult {
  stdout: string;
  stderr: string;
  code: number;
}

/** A service, provider, receiver or observer in a process. */
export interface HostedComponent {
  readonly kind: string;
  readonly name: string;
  readonly detail: string;
}

/** A snapshot, with all that the inspector shows besides. */
export interface SystemState {
  readonly tasks: readonly {
    readonly id: number;
    readonly home: boolean;
    readonly affinity: string | null;
    readonly activities: readonly {
      readonly token: ActivityToken;
      readonly component: string;
      readonly state: ActivityState;
      readonly pid: number | null;
      readonly finishing: boolean;
      readonly hasSavedState: boolean;
      /** The rule that last placed it, and why that rule applied. */
      readonly rule: string;
      readonly why: string;
    }[];
  }[];
  readonly processes: readonly {
    readonly pid: number;
    readonly uid: number;
    readonly name: string;
    readonly package: string;
    readonly adj: number;
    /** Why it has that adj, such as `top-activity`. */
    readonly adjReason: string;
    /** False for the system's own, which run in the page. */
    readonly sandboxed: boolean;
    readonly components?: readonly HostedComponent[];
  }[];
  /** How many workers Zygote has waiting. */
  readonly pool: number;
}

export interface InstallOptions {
  /** Bring the app's activities back with their saved state, where an update would end them. */
  readonly keepTasks?: boolean;
}

export type Stream = 'logs' | 'trace' | 'state';

/** What stands behind the `Device` handle. Only the page has a port to it. */
export const IDevice = aidl('device', {
  /** Answers with the package's name. */
  install: trusted.call<[tapk: Uint8Array, options: InstallOptions], string>(),
  /** Uninstalls an app that no longer comes with the device, so that it is back if it ever does. */
  withdraw: trusted.call<[packageName: string]>(),
  shell: trusted.call<[command: string], ShellResult>(),
  idle: trusted.call(),
  getState: trusted.call<[], SystemState>(),
  getLogs: trusted.call<[], readonly LogEntry[]>(),
  /** A stream costs nothing until it is watched. */
  watch: trusted.oneway<[stream: Stream, watching: boolean]>(),
  killProcess: trusted.oneway<[pid: Pid]>(),
  /** Has the activity call `recreate()` or `finish()` on itself. */
  controlActivity: trusted.oneway<[token: ActivityToken, action: 'recreate' | 'finish']>(),
  /**
   * Watches the starts that apps make. With `stub`, a match is not started, and a caller that
   * waits for a result gets that one. Answers with the monitor's id.
   */
  addMonitor: trusted.call<[matcher: IntentMatcher, stub: Result | null], number>(),
  getMonitorHits: trusted.call<[id: number], readonly IntentData[]>(),
  removeMonitor: trusted.oneway<[id: number]>(),
});

export const IDeviceListener = aidl('device_listener', {
  onLog: trusted.oneway<[entry: LogEntry]>(),
  onTrace: trusted.oneway<[event: TraceEvent]>(),
  onState: trusted.oneway<[state: SystemState]>(),
});

/** What system_server needs of init, the page. */
export const IInit = aidl('init', {
  /** Starts a Zygote at the other end of the port, in place of any earlier one. */
  startZygote: trusted.oneway<[port: MessagePort]>(),
  /** Runs a process of one of the system's own packages in the page. It ends with its port. */
  startPageProcess: trusted.oneway<[packageName: string, port: MessagePort]>(),
});

/** An app that comes with the device. */
export interface PreinstalledApp {
  /** Of its `.tapk`. */
  readonly url: string;
  /** Trust it with `signature` permissions, as Settings needs. */
  readonly system?: boolean;
}

export interface BootOptions {
  /** Keeps this device's storage apart from others of the same origin. */
  readonly storageName: string;
  readonly display: DisplayInfo;
  /** The packages whose classes are in the page: the launcher, the resolver. */
  readonly pagePackages: readonly ManifestInput[];
  readonly apps: readonly PreinstalledApp[];
}

/** The first call that system_server takes. It answers once the top activity is resumed. */
export const IBoot = aidl('boot', {
  boot: trusted.call<[options: BootOptions]>(),
});
