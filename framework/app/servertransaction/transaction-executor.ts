import { Bundle } from '../../os/bundle';
import { writeParcel } from '../../os/parcel';
import type { ActivityToken } from '../../protocol/ids';
import {
  type CallbackItem,
  type ClientTransaction,
  itemsOf,
  type LifecycleItem,
} from '../../protocol/transaction';
import { ActivityClientRecord } from '../activity/activity-client-record';
import type { ActivityThread } from '../activity-thread';
import { TARGET_OF } from './lifecycle-path';

/** Carries out what the server asks of this process's activities, and reports back. */
export class TransactionExecutor {
  readonly records = new Map<ActivityToken, ActivityClientRecord>();

  constructor(private readonly thread: ActivityThread) {}

  execute(transaction: ClientTransaction, surface: MessagePort | undefined): void {
    const { token, callbacks, finalState } = transaction;
    if (this.thread.isTracing)
      this.thread.trace('TransactionExecutor.execute', { items: itemsOf(transaction).join(', ') });
    const [first] = callbacks;
    if (first?.type === 'LaunchActivityItem' && surface) {
      this.records.set(token, new ActivityClientRecord(this.thread, token, first, surface));
    }
    const record = this.records.get(token);
    if (!record) return;
    for (const item of callbacks) this.#executeCallback(record, item);
    if (finalState) this.#executeLifecycleState(record, finalState);
  }

  #executeCallback(record: ActivityClientRecord, item: CallbackItem): void {
    const { lifecycle } = record;
    switch (item.type) {
      case 'LaunchActivityItem':
        return lifecycle.launch(item);
      case 'ActivityRelaunchItem':
        return lifecycle.relaunch(item);
      case 'ActivityResultItem':
        return lifecycle.deliverResults(item.results);
      case 'NewIntentItem':
        return lifecycle.deliverNewIntents(item.intents);
      case 'ActivityConfigurationChangeItem':
        return lifecycle.changeConfiguration(item.configuration);
      case 'TopResumedActivityChangeItem':
        lifecycle.setTopResumed(item.onTop);
        if (!item.onTop) this.thread.activityClient.activityTopResumedStateLost(record.token);
    }
  }

  #executeLifecycleState(record: ActivityClientRecord, item: LifecycleItem): void {
    const { activityClient, looper } = this.thread;
    const { token, lifecycle } = record;
    const { seq } = item;
    if ('finishing' in item && item.finishing) record.finishing = true;
    if (item.type === 'PauseActivityItem' && item.userLeaving) lifecycle.hintUserLeaving();
    lifecycle.cycleTo(TARGET_OF[item.type]);

    switch (item.type) {
      case 'ResumeActivityItem':
        activityClient.activityResumed(token, seq);
        return looper.getQueue().addIdleHandler(() => {
          activityClient.activityIdle(token, seq);
          return false;
        });
      case 'PauseActivityItem':
        return activityClient.activityPaused(token, seq);
      case 'StopActivityItem': {
        const what = `the saved state of ${record.component.getShortClassName()}`;
        const state = writeParcel(record.savedState ?? new Bundle(), what);
        // A stopped app may be killed, so it does not say that it is one until its writes are safe.
        return this.thread.storage.afterPendingWrites(() =>
          activityClient.activityStopped(token, seq, state),
        );
      }
      case 'DestroyActivityItem':
        this.records.delete(token);
        record.viewRoot.close();
        return activityClient.activityDestroyed(token, seq);
      case 'StartActivityItem':
    }
  }
}
