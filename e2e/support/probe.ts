import { writeApp } from './apps';

/**
 * Every activity of a probe app logs its callbacks under the tag `probe`. An extra named for a
 * callback, such as `onCreate`, holds code to run at the end of it.
 */
const PROBE = `import * as T from 'tabdroid';

const instances = new Map();
const run = (activity, code) => new Function('T', 'intent', code).call(activity, T, intent);
const intent = (name, flags = 0, extras = {}) => {
  const made = new T.Intent().setClassName(probe.package, probe.package + '.' + name).setFlags(flags);
  for (const [key, value] of Object.entries(extras)) made.putExtra(key, value);
  return made;
};
const probe = (globalThis.probe = {
  package: T.Process.myProcessName().split(':')[0],
  find: (name) => (name ? instances.get(name) : [...instances.values()].find((each) => each.getLifecycle().getCurrentState() === 'RESUMED')),
  run: (name, code) => run(probe.find(name), code),
});

export class Probe extends T.Activity {}

for (const callback of ['onCreate', 'onRestart', 'onStart', 'onRestoreInstanceState', 'onPostCreate', 'onResume',
  'onTopResumedActivityChanged', 'onUserLeaveHint', 'onPause', 'onStop', 'onSaveInstanceState', 'onDestroy',
  'onNewIntent', 'onActivityResult', 'onConfigurationChanged']) {
  Probe.prototype[callback] = function (...args) {
    const name = this.getLocalClassName();
    const event = callback === 'onTopResumedActivityChanged' ? callback + '(' + args[0] + ')' : callback;
    const extras = callback === 'onNewIntent' ? args[0] : this.getIntent();
    T.Activity.prototype[callback].apply(this, args);
    if (callback === 'onCreate' || callback === 'onResume') instances.set(name, this);
    if (callback === 'onResume') instances.set(Symbol(), this);
    this.args = args;
    run(this, extras.getStringExtra('before ' + event) ?? '');
    T.Log.i('probe', name + '.' + event);
    run(this, extras.getStringExtra(event) ?? '');
  };
}`;

/** Writes an app with the given activities: names, and their `android:` attributes or children. */
export function writeProbeApp(
  activities: Record<string, Record<string, unknown>>,
  packageName = 'probe.app',
  manifest = '',
) {
  const components = Object.entries(activities).map(([name, { children = '', ...own }]) => {
    const attributes = Object.entries({ exported: true, ...own }).map(
      ([key, value]) => `android:${key}="${value}"`,
    );
    return `<activity android:name=".${name}" ${attributes.join(' ')}>${children}</activity>`;
  });
  const sources = Object.keys(activities).map((name) => [
    `src/${name}.ts`,
    `import { Probe } from './probe'; export class ${name} extends Probe {}`,
  ]);
  return writeApp({
    package: packageName,
    label: packageName,
    manifest,
    components: components.join('\n'),
    files: { 'src/probe.ts': PROBE, ...Object.fromEntries(sources) },
  });
}

/**
 * Runs code inside a probe app, and then waits for idle. In it `this` is the latest instance of the
 * named activity (with null, the resumed one), `T` is `tabdroid`, and `intent(name, flags, extras)`
 * makes an intent for another of the app's activities.
 */
export async function runIn(device, activity: string | null, code: string) {
  for (const worker of device.page.workers().reverse()) {
    // A worker that was killed a moment ago may still be listed.
    const hosts = await worker
      .evaluate((name) => Boolean(globalThis.probe?.find(name)), activity)
      .catch(() => false);
    if (!hosts) continue;
    const result = await worker.evaluate(
      ([name, source]) => globalThis.probe.run(name, source),
      [activity, code],
    );
    await device.idle();
    return result;
  }
  throw new Error(`No process has ${activity ?? 'a resumed activity'}`);
}

/** The back stacks without home, front and top first: `[['B:RESUMED', 'A:STOPPED']]`. */
export async function stacksOf(device) {
  const { tasks } = await device.snapshot();
  return tasks
    .filter(({ home }) => !home)
    .map(({ activities }) =>
      activities.map(({ component, state }) => `${component.split('.').at(-1)}:${state}`),
    );
}

/** What the probes have logged since the last call. */
export async function takeLog(device) {
  const log = await device.logcat('probe');
  await device.shell('logcat -c');
  return log;
}
