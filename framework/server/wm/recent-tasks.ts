import { filterEquals, hasFlag } from '../../content/intent-data';
import { findComponent, labelOf } from '../../content/pm/package-table';
import type { Proxy } from '../../os/aidl';
import type { TaskId } from '../../protocol/ids';
import { ISystemUi, type RecentTask } from '../../protocol/system-ui';
import type { SystemServer } from '../system-server';
import { sameAffinity } from './activity-record';
import type { Task } from './task';

/** Empty tasks beyond this many are forgotten. */
const MAX_RECENTS = 48;

/** The tasks that the user has been in, most recent first. One stays after its last activity ends. */
export class RecentTasks {
  tasks: Task[] = [];
  readonly #ui: Proxy<typeof ISystemUi>;
  #stale = true;

  constructor(private readonly system: SystemServer) {
    this.#ui = system.page.proxy(ISystemUi);
  }

  get(id: TaskId): Task | undefined {
    return this.tasks.find((task) => task.id === id);
  }

  add(task: Task): void {
    if (task.isHome || this.tasks[0] === task) return;
    const isNew = !this.tasks.includes(task);
    const replaced = isNew ? this.tasks.find((other) => supersedes(task, other)) : task;
    this.tasks = [
      task,
      ...this.tasks.filter(
        (other, index) => other !== replaced && (index < MAX_RECENTS || other.top),
      ),
    ];
    this.invalidate();
  }

  remove(matches: (task: Task) => boolean): void {
    this.tasks = this.tasks.filter((task) => !matches(task));
    this.invalidate();
  }

  invalidate(): void {
    this.#stale = true;
  }

  /** Tells the system UI. Recents is part of home, so this need only happen while home shows. */
  publish(): void {
    if (!this.#stale) return;
    this.#stale = false;
    this.#ui.setRecentTasks(this.tasks.flatMap((task) => this.#describe(task)));
  }

  #describe({ id, identity, top }: Task): RecentTask[] {
    const root = findComponent(this.system.pm.table, 'activities', identity.intent.component ?? '');
    if (!root || hasFlag(identity.intent, 'EXCLUDE_FROM_RECENTS')) return [];
    const icon = {
      kind: 'icon',
      package: identity.package,
      icon: root.decl.icon ?? root.pkg.application.icon,
    } as const;
    return [
      { id, package: identity.package, label: labelOf(root), icon, running: Boolean(top?.process) },
    ];
  }
}

/** Recents has one entry for an app, and one for each document, unless MULTIPLE_TASK asks for more. */
function supersedes({ identity: next }: Task, { identity: old }: Task): boolean {
  if (hasFlag(next.intent, 'MULTIPLE_TASK')) return false;
  const isDocument = hasFlag(next.intent, 'NEW_DOCUMENT');
  if (isDocument !== hasFlag(old.intent, 'NEW_DOCUMENT')) return false;
  return (
    filterEquals(next.intent, old.intent) ||
    (!isDocument && sameAffinity(next.affinity, old.affinity))
  );
}
