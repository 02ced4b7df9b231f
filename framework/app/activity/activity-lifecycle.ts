import { Intent } from '../../content/intent';
import type { IntentData } from '../../content/intent-data';
import { Configuration, type ConfigurationData } from '../../content/res/configuration';
import { Bundle } from '../../os/bundle';
import {
  IllegalStateException,
  RuntimeException,
  SuperNotCalledException,
} from '../../os/exceptions';
import type { AppStep } from '../../protocol/trace';
import type {
  ActivityRelaunchItem,
  LaunchActivityItem,
  ResultInfo,
} from '../../protocol/transaction';
import { ContextImpl } from '../context-impl';
import type { Instrumentation } from '../instrumentation';
import {
  lifecyclePath,
  type LifecycleState,
  type LifecycleStep,
  type LifecycleTarget,
} from '../servertransaction/lifecycle-path';
import { ATTACH_WINDOW } from '../window/windowed-activity';
import type { Activity } from './activity';
import type { ActivityClientRecord } from './activity-client-record';
import { INTERNALS } from './activity-internals';

type Pending = Pick<LaunchActivityItem, 'results' | 'newIntents'>;

/** The callbacks that must call `super`: their tag in the event log, and the verb of a failure. */
const CALLBACKS = {
  onCreate: ['wm_on_create_called', 'start'],
  onRestart: ['wm_on_restart_called', 'restart'],
  onStart: ['wm_on_start_called', 'start'],
  onPostCreate: [null, 'start'],
  onResume: ['wm_on_resume_called', 'resume'],
  onPostResume: [null, 'resume'],
  onPause: ['wm_on_paused_called', 'pause'],
  onStop: ['wm_on_stop_called', 'stop'],
  onDestroy: ['wm_on_destroy_called', 'destroy'],
  onConfigurationChanged: [null, 'reconfigure'],
} as const;

/**
 * Takes one activity through its callbacks: the `perform…Activity` methods of Android's
 * `ActivityThread`. A step that no longer makes sense is skipped, which is how an activity that
 * finishes in `onCreate` is never started.
 */
export class ActivityLifecycle {
  #state: LifecycleState = 'new';
  #context: ContextImpl | undefined;
  #pending: Pending = { results: [], newIntents: [] };
  /** What the server last said, and what the activity has been told. It is told only while resumed. */
  #isTop = false;
  #toldTop = false;

  constructor(private readonly record: ActivityClientRecord) {}

  get state(): LifecycleState {
    return this.#state;
  }

  /** `performLaunchActivity`: a context, an instance, a window, and `onCreate`. */
  launch({ results, newIntents }: Pending): void {
    const { record } = this;
    const { thread, decl, component } = record;
    const { apk } = thread;
    thread.trace('ActivityThread.performLaunchActivity', {
      component: component.flattenToString(),
    });
    this.#pending = {
      results: [...this.#pending.results, ...results],
      newIntents: [...this.#pending.newIntents, ...newIntents],
    };

    const context = new ContextImpl(thread, apk, {
      configuration: record.configuration,
      theme: decl.theme,
    });
    const activity = this.#attempt('instantiate', () =>
      this.#instrumentation.newActivity(apk, component.getClassName(), record.intent),
    );
    if (!activity) return;
    record.activity = activity;
    activity[INTERNALS].record = record;
    context.outer = activity;
    this.#context = context;
    activity['attachBaseContext'](context);
    const title = context
      .getResources()
      .resolveText(decl.label ?? apk.manifest.application.label ?? apk.manifest.package);
    activity[ATTACH_WINDOW](record.viewRoot, {
      title,
      hasParent: decl.parentActivityName !== undefined,
    });

    record.viewModels.restoreFrom(record.savedState);
    this.#call('onCreate', () =>
      this.#instrumentation.callActivityOnCreate(activity, record.savedState),
    );
    this.#state = 'create';
  }

  /** Replaces the instance. Its saved state and view models carry over. */
  relaunch(item: Pending & Partial<ActivityRelaunchItem>): void {
    const { record } = this;
    if (!record.activity || record.finishing) return;
    record.activity[INTERNALS].changingConfigurations = item.configChanges ?? 0;
    this.cycleTo('destroy');
    record.configuration = item.configuration ?? record.configuration;
    this.launch(item);
  }

  /** `Activity.recreate()`: a relaunch that the server never hears of, back to the same state. */
  recreate(): void {
    const state = this.#state;
    if (state === 'new' || state === 'create' || state === 'destroy') return;
    this.relaunch({ results: [], newIntents: [] });
    this.cycleTo(state);
    // It is visible beneath a translucent activity, and no resume is coming to show its window.
    if (state === 'start') this.record.activity?.getWindow().show();
  }

  cycleTo(target: LifecycleTarget): void {
    for (const step of lifecyclePath(this.#state, target)) {
      const { activity } = this.record;
      if (activity) this.#perform(step, activity);
    }
  }

  hintUserLeaving(): void {
    const { activity, thread } = this.record;
    if (!activity || this.#state !== 'resume') return;
    thread.trace('Activity.onUserLeaveHint', this.#traceArgs);
    this.#instrumentation.callActivityOnUserLeaving(activity);
  }

  setTopResumed(onTop: boolean): void {
    this.#isTop = onTop;
    if (this.#state === 'resume') this.#tellTop(onTop);
  }

  deliverResults(results: readonly ResultInfo[]): void {
    this.#whileNotResumed({ keepsTop: true }, (activity) =>
      this.#deliver(activity, { results, newIntents: [] }),
    );
  }

  deliverNewIntents(newIntents: readonly IntentData[]): void {
    this.#whileNotResumed({ keepsTop: false }, (activity) =>
      this.#deliver(activity, { results: [], newIntents }),
    );
  }

  changeConfiguration(configuration: ConfigurationData): void {
    const { record } = this;
    const { activity } = record;
    record.configuration = configuration;
    if (!activity) return;
    activity.getResources().configuration = configuration;
    this.#call('onConfigurationChanged', () =>
      activity.onConfigurationChanged(new Configuration(configuration)),
    );
  }

  get #instrumentation(): Instrumentation {
    return this.record.thread.instrumentation;
  }

  get #traceArgs(): { component: string } {
    return { component: this.record.component.flattenToString() };
  }

  #perform(step: LifecycleStep, activity: Activity): void {
    const { finishing } = this.record;
    const state = this.#state;
    if (step === 'restart' && !finishing)
      this.#call('onRestart', () => this.#instrumentation.callActivityOnRestart(activity));
    else if (step === 'start' && (!finishing || activity[INTERNALS].isRestarting))
      this.#start(activity);
    else if (step === 'resume' && !finishing) this.#resume(activity);
    else if (step === 'pause' && state === 'resume') this.#pause(activity, { keepsTop: false });
    else if (step === 'stop' && (state === 'start' || state === 'pause')) this.#stop(activity);
    else if (step === 'destroy') this.#destroy(activity);
  }

  #start(activity: Activity): void {
    const { savedState, viewState, thread } = this.record;
    const isFirst = this.#state === 'create';
    this.#call('onStart', () => this.#instrumentation.callActivityOnStart(activity));
    this.#state = 'start';
    if (!isFirst) return;
    if (savedState) {
      thread.trace('Activity.onRestoreInstanceState', this.#traceArgs);
      this.#attempt('start', () =>
        this.#instrumentation.callActivityOnRestoreInstanceState(activity, savedState),
      );
    } else if (viewState) {
      activity.getWindow().restoreHierarchyState(viewState);
    }
    this.#call('onPostCreate', () =>
      this.#instrumentation.callActivityOnPostCreate(activity, savedState),
    );
  }

  #resume(activity: Activity): void {
    const { record } = this;
    this.#deliver(activity, this.#pending);
    this.#pending = { results: [], newIntents: [] };
    this.#call('onResume', () => this.#instrumentation.callActivityOnResume(activity));
    if (!record.finishing && activity.getTheme().windowStyle.noDisplay) {
      throw new IllegalStateException(
        `Activity ${record.component.toShortString()} did not call finish() prior to onResume() completing, as Theme.NoDisplay requires`,
      );
    }
    this.#call('onPostResume', () => activity['onPostResume']());
    this.#state = 'resume';
    if (record.savedState) record.queueViewState();
    record.savedState = record.viewState = null;
    this.#tellTop(this.#isTop);
    if (!record.finishing) activity.getWindow().show();
  }

  #pause(activity: Activity, { keepsTop }: { keepsTop: boolean }): void {
    if (!keepsTop) this.#tellTop(false);
    this.#call('onPause', () => this.#instrumentation.callActivityOnPause(activity));
    this.#state = 'pause';
  }

  #stop(activity: Activity): void {
    const { record } = this;
    this.#call('onStop', () => this.#instrumentation.callActivityOnStop(activity));
    this.#state = 'stop';
    // State that was saved at an earlier stop still stands if there has been no resume since.
    if (record.finishing || record.savedState) return;
    const state = new Bundle();
    record.thread.trace('Activity.onSaveInstanceState', this.#traceArgs);
    this.#instrumentation.callActivityOnSaveInstanceState(activity, state);
    record.savedState = state;
  }

  #destroy(activity: Activity): void {
    const { record } = this;
    if (!activity.isChangingConfigurations()) record.viewModels.clear();
    activity[INTERNALS].destroyed = true;
    this.#call('onDestroy', () => this.#instrumentation.callActivityOnDestroy(activity));
    activity.getWindow().destroy();
    this.#context?.releaseLeaks(`Activity ${record.component.getClassName()}`);
    this.#state = 'destroy';
    record.activity = null;
  }

  /** Results and intents arrive only while an activity is started or paused. */
  #whileNotResumed(options: { keepsTop: boolean }, deliver: (activity: Activity) => void): void {
    const { activity, finishing } = this.record;
    const wasResumed = this.#state === 'resume';
    if (!activity || finishing) return;
    if (wasResumed) this.#pause(activity, options);
    else if (this.#state === 'stop') this.cycleTo('start');
    deliver(activity);
    if (wasResumed) this.cycleTo('resume');
  }

  /** Intents first, as a new instance gets them. To an existing one the server sends results first. */
  #deliver(activity: Activity, { results, newIntents }: Pending): void {
    const { thread } = this.record;
    for (const intent of newIntents) {
      thread.trace('Activity.onNewIntent', this.#traceArgs);
      this.#instrumentation.callActivityOnNewIntent(activity, Intent.fromData(intent));
    }
    for (const { requestCode, resultCode, data } of results) {
      thread.trace('Activity.onActivityResult', { ...this.#traceArgs, requestCode, resultCode });
      this.#attempt('deliver a result to', () =>
        activity[INTERNALS].dispatchResult(requestCode, resultCode, data && Intent.fromData(data)),
      );
      this.#logEvent('wm_on_activity_result_called');
    }
  }

  #tellTop(onTop: boolean): void {
    if (this.#toldTop === onTop) return;
    this.#toldTop = onTop;
    this.record.activity?.onTopResumedActivityChanged(onTop);
    this.#logEvent(onTop ? 'wm_on_top_resumed_gained_called' : 'wm_on_top_resumed_lost_called');
  }

  #call(callback: keyof typeof CALLBACKS, invoke: () => void): void {
    const { activity, thread, component } = this.record;
    const [event, verb] = CALLBACKS[callback];
    if (!activity) return;
    const internals = activity[INTERNALS];
    if (!callback.startsWith('onPost'))
      thread.trace(`Activity.${callback}` as AppStep, this.#traceArgs);
    internals.before(callback);
    this.#attempt(verb, () => {
      invoke();
      if (internals.calledSuper) return;
      throw new SuperNotCalledException(
        `Activity ${component.toShortString()} did not call through to super.${callback}(). Call it, before any await.`,
      );
    });
    internals.after(callback);
    if (event) this.#logEvent(event);
  }

  /** Wraps what app code throws as Android does, unless the instrumentation takes it. */
  #attempt<T>(verb: string, work: () => T): T | undefined {
    const { activity, component } = this.record;
    try {
      return work();
    } catch (cause) {
      if (cause instanceof SuperNotCalledException) throw cause;
      if (this.#instrumentation.onException(activity, cause)) return undefined;
      throw new RuntimeException(
        `Unable to ${verb} activity ${String(component)}: ${String(cause)}`,
        { cause },
      );
    }
  }

  #logEvent(tag: string): void {
    const { thread, token, component } = this.record;
    thread.logEvent(tag, `[${token},${component.getClassName()}]`);
  }
}
