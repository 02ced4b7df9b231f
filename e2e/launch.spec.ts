import { expect, test } from 'tabdroid/testing';
import { activity, LAUNCHER_FILTER, writeApp } from './support/apps';

/** The lifecycle callbacks that the event log has recorded, as `Class.callback`. */
async function callbacks(device) {
  const { stdout } = await device.shell('logcat -d -b events -v tag');
  return [
    ...stdout.matchAll(
      /wm_on_(create|start|resume|paused|stop|restart|destroy)_called: \[\d+,.*\.(\w+)\]/g,
    ),
  ].map(([, callback, name]) => `${name}.${callback}`);
}

const pidOf = async (device, name) =>
  (await device.snapshot()).processes.find((process) => process.name === name)?.pid;

test('a tap starts a real activity in a worker of its own', async ({ device, page }) => {
  const appWorkers = () =>
    page.workers().filter((worker) => worker.url().startsWith('data:')).length;
  // Zygote, and the worker in its pool.
  await expect.poll(appWorkers).toBe(2);
  await device.shell('logcat -c');

  await device.tapIcon('Counter');
  await expect.poll(appWorkers).toBe(3);
  const pid = await pidOf(device, 'com.example.counter');
  expect(pid).toBeGreaterThan(await pidOf(device, 'com.tabdroid.launcher'));
  expect(await callbacks(device)).toEqual([
    'Launcher.paused',
    'MainActivity.create',
    'MainActivity.start',
    'MainActivity.resume',
    'Launcher.stop',
  ]);
  expect(await device.logcat('ActivityTaskManager')).toContainEqual(
    expect.stringMatching(
      /^Displayed com.example.counter\/.MainActivity for user 0: \+(\d+s)?\d+ms$/,
    ),
  );

  await page.getByTestId('increment').click();
  await expect(page.getByTestId('count')).toHaveText('1');

  await device.pressHome();
  await expect(page.getByTestId('count')).toBeHidden();
  await device.shell('logcat -c');
  expect((await device.shell('am start -W com.example.counter')).stdout).toContain(
    'LaunchState: HOT',
  );
  await device.idle();
  await expect(page.getByTestId('count')).toHaveText('1');
  expect(await callbacks(device)).toEqual([
    'Launcher.paused',
    'MainActivity.restart',
    'MainActivity.start',
    'MainActivity.resume',
    'Launcher.stop',
  ]);
  expect(await pidOf(device, 'com.example.counter')).toBe(pid);
});

test('a launch is cold, then warm, and Application.onCreate runs once, first', async ({
  device,
}) => {
  await device.install(
    writeApp({
      application: 'android:name=".App"',
      files: {
        'src/App.ts': `import { Application } from 'tabdroid';
          export class App extends Application { onCreate() { console.log('application', { once: true }); } }`,
        'src/Main.ts': activity(`console.log('activity');`),
      },
    }),
  );
  const start = async () => (await device.shell('am start -W -n test.app/.Main')).stdout;
  expect(await start()).toMatch(
    /^Starting: Intent { cmp=test.app\/.Main }\nStatus: ok\nLaunchState: COLD\nActivity: test.app\/.Main\nTotalTime: \d+\nWaitTime: \d+\nComplete\n$/,
  );
  await device.pressBack();
  expect(await start()).toContain('LaunchState: WARM');
  expect(await device.logcat('console')).toEqual([
    'application {"once":true}',
    'activity',
    'activity',
  ]);
});

test('a double tap starts one instance', async ({ device, page }) => {
  await page.getByRole('button', { name: 'Hello', exact: true }).evaluate((icon: HTMLElement) => {
    icon.click();
    icon.click();
  });
  await device.idle();
  const [front] = (await device.snapshot()).tasks;
  expect(front.activities).toEqual([
    {
      component: 'com.example.hello/com.example.hello.MainActivity',
      state: 'RESUMED',
      pid: expect.any(Number),
    },
  ]);
});

test('Back finishes the second activity, and sends the first behind home', async ({
  device,
  page,
}) => {
  await device.tapIcon('Counter');
  await page.getByTestId('open').click();
  await expect(page.getByTestId('summary')).toBeVisible();
  await device.shell('input keyevent BACK BACK');
  await device.idle();
  const { tasks } = await device.snapshot();
  expect(tasks.map(({ home, activities }) => [home, activities.map(({ state }) => state)])).toEqual(
    [
      [true, ['RESUMED']],
      [false, ['STOPPED']],
    ],
  );
});

test('android:process gives an activity its own worker, with its own statics', async ({
  device,
}) => {
  await device.install(
    writeApp({
      components: `<activity android:name=".Main">${LAUNCHER_FILTER}</activity><activity android:name=".Far" android:process=":far" />`,
      files: {
        'src/Main.ts': activity(
          `globalThis.mark = 1; this.startActivity(new T.Intent().setClassName(this, 'test.app.Far'));`,
        ),
        'src/Far.ts': activity(
          `T.Log.i('far', T.Process.myProcessName() + ' ' + globalThis.mark);`,
        ),
      },
    }),
  );
  await device.tapIcon('Test');
  expect(await device.logcat('far')).toEqual(['test.app:far undefined']);
  expect((await device.shell('ps')).stdout).toMatch(/test\.app\n.*test\.app:far\n/);

  await device.shell('am force-stop test.app');
  await device.idle();
  expect((await device.snapshot()).processes.map(({ name }) => name)).toEqual([
    'com.tabdroid.launcher',
  ]);
});

test('an instrumentation sees lifecycle calls and intercepts a start', async ({ device }) => {
  await device.install(
    writeApp({
      manifest: '<instrumentation android:name=".Runner" android:targetPackage="test.app" />',
      files: {
        'src/Main.ts': activity(
          `this.startActivityForResult(new T.Intent('nobody.HANDLES_THIS'), 1);`,
          `onActivityResult(request, code) { this.onAnswer(code); }`,
        ),
        'src/Runner.ts': `import { Bundle, Instrumentation, IntentFilter } from 'tabdroid';
          export class Runner extends Instrumentation {
            results = new Bundle();
            onCreate(args) { this.results.putString('given', args.getString('key')); this.start(); }
            onStart() {
              this.addMonitor(new IntentFilter('nobody.HANDLES_THIS'), new Instrumentation.ActivityResult(7, null), true);
              const context = this.getTargetContext();
              context.startActivity(context.getPackageManager().getLaunchIntentForPackage('test.app'));
            }
            callActivityOnCreate(activity, saved) {
              this.results.putString('created', activity.getLocalClassName());
              activity.onAnswer = (code) => { this.results.putInt('answer', code); this.finish(-1, this.results); };
              super.callActivityOnCreate(activity, saved);
            }
          }`,
      },
    }),
  );
  expect((await device.shell('am instrument -w -e key "a value" test.app/.Runner')).stdout).toBe(
    'INSTRUMENTATION_RESULT: answer=7\nINSTRUMENTATION_RESULT: created=Main\nINSTRUMENTATION_RESULT: given=a value\nINSTRUMENTATION_CODE: -1\n',
  );
});

test.describe('a mistake in an app', () => {
  test.use({ allowCrashes: true });

  const mistakes = {
    'an undeclared activity': [
      activity(
        `class Missing extends T.Activity {}\nthis.startActivity(new T.Intent(this, Missing));`,
      ),
      /ActivityNotFoundException: Unable to find explicit activity class {test.app\/test.app.Missing}; have you declared/,
    ],
    "another app's private activity": [
      activity(
        `this.startActivity(new T.Intent().setClassName('com.example.counter', 'com.example.counter.ui.Detail'));`,
      ),
      /SecurityException: Permission Denial: .* not exported .* android:exported="true"/,
    ],
    'a missing call to super': [
      activity('', 'onStart() {}'),
      /SuperNotCalledException: .* did not call through to super.onStart\(\)/,
    ],
    'a throw in onCreate': [
      activity(`throw new TypeError('oops');`),
      /RuntimeException: Unable to start activity ComponentInfo{test.app\/test.app.Main}: TypeError: oops/,
    ],
    'a start from the application with no NEW_TASK': [
      activity(`this.getApplicationContext().startActivity(new T.Intent(this, this.constructor));`),
      /AndroidRuntimeException: .* requires the FLAG_ACTIVITY_NEW_TASK flag/,
    ],
  } as const;

  for (const [mistake, [source, message]] of Object.entries(mistakes)) {
    test(`${mistake} says what to mend, and the phone carries on`, async ({ device, page }) => {
      await device.install(writeApp({ files: { 'src/Main.ts': source } }));
      await device.tapIcon('Test');
      expect((await device.logcat('AndroidRuntime')).join('\n')).toMatch(message);
      await page.getByRole('alertdialog').getByRole('button', { name: 'Close app' }).click();
      await device.tapIcon('Hello');
      await expect(page.getByText('Hello, world!')).toBeVisible();
    });
  }
});

test('a browser without workers gets a sentence', async ({ page }) => {
  await page.addInitScript(() => delete (window as { Worker?: unknown }).Worker);
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('this browser lacks Web Workers');
});
