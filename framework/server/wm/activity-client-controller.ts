import { isLauncherIntent, type IntentData } from '../../content/intent-data';
import type { Stub } from '../../os/aidl';
import type { IActivityClientController } from '../../protocol/activity-task-manager';
import type { ActivityToken } from '../../protocol/ids';
import { CANCELED, type Result } from '../../protocol/transaction';
import type { ProcessRecord } from '../am/process-record';
import type { SystemServer } from '../system-server';
import type { ActivityRecord } from './activity-record';

/** What an activity may report and request about itself. */
export function activityClientController(
  system: SystemServer,
  caller: ProcessRecord,
): Stub<typeof IActivityClientController> {
  const { atm } = system;
  const { supervisor } = atm;
  const { transitions } = supervisor;

  /** A method on one of the caller's own records. One that is gone by now is ignored. */
  const request =
    <Args extends unknown[]>(act: (record: ActivityRecord, ...args: Args) => void) =>
    (token: ActivityToken, ...args: Args): void => {
      const record = atm.recordOwnedBy(caller, token);
      if (record) supervisor.batch(() => act(record, ...args));
    };

  /** A report counts only if it answers the last thing that this instance was asked. */
  const report = <Args extends unknown[]>(act: (record: ActivityRecord, ...args: Args) => void) =>
    request((record, seq: number, ...args: Args) => {
      if (record.process === caller && record.seq === seq) act(record, ...args);
    });

  const finish = (record: ActivityRecord, reason: string, result?: Result): void => {
    if (supervisor.visible.includes(record)) atm.backgroundStarts.grantGrace(caller.uid);
    supervisor.finish(record, reason, result);
  };

  const moveTaskToBack = ({ task }: ActivityRecord): void => {
    if (task && !task.isHome) atm.root.moveToBack(task);
  };

  return {
    activityResumed: report((record) => {
      if (record.state === 'RESUMED')
        Object.assign(record, { hasResumed: true, savedState: null, haveState: false });
    }),
    activityIdle: report((record) => {
      record.idle = true;
      transitions.onProgress(record);
    }),
    activityTopResumedStateLost: request((record) => transitions.topResumed.release(record)),
    activityPaused: report((record) => transitions.onPaused(record)),
    activityStopped: report((record, savedState: string | null) =>
      transitions.onStopped(record, savedState),
    ),
    activityDestroyed: report((record) => {
      if (record.state === 'DESTROYING') transitions.onInstanceGone(record);
    }),
    activityViewStateChanged: request(
      (record, viewState: string) => (record.viewState = viewState),
    ),

    finishActivity: request((record, result: Result) => finish(record, 'app-request', result)),
    finishAndRemoveTask: request((record, result: Result) => {
      const { task } = record;
      const isRoot = task?.bottom === record;
      finish(record, 'app-request', isRoot ? CANCELED : result);
      if (task && isRoot) atm.removeTask(task, 'finish-activity');
    }),
    finishActivityAffinity: request((record) => {
      for (const each of [record, ...(record.task?.below(record) ?? [])]) {
        if (each.affinity?.key !== record.affinity?.key) break;
        // Activities with no affinity match each other, and may be another app's.
        if (each.pkg.uid === caller.uid) finish(each, 'request-affinity');
      }
    }),
    finishSubActivity: request((record, requestCode: number) => {
      for (const each of atm.root.allRecords()) {
        if (each.resultTo === record && each.requestCode === requestCode)
          finish(each, 'request-sub');
      }
    }),
    onBackPressedOnTaskRoot: request((record, result: Result) => {
      // Since Android 12, Back leaves an app that home launched as Home would: alive and warm.
      const { task, launchedFrom, intent } = record;
      const isAppsFrontDoor =
        task?.top === record &&
        task.identity.realActivity === record.component &&
        isLauncherIntent(intent);
      if (isAppsFrontDoor && launchedFrom.isHome) moveTaskToBack(record);
      else if (!record.isHome) finish(record, 'app-request', result);
    }),
    moveActivityTaskToBack: request(moveTaskToBack),
    navigateUpTo: request((record, intent: IntentData, result: Result) => {
      const below = record.task?.below(record) ?? [];
      const parent = below.find(({ pkg, decl }) => `${pkg.name}/${decl.name}` === intent.component);
      finish(record, 'navigate-up', result);
      if (parent?.pkg.uid !== caller.uid) return;
      for (const each of below.slice(0, below.indexOf(parent))) finish(each, 'navigate-up');
      // The parent is started again: if that makes a new instance, the old one goes.
      if (atm.startForApp(caller, { intent, source: parent }) === 'started')
        finish(parent, 'navigate-top');
    }),
    releaseActivityInstance: request((record) => {
      if (record.state === 'STOPPED' && record.haveState && !record.finishing)
        transitions.destroy(record, 'app-req');
    }),
    setRequestedOrientation: request(
      (record, orientation: number) => (record.requestedOrientation = orientation),
    ),
  };
}
