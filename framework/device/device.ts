import type { Observable } from 'rxjs';
import type { ShellResult, Snapshot } from '../protocol/device';
import type { LogEntry } from '../protocol/log';
import type { TraceEvent } from '../protocol/trace';

/** A handle on one running phone. */
export interface Device {
  /** Resolves once the phone has booted and its top activity, at first home, is resumed. */
  readonly ready: Promise<void>;
  /** Installs a `.tapk`, in place of any package of the same name. */
  install(tapk: Uint8Array): Promise<void>;
  /** Runs what would follow `adb shell`. Try `help`. */
  shell(command: string): Promise<ShellResult>;
  /** Resolves once no transition, transaction or frame is under way. */
  idle(): Promise<void>;
  /** The tasks and processes just now. */
  snapshot(): Promise<Snapshot>;
  /** Each entry of logcat, from the moment of subscribing. */
  readonly logs$: Observable<LogEntry>;
  /** Each launch step and Binder call, from the moment of subscribing. */
  readonly trace$: Observable<TraceEvent>;
}
