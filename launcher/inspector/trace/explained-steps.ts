import type { AppStep, SystemStep } from '../../../framework/protocol/trace';
import type { Explanation } from './explain';

const THREAD = 'framework/app/activity-thread.ts';
const LIFECYCLE = 'framework/app/activity/activity-lifecycle.ts';
const STARTER = 'framework/server/wm/activity-starter.ts';
const TRANSITIONS = 'framework/server/wm/activity-transitions.ts';
const AMS = 'framework/server/am/activity-manager-service.ts';

/** What each step does. `aosp` is given only where Android 14's name is not the step's own. */
export const EXPLAINED_STEPS: Record<AppStep | SystemStep, Explanation> = {
  'Launcher.startActivitySafely': {
    file: 'launcher/home/launcher.ts',
    text: 'The launcher is an activity like any other. It answers the tap with a MAIN/LAUNCHER intent, flagged NEW_TASK so that the app gets a task of its own.',
  },
  'Activity.startActivityForResult': {
    file: 'framework/app/activity/navigating-activity.ts',
    text: 'An activity’s startActivity is this method with a request code of -1, which asks for no result.',
  },
  'Instrumentation.execStartActivity': {
    file: 'framework/app/instrumentation.ts',
    text: 'The last stop in the caller’s process. A test’s monitors may intercept the intent here; otherwise it goes over Binder.',
  },
  'ActivityStarter.execute': {
    file: STARTER,
    text: 'Resolves the intent to one activity, checks that the caller may start it, and makes an ActivityRecord: the server’s side of an activity.',
  },
  'ActivityStarter.startActivityInner': {
    file: STARTER,
    text: 'Launch mode, flags and affinity decide which task the activity belongs in, and whether an instance that is there already will do.',
  },
  'WindowManager.addStartingWindow': {
    aosp: 'ActivityRecord.addStartingWindow',
    file: 'framework/server/wm/window-manager-service.ts',
    text: 'The system shows the app’s theme and icon at once. The splash screen needs none of the app’s code, nor even its process.',
  },
  'TaskFragment.startPausing': {
    file: TRANSITIONS,
    text: 'The activity in front must pause before the next may resume. The server waits 500 ms for it, and no longer.',
  },
  'ActivityRecord.pauseTimeout': {
    aosp: 'ActivityRecord.mPauseTimeoutRunnable',
    file: TRANSITIONS,
    text: 'The activity has not reported its pause in 500 ms. The server counts it as paused, so that a slow app cannot hold up the next.',
  },
  'ProcessList.startProcess': {
    aosp: 'ProcessList.startProcessLocked',
    file: AMS,
    text: 'The app has no process, so the server makes a ProcessRecord and asks for one. In a launch, this overlaps the wait for the pause.',
  },
  'Zygote.specialize': {
    aosp: 'Zygote.specializeAppProcess',
    file: 'framework/zygote/zygote.ts',
    text: 'Zygote hands out a worker that has the framework loaded already, as Android’s does from its USAP pool. If the pool is empty, it spawns one.',
  },
  'ActivityThread.main': {
    file: THREAD,
    text: 'The main() of every app. It prepares the main Looper and reports to the server, not yet knowing which app it is to be.',
  },
  'ActivityManager.attachApplication': {
    aosp: 'ActivityManagerService.attachApplicationLocked',
    file: AMS,
    text: 'The server matches the caller with the process that it asked for, and calls off the 10 s timeout that would have killed it.',
    minor: true,
  },
  'ActivityThread.handleBindApplication': {
    file: THREAD,
    text: 'The blank process becomes one app’s: it loads the code and resources, and makes the Instrumentation.',
  },
  'LoadedApk.makeApplication': {
    aosp: 'LoadedApk.makeApplicationInner',
    file: 'framework/app/loaded-apk.ts',
    text: 'Makes the process’s one Application, of the class that the manifest names, and attaches its context.',
  },
  'Application.onCreate': {
    file: THREAD,
    text: 'Runs once for each process, before any activity. Whatever is slow here slows every cold launch.',
  },
  'ActivityTaskSupervisor.realStartActivity': {
    aosp: 'ActivityTaskSupervisor.realStartActivityLocked',
    file: TRANSITIONS,
    text: 'The process is attached and the last activity has paused. The server puts together the transaction that makes an instance.',
  },
  'TaskFragment.resumeTopActivity': {
    file: TRANSITIONS,
    text: 'The top activity’s instance is still alive, so nothing is created. The server only asks for it to be resumed.',
  },
  'TransactionExecutor.execute': {
    file: 'framework/app/servertransaction/transaction-executor.ts',
    text: 'The transaction has waited its turn in H, the main thread’s handler. The executor runs its callbacks, then finds the lifecycle path to its final state.',
    minor: true,
  },
  'ActivityThread.performLaunchActivity': {
    file: LIFECYCLE,
    text: 'Makes a context, has the Instrumentation construct the Activity, and attaches a Window to it.',
  },
  'Activity.onCreate': {
    file: LIFECYCLE,
    text: 'The app builds its views, and restores any saved state. Nothing is drawn until it has resumed.',
  },
  'Activity.onRestart': {
    file: LIFECYCLE,
    text: 'A stopped instance is coming back, with its fields and views as it left them.',
  },
  'Activity.onStart': {
    file: LIFECYCLE,
    text: 'The activity is about to be visible. No item asked for this: it lies on the path to the transaction’s final state.',
  },
  'Activity.onResume': {
    file: LIFECYCLE,
    text: 'The activity is in front. A new instance’s window is added, and first drawn, only after this.',
  },
  'Activity.onUserLeaveHint': {
    file: LIFECYCLE,
    text: 'Comes before onPause when the user chose to leave, and not when something interrupted them.',
    minor: true,
  },
  'Activity.onPause': {
    file: LIFECYCLE,
    text: 'The activity is leaving the front, though it is still on screen. The next one waits for this to return.',
  },
  'Activity.onStop': {
    file: LIFECYCLE,
    text: 'The activity is out of sight. From here on its process may be killed with no further callback.',
  },
  'Activity.onSaveInstanceState': {
    file: LIFECYCLE,
    text: 'The activity writes what a new instance would need into a Bundle. Since Android 9 this follows onStop.',
  },
  'Activity.onRestoreInstanceState': {
    file: LIFECYCLE,
    text: 'A new instance takes over the saved state of the last, after onStart. The views get theirs back here.',
  },
  'Activity.onDestroy': {
    file: LIFECYCLE,
    text: 'The instance’s last callback. It has finished, or is making way for a new one. A killed process gets no such call.',
  },
  'Activity.onNewIntent': {
    file: LIFECYCLE,
    text: 'A start was given to this instance in place of a new one. getIntent() still returns the first intent.',
  },
  'Activity.onActivityResult': {
    file: LIFECYCLE,
    text: 'The answer of an activity that this one started for a result. It comes just before onResume.',
  },
  'Activity.onConfigurationChanged': {
    file: LIFECYCLE,
    text: 'The manifest’s configChanges covers all that changed, so the instance is told rather than replaced.',
  },
  'ViewRootImpl.performTraversals': {
    file: 'framework/view/view-root.ts',
    text: 'The first frame since the resume leaves for the display. It goes by the window’s own port, and system_server never sees it.',
  },
  'ActivityMetricsLogger.notifyWindowsDrawn': {
    file: 'framework/server/wm/activity-metrics-logger.ts',
    text: 'The first frame is on screen, and the launch is over. totalTime counts from when the activity was placed, and is what “am start -W” prints.',
  },
  'ActivityRecord.stopIfPossible': {
    file: TRANSITIONS,
    text: 'Only now that the new activity is drawn and idle is the hidden one stopped, so that its work cannot slow the launch.',
  },
};
