import type { SystemServer } from '../system-server';
import { until } from '../until';
import { ActivityRecord } from './activity-record';
import type { Task } from './task';

/** How long a reload waits for an app to save its state. The new code may be the cure for a hang. */
const FREEZE_TIMEOUT_MS = 1500;

type Kept = Pick<ActivityRecord, 'savedState' | 'viewState' | 'resultTo' | 'requestCode'>;

/** The edit loop's part in the server: it swaps a package's code under its activities. */
export class AppReloader {
  /** The activity that has crashed on screen, until another is started. The next save may mend it. */
  #crashed: { record: ActivityRecord; task: Task; kept: Kept } | null = null;

  constructor(private readonly system: SystemServer) {}

  onCrashing(record: ActivityRecord): void {
    const { task, savedState, viewState, resultTo, requestCode } = record;
    // One that is revealed by the first crash, and crashes in turn, is not where the user was.
    if (task)
      this.#crashed ??= { record, task, kept: { savedState, viewState, resultTo, requestCode } };
  }

  onStart(): void {
    this.#crashed = null;
  }

  /** The activities come back with their saved state. */
  async replaceInPlace(packageName: string, replace: () => void): Promise<void> {
    const { atm, am, pm, clock } = this.system;
    const { supervisor, root } = atm;
    const isOwn = ({ pkg }: ActivityRecord): boolean => pkg.name === packageName;
    const isStopped = (): boolean => ![...supervisor.transitions.active].some(isOwn);
    supervisor.batch(() => supervisor.frozen.add(packageName));
    await until(isStopped, atm.settled$, { clock, timeoutMs: FREEZE_TIMEOUT_MS });
    supervisor.batch(() => {
      supervisor.frozen.delete(packageName);
      for (const record of root.recordsOf(packageName))
        Object.assign(record, { haveState: true, launchCount: 0 });
      for (const process of am.processesOf(packageName)) am.kill(process, 'reload');
      this.#bringBackCrashed(packageName);
      replace();
      for (const record of root.recordsOf(packageName)) {
        const decl = pm.table
          .get(packageName)
          ?.activities.find(({ name, enabled }) => enabled && name === record.decl.name);
        if (!decl) supervisor.finish(record, 'no longer declared');
        else
          Object.assign(record, {
            pkg: pm.require(packageName),
            decl,
            requestedOrientation: decl.screenOrientation,
          });
      }
    });
  }

  #bringBackCrashed(packageName: string): void {
    if (this.#crashed?.record.pkg.name !== packageName) return;
    const { root } = this.system.atm;
    const { record, task, kept } = this.#crashed;
    this.#crashed = null;
    const again = new ActivityRecord({ ...record, token: root.nextToken() });
    Object.assign(again, kept, { placedBy: record.placedBy });
    root.place(again, task);
    root.moveToFront(task);
  }
}
