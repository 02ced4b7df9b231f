import { ContextWrapper } from '../content/context-wrapper';
import type { Configuration } from '../content/res/configuration';
import type { ActivityLifecycleCallbacks } from './activity/lifecycle-callbacks';
import { threadOf } from './context-impl';

/** The levels that `onTrimMemory` is called with. */
export class ComponentCallbacks2 {
  static readonly TRIM_MEMORY_RUNNING_MODERATE = 5;
  static readonly TRIM_MEMORY_RUNNING_LOW = 10;
  static readonly TRIM_MEMORY_RUNNING_CRITICAL = 15;
  static readonly TRIM_MEMORY_UI_HIDDEN = 20;
  static readonly TRIM_MEMORY_BACKGROUND = 40;
  static readonly TRIM_MEMORY_MODERATE = 60;
  static readonly TRIM_MEMORY_COMPLETE = 80;

  private constructor() {}
}

/** The one object that a process has for its whole life. Name a subclass in `<application>`. */
export class Application extends ContextWrapper {
  /** Runs once in each process, before any activity, service or receiver. */
  onCreate(): void {}

  onConfigurationChanged(_newConfig: Configuration): void {}

  /** The system is short of memory. `level` is one of `ComponentCallbacks2.TRIM_MEMORY_*`. */
  onTrimMemory(_level: number): void {}

  /** Observes every activity in this process. */
  registerActivityLifecycleCallbacks(callbacks: ActivityLifecycleCallbacks): void {
    threadOf(this).activityCallbacks.add(callbacks);
  }

  unregisterActivityLifecycleCallbacks(callbacks: ActivityLifecycleCallbacks): void {
    threadOf(this).activityCallbacks.delete(callbacks);
  }
}
