import { expect, test, TestDevice } from 'tabdroid/testing';
import { activity, writeApp } from './support/apps';
import { buttonApp, events, pidOf, press } from './support/faulty-apps';

test.use({ allowCrashes: true });

/** For what takes the system's own timeouts to notice. */
const SLOW = { timeout: 25_000 };

const FAIL = `interface Unused { readonly line: 1 }

export function fail(): Unused {
  throw new RangeError('oops');
}`;

async function expectLauncherWorks(device) {
  await device.pressHome();
  await device.tapIcon('Hello');
  await expect(device.page.getByText('Hello, world!')).toBeVisible();
}

test('a throw anywhere gives a dialog and a stack in the source', async ({ device, page }) => {
  const dialog = page.getByRole('alertdialog');
  const places = {
    Listener: 'fail();',
    Timer: 'setTimeout(fail);',
    Handler: 'new T.Handler(T.Looper.getMainLooper()).post(fail);',
    Microtask: 'queueMicrotask(fail);',
    Rejection: 'void Promise.resolve().then(fail);',
  };
  const app = buttonApp(
    { ...places, Log: `try { fail(); } catch (error) { T.Log.e('caught', 'It failed', error); }` },
    { preamble: `import { fail } from './fail';`, files: { 'src/fail.ts': FAIL } },
  );
  await device.install(app);
  await device.tapIcon('Test');
  await press(page, 'Log');
  await device.idle();
  expect((await device.logcat('caught')).join('\n')).toMatch(
    /oops\n\tat .*\(src\/fail\.ts:4:\d+\)/,
  );

  for (const [index, place] of Object.keys(places).entries()) {
    await test.step(place, async () => {
      await device.shell('logcat -c');
      await press(page, 'Second');
      await device.idle();
      await press(page, place);
      await expect(dialog).toContainText(index === 0 ? 'Test has stopped' : 'Test keeps stopping');
      expect((await device.logcat('AndroidRuntime')).join('\n')).toMatch(
        /FATAL EXCEPTION: main\nProcess: test\.app, PID: \d+\nRangeError: oops\n\tat .*\(src\/fail\.ts:4:\d+\)/,
      );
      await press(dialog, 'Close app');
      await expect(page.getByText('Main saved 0')).toBeVisible();
      expect(await device.logcat('result')).toEqual(['0']);
    });
  }

  await test.step('at module load', async () => {
    const source = `// Line 1.\nJSON.parse('{');\n${activity('')}`;
    await device.install(writeApp({ files: { 'src/Main.ts': source } }));
    await device.shell('logcat -c');
    await device.tapIcon('Test');
    await expect(dialog).toContainText('Test has stopped');
    expect((await device.logcat('AndroidRuntime')).join('\n')).toMatch(/src\/Main\.ts:2:/);
    expect((await events(device, 'am_proc_start')).match(/test\.app,/g)).toHaveLength(1);
  });
  await expectLauncherWorks(device);
});

test('a crash loop is stopped, with one dialog', async ({ device, page }) => {
  await device.install(
    writeApp({
      components:
        '<activity android:name=".Main" android:exported="true" /><activity android:name=".Bad" />',
      files: {
        'src/Main.ts': activity(
          '',
          `onResume() { super.onResume(); this.startActivity(new T.Intent().setClassName(this, 'test.app.Bad')); }`,
        ),
        'src/Bad.ts': activity(`setTimeout(() => { throw new Error('again'); }, 200);`),
      },
    }),
  );
  await device.shell('am start -n test.app/.Main');
  await expect.poll(() => events(device, 'am_process_crashed_too_much'), SLOW).not.toBe('');
  await device.idle();
  expect(await pidOf(device)).toBeUndefined();
  await expect(page.getByRole('alertdialog')).toHaveCount(1);
  await expectLauncherWorks(device);
});

test('a slow app gets an ANR, which goes when it recovers', async ({ device, page }) => {
  await device.install(buttonApp({ Slow: 'T.SystemClock.sleep(7500); this.count++; show();' }));
  await device.tapIcon('Test');
  const pid = await pidOf(device);
  await press(page, 'Slow');
  await expect(page.getByRole('alertdialog')).toContainText("Test isn't responding", SLOW);
  expect(await events(device, 'am_anr')).toMatch(/test\.app.*Waited 5000ms for MotionEvent/);
  await expect(page.getByRole('alertdialog')).toBeHidden(SLOW);
  await expect(page.getByText('Main saved 1')).toBeVisible();
  expect(await pidOf(device)).toBe(pid);
});

test('an endless loop lets Home through, and can be closed', async ({ device, page }) => {
  await device.install(
    buttonApp({ Spin: `setTimeout(() => { T.Log.i('spin', ''); for (;;); });` }),
  );
  await device.tapIcon('Test');
  await press(page, 'Spin');
  await expect.poll(() => device.logcat('spin')).toHaveLength(1);
  await device.shell('input keyevent HOME');
  await press(page, 'Test');
  await device.idle();
  await expect(page.getByRole('alertdialog'), 'with no input, there is no ANR').toBeHidden();

  // Its window has not drawn since it came back, so this touch reaches no view.
  const box = await page.getByText('Main saved').boundingBox();
  await page.mouse.click(box.x + 5, box.y + 5);
  await expect(page.getByRole('alertdialog')).toContainText('Wait', SLOW);
  await press(page.getByRole('alertdialog'), 'Close app');
  await expect.poll(() => pidOf(device)).toBeUndefined();
  await expectLauncherWorks(device);
});

test('a page that stood still blames nobody', async ({ device, page }) => {
  await device.install(buttonApp({}));
  await device.tapIcon('Test');
  const before = await device.snapshot();
  // The tap is on its way when the page stops, for longer than any timeout.
  await page.getByRole('button', { name: 'Count' }).evaluate((button: HTMLElement) => {
    button.click();
    for (const end = Date.now() + 9000; Date.now() < end;);
  });
  await expect(page.getByText('Main saved 1')).toBeVisible();
  await device.idle();
  expect([await device.snapshot(), await events(device, 'am_anr')]).toEqual([before, '']);
});

test('self.close() is a death like any other', async ({ device, page }) => {
  const ways = {
    Close: 'self.close();',
    Prototype: `let holder = self;
      while (Object.getPrototypeOf(holder)?.close) holder = Object.getPrototypeOf(holder);
      holder.close.call(self);`,
  };
  await device.install(buttonApp(ways));
  await device.tapIcon('Test');
  for (const way of Object.keys(ways)) {
    const pid = await pidOf(device);
    await press(page, 'Second');
    await device.idle();
    await press(page, way);
    await expect(page.getByText('Main saved 0')).toBeVisible();
    expect(await events(device, 'am_kill')).toMatch(new RegExp(`${pid},.*exited by itself`));
  }
  await expect(page.getByRole('alertdialog')).toBeHidden();
});

test('a kill during a launch leaves a phone that works', async ({ device, page }) => {
  await device.install(buttonApp({}));
  for (const step of [
    'Zygote.specialize',
    'ActivityManager.attachApplication',
    'Activity.onResume',
  ]) {
    await page.evaluate(async (name) => {
      const { tabdroid } = window;
      await new Promise((resolve) => {
        const watching = tabdroid.trace$.subscribe((event) => {
          if (event.name !== name) return;
          watching.unsubscribe();
          resolve(tabdroid.shell('am force-stop test.app'));
        });
        void tabdroid.shell('am start test.app');
      });
    }, step);
    await device.idle();
    expect((await device.snapshot()).tasks).toMatchObject([{ activities: [{ state: 'RESUMED' }] }]);
  }
  await device.tapIcon('Test');
  await expect(page.getByText('Main saved 0')).toBeVisible();
});

test('a killed app comes back with its saved state and no statics', async ({ device, page }) => {
  await device.install(
    buttonApp({
      Away: `this.startActivity(new T.Intent().setClassName('com.example.hello', 'com.example.hello.MainActivity'));`,
    }),
  );
  await device.tapIcon('Test');
  const ways = {
    'by its icon': [() => device.pressHome(), () => device.tapIcon('Test')],
    'from Recents': [
      () => device.pressHome(),
      async () => {
        await device.openRecents();
        await page.getByRole('button', { name: /^(?!.*(Close|Dismiss|Remove)).*Test/ }).click();
      },
    ],
    'by Back': [() => press(page, 'Away').then(() => device.idle()), () => device.pressBack()],
  };
  for (const [index, [way, [leave, comeBack]]] of Object.entries(ways).entries()) {
    await test.step(way, async () => {
      await press(page, 'Count');
      await expect(page.getByText(`Main saved ${index + 1} static 1`)).toBeVisible();
      await leave();
      await device.run('am kill test.app');
      expect(await pidOf(device)).toBeUndefined();
      await comeBack();
      await device.idle();
      await expect(page.getByText(`Main saved ${index + 1} static 0`)).toBeVisible();
    });
  }

  await test.step('after the cap has been reached', async () => {
    await device.run('settings put global max_cached_processes 0');
    for (const name of ['hello', 'counter']) await device.launch(`com.example.${name}`);
    expect(await events(device, 'am_kill')).toMatch(/test\.app,9\d\d,cached #1/);
    await device.launch('test.app');
    await expect(page.getByText('Main saved 3 static 0')).toBeVisible();
  });
});

async function workerNamed(page, name: string) {
  for (const worker of page.workers().reverse())
    if ((await worker.evaluate(() => self.name).catch(() => '')) === name) return worker;
  throw new Error(`There is no worker named ${name}`);
}

/** Leaves `Second` on top of a `Main` that has saved a count of 1. */
async function openTwoActivities(device) {
  await device.install(buttonApp({}));
  await device.tapIcon('Test');
  await press(device.page, 'Count');
  await press(device.page, 'Second');
  await device.idle();
}

async function expectComesBack(device, fault: () => Promise<unknown>) {
  const pid = await pidOf(device);
  await fault();
  await expect.poll(async () => ![pid, undefined].includes(await pidOf(device)), SLOW).toBe(true);
  await device.idle();
  await expect(device.page.getByText('Second saved 0 static 0')).toBeVisible();
}

test('when Zygote dies, another starts and the tasks come back', async ({ device, page }) => {
  await openTwoActivities(device);
  await expectComesBack(device, () => page.locator('iframe').evaluate((frame) => frame.remove()));
  await expectComesBack(device, async () =>
    (await workerNamed(page, 'zygote')).evaluate(() => void setTimeout(close)),
  );
  await expect(page.locator('iframe')).toHaveCount(1);
  await device.pressBack();
  await expect(page.getByText('Main saved 1 static 0')).toBeVisible();
});

test('when system_server dies or hangs, it restarts from what is stored', async ({
  device,
  page,
}) => {
  await openTwoActivities(device);
  const tags = await page.evaluateHandle(() => {
    const seen: string[] = [];
    window.tabdroid.logs$.subscribe(({ tag }) => seen.push(tag));
    return seen;
  });
  const server = () => workerNamed(page, 'system_server');
  await expectComesBack(device, async () =>
    (await server()).evaluate(() => void setTimeout(close)),
  );
  await expectComesBack(device, async () => {
    await (
      await server()
    ).evaluate(
      () =>
        void setTimeout(() => {
          for (;;);
        }),
    );
    // A call that the hung server never took is made to the next one.
    expect((await device.shell('ps')).stdout).toContain('system_server');
  });
  expect(await device.logcat('Watchdog')).toEqual([expect.stringContaining('did not answer')]);
  expect((await tags.jsonValue()).filter((tag) => tag === 'am_proc_bound')).toHaveLength(2);
  await expect(page.locator('iframe')).toHaveCount(1);
  await device.pressBack();
  await expect(page.getByText('Main saved 1 static 0')).toBeVisible();
  await expectLauncherWorks(device);
});

test('a sandbox that cannot load is explained', async ({ page }) => {
  await page.route(/sandbox.*\.html/, (route) => route.fulfill({ status: 404 }));
  await page.goto('./');
  const dialog = page.getByRole('alertdialog');
  await expect(dialog).toContainText(/Apps cannot start.*sandbox.*\.html.*is served/s, SLOW);
  await page.unrouteAll();
  await press(dialog, 'OK');
  await press(page, 'Hello');
  await expect(page.getByText('Hello, world!')).toBeVisible();
});

for (const hasLocks of [true, false]) {
  test(`a second tab offers to take over, ${hasLocks ? 'with' : 'without'} Web Locks`, async ({
    context,
  }) => {
    if (!hasLocks) await context.addInitScript(() => delete Navigator.prototype.locks);
    const [first, second] = [await context.newPage(), await context.newPage()];
    const device = new TestDevice(first);
    await device.boot();
    await device.install(
      buttonApp({
        Write: `const prefs = this.getSharedPreferences('p', 0);
          prefs.edit().putInt('n', prefs.getInt('n', 0) + 1).apply();
          text.setText('stored ' + prefs.getInt('n', 0));`,
      }),
    );
    await device.tapIcon('Test');
    await device.reboot();
    await expect(first.getByRole('alertdialog'), 'a reload is not a second tab').toBeHidden();

    await second.goto('./');
    await expect(second.getByRole('alertdialog')).toContainText('open in another tab');
    await press(first, 'Write');
    await press(second, 'Take over');
    await press(second, 'Write');
    await expect(second.getByText('stored 2')).toBeVisible();
    await expect(device.shell('ps')).rejects.toThrow(/open in another tab/);
    await expect.poll(() => first.workers()).toEqual([]);

    await press(first, 'Take over');
    await press(first, 'Write');
    await expect(first.getByText('stored 3')).toBeVisible();
    await expect(second.getByRole('alertdialog')).toContainText('open in another tab');

    await test.step('a device of another name is not affected', async () => {
      await second
        .locator('tabdroid-device')
        .evaluate((phone) => phone.setAttribute('storage', 'other'));
      await press(second, 'Hello');
      await expect(second.getByText('Hello, world!')).toBeVisible();
      expect((await device.shell('ps')).stdout).toContain('test.app');
    });
  });
}
