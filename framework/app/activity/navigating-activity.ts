import { ComponentName } from '../../content/component-name';
import { Intent } from '../../content/intent';
import { Uri } from '../../content/uri';
import type { Bundle } from '../../os/bundle';
import { IllegalStateException } from '../../os/exceptions';
import type { Result } from '../../protocol/transaction';
import { WindowedActivity } from '../window/windowed-activity';
import type { Activity } from './activity';
import type { ActivityClientRecord } from './activity-client-record';
import { type ActivityInternals, INTERNALS } from './activity-internals';
import { OnBackInvokedDispatcher, OnBackPressedDispatcher } from './back-dispatcher';
import { parentIntentOf, TaskStackBuilder } from './task-stack-builder';

/** The half of an {@link Activity} that has to do with its task: starting, finishing, Back and Up. */
export abstract class NavigatingActivity extends WindowedActivity {
  static readonly RESULT_CANCELED = 0;
  static readonly RESULT_OK = -1;
  static readonly RESULT_FIRST_USER = 1;

  /** @internal */
  abstract readonly [INTERNALS]: ActivityInternals;

  readonly #backInvoked = new OnBackInvokedDispatcher();
  readonly #backPressed = new OnBackPressedDispatcher(() => this.#onUnhandledBack());
  #resultCode: number = NavigatingActivity.RESULT_CANCELED;
  #resultData: Intent | null = null;

  /** The intent that started this activity. */
  getIntent(): Intent {
    return this.#record.intent;
  }

  setIntent(intent: Intent): void {
    this.#record.intent = intent;
  }

  getComponentName(): ComponentName {
    return this.#record.intent.getComponent() ?? this.#record.component;
  }

  /** The class name, less the package. */
  getLocalClassName(): string {
    return this.#record.component.getShortClassName().replace(/^\./, '');
  }

  override startActivity(intent: Intent, options: Bundle | null = null): void {
    this.startActivityForResult(intent, -1, options);
  }

  /** Starts an activity whose answer comes to `onActivityResult`. A negative code asks for none. */
  startActivityForResult(intent: Intent, requestCode: number, options: Bundle | null = null): void {
    const { thread, token, lifecycle } = this.#record;
    const self = this as NavigatingActivity as Activity;
    thread.trace('Activity.startActivityForResult', { requestCode });
    const result = thread.instrumentation.execStartActivity(
      this,
      thread,
      token,
      self,
      intent,
      requestCode,
      options,
    );
    if (!result || requestCode < 0) return;
    // A monitor answered in the activity's place.
    const data = result.getResultData()?.toData() ?? null;
    thread.handler.post(() =>
      lifecycle.deliverResults([{ requestCode, resultCode: result.getResultCode(), data }]),
    );
  }

  override startActivities(intents: readonly Intent[], options: Bundle | null = null): void {
    const { thread, token } = this.#record;
    thread.instrumentation.execStartActivities(
      this,
      thread,
      token,
      this as NavigatingActivity as Activity,
      intents,
      options,
    );
  }

  /** Sets what the caller gets when this activity finishes. */
  setResult(resultCode: number, data: Intent | null = null): void {
    this.#resultCode = resultCode | 0;
    this.#resultData = data;
  }

  /** The activity that waits for this one's result, if one does. */
  getCallingActivity(): ComponentName | null {
    return ComponentName.unflattenFromString(this.#record.place.callingActivity ?? '');
  }

  getCallingPackage(): string | null {
    return this.getCallingActivity()?.getPackageName() ?? null;
  }

  /** `android-app://` and the package that started this activity. */
  getReferrer(): Uri | null {
    const { launchedFromPackage } = this.#record;
    return launchedFromPackage === null ? null : Uri.parse(`android-app://${launchedFromPackage}`);
  }

  isFinishing(): boolean {
    return this.#record.finishing;
  }

  /** Closes this activity, and gives the caller its result. The current callback runs to its end. */
  override finish(): void {
    this.#client.finishActivity(this.#record.token, this.#result);
    this.#record.finishing = true;
  }

  /** Also finishes those directly beneath it with the same affinity. */
  finishAffinity(): void {
    if (this.#resultCode !== NavigatingActivity.RESULT_CANCELED || this.#resultData) {
      throw new IllegalStateException('Can not be called to deliver a result; use finish()');
    }
    this.#client.finishActivityAffinity(this.#record.token);
    this.#record.finishing = true;
  }

  /** On a task's root, finishes the whole task and takes it out of Recents. Otherwise `finish()`. */
  finishAndRemoveTask(): void {
    this.#client.finishAndRemoveTask(this.#record.token, this.#result);
    this.#record.finishing = true;
  }

  /** Finishes what this activity started with `requestCode`. */
  finishActivity(requestCode: number): void {
    this.#client.finishSubActivity(this.#record.token, requestCode | 0);
  }

  getTaskId(): number {
    return this.#record.place.taskId;
  }

  isTaskRoot(): boolean {
    return this.#record.place.isTaskRoot;
  }

  /** @param nonRoot whether to do so even if this is not the task's root */
  moveTaskToBack(nonRoot: boolean): boolean {
    if (!nonRoot && !this.isTaskRoot()) return false;
    this.#client.moveActivityTaskToBack(this.#record.token);
    return true;
  }

  getOnBackPressedDispatcher(): OnBackPressedDispatcher {
    return this.#backPressed;
  }

  getOnBackInvokedDispatcher(): OnBackInvokedDispatcher {
    return this.#backInvoked;
  }

  /** Offers Back to the callbacks. With none it finishes, or sends a launcher activity's task back. */
  override onBackPressed(): void {
    if (!this.#backInvoked.invoke()) this.#backPressed.onBackPressed();
  }

  /** The intent for `android:parentActivityName`, if the manifest gives one. */
  getParentActivityIntent(): Intent | null {
    return parentIntentOf(this, new ComponentName(this, this.#record.decl.name));
  }

  /** Whether Up must build a new task, as when another app has this activity in its own. */
  shouldUpRecreateTask(target: Intent): boolean {
    const component = target.resolveActivity(this.getPackageManager());
    const affinity = component && this.getPackageManager().getActivityInfo(component).taskAffinity;
    return affinity !== null && affinity !== this.#record.place.taskAffinity;
  }

  /**
   * Finishes activities down to the one that `upIntent` names, which is then started again.
   * @returns false if that is not in this task; only this activity then finishes
   */
  navigateUpTo(upIntent: Intent): boolean {
    const component = upIntent.resolveActivity(this.getPackageManager());
    if (!component) return false;
    const { token, place } = this.#record;
    this.#client.navigateUpTo(
      token,
      new Intent(upIntent).setComponent(component).toData(),
      this.#result,
    );
    return (
      component.getPackageName() === this.getPackageName() &&
      place.beneath.includes(component.getClassName())
    );
  }

  /** Runs when the app bar's Up is pressed. False if the activity has no parent. */
  override onNavigateUp(): boolean {
    const up = this.getParentActivityIntent();
    if (!up) return false;
    if (this.#record.decl.taskAffinity === '') {
      this.finish();
    } else if (this.shouldUpRecreateTask(up)) {
      TaskStackBuilder.create(this).addNextIntentWithParentStack(up).startActivities();
      if (this.#resultCode !== NavigatingActivity.RESULT_CANCELED || this.#resultData)
        this.finish();
      else this.finishAffinity();
    } else {
      this.navigateUpTo(up);
    }
    return true;
  }

  get #record(): ActivityClientRecord {
    return this[INTERNALS].record;
  }

  get #client(): ActivityClientRecord['thread']['activityClient'] {
    return this.#record.thread.activityClient;
  }

  get #result(): Result {
    return { resultCode: this.#resultCode, data: this.#resultData?.toData() ?? null };
  }

  #onUnhandledBack(): void {
    if (this.isTaskRoot()) this.#client.onBackPressedOnTaskRoot(this.#record.token, this.#result);
    else this.finish();
  }
}
