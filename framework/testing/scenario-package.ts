import * as v from 'valibot';
import type { IntentData } from '../content/intent-data';
import { Manifest } from '../content/pm/manifest';
import { writeTapk } from '../protocol/tapk';
import type { Result } from '../protocol/transaction';

// What a scenario installs on the phone, as AndroidX's test package does: an instrumentation that
// runs in the app's process, and so may start its private activities, and two empty activities.

export const HELPER = 'com.tabdroid.scenario';
export const RUNNER = `${HELPER}/${HELPER}.Runner`;
/** Over an activity, the first leaves it paused and the second stopped. */
export const COVERS = {
  STARTED: `${HELPER}/${HELPER}.EmptyFloatingActivity`,
  CREATED: `${HELPER}/${HELPER}.EmptyActivity`,
} as const;

/** The runner's reports are lines of JSON in the log, under this tag and in as many parts as need be. */
export const REPORT_TAG = 'ActivityScenario';
export type Report = { readonly run: string } & ({ error: string } | { result: Result });

/** The runner's one argument, `request`, as percent-encoded JSON. */
export interface Request {
  readonly run: string;
  readonly intent: IntentData;
}

const CLASSES = `(function (require, exports) {
  const { Activity, Instrumentation, Intent, Log } = require('tabdroid');
  const MARK = 'tabdroid:scenario';

  class Runner extends Instrumentation {
    onCreate(args) {
      this.request = JSON.parse(decodeURIComponent(args.getString('request')));
      this.start();
    }
    onStart() {
      try {
        this.getTargetContext().startActivity(Intent.fromData(this.request.intent));
      } catch (error) {
        this.report({ error: String(error) });
      }
    }
    callActivityOnCreate(activity, saved) {
      if (!this.subject || saved?.getBoolean(MARK)) this.follow(activity);
      super.callActivityOnCreate(activity, saved);
    }
    callActivityOnSaveInstanceState(activity, out) {
      super.callActivityOnSaveInstanceState(activity, out);
      if (activity === this.subject) out.putBoolean(MARK, true);
    }
    callActivityOnDestroy(activity) {
      super.callActivityOnDestroy(activity);
      if (activity === this.subject && activity.isFinishing()) this.report({ result: this.result });
    }
    follow(activity) {
      const { setResult } = activity;
      this.subject = activity;
      this.result = { resultCode: Activity.RESULT_CANCELED, data: null };
      activity.setResult = (resultCode, data = null) => {
        if (!activity.isFinishing()) this.result = { resultCode, data };
        setResult.call(activity, resultCode, data);
      };
    }
    report({ error, result }) {
      const flat = result && { ...result, data: result.data?.toData() ?? null };
      const line = JSON.stringify({ run: this.request.run, error, result: flat }) + '\\n';
      for (const part of line.match(/[^]{1,4000}/g)) Log.v('${REPORT_TAG}', part);
    }
  }

  exports.classes = {
    '${HELPER}.Runner': Runner,
    '${HELPER}.EmptyActivity': class EmptyActivity extends Activity {},
    '${HELPER}.EmptyFloatingActivity': class EmptyFloatingActivity extends Activity {},
  };
})`;

export function helperFor(targetPackage: string): Uint8Array {
  const cover = { exported: true, excludeFromRecents: true };
  const manifest = v.parse(Manifest, {
    package: HELPER,
    application: { label: 'Activity scenario' },
    instrumentations: [{ name: `${HELPER}.Runner`, targetPackage }],
    activities: [
      { ...cover, name: `${HELPER}.EmptyActivity` },
      {
        ...cover,
        name: `${HELPER}.EmptyFloatingActivity`,
        theme: '@android:style/Theme.Translucent.NoTitleBar',
      },
    ],
  });
  return writeTapk({ manifest, resources: {}, code: CLASSES, sourceMap: '', files: new Map() });
}
