import { hasFlag } from '../../../content/intent-data';
import { type ActivityRecord, sameAffinity } from '../activity-record';
import type { Task } from '../task';

/** What a start with RESET_TASK_IF_NEEDED, such as a tap on an icon, does to the tasks. */
export interface ResetPlan {
  readonly finish: ActivityRecord[];
  /** To move onto the task from the ones behind it, top first. */
  readonly adopt: ActivityRecord[];
  /** To move out, each to a task of its own affinity at the very back, top first. */
  readonly evict: ActivityRecord[];
}

/**
 * @param tasks front first
 * @param clearAll whether the activity being started has `clearTaskOnLaunch`
 */
export function planTaskReset(target: Task, tasks: readonly Task[], clearAll: boolean): ResetPlan {
  const plan: ResetPlan = { finish: [], adopt: [], evict: [] };

  const own = aboveRoot(target);
  for (const chain of replyChains(own, (record) => finishesItself(record))) {
    const { head, all } = chain;
    if (isResetPoint(head)) plan.finish.push(...own.slice(0, own.indexOf(head) + 1));
    else if (head.decl.finishOnTaskLaunch) plan.finish.push(...all);
    else if (belongsElsewhere(head, target)) plan.evict.push(head);
    else if (clearAll) plan.finish.push(...all);
  }

  for (const task of tasks.slice(tasks.indexOf(target) + 1)) {
    for (const { head, all } of replyChains(aboveRoot(task), () => false)) {
      if (!head.decl.allowTaskReparenting || !sameAffinity(head.affinity, target.affinity))
        continue;
      (clearAll || head.decl.finishOnTaskLaunch ? plan.finish : plan.adopt).push(...all);
    }
  }
  return plan;
}

/** A task's root is never reset. */
function aboveRoot(task: Task): ActivityRecord[] {
  return task.root ? task.above(task.root) : [];
}

/**
 * An activity that owes a result shares the fate of the one below that waits for it. This groups
 * them, top first; `head` is the lowest of a group, which decides for all.
 */
function replyChains(
  records: readonly ActivityRecord[],
  decidesForItself: (record: ActivityRecord) => boolean,
): { head: ActivityRecord; all: ActivityRecord[] }[] {
  const chains = [];
  let all: ActivityRecord[] = [];
  for (const record of records) {
    all.push(record);
    if (record.resultTo && !decidesForItself(record)) continue;
    chains.push({ head: record, all });
    all = [];
  }
  return chains;
}

/** CLEAR_WHEN_TASK_RESET, whose bit NEW_DOCUMENT took over, drops an activity and all above it. */
function isResetPoint({ intent }: ActivityRecord): boolean {
  return hasFlag(intent, 'NEW_DOCUMENT');
}

function finishesItself(record: ActivityRecord): boolean {
  return record.decl.finishOnTaskLaunch || isResetPoint(record);
}

function belongsElsewhere({ decl, affinity }: ActivityRecord, task: Task): boolean {
  return decl.allowTaskReparenting && affinity !== null && !sameAffinity(affinity, task.affinity);
}
