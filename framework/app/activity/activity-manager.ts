import { type AppTask, IActivityTaskManager } from '../../protocol/activity-task-manager';
import type { ActivityThread } from '../activity-thread';

/** Tells an app about its own tasks. */
export class ActivityManager {
  readonly #thread: ActivityThread;

  /** @internal */
  constructor(thread: ActivityThread) {
    this.#thread = thread;
  }

  /** The tasks that this app is the root of, front first, with its own activities in them. */
  getAppTasks(): Promise<AppTask[]> {
    return this.#thread.getService(IActivityTaskManager).getAppTasks();
  }
}
