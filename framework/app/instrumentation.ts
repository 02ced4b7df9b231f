import type { Context } from '../content/context';
import type { Intent } from '../content/intent';
import { hasFlag, type IntentData } from '../content/intent-data';
import type { IntentFilter } from '../content/intent-filter';
import { resolveActivityStart } from '../content/pm/resolve-activity';
import type { Bundle } from '../os/bundle';
import { AndroidRuntimeException, IllegalStateException } from '../os/exceptions';
import { IInstrumentationWatcher } from '../protocol/activity-manager';
import { IActivityTaskManager } from '../protocol/activity-task-manager';
import type { ActivityToken } from '../protocol/ids';
import { matchesIntent } from '../protocol/intent-matcher';
import { Activity } from './activity/activity';
import { INTERNALS } from './activity/activity-internals';
import { ActivityResult } from './activity/activity-result';
import { ActivityMonitor } from './activity-monitor';
import type { ActivityThread } from './activity-thread';
import { Application } from './application';
import type { ClassLoader } from './loaded-apk';

/** @internal */
export const INIT = Symbol('init');

/**
 * The one object in a process through which every start, creation and lifecycle call passes.
 * Name a subclass in `<instrumentation>`, and `am instrument` runs the app under it.
 */
export class Instrumentation {
  static readonly ActivityMonitor: typeof ActivityMonitor = ActivityMonitor;
  static readonly ActivityResult: typeof ActivityResult = ActivityResult;

  readonly #monitors = new Set<ActivityMonitor>();
  #bound: { thread: ActivityThread; context: Context } | undefined;

  /** @internal */
  [INIT](thread: ActivityThread, context: Context): void {
    this.#bound = { thread, context };
  }

  /** Runs before `Application.onCreate`, with the `-e` arguments of `am instrument`. */
  onCreate(_arguments: Bundle): void {}

  /** Has `onStart` run once the application has been created. There is no second thread. */
  start(): void {
    this.#thread.handler.post(() => this.onStart());
  }

  /** Where a test does its work. It may be `async`. */
  onStart(): void {}

  /** Sees what a lifecycle callback throws. Return true to carry on as if it had not. */
  onException(_source: object | null, _error: unknown): boolean {
    return false;
  }

  /** Prints `results` from `am instrument -w`. */
  sendStatus(resultCode: number, results: Bundle | null): void {
    this.#thread
      .getService(IInstrumentationWatcher)
      .instrumentationStatus(resultCode | 0, printable(results));
  }

  /** Ends the run, and with it the app. */
  finish(resultCode: number, results: Bundle | null): void {
    this.#thread
      .getService(IInstrumentationWatcher)
      .instrumentationFinished(resultCode | 0, printable(results));
  }

  /** The context of the package that declares this instrumentation. */
  getContext(): Context {
    return this.#bound?.context ?? this.getTargetContext();
  }

  /** The context of the app under test. */
  getTargetContext(): Context {
    return this.#thread.appContext;
  }

  addMonitor(monitor: ActivityMonitor): ActivityMonitor;
  addMonitor(
    target: IntentFilter | string,
    result: ActivityResult | null,
    block: boolean,
  ): ActivityMonitor;
  addMonitor(
    first: ActivityMonitor | IntentFilter | string,
    result: ActivityResult | null = null,
    block = false,
  ): ActivityMonitor {
    const monitor =
      first instanceof ActivityMonitor ? first : new ActivityMonitor(first, result, block);
    this.#monitors.add(monitor);
    return monitor;
  }

  removeMonitor(monitor: ActivityMonitor): void {
    this.#monitors.delete(monitor);
  }

  /** Whether the monitor has had `minHits`. If it has, it is removed. */
  checkMonitorHit(monitor: ActivityMonitor, minHits: number): boolean {
    return monitor.getHits() >= minHits && this.#monitors.delete(monitor);
  }

  /** Starts an activity of this process, and resolves with it once it has been created. */
  async startActivitySync(intent: Intent): Promise<Activity> {
    const context = this.getTargetContext();
    const { decl } = resolveActivityStart(
      this.#thread.packages,
      intent.toData(),
      this.#thread.packages.self,
    );
    const watcher = new ActivityMonitor(decl.targetActivity ?? decl.name);
    context.startActivity(intent);
    return this.addMonitor(watcher)
      .waitForActivity()
      .finally(() => this.removeMonitor(watcher));
  }

  /**
   * Every `startActivity` ends here. The monitors see it first; then it goes to system_server.
   * @returns a monitor's answer, if one blocked the start
   */
  execStartActivity(
    _who: Context,
    _contextThread: unknown,
    token: unknown,
    _target: Activity | null,
    intent: Intent,
    requestCode: number,
    _options: Bundle | null,
  ): ActivityResult | null {
    const thread = this.#thread;
    if (thread.isTracing)
      thread.trace('Instrumentation.execStartActivity', { intent: String(intent) });
    const verdict = this.#intercept(intent);
    if (verdict?.blocks) return requestCode >= 0 ? verdict.result : null;
    const data = this.#checked(intent);
    if (requestCode >= 0 && hasFlag(data, 'FORWARD_RESULT')) {
      throw new AndroidRuntimeException('FORWARD_RESULT_FLAG used while also requesting a result');
    }
    thread
      .getService(IActivityTaskManager)
      .startActivity(token as ActivityToken | null, data, requestCode | 0);
    return null;
  }

  execStartActivities(
    _who: Context,
    _contextThread: unknown,
    token: unknown,
    _target: Activity | null,
    intents: readonly Intent[],
    _options: Bundle | null,
  ): void {
    if (!intents[0] || this.#intercept(intents[0])?.blocks) return;
    const data = intents.map((intent) => this.#checked(intent));
    this.#thread
      .getService(IActivityTaskManager)
      .startActivities(token as ActivityToken | null, data);
  }

  newApplication(loader: ClassLoader, className: string | null, context: Context): Application {
    const application =
      className === null ? new Application() : loader.instantiate(className, Application);
    application['attachBaseContext'](context);
    return application;
  }

  callApplicationOnCreate(application: Application): void {
    application.onCreate();
  }

  newActivity(loader: ClassLoader, className: string, _intent: Intent): Activity {
    return loader.instantiate(className, Activity);
  }

  callActivityOnCreate(activity: Activity, savedInstanceState: Bundle | null): void {
    activity['onCreate'](savedInstanceState);
    for (const monitor of this.#monitors) monitor.noteCreated(activity);
  }

  callActivityOnRestart(activity: Activity): void {
    activity['onRestart']();
  }

  callActivityOnStart(activity: Activity): void {
    activity['onStart']();
  }

  callActivityOnRestoreInstanceState(activity: Activity, savedInstanceState: Bundle): void {
    activity['onRestoreInstanceState'](savedInstanceState);
  }

  callActivityOnPostCreate(activity: Activity, savedInstanceState: Bundle | null): void {
    activity['onPostCreate'](savedInstanceState);
  }

  callActivityOnNewIntent(activity: Activity, intent: Intent): void {
    activity['onNewIntent'](intent);
  }

  callActivityOnResume(activity: Activity): void {
    activity['onResume']();
  }

  callActivityOnUserLeaving(activity: Activity): void {
    activity.onUserInteraction();
    activity['onUserLeaveHint']();
  }

  callActivityOnPause(activity: Activity): void {
    activity['onPause']();
  }

  callActivityOnStop(activity: Activity): void {
    activity['onStop']();
  }

  callActivityOnSaveInstanceState(activity: Activity, outState: Bundle): void {
    activity[INTERNALS].notify('Pre', 'SaveInstanceState', outState);
    activity['onSaveInstanceState'](outState);
    activity[INTERNALS].notify('Post', 'SaveInstanceState', outState);
  }

  callActivityOnDestroy(activity: Activity): void {
    activity['onDestroy']();
  }

  get #thread(): ActivityThread {
    if (this.#bound) return this.#bound.thread;
    throw new IllegalStateException(
      'This Instrumentation is not running yet; move this to onCreate()',
    );
  }

  #intercept(intent: Intent): ReturnType<ActivityMonitor['intercept']> {
    for (const monitor of this.#monitors) {
      const verdict = monitor.intercept(intent);
      if (verdict) return verdict;
    }
    return null;
  }

  /** Throws what the server would, so that the caller need not wait for it. */
  #checked(intent: Intent): IntentData {
    const { packages, stubbedIntents } = this.#thread;
    const data = intent.toData();
    if (!stubbedIntents.some((matcher) => matchesIntent(matcher, data)))
      resolveActivityStart(packages, data, packages.self);
    return data;
  }
}

function printable(bundle: Bundle | null): [string, string][] {
  return [...(bundle?.keySet() ?? [])].sort().map((key) => [key, String(bundle?.get(key))]);
}
