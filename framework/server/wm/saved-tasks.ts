import * as v from 'valibot';
import { Int, IntentData } from '../../content/intent-data';
import { findComponent } from '../../content/pm/package-table';
import { TaskId } from '../../protocol/ids';
import { CANCELED, Result } from '../../protocol/transaction';
import type { SystemServer } from '../system-server';
import { ActivityRecord } from './activity-record';
import { Task } from './task';

const Affinity = v.nullable(v.object({ name: v.string(), key: v.string() }));

const SavedActivity = v.object({
  /** Only links a result to its caller. A restored record gets a new token. */
  token: Int,
  /** `package/name` of its manifest entry. */
  entry: v.string(),
  intent: IntentData,
  launchedFrom: v.object({ package: v.nullable(v.string()), isHome: v.boolean() }),
  placedBy: v.object({ rule: v.string(), why: v.string() }),
  requestedOrientation: Int,
  savedState: v.nullable(v.string()),
  viewState: v.nullable(v.string()),
  resultTo: v.nullable(Int),
  requestCode: Int,
  pendingResults: v.array(v.object({ ...Result.entries, requestCode: Int })),
  pendingIntents: v.array(IntentData),
});
type SavedActivity = v.InferOutput<typeof SavedActivity>;

/** The tasks as they are stored. */
export const SavedTasks = v.object({
  /** Those in Recents, most recent first; then any others. Home is not among them. */
  tasks: v.array(
    v.object({
      id: TaskId,
      inRecents: v.boolean(),
      rootAffinity: Affinity,
      identity: v.object({
        intent: IntentData,
        realActivity: v.string(),
        package: v.string(),
        affinity: Affinity,
        relinquishes: v.boolean(),
        autoRemove: v.boolean(),
      }),
      /** Bottom first. */
      activities: v.array(SavedActivity),
    }),
  ),
  /** Front first. */
  order: v.array(v.union([TaskId, v.literal('home')])),
});
export type SavedTasks = v.InferOutput<typeof SavedTasks>;

export function saveTasks({ atm: { root, recents } }: SystemServer): SavedTasks {
  const tasks = [...new Set([...recents.tasks, ...root.tasks])].filter(({ isHome }) => !isHome);
  return {
    tasks: tasks.map((task) => ({
      id: task.id,
      inRecents: recents.tasks.includes(task),
      rootAffinity: task.rootAffinity,
      identity: task.identity,
      activities: task.activities.filter(({ finishing }) => !finishing).map(saveActivity),
    })),
    order: root.tasks.map(({ id, isHome }) => (isHome ? 'home' : id)),
  };
}

function saveActivity(record: ActivityRecord): SavedActivity {
  const { token, intent, launchedFrom, placedBy, requestedOrientation, savedState, viewState } =
    record;
  const { requestCode, pendingResults, pendingIntents } = record;
  const [entry, resultTo] = [
    `${record.pkg.name}/${record.decl.name}`,
    record.resultTo?.token ?? null,
  ];
  return {
    token,
    entry,
    intent,
    launchedFrom,
    placedBy,
    requestedOrientation,
    savedState,
    viewState,
    resultTo,
    requestCode,
    pendingResults,
    pendingIntents,
  };
}

/** Brings the tasks back as they are after process death: records, waiting to be launched. */
export function restoreTasks(system: SystemServer, saved: SavedTasks): void {
  const { root, recents } = system.atm;
  const records = new Map<number | null, ActivityRecord>();
  for (const { id, identity, rootAffinity, activities, inRecents } of saved.tasks) {
    const task = new Task(id, false, identity, rootAffinity);
    root.reserveTaskId(id);
    for (const activity of activities) {
      const record = restoreActivity(system, activity);
      if (!record) continue;
      records.set(activity.token, record);
      root.place(record, task);
    }
    if (inRecents) recents.tasks.push(task);
  }
  for (const { token, resultTo, requestCode } of saved.tasks.flatMap(
    ({ activities }) => activities,
  )) {
    const [record, caller = null] = [records.get(token), records.get(resultTo)];
    if (record) record.resultTo = caller;
    else caller?.pendingResults.push({ requestCode, ...CANCELED });
  }

  system.atm.startHome();
  const position = ({ id, isHome }: Task): number => saved.order.indexOf(isHome ? 'home' : id);
  root.tasks.sort((a, b) => position(a) - position(b));
}

/** Null if it is no longer installed, or was one of the system's passing dialogs. */
function restoreActivity({ pm, atm }: SystemServer, saved: SavedActivity): ActivityRecord | null {
  const { entry, intent, launchedFrom, token: _token, resultTo: _resultTo, ...state } = saved;
  const found = findComponent(pm.table, 'activities', entry);
  const pkg = found && pm.require(found.pkg.package);
  if (!pkg || pkg.inPage) return null;
  const record = new ActivityRecord({
    token: atm.root.nextToken(),
    pkg,
    decl: found.decl,
    intent,
    launchedFrom,
    isHome: false,
  });
  return Object.assign(record, state, { state: 'DESTROYED' });
}
