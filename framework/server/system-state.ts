import type { AppTask } from '../protocol/activity-task-manager';
import type { SystemState } from '../protocol/device';
import type { SystemServer } from './system-server';
import type { RootWindowContainer } from './wm/root-window-container';

/** The tasks and processes as plain data, for `snapshot()` and the inspector. */
export function captureState(system: SystemServer): SystemState {
  const { am, atm } = system;
  return {
    tasks: atm.root.tasks.map((task) => ({
      id: task.id,
      home: task.isHome,
      affinity: task.affinity?.name ?? null,
      activities: task.activities.toReversed().map((record) => ({
        token: record.token,
        component: record.component,
        state: record.state,
        pid: record.process?.pid ?? null,
        finishing: record.finishing,
        hasSavedState: record.savedState !== null,
        ...record.placedBy,
      })),
    })),
    processes: [...am.oomAdjuster.compute()].map(([process, { adj, reason }]) => ({
      pid: process.pid,
      uid: process.uid,
      name: process.name,
      package: process.pkg.name,
      adj,
      adjReason: reason,
      sandboxed: !process.pkg.inPage,
      components: system.others?.componentsOf(process) ?? [],
    })),
    pool: am.zygote.poolSize,
  };
}

/** What an app may know of the tasks: its own activities in its own. */
export function appTasksOf({ tasks }: RootWindowContainer, packageName: string): AppTask[] {
  return tasks
    .filter(({ identity, top }) => identity.package === packageName && top)
    .map(({ id, affinity, running }) => ({
      id,
      affinity: affinity?.name ?? null,
      activities: running
        .filter(({ pkg }) => pkg.name === packageName)
        .map(({ className, state, placedBy }) => ({ className, state, why: placedBy.why })),
    }));
}
