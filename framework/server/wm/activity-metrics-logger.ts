import type { SystemServer } from '../system-server';
import type { ActivityRecord } from './activity-record';

/**
 * COLD: a new process. WARM: a live process, a new instance. HOT: the existing instance.
 * RELAUNCH: the existing one, remade for a configuration that it does not handle.
 */
export type LaunchState = 'COLD' | 'WARM' | 'HOT' | 'RELAUNCH';

export interface LaunchResult {
  readonly record: ActivityRecord;
  readonly state: LaunchState;
  readonly totalTime: number;
}

interface Launch {
  readonly startedAt: number;
  /** More than one where a trampoline starts the next before drawing. */
  readonly targets: Set<ActivityRecord>;
  state: LaunchState;
  readonly waiters: ((result: LaunchResult | null) => void)[];
}

/** Times each launch from the start request to the first frame. */
export class ActivityMetricsLogger {
  #launch: Launch | null = null;

  constructor(private readonly system: SystemServer) {}

  notifyLaunching(record: ActivityRecord): void {
    if (record.state === 'RESUMED' && record.drawn && !this.#launch) return;
    const { am, clock } = this.system;
    this.#launch ??= { startedAt: clock.now(), targets: new Set(), state: 'HOT', waiters: [] };
    this.#launch.targets.add(record);
    if (am.findProcess(record.pkg.name, record.processName)?.state !== 'attached')
      this.#launch.state = 'COLD';
  }

  notifyCreating(record: ActivityRecord, how: 'launch' | 'relaunch'): void {
    const launch = this.#launch;
    if (launch?.targets.has(record) && launch.state === 'HOT')
      launch.state = how === 'launch' ? 'WARM' : 'RELAUNCH';
  }

  /** How the launch that is under way ends: null if there is none, or it draws nothing. */
  waitForLaunch(): Promise<LaunchResult | null> {
    return new Promise((resolve) =>
      this.#launch ? this.#launch.waiters.push(resolve) : resolve(null),
    );
  }

  /** Ends the launch once the top activity, whichever that is by now, has drawn. */
  check(top: ActivityRecord | undefined): void {
    const launch = this.#launch;
    if (!launch || top?.state !== 'RESUMED' || !top.drawn) return;
    this.#launch = null;
    const totalTime = this.system.clock.now() - launch.startedAt;
    const result =
      launch.targets.has(top) && top.hasContent
        ? { record: top, state: launch.state, totalTime }
        : null;
    if (result) this.#report(result);
    for (const resolve of launch.waiters) resolve(result);
  }

  #report({ record, state, totalTime }: LaunchResult): void {
    const { log, tracer } = this.system;
    tracer.step('ActivityMetricsLogger.notifyWindowsDrawn', {
      component: record.component,
      launchState: state,
      totalTime,
    });
    // Android logs only the launches that make an activity.
    if (state === 'HOT' || state === 'RELAUNCH') return;
    const ms = Math.round(totalTime);
    const duration = ms < 1000 ? `${ms}ms` : `${Math.floor(ms / 1000)}s${ms % 1000}ms`;
    log.write('I', 'ActivityTaskManager', `Displayed ${record.shortName} for user 0: +${duration}`);
    log.event('wm_activity_launch_time', 0, record.token, record.shortName, ms);
  }
}
