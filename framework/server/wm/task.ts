import { filterEquals, hasFlag, type IntentData } from '../../content/intent-data';
import type { TaskId } from '../../protocol/ids';
import type { ActivityRecord, Affinity } from './activity-record';

/** What a task is known by. It comes from the root activity, and outlives it. */
export interface TaskIdentity {
  /** What starts the task again once it is empty. */
  readonly intent: IntentData;
  /** The component that runs for that intent. */
  readonly realActivity: string;
  readonly package: string;
  readonly affinity: Affinity | null;
  /** Whether the next activity may take the task's identity over. */
  readonly relinquishes: boolean;
  /** Whether the task leaves Recents when its last activity finishes. */
  readonly autoRemove: boolean;
}

export function identityOf({
  intent,
  decl,
  component,
  pkg,
  affinity,
}: ActivityRecord): TaskIdentity {
  const isPassingDocument =
    hasFlag(intent, 'NEW_DOCUMENT') &&
    !hasFlag(intent, 'RETAIN_IN_RECENTS') &&
    decl.documentLaunchMode === 'none';
  return {
    intent,
    realActivity: component,
    package: pkg.name,
    affinity,
    relinquishes: decl.relinquishTaskIdentity,
    autoRemove: decl.autoRemoveFromRecents || isPassingDocument,
  };
}

/** A back stack. */
export class Task {
  /** Bottom first. Finishing activities stay until they are destroyed. */
  readonly activities: ActivityRecord[] = [];
  /** The affinity that it began with, which is what later starts are matched against. */
  readonly rootAffinity: Affinity | null;
  /** Whether its activities may need telling of their new place. */
  changed = false;

  constructor(
    readonly id: TaskId,
    readonly isHome: boolean,
    public identity: TaskIdentity,
    rootAffinity = identity.affinity,
  ) {
    this.rootAffinity = rootAffinity;
  }

  get affinity(): Affinity | null {
    return this.identity.affinity;
  }

  /** The activities that are not finishing, top first. */
  get running(): ActivityRecord[] {
    return this.activities.filter(({ finishing }) => !finishing).reverse();
  }

  get top(): ActivityRecord | undefined {
    return this.activities.findLast(({ finishing }) => !finishing);
  }

  get bottom(): ActivityRecord | undefined {
    return this.activities.find(({ finishing }) => !finishing);
  }

  /** The activity that speaks for the task: the lowest that does not pass that on. */
  get root(): ActivityRecord | undefined {
    let root: ActivityRecord | undefined;
    for (const record of this.activities) {
      if (record.finishing) continue;
      if (root && !root.pkg.system && root.pkg.uid !== record.pkg.uid) break;
      root = record;
      if (!record.decl.relinquishTaskIdentity) break;
    }
    return root;
  }

  /** The topmost running instance of a component. */
  find(component: string): ActivityRecord | undefined {
    return this.activities.findLast(
      (record) => !record.finishing && record.component === component,
    );
  }

  /** The running activities above `record`, top first. */
  above(record: ActivityRecord): ActivityRecord[] {
    return this.activities
      .slice(this.activities.indexOf(record) + 1)
      .filter(({ finishing }) => !finishing)
      .reverse();
  }

  /** The running activities below `record`, top first. */
  below(record: ActivityRecord): ActivityRecord[] {
    return this.activities
      .slice(0, this.activities.indexOf(record))
      .filter(({ finishing }) => !finishing)
      .reverse();
  }

  /** Whether starting `record` would repeat the start that made this task. */
  wasStartedLike({ component, intent }: ActivityRecord): boolean {
    const { realActivity, intent: own } = this.identity;
    return (
      component === realActivity &&
      filterEquals({ ...intent, component: own.component, package: own.package }, own)
    );
  }

  /** Adds or moves a record, by default to the top. */
  insert(record: ActivityRecord, index?: number): void {
    record.task?.remove(record);
    this.activities.splice(index ?? this.activities.length, 0, record);
    record.task = this;
    this.changed = true;
    this.offerIdentity(this.root ?? record);
  }

  remove(record: ActivityRecord): void {
    this.activities.splice(this.activities.indexOf(record), 1);
    record.task = null;
    this.changed = true;
  }

  /** A task takes a new identity only with `relinquishTaskIdentity`. Even CLEAR_TASK keeps the old. */
  offerIdentity(record: ActivityRecord): void {
    const { relinquishes, package: owner } = this.identity;
    if (relinquishes && (owner === record.pkg.name || owner === 'android'))
      this.identity = identityOf(record);
  }

  toString(): string {
    const affinity = this.affinity ? `A=${this.affinity.key}` : `I=${this.identity.realActivity}`;
    return `Task{#${this.id} type=${this.isHome ? 'home' : 'standard'} ${affinity} sz=${this.activities.length}}`;
  }
}
