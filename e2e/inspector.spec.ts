import { readFile } from 'node:fs/promises';
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test as base } from 'tabdroid/testing';
import { activity, LAUNCHER_FILTER, writeApp } from './support/apps';

const MARKUP = '<img src=x>';
const DRAWN = 'ActivityMetricsLogger.notifyWindowsDrawn';

const app = writeApp({
  package: 'test.probe',
  label: 'Probe',
  components: `<activity android:name=".Main">${LAUNCHER_FILTER}</activity>
    <activity android:name=".Second" android:exported="true" />
    <activity android:name=".Flood" android:exported="true" />`,
  files: {
    'src/Main.ts': activity(`
      T.Log.d('Probe', 'quiet');
      T.Log.e('Probe', '${MARKUP}');
      const button = new T.Button(this);
      button.setText('Go on');
      button.setOnClickListener(() =>
        this.startActivity(new T.Intent().setClassName('test.probe', 'test.probe.Second')));
      this.setContentView(button);`),
    'src/Second.ts': activity(`T.Log.i('Probe', 'second');`),
    'src/Flood.ts': activity(
      `for (let line = 1; line <= 450; line++) T.Log.i('Flood', 'line ' + line);`,
    ),
  },
});

function partsOf(page: Page) {
  const root = page.locator('tabdroid-inspector');
  const steps = root.getByRole('listbox', { name: 'Steps' }).getByRole('option');
  return {
    root,
    steps,
    recordings: root.getByRole('listbox', { name: 'Recordings' }).getByRole('option'),
    selected: steps.and(root.getByRole('option', { selected: true })),
    step: (name: string) => steps.and(root.locator(`[data-step="${name}"]`)),
    button: (name: string) => root.getByRole('button', { name }),
    open: (name: string) => root.getByRole('tab', { name }).click(),
  };
}

/** Opens the page, waits for the inspector, and installs the app. */
const test = base.extend({
  device: async ({ page, device }, use) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await expect(partsOf(page).root.getByRole('tab', { name: 'Launch' })).toBeVisible();
    await device.install(app);
    await use(device);
  },
});

test('the diagram follows the real order, and differs between cold, warm and hot', async ({
  page,
  device,
}) => {
  const { root, steps, step, recordings } = partsOf(page);
  /** The launch that is showing has these steps in this order, and none of the others. */
  async function expectLaunch(name: string, inOrder: string[], absent: string[]) {
    await expect(recordings.first()).toHaveAccessibleName(name);
    await expect(step('activity_client.activityStopped')).toHaveCount(1);
    const rows = await steps.evaluateAll((all) =>
      all.map(
        (row) => [row.dataset['step'] ?? '', row.title.match(/at ([\d.]+) ms$/)?.[1]] as const,
      ),
    );
    const wanted = new Set([...inOrder, ...absent]);
    expect(rows.map(([each]) => each).filter((each) => wanted.has(each))).toEqual(inOrder);
    const times = rows.map(([, time]) => Number(time));
    expect(times).toEqual(times.toSorted((a, b) => a - b));
  }
  const request = [
    'Instrumentation.execStartActivity',
    'activity_task.startActivity',
    'ActivityStarter.execute',
    'TaskFragment.startPausing',
  ];
  const process = [
    'zygote.fork',
    'Zygote.specialize',
    'ActivityThread.main',
    'activity.attachApplication',
    'app.bindApplication',
    'Application.onCreate',
  ];
  const create = ['ActivityThread.performLaunchActivity', 'Activity.onCreate'];
  const restart = ['TaskFragment.resumeTopActivity', 'Activity.onRestart'];
  const show = ['Activity.onStart', 'Activity.onResume', DRAWN, 'Activity.onStop'];
  const tap = 'Launcher.startActivitySafely';

  await device.tapIcon('Probe');
  await expectLaunch('cold probe/Main', [tap, ...request, ...process, ...create, ...show], restart);
  await expect(root.locator('[data-phase]')).toHaveCount(7);
  await expect(root.locator('[data-text="newTask"]')).toBeVisible();

  await test.step('nothing in it is a second match for what is on the phone', async () => {
    await expect(root.getByText(/\S/)).toHaveCount(0);
    await expect(
      root.getByRole('button', { name: /probe|main|back|home|recents|next/i }),
    ).toHaveCount(0);
  });

  await device.pressHome();
  await device.tapIcon('Probe');
  await expectLaunch(
    'hot probe/Main',
    [tap, ...request, ...restart, ...show],
    [...process, ...create],
  );

  await page.getByRole('button', { name: 'Go on' }).click();
  await expectLaunch(
    'warm probe/Second',
    [...request, ...create, ...show],
    [...process, ...restart],
  );
  await expect(root.locator('[data-phase]')).toHaveCount(5);

  await test.step('Back and a rotation are recorded too, and earlier ones can be called up', async () => {
    await device.pressBack();
    await expect(recordings.first()).toHaveAccessibleName('key Back');
    await device.rotate('landscape');
    await expect(recordings.first()).toHaveAccessibleName('config Configuration (landscape)');
    await recordings.last().click();
    await expect(step('zygote.fork')).toHaveCount(1);
    await page.keyboard.press('ArrowLeft');
    await expect(recordings.nth(-2)).toHaveAttribute('aria-selected', 'true');
  });
});

test('a launch can be stepped through and exported', async ({ page, device }) => {
  const { root, step, selected, button } = partsOf(page);
  const detail = root.getByRole('group', { name: 'About the step' });
  await device.tapIcon('Probe');

  await button('Ensuing step').click();
  await expect(selected).toHaveAttribute('data-step', 'Launcher.startActivitySafely');
  await step('Instrumentation.execStartActivity').click();
  await page.keyboard.press('ArrowDown');
  await expect(detail).toContainText('Launcher → system_server');
  await expect(detail).toContainText('IActivityTaskManager.startActivity');
  await expect(detail).toContainText('framework/server/wm/activity-task-manager-service.ts');
  await expect(detail).toContainText('cmp=test.probe/.Main');
  await page.keyboard.press('End');
  await expect(selected).toBeInViewport();

  await expect(step('TransactionExecutor.execute')).toHaveCount(0);
  await button('Verbose').click();
  await expect(step('TransactionExecutor.execute')).not.toHaveCount(0);

  async function exported(name: string) {
    const [download] = await Promise.all([page.waitForEvent('download'), button(name).click()]);
    return [download.suggestedFilename(), await readFile(await download.path(), 'utf8')] as const;
  }
  const [traceName, trace] = await exported('Perfetto');
  expect(traceName).toBe('probe-Main-cold.json');
  expect(JSON.parse(trace).traceEvents).toContainEqual(
    expect.objectContaining({ ph: 'X', name: 'Bind the application' }),
  );
  const [, mermaid] = await exported('Mermaid');
  expect(mermaid).toMatch(/^sequenceDiagram\n.*p500->>p300: [\d.]+ ms fork \(test\.probe\)/s);
});

test('Tasks and Processes are live, and Kill kills', async ({ page, device }) => {
  const { root, open, button } = partsOf(page);
  const items = root.getByRole('listitem');
  await open('Tasks');
  await device.tapIcon('Probe');
  await page.getByRole('button', { name: 'Go on' }).click();
  await expect(items).toHaveText([
    /Second\s*RESUMED.*callersTask/s,
    /Main\s*STOPPED.*state saved.*newTask/s,
    /Launcher\s*STOPPED/,
  ]);

  await open('Processes');
  const probe = items.filter({ hasText: 'test.probe' });
  await expect(probe).toContainText(/oom_adj 0.*top-activity.*activity\s+Second/s);
  await expect(root).toContainText(/Pool: 1 preloaded\s+worker/);
  await device.pressHome();
  await expect(probe).toContainText('oom_adj 700');
  await button('Kill test.probe').click();
  await expect(probe).toHaveCount(0);
  await open('Tasks');
  await expect(items.filter({ hasText: 'Second' })).toContainText(/DESTROYED.*no instance/s);
});

test('Logcat filters, follows, and stays small in a flood', async ({ page, device }) => {
  const { root, open, button } = partsOf(page);
  const messages = root.getByRole('log').locator('.message');
  const filter = root.getByRole('searchbox', { name: 'Filter' });
  await device.tapIcon('Probe');
  await open('Logcat');

  await filter.fill('displayed probe');
  await expect(messages).toHaveText([/^Displayed test\.probe/]);
  await filter.fill('');
  const { pid } = (await device.snapshot()).processes.find(({ name }) => name === 'test.probe')!;
  await root.getByLabel('Process', { exact: true }).selectOption(`${pid} test.probe`);
  await expect(messages).toHaveText(['quiet', MARKUP]);
  await root.getByLabel('Buffer').selectOption('events');
  await expect(messages.first()).toContainText('test.probe.Main');
  await root.getByLabel('Buffer').selectOption('main');
  await root.getByLabel('Level').selectOption('Info');
  await expect(messages).toHaveText([MARKUP]);

  await device.launch('test.probe/.Flood');
  await expect(messages.last()).toHaveText('line 450');
  await expect(messages.last()).toBeInViewport();
  await expect(messages).toHaveCount(200);

  await button('Show earlier lines').click();
  await expect(button('Follow')).toHaveAttribute('aria-pressed', 'false');
  await device.launch('test.probe/.Second');
  await filter.fill('second');
  await expect(root).toContainText('Nothing in the log passes');
  await button('Follow').click();
  await expect(messages).toHaveText(['second']);
  await button('Clear').click();
  await expect(messages).toHaveCount(0);
});

test('the shell runs commands, recalls them and completes them', async ({ page, device }) => {
  const { root, open, button, recordings } = partsOf(page);
  const [input, output] = [root.getByRole('textbox', { name: 'Command' }), root.getByRole('log')];
  await open('Shell');
  await button('help').click();
  await expect(output).toContainText('am force-stop');

  await input.fill('am start -W -n test.pr');
  await input.press('Tab');
  await expect(input).toHaveValue('am start -W -n test.probe');
  await input.pressSequentially('/.Main\n');
  await expect(output).toContainText('LaunchState: COLD');
  expect((await device.snapshot()).tasks[0]?.activities[0]?.component).toContain('test.probe.Main');
  await input.fill(`'${MARKUP}'`);
  await input.press('Enter');
  await expect(output).toContainText(`sh: ${MARKUP}: inaccessible or not found`);
  await expect(output).toContainText('exit 127');

  await input.fill('draft');
  for (const key of ['ArrowUp', 'ArrowUp']) await input.press(key);
  await expect(input).toHaveValue('am start -W -n test.probe/.Main');
  for (const key of ['ArrowDown', 'ArrowDown']) await input.press(key);
  await expect(input).toHaveValue('draft');

  await open('Launch');
  await expect(recordings.first()).toHaveAccessibleName('cold probe/Main');
});

// Without the `device` fixture, which listens to both streams itself.
test('a stream reaches the page only while the inspector needs it', async ({ page }) => {
  await page.addInitScript(() => {
    const heard = new Set<string>();
    Object.assign(window, { heard });
    const data = Object.getOwnPropertyDescriptor(MessageEvent.prototype, 'data')!.get!;
    Object.defineProperty(MessageEvent.prototype, 'data', {
      get() {
        const message = data.call(this);
        const [, stream] = /^device_listener\.on(Trace|Log)$/.exec(String(message?.[0])) ?? [];
        if (stream) heard.add(stream);
        return message;
      },
    });
  });
  await page.goto('./');
  const { root, open, recordings } = partsOf(page);
  async function streamsOfALaunch() {
    await page.evaluate('tabdroid.idle()');
    const heard = await page.evaluateHandle<Set<string>>('heard');
    await heard.evaluate((streams) => streams.clear());
    await page.evaluate('tabdroid.shell("am start -S -W -n com.example.hello/.MainActivity")');
    await page.evaluate('tabdroid.idle()');
    return heard.evaluate((streams) => [...streams].sort());
  }

  await open('Logcat');
  expect(await streamsOfALaunch()).toEqual(['Log', 'Trace']);
  await open('Launch');
  expect(await streamsOfALaunch()).toEqual(['Trace']);

  // On a small screen it has to be closed to tap an icon, and that launch must not be missed.
  await page.setViewportSize({ width: 390, height: 844 });
  await expect(root.locator('tabdroid-launch-tab')).toHaveCount(0);
  expect(await streamsOfALaunch()).toEqual(['Trace']);
  await page.getByRole('button', { name: 'Inspector' }).click();
  await expect(recordings.filter({ has: page.locator('.cold') })).toHaveCount(3);

  await open('Logcat');
  await page.getByRole('button', { name: 'Done' }).click();
  await expect(root.locator('tabdroid-logcat-tab')).toHaveCount(0);
  expect(await streamsOfALaunch()).toEqual([]);
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing on any tab in ${colorScheme}`, async ({ page, device }) => {
    const { root, open, step, button } = partsOf(page);
    await page.emulateMedia({ colorScheme });
    async function check(what: string) {
      const { violations } = await new AxeBuilder({ page })
        .include('tabdroid-inspector')
        .options({ iframes: false })
        .setLegacyMode()
        .analyze();
      expect(
        violations.map(({ id, nodes }) => [id, nodes[0]?.html]),
        what,
      ).toEqual([]);
    }

    await check('the invitation');
    await device.tapIcon('Probe');
    await step('app.bindApplication').click();
    await check('Launch');
    for (const [tab, text] of [
      ['Tasks', 'RESUMED'],
      ['Processes', 'test.probe'],
      ['Logcat', MARKUP],
    ] as const) {
      await open(tab);
      await expect(root).toContainText(text);
      await check(tab);
    }
    await open('Shell');
    await button('pm list packages').click();
    await expect(root).toContainText('package:test.probe');
    await check('Shell');
  });
}
