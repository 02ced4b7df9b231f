import type { Intent } from '../../content/intent';
import type { Bundle } from '../../os/bundle';
import { IllegalStateException } from '../../os/exceptions';
import { PERMISSION_REQUEST, permissionResults } from '../permission/request-permissions';
import type { Activity } from './activity';
import type { ActivityClientRecord } from './activity-client-record';
import { ActivityResultRegistry } from './activity-result';
import { Lifecycle, type LifecycleEvent } from './lifecycle';
import type { ActivityLifecycleCallbacks } from './lifecycle-callbacks';

/** The key of an activity's internals. A symbol, so that it cannot clash with an app's fields. */
export const INTERNALS = Symbol('internals');

type Phase =
  'Created' | 'Started' | 'Resumed' | 'Paused' | 'Stopped' | 'SaveInstanceState' | 'Destroyed';

/** Observers hear of the way up after the activity does, and of the way down before it. */
const PHASES: Partial<Record<string, { phase: Phase; event: LifecycleEvent; rising: boolean }>> = {
  onCreate: { phase: 'Created', event: 'ON_CREATE', rising: true },
  onStart: { phase: 'Started', event: 'ON_START', rising: true },
  onResume: { phase: 'Resumed', event: 'ON_RESUME', rising: true },
  onPause: { phase: 'Paused', event: 'ON_PAUSE', rising: false },
  onStop: { phase: 'Stopped', event: 'ON_STOP', rising: false },
  onDestroy: { phase: 'Destroyed', event: 'ON_DESTROY', rising: false },
};

/** What the framework keeps on one instance of an activity. */
export class ActivityInternals {
  readonly lifecycle: Lifecycle;
  readonly results: ActivityResultRegistry;
  readonly callbacks = new Set<ActivityLifecycleCallbacks>();
  calledSuper = false;
  destroyed = false;
  /** Between `onRestart` and `onStart`, which go together even if it finishes in the first. */
  isRestarting = false;
  /** The `ActivityInfo.CONFIG_*` bits, while it is being relaunched. */
  changingConfigurations: number | null = null;
  #record: ActivityClientRecord | undefined;

  constructor(private readonly activity: Activity) {
    this.lifecycle = new Lifecycle(activity);
    this.results = new ActivityResultRegistry(activity);
  }

  get record(): ActivityClientRecord {
    if (this.#record) return this.#record;
    throw new IllegalStateException(
      `${this.activity.constructor.name} is not attached. The system makes activities: use startActivity(), ` +
        'and move this from the constructor or a field initialiser to onCreate().',
    );
  }

  set record(record: ActivityClientRecord) {
    this.#record = record;
  }

  before(callback: string): void {
    const step = PHASES[callback];
    this.calledSuper = false;
    this.isRestarting = callback === 'onRestart';
    if (!step) return;
    this.notify('Pre', step.phase, this.record.savedState);
    if (!step.rising) this.lifecycle.handle(step.event);
  }

  after(callback: string): void {
    // A resume is complete only after onPostResume.
    if (callback === 'onResume') return;
    const step = PHASES[callback === 'onPostResume' ? 'onResume' : callback];
    if (!step) return;
    if (step.rising) this.lifecycle.handle(step.event);
    this.notify('Post', step.phase, this.record.savedState);
  }

  /** Called from the base class's callback, which is why an app must call `super`. */
  onSuper(phase?: Phase, state: Bundle | null = null): void {
    this.calledSuper = true;
    if (phase) this.notify('', phase, state);
  }

  /** Tells the `ActivityLifecycleCallbacks`. The application's are outermost, as on Android. */
  notify(when: 'Pre' | '' | 'Post', phase: Phase, state: Bundle | null): void {
    const rising = phase === 'Created' || phase === 'Started' || phase === 'Resumed';
    const own = rising ? [...this.callbacks] : [...this.callbacks].reverse();
    const shared = [...this.record.thread.activityCallbacks];
    const sharedFirst = when === 'Pre' || (when === '' && rising);
    for (const callbacks of sharedFirst ? [...shared, ...own] : [...own, ...shared]) {
      callbacks[`onActivity${when}${phase}`]?.(this.activity, state as Bundle);
    }
  }

  dispatchResult(requestCode: number, resultCode: number, data: Intent | null): void {
    if (requestCode >= PERMISSION_REQUEST) {
      return this.activity.onRequestPermissionsResult(
        requestCode - PERMISSION_REQUEST,
        ...permissionResults(data),
      );
    }
    this.activity['onActivityResult'](requestCode, resultCode, data);
    // Done here and not in the base class, so that it works if an override forgets `super`.
    this.results.dispatch(requestCode, resultCode, data);
  }
}
