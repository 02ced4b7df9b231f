import type { AppTask } from '../protocol/activity-task-manager';
import type { HostedComponent, SystemState } from '../protocol/device';
import type { ProcessRecord } from './am/process-record';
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
      components: componentsOf(system, process),
    })),
    pool: am.zygote.poolSize,
  };
}

/** What a process hosts besides activities. */
function componentsOf(
  { services, broadcasts, content }: SystemServer,
  process: ProcessRecord,
): HostedComponent[] {
  const { manifest, name: main } = process.pkg;
  const own = <T extends { process: ProcessRecord | null }>(items: Iterable<T>): T[] =>
    [...items].filter((item) => item.process === process);
  const providers = manifest.providers.filter(
    (decl) => decl.enabled && (decl.process ?? main) === process.name,
  );
  return [
    ...own(services.all()).map((each) => ({
      kind: 'service',
      name: each.name,
      detail: each.describe(),
    })),
    ...providers.map(({ name, authorities }) => ({
      kind: 'provider',
      name,
      detail: authorities.join(', '),
    })),
    ...own(broadcasts.registrations).map(({ filter }) => ({
      kind: 'receiver',
      name: 'registered',
      detail: filter.actions.join(', '),
    })),
    ...own(broadcasts.deliveries.values()).map(({ receiver, intent }) => ({
      kind: 'receiver',
      name: typeof receiver === 'string' ? receiver : 'registered',
      detail: `receiving ${intent.action}`,
    })),
    ...own(content.observers).map(({ uri }) => ({
      kind: 'observer',
      name: 'registered',
      detail: uri,
    })),
  ];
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
