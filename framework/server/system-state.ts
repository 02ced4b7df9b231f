import type { SystemState } from '../protocol/device';
import type { SystemServer } from './system-server';

/** The tasks and processes as plain data, for `snapshot()` and the inspector. */
export function captureState({ am, atm }: SystemServer): SystemState {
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
    })),
    pool: am.zygote.poolSize,
  };
}
