import type { DrawableSpec } from '../content/res/drawable';
import { aidl, trusted } from '../os/aidl';
import type { TaskId } from './ids';

/** A dialog that the system shows over everything. */
export interface SystemDialog {
  readonly id: number;
  /** `error` is the system's own trouble, such as storage that is full. */
  readonly kind: 'crash' | 'anr' | 'error';
  readonly title: string;
  readonly message: string | null;
  /** The first is also what Back does. */
  readonly buttons: readonly string[];
}

/** A task that Recents offers. Its process, and even its activities, may be gone. */
export interface RecentTask {
  readonly id: TaskId;
  readonly package: string;
  readonly label: string;
  readonly icon: DrawableSpec;
  readonly running: boolean;
}

/** What system_server tells the phone's own UI. */
export const ISystemUi = aidl('system_ui', {
  /** Oldest first. */
  setDialogs: trusted.oneway<[dialogs: readonly SystemDialog[]]>(),
  /** Most recent first. */
  setRecentTasks: trusted.oneway<[tasks: readonly RecentTask[]]>(),
});

/** What the phone's own UI asks of system_server. */
export const ISystemUiHost = aidl('system_ui_host', {
  answerDialog: trusted.oneway<[id: number, button: string]>(),
  startActivityFromRecents: trusted.oneway<[id: TaskId]>(),
  removeTask: trusted.oneway<[id: TaskId]>(),
});
