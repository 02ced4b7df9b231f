import type { ComponentClass } from '../../content/class-names';
import { ComponentName } from '../../content/component-name';
import type { Context } from '../../content/context';
import { Intent } from '../../content/intent';
import { PendingIntent } from '../notification/pending-intent';

/** @internal The intent that Up leads to from `component`, by its `parentActivityName`. */
export function parentIntentOf(context: Context, component: ComponentName): Intent | null {
  const packageManager = context.getPackageManager();
  const { parentActivityName } = packageManager.getActivityInfo(component);
  if (parentActivityName === null) return null;
  const parent = new ComponentName(component.getPackageName(), parentActivityName);
  const isTopmost = packageManager.getActivityInfo(parent).parentActivityName === null;
  return isTopmost ? Intent.makeMainActivity(parent) : new Intent().setComponent(parent);
}

/** Builds a back stack from `parentActivityName`s, so that Back from a deep link leads home. */
export class TaskStackBuilder {
  readonly #context: Context;
  readonly #intents: Intent[] = [];

  private constructor(context: Context) {
    this.#context = context;
  }

  static create(context: Context): TaskStackBuilder {
    return new TaskStackBuilder(context);
  }

  addNextIntent(intent: Intent): this {
    this.#intents.push(intent);
    return this;
  }

  /** Adds the ancestors of the intent's activity, and then the intent. */
  addNextIntentWithParentStack(intent: Intent): this {
    const target = intent.resolveActivity(this.#context.getPackageManager());
    return (target ? this.addParentStack(target) : this).addNextIntent(intent);
  }

  /** Adds the ancestors of an activity, but not the activity. */
  addParentStack(activity: ComponentName | ComponentClass): this {
    const ancestors: Intent[] = [];
    let child =
      activity instanceof ComponentName ? activity : new ComponentName(this.#context, activity);
    for (let parent: Intent | null; (parent = parentIntentOf(this.#context, child));) {
      child = parent.getComponent() ?? child;
      // A manifest can make parents go round in a circle.
      if (ancestors.some((known) => child.equals(known.getComponent()))) break;
      ancestors.unshift(parent);
    }
    this.#intents.push(...ancestors);
    return this;
  }

  getIntentCount(): number {
    return this.#intents.length;
  }

  editIntentAt(index: number): Intent | null {
    return this.#intents[index] ?? null;
  }

  /** Copies of the intents. The first is flagged to begin the task afresh, above home. */
  getIntents(): Intent[] {
    const fresh =
      Intent.FLAG_ACTIVITY_NEW_TASK |
      Intent.FLAG_ACTIVITY_CLEAR_TASK |
      Intent.FLAG_ACTIVITY_TASK_ON_HOME;
    return this.#intents.map((intent, index) =>
      new Intent(intent).addFlags(index === 0 ? fresh : 0),
    );
  }

  /** A pending intent that builds this stack, as for a notification. */
  getPendingIntent(requestCode: number, flags: number): PendingIntent {
    return PendingIntent.getActivities(this.#context, requestCode, this.getIntents(), flags);
  }

  startActivities(): void {
    this.#context.startActivities(this.getIntents());
  }
}
