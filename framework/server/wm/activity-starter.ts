import {
  ActivityFlag,
  CATEGORY_HOME,
  describeIntent,
  hasFlag,
  type IntentData,
} from '../../content/intent-data';
import { componentOf } from '../../content/pm/package-table';
import { type Requester, resolveActivityStart } from '../../content/pm/resolve-activity';
import { IllegalStateException } from '../../os/exceptions';
import { MAX_ACTIVITIES_PER_APP } from '../../protocol/limits';
import { CANCELED } from '../../protocol/transaction';
import type { SystemServer } from '../system-server';
import { ActivityRecord, type Launcher, type Reason, sameAffinity } from './activity-record';
import { chooseTask } from './rules/choose-task';
import { computeLaunchFlags } from './rules/launch-flags';
import { type Placement, placeInTask } from './rules/place-in-task';
import { planTaskReset } from './rules/reset-task';
import type { Task } from './task';

export interface StartRequest {
  readonly intent: IntentData;
  readonly requester: Requester;
  readonly launchedFrom: Launcher;
  /** The activity that the start comes from. */
  readonly source?: ActivityRecord | null;
  /** Zero or more asks for a result. */
  readonly requestCode?: number;
  /** The caller is in the background: it may add to a task of its own, but not show it. */
  readonly inBackground?: boolean;
  /** An empty task from Recents, to start in again. */
  readonly inTask?: Task;
}

export type StartOutcome = 'started' | 'taskToFront' | 'deliveredToTop' | 'blocked';

/**
 * Carries out `startActivity`: resolves the intent, asks the rules where the activity belongs,
 * and rearranges the tasks. The lifecycle then follows from what is on top.
 */
export class ActivityStarter {
  constructor(private readonly system: SystemServer) {}

  /** @throws ActivityNotFoundException, SecurityException */
  execute(request: StartRequest): StartOutcome {
    const { atm, tracer, log } = this.system;
    const { intent, requester, launchedFrom } = request;
    tracer.step('ActivityStarter.execute', {
      intent: describeIntent(intent),
      caller: launchedFrom.package ?? 'system',
    });
    log.write(
      'I',
      'ActivityTaskManager',
      `START u0 {${describeIntent(intent).slice(9, -2)}} from uid ${requester.uid}`,
    );
    return atm.supervisor.batch(() =>
      this.#startActivityInner(this.#createRecord(request), request),
    );
  }

  #createRecord({
    intent,
    requester,
    launchedFrom,
    source = null,
    requestCode = -1,
  }: StartRequest): ActivityRecord {
    const { pm, atm } = this.system;
    const target = resolveActivityStart(pm.table, intent, requester);
    const pkg = pm.require(target.pkg.package);
    if (
      atm.root.allRecords().filter((record) => record.pkg.uid === pkg.uid && !record.finishing)
        .length >= MAX_ACTIVITIES_PER_APP
    ) {
      throw new IllegalStateException(
        `${pkg.name} already has ${MAX_ACTIVITIES_PER_APP} activities, the most that an app may`,
      );
    }

    let resultTo = source && requestCode >= 0 && !source.finishing ? source : null;
    if (source && hasFlag(intent, 'FORWARD_RESULT')) {
      ({ resultTo, requestCode } = source);
      source.resultTo = null;
    }
    const { flags, cancelsResult } = computeLaunchFlags({
      flags: intent.flags,
      target: target.decl,
      source: source?.decl ?? null,
      forResult: resultTo !== null,
    });
    const record = new ActivityRecord({
      token: atm.root.nextToken(),
      pkg,
      decl: target.decl,
      intent: { ...intent, flags, component: componentOf(target) },
      launchedFrom,
      isHome:
        pkg.inPage &&
        target.decl.filters.some(({ categories }) => categories.includes(CATEGORY_HOME)),
    });
    Object.assign(record, { resultTo, requestCode });
    if (cancelsResult) record.sendResult(CANCELED);
    return record;
  }

  #startActivityInner(start: ActivityRecord, request: StartRequest): StartOutcome {
    const { atm, tracer } = this.system;
    const { root } = atm;
    const { source = null, inBackground = false, inTask } = request;
    const choice = inTask
      ? { task: inTask, found: false, rule: 'recents', why: 'its empty task was picked in Recents' }
      : chooseTask({ start, source, tasks: root.tasks });
    if (
      inBackground &&
      !choice.task?.activities.some(({ pkg }) => pkg.uid === request.requester.uid)
    ) {
      return this.#block(start);
    }

    const isTaskSwitch = choice.task !== root.frontTask;
    if (choice.task?.top) {
      this.#recycleTask(start, choice.task, {
        found: choice.found,
        toFront: isTaskSwitch && !inBackground,
      });
    }
    const placement = placeInTask({
      start,
      source,
      ...choice,
      frontTask: inBackground ? (choice.task ?? undefined) : root.frontTask,
    });
    const reason = combine(choice, placement);
    const { task, top } = this.#apply(start, choice.task, placement, reason);

    tracer.step('ActivityStarter.startActivityInner', {
      component: top.component,
      task: task.id,
      ...reason,
    });
    if (!inBackground) {
      root.moveToFront(task);
      atm.supervisor.noteStart(top, { userLeaving: !hasFlag(start.intent, 'NO_USER_ACTION') });
      atm.metrics.notifyLaunching(top);
      this.system.wm.prepareTransition(top, {
        isTaskSwitch,
        animate: !hasFlag(start.intent, 'NO_ANIMATION'),
      });
    }
    atm.recents.add(task);
    if (placement.action === 'add') return 'started';
    return isTaskSwitch && choice.task ? 'taskToFront' : 'deliveredToTop';
  }

  /** Readies a task that has activities in it already. */
  #recycleTask(
    start: ActivityRecord,
    task: Task,
    { found, toFront }: { found: boolean; toFront: boolean },
  ): void {
    const { root, supervisor } = this.system.atm;
    if (found) {
      const { intent } = task.identity;
      const flags =
        (intent.flags & ~ActivityFlag.TASK_ON_HOME) |
        (start.intent.flags & ActivityFlag.TASK_ON_HOME);
      task.identity = { ...task.identity, intent: { ...intent, flags } };
    } else if (start.decl.launchMode === 'singleInstance') {
      // It is about to join its caller's task, and there may only ever be one.
      const other = root.tasks.map((each) => each.find(start.component)).find(Boolean);
      if (other && other.task !== task) supervisor.finish(other, 'redundant-single-instance');
    }
    if (toFront) {
      start.intent = { ...start.intent, flags: start.intent.flags | ActivityFlag.BROUGHT_TO_FRONT };
      root.moveToFront(task);
    }
    if (found) this.#resetTaskIfNeeded(start, task);
  }

  #apply(
    start: ActivityRecord,
    chosen: Task | null,
    placement: Placement,
    reason: Reason,
  ): { task: Task; top: ActivityRecord } {
    const { atm, log } = this.system;
    const { root, supervisor } = atm;
    for (const record of placement.finish ?? []) supervisor.finish(record, reason.rule);

    if (placement.action === 'show' && chosen?.top) return { task: chosen, top: chosen.top };
    if (placement.action === 'deliver' && placement.to.task) {
      const { to } = placement;
      const task = placement.to.task;
      if (placement.cancelsResult) start.sendResult(CANCELED);
      if (to === task.root) task.offerIdentity(start);
      if (reason.rule === 'reorderToFront') root.place(to, task);
      to.pendingIntents.push(start.intent);
      to.placedBy = reason;
      log.event('wm_new_intent', 0, to.token, task.id, to.shortName, start.intent.action ?? null);
      return { task, top: to };
    }

    const task = chosen ?? root.createTask(start);
    if (!chosen) log.event('wm_create_task', 0, task.id);
    start.placedBy = reason;
    root.place(start, task);
    const { action = null, type = null, data = null, flags } = start.intent;
    log.event(
      'wm_create_activity',
      0,
      start.token,
      task.id,
      start.shortName,
      action,
      type,
      data?.slice(0, 200) ?? null,
      flags,
    );
    if (!chosen && hasFlag(start.intent, 'RESET_TASK_IF_NEEDED')) {
      root.moveToFront(task);
      this.#resetTaskIfNeeded(start, task);
    }
    return { task, top: task.top ?? start };
  }

  #resetTaskIfNeeded(start: ActivityRecord, task: Task): void {
    if (!hasFlag(start.intent, 'RESET_TASK_IF_NEEDED')) return;
    const { root, supervisor, recents } = this.system.atm;
    const { finish, adopt, evict } = planTaskReset(task, root.tasks, start.decl.clearTaskOnLaunch);
    const placedBy = {
      rule: 'reparent',
      why: 'allowTaskReparenting: a task was reset, so it moved to one of its own affinity',
    };
    for (const record of finish) supervisor.finish(record, 'reset-task');

    const index = task.activities.length;
    for (const record of adopt) {
      root.place(record, task, index);
      record.placedBy = placedBy;
      const [below] = task.below(record);
      if (record.decl.launchMode === 'singleTop' && below?.component === record.component)
        supervisor.finish(below, 'replace');
    }
    for (const record of evict) {
      const last = root.tasks.at(-1);
      const home =
        last && sameAffinity(last.affinity, record.affinity) ? last : root.createTask(record);
      root.place(record, home, 0);
      record.placedBy = placedBy;
      recents.add(home);
    }
  }

  #block(start: ActivityRecord): StartOutcome {
    this.system.log.write(
      'W',
      'ActivityTaskManager',
      `Background activity launch blocked: ${start.launchedFrom.package} may not start ${start.shortName}, ` +
        'as the user is not using it. Post a notification instead.',
    );
    start.sendResult(CANCELED);
    return 'blocked';
  }
}

/** Names the rule that mattered most, and tells the whole story where both steps had a say. */
function combine(choice: Reason, placement: Reason): Reason {
  if (placement.rule === 'standard')
    return { rule: choice.rule, why: `${choice.why}; ${placement.why}` };
  const isObvious = choice.rule === 'callersTask' || placement.rule === 'singleTop';
  return {
    rule: placement.rule,
    why: isObvious ? placement.why : `${choice.why}; ${placement.why}`,
  };
}
