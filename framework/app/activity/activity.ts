import type { Observable } from 'rxjs';
import type { Intent } from '../../content/intent';
import type { Configuration } from '../../content/res/configuration';
import type { SharedPreferences } from '../../content/storage';
import type { Bundle } from '../../os/bundle';
import { IllegalArgumentException } from '../../os/exceptions';
import type { Application } from '../application';
import { PERMISSION_REQUEST, permissionIntent } from '../permission/request-permissions';
import { ActivityInternals, INTERNALS } from './activity-internals';
import type { ActivityResultContract, ActivityResultLauncher } from './activity-result';
import type { Lifecycle, LifecycleEvent, LifecycleOwner } from './lifecycle';
import type { ActivityLifecycleCallbacks } from './lifecycle-callbacks';
import { NavigatingActivity } from './navigating-activity';

const HIERARCHY_STATE = 'android:viewHierarchyState';

/**
 * One screen of an app. The system makes it, and calls the `on…` methods as the user comes and goes.
 *
 * A callback may be `async`. It is not awaited, must call `super` before its first `await`, and
 * crashes the app if it rejects.
 *
 * @example
 * ```ts
 * export class MainActivity extends Activity {
 *   protected override onCreate(saved: Bundle | null): void {
 *     super.onCreate(saved);
 *     this.setContentView(R.layout.main);
 *   }
 * }
 * ```
 */
export class Activity extends NavigatingActivity implements LifecycleOwner {
  /** @internal */
  readonly [INTERNALS]: ActivityInternals = new ActivityInternals(this);

  /**
   * Each step of the lifecycle from now on. It completes when the activity is destroyed, so
   * `takeUntil(this.lifecycle$.pipe(last()))` ties a subscription to the activity.
   */
  readonly lifecycle$: Observable<LifecycleEvent> = this[INTERNALS].lifecycle.events$;

  /** The first callback. `savedInstanceState` is null unless an earlier instance saved some. */
  protected onCreate(savedInstanceState: Bundle | null): void {
    this[INTERNALS].onSuper('Created', savedInstanceState);
  }

  /** Runs before `onStart` when a stopped activity comes back. */
  protected onRestart(): void {
    this[INTERNALS].onSuper();
  }

  /** The activity is about to be visible. */
  protected onStart(): void {
    this[INTERNALS].onSuper('Started');
  }

  /** Runs after the first `onStart`, if there is saved state. This one restores the views. */
  protected onRestoreInstanceState(savedInstanceState: Bundle): void {
    const hierarchy = savedInstanceState.getBundle(HIERARCHY_STATE);
    if (hierarchy) this.getWindow().restoreHierarchyState(hierarchy);
  }

  /** Runs once, after the first `onStart` and any `onRestoreInstanceState`. */
  protected onPostCreate(_savedInstanceState: Bundle | null): void {
    this[INTERNALS].onSuper();
  }

  /** The activity is on top, and about to take input. */
  protected onResume(): void {
    this[INTERNALS].onSuper('Resumed');
  }

  /** Runs after each `onResume`. */
  protected onPostResume(): void {
    this[INTERNALS].onSuper();
  }

  /** Runs with true after `onResume`, and with false before `onPause`. */
  onTopResumedActivityChanged(_isTopResumedActivity: boolean): void {}

  /** Runs before `onPause` when the user chose to leave, as with Home. */
  protected onUserLeaveHint(): void {}

  /** Another activity is coming. It waits for this to return, for 500 ms at most. */
  protected onPause(): void {
    this[INTERNALS].onSuper('Paused');
  }

  /** The activity is no longer visible. From here on its process may be killed without notice. */
  protected onStop(): void {
    this[INTERNALS].onSuper('Stopped');
  }

  /** Runs after `onStop`, unless finishing. This one saves the views that have ids. */
  protected onSaveInstanceState(outState: Bundle): void {
    outState.putBundle(HIERARCHY_STATE, this.getWindow().saveHierarchyState());
    this[INTERNALS].record.viewModels.saveTo(outState);
    this[INTERNALS].onSuper('SaveInstanceState', outState);
  }

  /** The last callback. A process that is killed never gets it. */
  protected onDestroy(): void {
    this[INTERNALS].onSuper('Destroyed');
  }

  /** A start reused this instance. `getIntent()` stays as it was until you call `setIntent`. */
  protected onNewIntent(_intent: Intent): void {}

  /** The answer to `startActivityForResult`. It comes just before `onResume`. */
  protected onActivityResult(
    _requestCode: number,
    _resultCode: number,
    _data: Intent | null,
  ): void {}

  /** The answer to `requestPermissions`. Both lists are empty if the dialog was interrupted. */
  onRequestPermissionsResult(
    _requestCode: number,
    _permissions: string[],
    _grantResults: number[],
  ): void {}

  /** Runs in place of a relaunch, when `android:configChanges` lists all that changed. */
  onConfigurationChanged(_newConfig: Configuration): void {
    this[INTERNALS].onSuper();
  }

  /** The system is short of memory. `level` is one of `ComponentCallbacks2.TRIM_MEMORY_*`. */
  onTrimMemory(_level: number): void {}

  getApplication(): Application {
    return this[INTERNALS].record.thread.application;
  }

  /** The preferences that are named for this activity's class. */
  getPreferences(_mode?: number): SharedPreferences {
    return this.getSharedPreferences(this.getLocalClassName());
  }

  getLifecycle(): Lifecycle {
    return this[INTERNALS].lifecycle;
  }

  registerActivityLifecycleCallbacks(callbacks: ActivityLifecycleCallbacks): void {
    this[INTERNALS].callbacks.add(callbacks);
  }

  unregisterActivityLifecycleCallbacks(callbacks: ActivityLifecycleCallbacks): void {
    this[INTERNALS].callbacks.delete(callbacks);
  }

  /**
   * Prepares a start whose result goes to `callback`, even after process death. Call it in a field
   * initialiser or `onCreate`, in the same order every time.
   */
  registerForActivityResult<Input, Output>(
    contract: ActivityResultContract<Input, Output>,
    callback: (result: Output) => unknown,
  ): ActivityResultLauncher<Input> {
    return this[INTERNALS].results.register(contract, callback);
  }

  /** Asks the user for dangerous permissions. The system's dialog is an activity, so this one pauses. */
  requestPermissions(permissions: readonly string[], requestCode: number): void {
    if (!(requestCode >= 0 && requestCode < PERMISSION_REQUEST)) {
      throw new IllegalArgumentException(
        `requestCode should be >= 0, and below ${PERMISSION_REQUEST}`,
      );
    }
    this.startActivityForResult(permissionIntent(permissions), PERMISSION_REQUEST | requestCode);
  }

  /** True once the user has refused, and until the second refusal, after which nobody is asked. */
  shouldShowRequestPermissionRationale(permission: string): boolean {
    const refusals = this[INTERNALS].record.thread.packages.get(this.getPackageName())?.refusals;
    return new Map(refusals).get(permission) === 1;
  }

  isDestroyed(): boolean {
    return this[INTERNALS].destroyed;
  }

  /** Whether this instance is being destroyed only to be made again. */
  isChangingConfigurations(): boolean {
    return this[INTERNALS].changingConfigurations !== null;
  }

  /** The `ActivityInfo.CONFIG_*` bits that it is being relaunched for. */
  getChangingConfigurations(): number {
    return this[INTERNALS].changingConfigurations ?? 0;
  }

  /** Destroys this instance and makes another with its saved state, after the current message. */
  recreate(): void {
    const { record } = this[INTERNALS];
    record.thread.handler.post(() => record.activity === this && record.lifecycle.recreate());
  }

  /** Asks for a stopped instance to be destroyed, and made again when the user returns. */
  releaseInstance(): boolean {
    const { thread, token, lifecycle, finishing } = this[INTERNALS].record;
    thread.activityClient.releaseActivityInstance(token);
    return lifecycle.state === 'stop' && !finishing;
  }

  getRequestedOrientation(): number {
    return this[INTERNALS].record.requestedOrientation;
  }

  /** @param orientation one of `ActivityInfo.SCREEN_ORIENTATION_*` */
  setRequestedOrientation(orientation: number): void {
    const { record } = this[INTERNALS];
    record.requestedOrientation = orientation | 0;
    record.thread.activityClient.setRequestedOrientation(record.token, record.requestedOrientation);
  }

  /** Does nothing: the system's own transition plays. `FLAG_ACTIVITY_NO_ANIMATION` leaves it out. */
  overridePendingTransition(_enterAnim: number, _exitAnim: number): void {}

  /** Runs `work` now: an app has one thread. */
  runOnUiThread(work: () => unknown): void {
    work();
  }
}
