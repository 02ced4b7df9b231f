import type { ActivityPlace, CallbackItem, LifecycleRequest } from '../../protocol/transaction';
import type { ActivityRecord } from './activity-record';
import type { Task } from './task';

/** The one way by which the server tells an activity what to do. */
export class ClientLifecycleManager {
  /** What each instance was last told of its place, as JSON. */
  readonly #places = new WeakMap<ActivityRecord, string>();

  /** @param surface the port of the activity's window, with a launch */
  scheduleTransaction(
    record: ActivityRecord,
    callbacks: readonly CallbackItem[],
    request?: LifecycleRequest,
    surface?: MessagePort,
  ): void {
    const finalState = request && { ...request, seq: ++record.seq };
    record.process?.thread.scheduleTransaction(
      { token: record.token, callbacks, finalState },
      surface,
    );
  }

  /** The place to send with a launch. */
  placeForLaunch(record: ActivityRecord, task: Task): ActivityPlace {
    const place = placesIn(task).get(record) as ActivityPlace;
    this.#places.set(record, JSON.stringify(place));
    return place;
  }

  /** Tells the instances in a task whose place has changed. */
  updatePlaces(task: Task): void {
    task.changed = false;
    for (const [record, place] of placesIn(task)) {
      const json = JSON.stringify(place);
      if (!record.process || this.#places.get(record) === json) continue;
      this.#places.set(record, json);
      record.process.thread.updateActivityPlace(record.token, place);
    }
  }
}

function placesIn(task: Task): Map<ActivityRecord, ActivityPlace> {
  const { activities, root, identity, id: taskId } = task;
  const rootIndex = root ? activities.indexOf(root) : 0;
  const beneath = new Map<string, string[]>();
  return new Map(
    activities.map((record, index) => {
      const own = beneath.get(record.pkg.name) ?? [];
      if (!record.finishing && !own.includes(record.decl.name))
        beneath.set(record.pkg.name, [...own, record.decl.name]);
      const isOwnTask = identity.package === record.pkg.name;
      return [
        record,
        {
          taskId,
          isTaskRoot: index <= rootIndex,
          taskAffinity: isOwnTask ? (identity.affinity?.name ?? null) : null,
          beneath: own,
          callingActivity: record.resultTo?.component ?? null,
        },
      ];
    }),
  );
}
