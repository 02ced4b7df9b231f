import { hasFlag } from '../../../content/intent-data';
import type { ActivityRecord, Reason } from '../activity-record';
import type { Task } from '../task';
import { decide, type Rules, type Verdict } from './rule';

export interface PlacementRequest {
  readonly start: ActivityRecord;
  readonly source: ActivityRecord | null;
  /** Null for a new task. */
  readonly task: Task | null;
  /** See `TaskChoice.found`. */
  readonly found: boolean;
  /** The task that is in front once the chosen one, if it exists, has come forward. */
  readonly frontTask: Task | undefined;
}

export type Placement = {
  /** To be finished first, top down. */
  readonly finish?: readonly ActivityRecord[];
} & (
  | { readonly action: 'add' }
  /** No new instance: `to` comes to the top and gets `onNewIntent`. */
  | { readonly action: 'deliver'; readonly to: ActivityRecord; readonly cancelsResult?: true }
  /** The task comes forward as it is. */
  | { readonly action: 'show' }
);

const RULES: Rules<PlacementRequest, Placement> = {
  clearTask({ start, task }) {
    if (!task || !hasFlag(start.intent, 'NEW_TASK') || !hasFlag(start.intent, 'CLEAR_TASK')) return;
    return {
      action: 'add',
      finish: task.running,
      why: 'CLEAR_TASK: the task is emptied, and this is its new root',
    };
  },

  clearTop({ start, task }) {
    const cause = whyClearsTop(start);
    const existing = cause && task?.find(start.component);
    if (!task || !existing) return;
    const finish = task.above(existing);
    const isReplaced =
      existing.decl.launchMode === 'standard' &&
      !hasFlag(start.intent, 'SINGLE_TOP') &&
      !isIntoExistingDocument(start);
    return isReplaced
      ? {
          action: 'add',
          finish: [...finish, existing],
          why: `${cause}: all above it is finished, and as it is standard it is made anew`,
        }
      : {
          action: 'deliver',
          to: existing,
          finish,
          why: `${cause}: already in the task, so all above it is finished, then onNewIntent`,
        };
  },

  reorderToFront({ start, task }) {
    const existing = hasFlag(start.intent, 'REORDER_TO_FRONT') && task?.find(start.component);
    if (!existing) return;
    return {
      action: 'deliver',
      to: existing,
      why: 'REORDER_TO_FRONT: moved to the top of its task, then onNewIntent',
    };
  },

  sameIntent(request) {
    const { start, task, found } = request;
    if (!found || !task?.wasStartedLike(start) || insistsOnInstance(start)) return;
    // A root that is singleTop and alone still hears of the intent.
    if (isSingleTop(start) && task.top?.component === start.component)
      return deliverToTop(task.top);
    return {
      action: 'show',
      why: 'the intent is the one that started the task, so the task just comes forward',
    };
  },

  resetTask({ start, task, found }) {
    if (!found || !hasFlag(start.intent, 'RESET_TASK_IF_NEEDED') || insistsOnInstance(start))
      return;
    if (task?.identity.realActivity === start.component) return;
    return {
      action: 'show',
      why: 'RESET_TASK_IF_NEEDED: the task is tidied and comes forward, with nothing added',
    };
  },

  singleTop({ start, source, frontTask }) {
    const skipped = hasFlag(start.intent, 'PREVIOUS_IS_TOP') ? source : null;
    const top = frontTask?.running.find((record) => record !== skipped);
    if (!isSingleTop(start) || top?.component !== start.component) return;
    // A top with no instance counts only if it is the activity that its task was started with.
    if (top.process || top.task?.identity.realActivity === start.component)
      return deliverToTop(top);
  },

  standard({ task }) {
    return {
      action: 'add',
      why: task ? 'a new instance goes on top' : 'a new instance is its root',
    };
  },
};

/** Step 3 of a start: what happens in the chosen task. */
export function placeInTask(request: PlacementRequest): Placement & Reason {
  return decide(RULES, request);
}

function deliverToTop(to: ActivityRecord): Verdict<Placement> {
  return {
    action: 'deliver',
    to,
    cancelsResult: true,
    why: 'singleTop: already on top, so onNewIntent',
  };
}

function isSingleTop({ decl, intent }: ActivityRecord): boolean {
  return decl.launchMode === 'singleTop' || hasFlag(intent, 'SINGLE_TOP');
}

function isIntoExistingDocument({ intent }: ActivityRecord): boolean {
  return hasFlag(intent, 'NEW_DOCUMENT') && !hasFlag(intent, 'MULTIPLE_TASK');
}

function whyClearsTop(start: ActivityRecord): string | undefined {
  const { launchMode } = start.decl;
  if (launchMode !== 'standard' && launchMode !== 'singleTop') return launchMode;
  if (hasFlag(start.intent, 'CLEAR_TOP')) return 'CLEAR_TOP';
  return isIntoExistingDocument(start) ? 'NEW_DOCUMENT' : undefined;
}

/** These look for an instance, and where they find none they add one. */
function insistsOnInstance(start: ActivityRecord): boolean {
  return whyClearsTop(start) !== undefined || hasFlag(start.intent, 'REORDER_TO_FRONT');
}
