import { diffConfiguration } from '../../content/res/configuration';
import type { Parcel } from '../../os/parcel';
import type { ActivityState } from '../../protocol/device';
import {
  DESTROY_TIMEOUT_MS,
  IDLE_TIMEOUT_MS,
  PAUSE_TIMEOUT_MS,
  STOP_TIMEOUT_MS,
} from '../../protocol/timeouts';
import type {
  CallbackItem,
  LaunchActivityItem,
  LifecycleRequest,
} from '../../protocol/transaction';
import type { ProcessRecord } from '../am/process-record';
import type { SystemServer } from '../system-server';
import type { ActivityRecord } from './activity-record';
import { TopResumedTracker } from './top-resumed-tracker';

const RESUME = { type: 'ResumeActivityItem' } as const;
/** A new instance that is not on top passes through resume, and ends paused. */
const PAUSE_BEHIND = { type: 'PauseActivityItem', finishing: false, userLeaving: false } as const;

/**
 * The steps of the server's state machine. Each sends one transaction and sets the state. One that
 * the app must report has a timeout too, since a slow app must not hold up the next one.
 */
export class ActivityTransitions {
  /** The records that are not at rest: running, on their way down, or finishing. Oldest first. */
  readonly active = new Set<ActivityRecord>();
  readonly topResumed: TopResumedTracker;
  resumed: ActivityRecord | null = null;
  pausing: ActivityRecord | null = null;

  constructor(private readonly system: SystemServer) {
    this.topResumed = new TopResumedTracker(system);
  }

  /** Makes an instance in a process that is ready for it. */
  launch(
    record: ActivityRecord,
    process: ProcessRecord,
    { andResume }: { andResume: boolean },
  ): void {
    const { atm, wm, log, tracer } = this.system;
    const { task } = record;
    if (!task) return;
    tracer.step('ActivityTaskSupervisor.realStartActivity', {
      component: record.component,
      pid: process.pid,
    });
    log.event('wm_restart_activity', 0, record.token, task.id, record.shortName);
    record.process = process;
    record.configuration = wm.configuration;
    const item: LaunchActivityItem = {
      type: 'LaunchActivityItem',
      name: record.decl.name,
      intent: record.intent,
      configuration: wm.configuration,
      savedState: record.savedState,
      viewState: record.savedState === null ? record.viewState : null,
      place: atm.lifecycleManager.placeForLaunch(record, task),
      requestedOrientation: record.requestedOrientation,
      launchedFromPackage: record.launchedFrom.package,
      ...takePending(record, andResume),
    };
    atm.metrics.notifyCreating(record, 'launch');
    atm.lifecycleManager.scheduleTransaction(
      record,
      [item],
      andResume ? RESUME : PAUSE_BEHIND,
      wm.openSurface(record),
    );
    this.#onInstanceMade(record, andResume);
  }

  /** Gives a visible instance the current configuration. True if that took a relaunch. */
  applyConfiguration(record: ActivityRecord, { andResume }: { andResume: boolean }): boolean {
    const { atm, wm, log } = this.system;
    const { configuration } = wm;
    const configChanges = diffConfiguration(record.configuration ?? configuration, configuration);
    record.configuration = configuration;
    if (configChanges === 0) return false;
    if ((configChanges & ~record.decl.configChanges) === 0) {
      this.#send(record, [{ type: 'ActivityConfigurationChangeItem', configuration }]);
      return false;
    }
    const tag = andResume ? 'wm_relaunch_resume_activity' : 'wm_relaunch_activity';
    log.event(
      tag,
      0,
      record.token,
      record.task?.id ?? -1,
      record.shortName,
      configChanges.toString(16),
    );
    atm.metrics.notifyCreating(record, 'relaunch');
    const item = {
      type: 'ActivityRelaunchItem',
      configuration,
      configChanges,
      ...takePending(record, andResume),
    } as const;
    this.#send(record, [item], andResume ? RESUME : PAUSE_BEHIND);
    this.#onInstanceMade(record, andResume);
    return true;
  }

  resume(record: ActivityRecord): void {
    const { log, tracer } = this.system;
    tracer.step('TaskFragment.resumeTopActivity', { component: record.component });
    log.event('wm_resume_activity', 0, record.token, record.task?.id ?? -1, record.shortName);
    this.#send(record, deliveriesFor(record, true), RESUME);
    this.#onResumed(record);
  }

  /** A stopped activity has come into view beneath a translucent one. */
  start(record: ActivityRecord): void {
    this.#send(record, [], { type: 'StartActivityItem' });
    this.#setState(record, 'STARTED');
  }

  /** A resumed activity takes results and intents at once; a paused one, only intents. */
  deliverPending(record: ActivityRecord): void {
    if (!record.isState('RESUMED', 'PAUSED')) return;
    const callbacks = deliveriesFor(record, record.state === 'RESUMED');
    if (callbacks.length > 0) this.#send(record, callbacks);
  }

  pause(record: ActivityRecord, { userLeaving }: { userLeaving: boolean }): void {
    const { log, tracer } = this.system;
    tracer.step('TaskFragment.startPausing', { component: record.component, userLeaving });
    log.event('wm_pause_activity', 0, record.token, record.shortName, `userLeaving=${userLeaving}`);
    this.topResumed.setTop(null);
    this.#send(record, [], { type: 'PauseActivityItem', finishing: record.finishing, userLeaving });
    this.#setState(record, 'PAUSING');
    this.#expect(record, 'pause', PAUSE_TIMEOUT_MS, () => {
      tracer.step('ActivityRecord.pauseTimeout', { component: record.component });
      this.onPaused(record);
    });
  }

  onPaused(record: ActivityRecord): void {
    if (record.state === 'PAUSING') this.#setState(record, 'PAUSED');
  }

  stop(record: ActivityRecord): void {
    const { log, tracer } = this.system;
    tracer.step('ActivityRecord.stopIfPossible', { component: record.component });
    log.event('wm_stop_activity', 0, record.token, record.shortName);
    this.#send(record, [], { type: 'StopActivityItem' });
    this.#setState(record, 'STOPPING');
    this.#expect(record, 'stop', STOP_TIMEOUT_MS, () => this.#setState(record, 'STOPPED'));
  }

  onStopped(record: ActivityRecord, savedState: Parcel | null): void {
    if (!record.isState('STOPPING', 'STOPPED')) return;
    this.#setState(record, 'STOPPED');
    if (record.finishing) return;
    Object.assign(record, { savedState, viewState: null, haveState: savedState !== null });
    if (this.system.settings.read('global/always_finish_activities') && !record.isHome) {
      this.destroy(record, 'always-finish');
    }
  }

  /** Ends the instance. Unless it is finishing, the record stays, to be launched again. */
  destroy(record: ActivityRecord, reason: string): void {
    this.system.log.event(
      'wm_destroy_activity',
      0,
      record.token,
      record.task?.id ?? -1,
      record.shortName,
      reason,
    );
    if (!record.process) return this.onInstanceGone(record);
    this.#send(record, [], { type: 'DestroyActivityItem', finishing: record.finishing });
    this.#setState(record, 'DESTROYING');
    this.#expect(record, 'destroy', DESTROY_TIMEOUT_MS, () => this.onInstanceGone(record));
  }

  /** The instance has been destroyed, or has died with its process. */
  onInstanceGone(record: ActivityRecord): void {
    const { atm, wm } = this.system;
    if (record.process) wm.closeSurface(record);
    record.process = null;
    this.topResumed.forget(record);
    this.#setState(record, 'DESTROYED');
    this.active.delete(record);
    if (record.finishing) atm.removeFromHistory(record);
  }

  /** Calls the wait for the idle report off once both it and the first frame are in. */
  onProgress(record: ActivityRecord): void {
    if (record.state !== 'RESUMED' || !record.idle || !record.drawn) return;
    record.cancelTimeout?.();
    record.launchCount = 0;
  }

  #onInstanceMade(record: ActivityRecord, andResume: boolean): void {
    if (andResume) this.#onResumed(record);
    else this.#setState(record, 'PAUSED');
  }

  #onResumed(record: ActivityRecord): void {
    this.#setState(record, 'RESUMED');
    record.hasResumed = record.idle = record.drawn = false;
    this.topResumed.setTop(record);
    this.system.atm.onResumed(record);
    this.#expect(record, 'idle', IDLE_TIMEOUT_MS, () => (record.idle = record.drawn = true));
  }

  #setState(record: ActivityRecord, state: ActivityState): void {
    record.cancelTimeout?.();
    record.state = state;
    if (state === 'RESUMED') this.resumed = record;
    else if (this.resumed === record) this.resumed = null;
    if (state === 'PAUSING') this.pausing = record;
    else if (this.pausing === record) this.pausing = null;
    if (state === 'STOPPED' && !record.finishing) this.active.delete(record);
    else this.active.add(record);
  }

  #expect(record: ActivityRecord, report: string, timeoutMs: number, carryOn: () => unknown): void {
    const { clock, log, atm } = this.system;
    record.cancelTimeout = clock.after(timeoutMs, () => {
      log.write('W', 'ActivityTaskManager', `Activity ${report} timeout for ${String(record)}`);
      atm.supervisor.batch(carryOn);
    });
  }

  #send(
    record: ActivityRecord,
    callbacks: readonly CallbackItem[],
    request?: LifecycleRequest,
  ): void {
    this.system.atm.lifecycleManager.scheduleTransaction(record, callbacks, request);
  }
}

/** Empties what it takes, so that nothing is delivered twice. */
function takePending(
  record: ActivityRecord,
  andResume: boolean,
): Pick<LaunchActivityItem, 'results' | 'newIntents'> {
  if (!andResume) return { results: [], newIntents: [] };
  return { results: record.pendingResults.splice(0), newIntents: record.pendingIntents.splice(0) };
}

function deliveriesFor(record: ActivityRecord, withResults: boolean): CallbackItem[] {
  const results = withResults ? record.pendingResults.splice(0) : [];
  const intents = record.pendingIntents.splice(0);
  return [
    ...(results.length > 0 ? [{ type: 'ActivityResultItem', results } as const] : []),
    ...(intents.length > 0 ? [{ type: 'NewIntentItem', intents } as const] : []),
  ];
}
