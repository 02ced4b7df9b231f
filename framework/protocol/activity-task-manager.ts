import * as v from 'valibot';
import { Int, IntentData, ParcelText } from '../content/intent-data';
import { aidl, call, oneway } from '../os/aidl';
import { ActivityToken } from './ids';
import { Result } from './transaction';

/** One of an app's tasks. */
export interface AppTask {
  readonly id: number;
  readonly affinity: string | null;
  /** The app's own that are not finishing, top first. */
  readonly activities: readonly {
    readonly className: string;
    /** As `dumpsys` prints it, such as `RESUMED`. */
    readonly state: string;
    /** Why the system put it there. */
    readonly why: string;
  }[];
}

/** The activity that a start comes from, or null from any other context. */
const Source = v.nullable(ActivityToken);

/** The `seq` of the lifecycle item that is being reported. */
const Seq = Int;

/**
 * How apps start activities. These are one-way: the app has resolved the intent and thrown
 * already if it had to, so the server's own check can fail only in a race with an install.
 */
export const IActivityTaskManager = aidl('activity_task', {
  /** A negative request code asks for no result. */
  startActivity: oneway(Source, IntentData, Int),
  startActivities: oneway(Source, v.pipe(v.array(IntentData), v.maxLength(100))),
  /** Starts with the rights of whoever started the source. For the system's resolver alone. */
  startActivityAsCaller: oneway(ActivityToken, IntentData),
  getAppTasks: call().returns<AppTask[]>(),
});

/** What an activity reports and requests about itself. */
export const IActivityClientController = aidl('activity_client', {
  activityResumed: oneway(ActivityToken, Seq),
  /** The process has nothing more to do after a resume. */
  activityIdle: oneway(ActivityToken, Seq),
  activityTopResumedStateLost: oneway(ActivityToken),
  activityPaused: oneway(ActivityToken, Seq),
  activityStopped: oneway(ActivityToken, Seq, v.nullable(ParcelText)),
  activityDestroyed: oneway(ActivityToken, Seq),
  /** The state of a showing activity's views, kept in case the page is reloaded. */
  activityViewStateChanged: oneway(ActivityToken, ParcelText),

  finishActivity: oneway(ActivityToken, Result),
  finishAndRemoveTask: oneway(ActivityToken, Result),
  finishActivityAffinity: oneway(ActivityToken),
  /** Finishes what this activity started with the request code. */
  finishSubActivity: oneway(ActivityToken, Int),
  /** Back reached a task's root: the server decides between finishing and moving the task back. */
  onBackPressedOnTaskRoot: oneway(ActivityToken, Result),
  moveActivityTaskToBack: oneway(ActivityToken),
  navigateUpTo: oneway(ActivityToken, IntentData, Result),
  releaseActivityInstance: oneway(ActivityToken),
  setRequestedOrientation: oneway(ActivityToken, Int),
});
