import { ActivityFlag, hasFlag } from '../../content/intent-data';
import { CANCELED, type Result } from '../../protocol/transaction';
import type { SystemServer } from '../system-server';
import type { ActivityRecord } from './activity-record';
import { ActivityTransitions } from './activity-transitions';

/** A process that dies this often while launching an activity will not get another try. */
const MAX_LAUNCH_TRIES = 3;

/**
 * Decides what each activity does next. Starts, finishes and deaths only rearrange the tasks;
 * {@link batch} then compares what is on top with what is running, and takes the next step.
 * Each report from an app leads here again, until nothing is left to do.
 */
export class ActivityTaskSupervisor {
  readonly transitions: ActivityTransitions;
  /** What the user can see, top first. */
  visible: readonly ActivityRecord[] = [];
  /** Packages whose activities must be stopped even if they are on top. */
  readonly frozen = new Set<string>();
  #userLeaving = false;
  #depth = 0;
  #dirty = false;

  constructor(private readonly system: SystemServer) {
    this.transitions = new ActivityTransitions(system);
  }

  /** Runs `change`, then brings the activities in line with the tasks. Calls may nest. */
  batch<T>(change: () => T): T {
    this.#depth++;
    try {
      return change();
    } finally {
      this.#dirty = true;
      try {
        if (this.#depth === 1) this.#settle();
      } finally {
        this.#depth--;
      }
    }
  }

  update(): void {
    this.batch(() => undefined);
  }

  /** A start has put `top` in front. */
  noteStart(top: ActivityRecord, { userLeaving }: { userLeaving: boolean }): void {
    this.#userLeaving = userLeaving;
    this.system.atm.backgroundStarts.grantGrace(top.pkg.uid);
    this.system.atm.reloader.onStart();
  }

  /** Marks an activity as finishing and answers its caller. Pause, stop and destroy follow. */
  finish(record: ActivityRecord, reason: string, result: Result = CANCELED): void {
    const { task } = record;
    if (record.finishing || !task) return;
    this.batch(() => {
      this.system.log.event(
        'wm_finish_activity',
        0,
        record.token,
        task.id,
        record.shortName,
        reason,
      );
      const above = task.above(record).at(-1);
      if (above && hasFlag(record.intent, 'NEW_DOCUMENT')) {
        // The point from which a reset clears the task passes to the next activity up.
        above.intent = { ...above.intent, flags: above.intent.flags | ActivityFlag.NEW_DOCUMENT };
      }
      record.finishing = task.changed = true;
      record.sendResult(result);
      Object.assign(record, { pendingResults: [], pendingIntents: [], savedState: null });
      this.transitions.active.add(record);
    });
  }

  /** Whether the top activity is resumed, drawn and idle: the moment to tidy up behind it. */
  get isTopSettled(): boolean {
    const [top] = this.visible;
    if (!top || this.frozen.has(top.pkg.name)) return true;
    return top.state === 'RESUMED' && top.idle && top.drawn;
  }

  #settle(): void {
    while (this.#dirty) {
      this.#dirty = false;
      this.#reconcile();
    }
    this.#userLeaving = false;
    this.system.atm.onSettled();
  }

  #reconcile(): void {
    const { atm, wm } = this.system;
    const { transitions } = this;
    if (!atm.isReady) return;
    atm.ensureHome();
    for (const task of atm.root.tasks) if (task.changed) atm.lifecycleManager.updatePlaces(task);
    this.visible = atm.root.visibleActivities(wm.configuration);
    const showing = this.visible.filter(({ pkg }) => !this.frozen.has(pkg.name));
    const top = showing[0] === this.visible[0] ? showing[0] : undefined;

    const { resumed } = transitions;
    if (resumed && resumed !== top) {
      // It hears of a result that was cancelled by this very start before it is paused for it.
      transitions.deliverPending(resumed);
      transitions.pause(resumed, { userLeaving: this.#userLeaving && !resumed.finishing });
    }
    // What nobody can see need not wait for anything.
    for (const record of transitions.active) {
      if (record.finishing && (!record.process || record.state === 'STOPPED'))
        transitions.destroy(record, 'finish-imm');
    }
    // A process starts while the last activity pauses, since both take time.
    for (const record of showing) if (!record.process) this.#ensureProcess(record);
    if (transitions.pausing) return;

    wm.updateConfiguration(this.visible);
    for (const record of showing) this.#show(record, record === top);
    if (this.isTopSettled) this.#stopHidden(showing);
  }

  #ensureProcess(record: ActivityRecord): void {
    const { am, log } = this.system;
    if (am.findProcess(record.pkg.name, record.processName)) return;
    if (++record.launchCount > MAX_LAUNCH_TRIES) {
      log.write(
        'W',
        'ActivityTaskManager',
        `Giving up on ${record.shortName}: its process keeps dying`,
      );
      return this.finish(record, 'process keeps dying');
    }
    const type = record === this.visible[0] ? 'top-activity' : 'activity';
    am.ensureProcess(record.pkg, record.processName, { type, component: record.component });
  }

  /** Brings a visible activity to where it should be: resumed if on top, else started or paused. */
  #show(record: ActivityRecord, isTop: boolean): void {
    const { transitions } = this;
    if (record.state === 'DESTROYING') return;
    if (!record.process) {
      const process = this.system.am.findProcess(record.pkg.name, record.processName);
      if (process?.state === 'attached') transitions.launch(record, process, { andResume: isTop });
    } else if (transitions.applyConfiguration(record, { andResume: isTop })) {
      // It was relaunched, which leaves it in the right state.
    } else if (isTop && record.state !== 'RESUMED') {
      transitions.resume(record);
    } else if (record.isState('STOPPING', 'STOPPED')) {
      transitions.start(record);
    } else {
      transitions.deliverPending(record);
    }
  }

  #stopHidden(showing: readonly ActivityRecord[]): void {
    const { transitions } = this;
    for (const record of transitions.active) {
      if (showing.includes(record) || !record.isState('STARTED', 'PAUSED')) continue;
      if (record.finishing) transitions.destroy(record, 'finish-idle');
      else if (record.isNoHistory && !this.frozen.has(record.pkg.name))
        this.finish(record, 'stop-no-history');
      else transitions.stop(record);
    }
  }
}
