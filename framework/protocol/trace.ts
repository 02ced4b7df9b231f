import * as v from 'valibot';
import { Name } from '../content/intent-data';
import { aidl, oneway } from '../os/aidl';

/** The steps that an app's process reports, under their names in AOSP. */
export const APP_STEPS = [
  'Launcher.startActivitySafely',
  'Activity.startActivityForResult',
  'Instrumentation.execStartActivity',
  'ActivityThread.main',
  'ActivityThread.handleBindApplication',
  'LoadedApk.makeApplication',
  'Application.onCreate',
  'TransactionExecutor.execute',
  'ActivityThread.performLaunchActivity',
  'Activity.onCreate',
  'Activity.onRestart',
  'Activity.onStart',
  'Activity.onResume',
  'Activity.onUserLeaveHint',
  'Activity.onPause',
  'Activity.onStop',
  'Activity.onSaveInstanceState',
  'Activity.onRestoreInstanceState',
  'Activity.onDestroy',
  'Activity.onNewIntent',
  'Activity.onActivityResult',
  'Activity.onConfigurationChanged',
  'ViewRootImpl.performTraversals',
] as const;
export type AppStep = (typeof APP_STEPS)[number];

/** The steps that system_server and Zygote report. */
export const SYSTEM_STEPS = [
  // A start begins: `intent`, `caller`.
  'ActivityStarter.execute',
  // It is placed: `component`, `task`, `rule`, `why`.
  'ActivityStarter.startActivityInner',
  'WindowManager.addStartingWindow',
  'TaskFragment.startPausing',
  'ActivityRecord.pauseTimeout',
  'ProcessList.startProcess',
  // `pid`, `pooled`.
  'Zygote.specialize',
  'ActivityManager.attachApplication',
  'ActivityTaskSupervisor.realStartActivity',
  'TaskFragment.resumeTopActivity',
  // A launch ends with its first frame: `component`, `launchState`, `totalTime`.
  'ActivityMetricsLogger.notifyWindowsDrawn',
  'ActivityRecord.stopIfPossible',
] as const;
export type SystemStep = (typeof SYSTEM_STEPS)[number];

export const TraceArgs = v.record(
  Name,
  v.union([v.pipe(v.string(), v.maxLength(4096)), v.number(), v.boolean()]),
);
export type TraceArgs = Readonly<Record<string, string | number | boolean>>;

/** Calls that serve the observer rather than the system, and are left out of a trace. */
export const UNTRACED_CALLS = /^(logd\.|tracer\.|zygote_listener\.|app\.(ping|setTracing)$)/;

/** A process, as a trace names it. */
export interface TraceProcess {
  readonly pid: number;
  readonly name: string;
}

/** Something that happened in one process: a step of its own, or a Binder call to another. */
export interface TraceEvent {
  /** A step's name in AOSP, such as `Activity.onCreate`, or a call's `interface.method`. */
  readonly name: string;
  /**
   * Milliseconds since the epoch. Events arrive in the order that system_server saw them, which
   * is the order to trust: each process reads its own clock.
   */
  readonly time: number;
  readonly process: TraceProcess;
  /** Set on a Binder call: the process that it goes to. */
  readonly to?: TraceProcess;
  readonly args: TraceArgs;
}

export const ITracer = aidl('tracer', {
  step: oneway(v.picklist(APP_STEPS), v.pipe(v.number(), v.finite()), TraceArgs),
});
