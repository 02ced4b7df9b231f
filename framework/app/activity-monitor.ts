import { matchFilter, queryOf } from '../content/filter-data';
import type { Intent } from '../content/intent';
import type { IntentFilter } from '../content/intent-filter';
import type { Activity } from './activity/activity';
import { INTERNALS } from './activity/activity-internals';
import type { ActivityResult } from './activity/activity-result';

/** Watches for starts of an activity, and may answer in its place. Add it to an `Instrumentation`. */
export class ActivityMonitor {
  readonly #target: IntentFilter | string | null;
  readonly #result: ActivityResult | null;
  readonly #block: boolean;
  readonly #waiters: ((activity: Activity) => void)[] = [];
  #hits = 0;
  #last: Activity | null = null;

  /**
   * @param target a filter or a full class name; with null, override `onStartActivity`
   * @param block whether a match is kept from starting, and gets `result` as its answer
   */
  constructor(
    target: IntentFilter | string | null = null,
    result: ActivityResult | null = null,
    block = false,
  ) {
    this.#target = target;
    this.#result = result;
    this.#block = block;
  }

  getHits(): number {
    return this.#hits;
  }

  getResult(): ActivityResult | null {
    return this.#result;
  }

  isBlocking(): boolean {
    return this.#block;
  }

  /** The last matching activity that was made in this process. */
  getLastActivity(): Activity | null {
    return this.#last;
  }

  /** Resolves with the last matching activity, or the next if there has been none since. */
  async waitForActivity(): Promise<Activity> {
    const activity =
      this.#last ?? (await new Promise<Activity>((resolve) => this.#waiters.push(resolve)));
    this.#last = null;
    return activity;
  }

  /** Sees every start, on a monitor with no target. Return a result to block that start. */
  onStartActivity(_intent: Intent): ActivityResult | null {
    return null;
  }

  /** @internal Null if this monitor is not concerned. */
  intercept(intent: Intent): { blocks: boolean; result: ActivityResult | null } | null {
    const answer = this.#target === null ? this.onStartActivity(intent) : null;
    if (!answer && !this.#matches(intent, intent.getComponent()?.getClassName())) return null;
    this.#hits++;
    return { blocks: answer !== null || this.#block, result: answer ?? this.#result };
  }

  /** @internal */
  noteCreated(activity: Activity): void {
    if (!this.#matches(activity.getIntent(), activity[INTERNALS].record.component.getClassName()))
      return;
    this.#last = activity;
    for (const resolve of this.#waiters.splice(0)) resolve(activity);
  }

  #matches(intent: Intent, className: string | undefined): boolean {
    const target = this.#target;
    if (target === null) return false;
    return typeof target === 'string'
      ? target === className
      : matchFilter(target.data, queryOf(intent.toData())) >= 0;
  }
}
