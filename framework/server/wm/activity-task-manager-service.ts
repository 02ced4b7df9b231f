import { filter, firstValueFrom, Subject } from 'rxjs';
import {
  ACTION_MAIN,
  ActivityFlag,
  CATEGORY_HOME,
  describeIntent,
  hasFlag,
  type IntentData,
} from '../../content/intent-data';
import type { Requester } from '../../content/pm/resolve-activity';
import { RuntimeException } from '../../os/exceptions';
import { Process } from '../../os/process';
import {
  IActivityClientController,
  IActivityTaskManager,
} from '../../protocol/activity-task-manager';
import type { ActivityToken, TaskId } from '../../protocol/ids';
import { CANCELED } from '../../protocol/transaction';
import type { ProcessRecord } from '../am/process-record';
import type { SystemServer } from '../system-server';
import { appTasksOf } from '../system-state';
import { activityClientController } from './activity-client-controller';
import { ActivityMetricsLogger } from './activity-metrics-logger';
import { ActivityMonitors } from './activity-monitors';
import { ActivityProcesses } from './activity-processes';
import type { ActivityRecord } from './activity-record';
import { ActivityStarter, type StartOutcome, type StartRequest } from './activity-starter';
import { ActivityTaskSupervisor } from './activity-task-supervisor';
import { AppReloader } from './app-reloader';
import { BackgroundStarts } from './background-starts';
import { ClientLifecycleManager } from './client-lifecycle-manager';
import { RecentTasks } from './recent-tasks';
import { RootWindowContainer } from './root-window-container';
import type { Task } from './task';

export const SYSTEM: Requester = { uid: Process.SYSTEM_UID, holds: () => true };
export const SHELL: Requester = { uid: Process.SHELL_UID, holds: () => true };
export const NO_APP = { package: null, isHome: false } as const;

type AppStart = Pick<StartRequest, 'intent' | 'source' | 'requestCode'>;

/** Owns tasks and activities, and is the door through which apps and the user change them. */
export class ActivityTaskManagerService {
  /** Fires when the supervisor has done all that it can for now. */
  readonly settled$ = new Subject<void>();
  /** A task was swiped out of Recents. */
  readonly taskRemoved$ = new Subject<Task>();
  readonly root = new RootWindowContainer();
  readonly lifecycleManager = new ClientLifecycleManager();
  readonly supervisor: ActivityTaskSupervisor;
  readonly starter: ActivityStarter;
  readonly recents: RecentTasks;
  readonly metrics: ActivityMetricsLogger;
  readonly monitors: ActivityMonitors;
  readonly backgroundStarts: BackgroundStarts;
  readonly reloader: AppReloader;
  readonly #processes: ActivityProcesses;
  isReady = false;

  constructor(private readonly system: SystemServer) {
    this.supervisor = new ActivityTaskSupervisor(system);
    this.starter = new ActivityStarter(system);
    this.recents = new RecentTasks(system);
    this.metrics = new ActivityMetricsLogger(system);
    this.monitors = new ActivityMonitors(system);
    this.backgroundStarts = new BackgroundStarts(system);
    this.reloader = new AppReloader(system);
    this.#processes = new ActivityProcesses(system);

    system.serviceManager.addService(IActivityClientController, (caller) =>
      activityClientController(system, caller),
    );
    system.serviceManager.addService(IActivityTaskManager, (caller) => ({
      startActivity: (token, intent, requestCode) =>
        void this.startForApp(caller, {
          intent,
          requestCode,
          source: this.recordOwnedBy(caller, token),
        }),
      startActivities: (token, intents) =>
        this.startActivities(intents, this.recordOwnedBy(caller, token), (start) =>
          this.startForApp(caller, start),
        ),
      getAppTasks: () => appTasksOf(this.root, caller.pkg.name),
      startActivityAsCaller: (token, intent) => this.#startAsCaller(caller, token, intent),
    }));
  }

  /** Starts home, or whatever was restored above it. Resolves once that is on screen. */
  async systemReady(): Promise<void> {
    const shown = firstValueFrom(this.settled$.pipe(filter(() => this.supervisor.isTopSettled)));
    this.isReady = true;
    this.supervisor.update();
    await shown;
  }

  /** One of the caller's own records. Naming another app's is fatal. */
  recordOwnedBy(caller: ProcessRecord, token: ActivityToken | null): ActivityRecord | null {
    const record = token === null ? undefined : this.root.recordOf(token);
    if (!record || record.pkg.uid === caller.uid) return record ?? null;
    this.system.am.errors.violation(
      caller,
      `used the token of ${record.shortName}, another app's activity`,
    );
    return null;
  }

  startForApp(caller: ProcessRecord, start: AppStart): StartOutcome {
    if (caller.state === 'dead') return 'blocked';
    const stub = this.monitors.intercept(start.intent);
    if (stub) return this.#answerInstead(start, stub);
    return this.#tryStart({
      ...start,
      requester: this.system.pm.requesterOf(caller.pkg),
      launchedFrom: {
        package: caller.pkg.name,
        isHome: this.root.homeTask?.identity.package === caller.pkg.name,
      },
      inBackground: !this.backgroundStarts.isAllowed(caller),
    });
  }

  /** Starts each from the one before, and runs only the last. */
  startActivities(
    intents: readonly IntentData[],
    source: ActivityRecord | null,
    start: (start: AppStart) => StartOutcome,
  ): void {
    this.supervisor.batch(() => {
      for (const intent of intents) {
        if (start({ intent, source }) === 'blocked') return;
        source = this.root.frontTask?.top ?? null;
      }
    });
  }

  /** Brings home to the front, as the Home key does. */
  startHome(action = ACTION_MAIN): void {
    const launcher = this.system.pm
      .all()
      .find(
        ({ inPage, manifest }) =>
          inPage &&
          manifest.activities.some(({ filters }) =>
            filters.some(({ categories }) => categories.includes(CATEGORY_HOME)),
          ),
      );
    const intent = {
      action,
      categories: [CATEGORY_HOME],
      package: launcher?.name,
      flags: ActivityFlag.NEW_TASK,
    };
    this.starter.execute({ intent, requester: SYSTEM, launchedFrom: NO_APP });
    this.backgroundStarts.stopAppSwitches();
  }

  /** There is always a home to fall back on. If it has gone, it returns behind the other tasks. */
  ensureHome(): void {
    if (this.root.homeTask?.top) return;
    const { frontTask } = this.root;
    this.startHome();
    if (frontTask) this.root.moveToFront(frontTask);
  }

  startActivityFromRecents(id: TaskId): void {
    const task = this.recents.get(id);
    const top = task?.top;
    if (!task) return;
    if (!top) {
      const { intent } = task.identity;
      const flags = intent.flags | ActivityFlag.LAUNCHED_FROM_HISTORY;
      this.#tryStart({
        intent: { ...intent, flags },
        requester: SYSTEM,
        launchedFrom: NO_APP,
        inTask: task,
      });
      return;
    }
    this.supervisor.batch(() => {
      this.system.tracer.step('ActivityStarter.execute', {
        intent: describeIntent(task.identity.intent),
        caller: 'recents',
      });
      top.intent = { ...top.intent, flags: top.intent.flags | ActivityFlag.LAUNCHED_FROM_HISTORY };
      this.root.moveToFront(task);
      this.supervisor.noteStart(top, { userLeaving: true });
      this.metrics.notifyLaunching(top);
      this.system.wm.prepareTransition(top, { isTaskSwitch: true, animate: true });
    });
  }

  /** The user swiped a task away. Its process goes too, once nothing else needs it. */
  removeTaskFromRecents(id: TaskId): void {
    const task = this.recents.get(id);
    if (!task) return;
    this.supervisor.batch(() => {
      this.#processes.killWhenUnneeded(task.identity.package);
      this.removeTask(task, 'remove-task');
      this.taskRemoved$.next(task);
    });
  }

  removeTask(task: Task, reason: string): void {
    for (const record of task.running) this.supervisor.finish(record, reason);
    this.recents.remove((each) => each === task);
  }

  removeFromHistory(record: ActivityRecord): void {
    const { task } = record;
    this.root.remove(record);
    this.recents.remove((each) => each === task && !task.top && task.identity.autoRemove);
  }

  onResumed(record: ActivityRecord): void {
    if (record.task) this.recents.add(record.task);
    this.#processes.onResumed(record);
  }

  onSettled(): void {
    const { visible } = this.supervisor;
    if (!this.isReady) return;
    if (visible.some(({ isHome }) => isHome)) this.recents.publish();
    this.system.wm.updateScene();
    this.metrics.check(visible[0]);
    this.#processes.onSettled();
    this.settled$.next();
    this.system.idle.notify();
  }

  #startAsCaller(caller: ProcessRecord, token: ActivityToken, intent: IntentData): void {
    const { pm, am } = this.system;
    if (caller.uid !== Process.SYSTEM_UID)
      return am.errors.violation(caller, 'called startActivityAsCaller, which is for the system');
    const source = this.recordOwnedBy(caller, token);
    if (!source) return;
    const { launchedFrom } = source;
    const pkg = pm.get(launchedFrom.package ?? '');
    if (!pkg && launchedFrom.package !== null) return;
    this.#tryStart({ intent, source, launchedFrom, requester: pkg ? pm.requesterOf(pkg) : SHELL });
  }

  /** For a start whose caller cannot be thrown at, as it has not waited. */
  #tryStart(request: StartRequest): StartOutcome {
    try {
      return this.starter.execute(request);
    } catch (error) {
      if (!(error instanceof RuntimeException)) throw error;
      this.system.log.write('W', 'ActivityTaskManager', `${error.name}: ${error.message}`);
      return this.#answerInstead(request, CANCELED);
    }
  }

  #answerInstead(
    { intent, source, requestCode = -1 }: AppStart,
    result: typeof CANCELED,
  ): StartOutcome {
    this.supervisor.batch(() => {
      if (hasFlag(intent, 'FORWARD_RESULT')) source?.sendResult(result);
      else if (requestCode >= 0 && !source?.finishing)
        source?.pendingResults.push({ requestCode, ...result });
    });
    return 'blocked';
  }
}
