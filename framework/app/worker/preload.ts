import * as v from 'valibot';
import { ACTION_MAIN } from '../../content/intent-data';
import { Manifest } from '../../content/pm/manifest';
import { DEFAULT_CONFIGURATION as configuration } from '../../content/res/configuration';
import { Binder } from '../../os/binder';
import type { Bundle } from '../../os/bundle';
import { realClock } from '../../os/clock';
import { IApplicationThread } from '../../protocol/application-thread';
import type { ActivityToken, Pid, TaskId } from '../../protocol/ids';
import type { ClientTransaction } from '../../protocol/transaction';
import { ActivityThread } from '../activity-thread';
import { AppComponents } from '../app-components';
import { Activity, Button, LinearLayout, TextView } from '../index';
import { evaluateClasses } from './evaluate-classes';

const NAME = 'android.Rehearsal';

/**
 * What `ZygoteInit.preload` is to Android. A browser compiles a function at its first call, which
 * would be about a third of a cold launch. So a new worker rehearses one, with an activity of its own and
 * nobody at the far end of its ports. All of it is over before the worker's first message.
 */
export function preload(): ActivityThread {
  const [toApp, app] = oneWayPorts();
  const thread = ActivityThread.main(app, {
    clock: realClock,
    loadClasses: (apk) => ({ ...evaluateClasses(apk, {}), [NAME]: Rehearsal }),
    createComponents: (thread) => new AppComponents(thread),
  });
  const server = new Binder(toApp);
  const client = server.proxy(IApplicationThread);
  const manifest = v.parse(Manifest, { package: 'android', activities: [{ name: NAME }] });
  client.bindApplication({
    pid: 0 as Pid,
    uid: 0,
    processName: NAME,
    apk: { manifest, resources: '{}', code: '() => {}' },
    packageTable: '[]',
    configuration,
    tracing: false,
    stubbedIntents: [],
    instrumentation: null,
  });
  client.scheduleTransaction(LAUNCH, oneWayPorts()[0]);
  // The first frame is ahead of this in the queue.
  queueMicrotask(() => server.close());
  return thread;
}

/** What the first posts, the second receives at once. Nothing goes the other way. */
function oneWayPorts(): [MessagePort, MessagePort] {
  const to = { postMessage() {}, close() {} } as unknown as MessagePort;
  const postMessage = (data: unknown): unknown => to.onmessage?.({ data } as never);
  return [{ ...to, postMessage }, to];
}

class Rehearsal extends Activity {
  protected override onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const row = new LinearLayout(this);
    for (const view of [new TextView(this), new Button(this)]) {
      view.setText(NAME);
      view.setTextSize(14);
      row.addView(view);
    }
    this.setContentView(row);
  }
}

const LAUNCH: ClientTransaction = {
  token: 0 as ActivityToken,
  callbacks: [
    {
      type: 'LaunchActivityItem',
      name: NAME,
      intent: { action: ACTION_MAIN, flags: 0 },
      configuration,
      savedState: null,
      viewState: null,
      results: [],
      newIntents: [],
      place: {
        taskId: 0 as TaskId,
        isTaskRoot: true,
        taskAffinity: null,
        beneath: [],
        callingActivity: null,
      },
      requestedOrientation: -1,
      launchedFromPackage: null,
    },
    { type: 'TopResumedActivityChangeItem', onTop: true },
  ],
  finalState: { type: 'ResumeActivityItem', seq: 0 },
};
