import * as v from 'valibot';
import { Name } from '../content/intent-data';
import { aidl, oneway } from '../os/aidl';
import { LOG_PRIORITIES, type LogPriority } from '../os/log';
import { MAX_LOG_MESSAGE_LENGTH } from './limits';

/** One entry of logcat. */
export interface LogEntry {
  /** Milliseconds since the epoch. */
  readonly time: number;
  readonly pid: number;
  readonly priority: LogPriority;
  readonly tag: string;
  readonly message: string;
  /** `events` holds the system's own record: `am_proc_start`, `wm_on_create_called` and so on. */
  readonly buffer: 'main' | 'events';
}

const Text = v.pipe(v.string(), v.maxLength(MAX_LOG_MESSAGE_LENGTH));

/** How a process writes to logcat. The server adds the time and the pid. */
export const ILogd = aidl('logd', {
  write: oneway(v.picklist(LOG_PRIORITIES), Name, Text),
  /** An app's part of the event log is its lifecycle callbacks. */
  writeEvent: oneway(v.pipe(Name, v.startsWith('wm_on_')), Text),
});
