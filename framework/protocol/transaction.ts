import * as v from 'valibot';
import { Int, IntentData } from '../content/intent-data';
import type { ConfigurationData } from '../content/res/configuration';
import type { Parcel } from '../os/parcel';
import type { ActivityToken, TaskId } from './ids';

/** What the server asks of one activity: callbacks in order, then the state to end in. */
export interface ClientTransaction {
  readonly token: ActivityToken;
  readonly callbacks: readonly CallbackItem[];
  readonly finalState?: LifecycleItem;
}

export type CallbackItem =
  | LaunchActivityItem
  | ActivityRelaunchItem
  | { readonly type: 'ActivityResultItem'; readonly results: readonly ResultInfo[] }
  | { readonly type: 'NewIntentItem'; readonly intents: readonly IntentData[] }
  | { readonly type: 'TopResumedActivityChangeItem'; readonly onTop: boolean }
  | { readonly type: 'ActivityConfigurationChangeItem'; readonly configuration: ConfigurationData };

/** What waits for an instance that does not exist yet. */
interface PendingDeliveries {
  readonly results: readonly ResultInfo[];
  readonly newIntents: readonly IntentData[];
}

export interface LaunchActivityItem extends PendingDeliveries {
  readonly type: 'LaunchActivityItem';
  /** The manifest entry that was started, which may be an alias. */
  readonly name: string;
  readonly intent: IntentData;
  readonly configuration: ConfigurationData;
  readonly savedState: Parcel | null;
  /** The views' state at a reload, for an activity that had saved none. */
  readonly viewState: Parcel | null;
  readonly place: ActivityPlace;
  readonly requestedOrientation: number;
  readonly launchedFromPackage: string | null;
}

/** Destroys the instance and makes another, for a configuration change that it does not handle. */
export interface ActivityRelaunchItem extends PendingDeliveries {
  readonly type: 'ActivityRelaunchItem';
  readonly configuration: ConfigurationData;
  readonly configChanges: number;
}

/** The app echoes `seq` when it is done, so that a late report cannot pass for a newer one. */
export type LifecycleItem = { readonly seq: number } & LifecycleRequest;

export type LifecycleRequest =
  | { readonly type: 'StartActivityItem' }
  | { readonly type: 'ResumeActivityItem' }
  | {
      readonly type: 'PauseActivityItem';
      readonly finishing: boolean;
      readonly userLeaving: boolean;
    }
  | { readonly type: 'StopActivityItem' }
  | { readonly type: 'DestroyActivityItem'; readonly finishing: boolean };

export const Result = v.object({ resultCode: Int, data: v.nullable(IntentData) });
export type Result = v.InferOutput<typeof Result>;

export interface ResultInfo extends Result {
  readonly requestCode: number;
}

export const CANCELED: Result = { resultCode: 0, data: null };

/** Where an activity stands. It is pushed, so that `isTaskRoot()` and its kin answer at once. */
export interface ActivityPlace {
  readonly taskId: TaskId;
  readonly isTaskRoot: boolean;
  /** Null if the task has none, or has another app's. */
  readonly taskAffinity: string | null;
  /** The classes of this app that lie beneath it in the task. */
  readonly beneath: readonly string[];
  /** The component that waits for its result. */
  readonly callingActivity: string | null;
}

/** The names of a transaction's items, in order. */
export function itemsOf({ callbacks, finalState }: ClientTransaction): string[] {
  return [...callbacks, ...(finalState ? [finalState] : [])].map(({ type }) => type);
}
