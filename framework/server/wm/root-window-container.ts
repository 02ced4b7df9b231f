import { hasFlag } from '../../content/intent-data';
import type { ConfigurationData } from '../../content/res/configuration';
import type { ActivityToken, TaskId } from '../../protocol/ids';
import type { ActivityRecord } from './activity-record';
import { identityOf, Task } from './task';

/** All tasks, in the order that they are stacked on the screen. It holds, and decides nothing. */
export class RootWindowContainer {
  /** Front first. */
  readonly tasks: Task[] = [];
  readonly #records = new Map<ActivityToken, ActivityRecord>();
  #lastToken = 0;
  #lastTaskId = 0;

  get homeTask(): Task | undefined {
    return this.tasks.find(({ isHome }) => isHome);
  }

  /** The front task that has anything running. */
  get frontTask(): Task | undefined {
    return this.tasks.find(({ top }) => top);
  }

  nextToken(): ActivityToken {
    return ++this.#lastToken as ActivityToken;
  }

  /** Makes sure that no new task takes the id of one that was restored. */
  reserveTaskId(id: TaskId): void {
    this.#lastTaskId = Math.max(this.#lastTaskId, id);
  }

  recordOf(token: ActivityToken): ActivityRecord | undefined {
    return this.#records.get(token);
  }

  allRecords(): ActivityRecord[] {
    return [...this.#records.values()];
  }

  recordsOf(packageName: string): ActivityRecord[] {
    return this.allRecords().filter(({ pkg }) => pkg.name === packageName);
  }

  /** What the user can see, top first: all down to the first opaque activity. */
  visibleActivities(configuration: ConfigurationData): ActivityRecord[] {
    const visible: ActivityRecord[] = [];
    for (const task of this.tasks) {
      for (const record of task.running) {
        visible.push(record);
        if (!record.styleIn(configuration).translucent) return visible;
      }
    }
    return visible;
  }

  /** A task at the very back, with the identity of `founder`. */
  createTask(founder: ActivityRecord): Task {
    const task = new Task(++this.#lastTaskId as TaskId, founder.isHome, identityOf(founder));
    this.tasks.push(task);
    return task;
  }

  /** Adds a record to a task, or moves it there. A task that this empties is removed. */
  place(record: ActivityRecord, task: Task, index?: number): void {
    const from = record.task;
    task.insert(record, index);
    this.#records.set(record.token, record);
    if (!this.tasks.includes(task)) this.tasks.push(task);
    if (from) this.#removeIfEmpty(from);
  }

  remove(record: ActivityRecord): void {
    const { task } = record;
    this.#records.delete(record.token);
    task?.remove(record);
    if (task) this.#removeIfEmpty(task);
  }

  moveToFront(task: Task): void {
    const { homeTask } = this;
    const { intent } = task.identity;
    if (
      homeTask &&
      !task.isHome &&
      hasFlag(intent, 'NEW_TASK') &&
      hasFlag(intent, 'TASK_ON_HOME')
    ) {
      this.moveToFront(homeTask);
    }
    this.tasks.unshift(...this.tasks.splice(this.tasks.indexOf(task), 1));
  }

  moveToBack(task: Task): void {
    this.tasks.push(...this.tasks.splice(this.tasks.indexOf(task), 1));
  }

  #removeIfEmpty(task: Task): void {
    if (task.activities.length === 0) this.tasks.splice(this.tasks.indexOf(task), 1);
  }
}
