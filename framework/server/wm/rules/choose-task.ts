import { hasFlag, type IntentData } from '../../../content/intent-data';
import { type ActivityRecord, type Reason, sameAffinity } from '../activity-record';
import type { Task } from '../task';
import { isSingleton } from './launch-flags';
import { decide, type Rules } from './rule';

export interface TaskRequest {
  /** The new record, with its final flags. It may yet be dropped for an existing one. */
  readonly start: ActivityRecord;
  readonly source: ActivityRecord | null;
  /** Front first. */
  readonly tasks: readonly Task[];
}

export interface TaskChoice {
  /** Null for a new task. */
  readonly task: Task | null;
  /** Whether the task was searched for, rather than being simply the caller's. */
  readonly found: boolean;
}

const RULES: Rules<TaskRequest, TaskChoice> = {
  callersTask({ start, source }) {
    if (!source?.task) return;
    const choice = { task: source.task, found: false };
    if (!hasFlag(start.intent, 'NEW_TASK')) return { ...choice, why: "it joins its caller's task" };
    if (start.resultTo)
      return { ...choice, why: "started for a result, so it stays in its caller's task" };
  },

  multipleTask({ start }) {
    if (!hasFlag(start.intent, 'MULTIPLE_TASK') || isSingleton(start.decl)) return;
    return { task: null, found: false, why: 'MULTIPLE_TASK: no search for a task, so a new one' };
  },

  singleInstance({ start, tasks }) {
    if (start.decl.launchMode !== 'singleInstance') return;
    const task = tasks.find((each) => each.find(start.component));
    return task
      ? { task, found: true, why: 'singleInstance: it goes to the task of its one instance' }
      : { task: null, found: false, why: 'singleInstance: it gets a task to itself' };
  },

  sameRoot({ start, tasks }) {
    const task = joinable(start, tasks).find(
      ({ identity }) =>
        identity.realActivity === start.component &&
        documentOf(identity.intent) === documentOf(start.intent),
    );
    return task && reuse(start, task, `task #${task.id} was started by this activity`);
  },

  sameAffinity({ start, tasks }) {
    if (hasFlag(start.intent, 'NEW_DOCUMENT')) return;
    const task = joinable(start, tasks).find(
      ({ identity, rootAffinity }) =>
        !hasFlag(identity.intent, 'NEW_DOCUMENT') && sameAffinity(rootAffinity, start.affinity),
    );
    return task && reuse(start, task, `task #${task.id} has its affinity`);
  },

  newTask({ start }) {
    const why = hasFlag(start.intent, 'NEW_DOCUMENT')
      ? 'NEW_DOCUMENT: no task shows this document, so a new one'
      : 'no task has its affinity, so a new one';
    return { task: null, found: false, why };
  },
};

/** Step 2 of a start: which task it goes to. */
export function chooseTask(request: TaskRequest): TaskChoice & Reason {
  return decide(RULES, request);
}

/** Home keeps to itself, and so does a singleInstance activity. */
function joinable(start: ActivityRecord, tasks: readonly Task[]): Task[] {
  return tasks.filter(
    ({ isHome, top }) => isHome === start.isHome && top && top.decl.launchMode !== 'singleInstance',
  );
}

function documentOf(intent: IntentData): string | undefined {
  return hasFlag(intent, 'NEW_DOCUMENT') ? intent.data : undefined;
}

function reuse(start: ActivityRecord, task: Task, why: string): TaskChoice & { why: string } {
  if (
    start.decl.launchMode === 'singleInstancePerTask' &&
    task.bottom?.component !== start.component
  ) {
    return {
      task: null,
      found: false,
      why: "singleInstancePerTask: it must be a task's root, so a new task",
    };
  }
  return { task, found: true, why };
}
