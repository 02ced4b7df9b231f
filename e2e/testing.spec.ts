import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, findChromium, test } from 'tabdroid/testing';
import { activity, LAUNCHER_FILTER, writeApp } from './support/apps';
import { writeFiles } from './support/projects';

const button = (label: string, action: string) => `
  const button = new T.Button(this);
  button.setText(${label});
  button.setOnClickListener(() => { ${action} });
  this.setContentView(button);`;

const COMPONENTS = `<activity android:name=".Main" android:exported="true">${LAUNCHER_FILTER}</activity>
  <activity android:name=".Editor" />`;

const EDITOR = activity(
  `this.births = (saved?.getInt('births') ?? 0) + 1;
   ${button(
     "`${this.getIntent().getStringExtra('title')} ${this.births}`",
     `this.setResult(-1, new T.Intent('SAVED').putExtra('text', 'é'.repeat(9000))); this.finish();`,
   )}`,
  `onSaveInstanceState(out) { super.onSaveInstanceState(out); out.putInt('births', this.births); }`,
);

test('the device drives an app, and the matchers wait for it', async ({ device, page }) => {
  const open = `new T.Handler(T.Looper.getMainLooper()).postDelayed(() =>
    this.startActivity(new T.Intent().setClassName(this, 'test.app.Editor').putExtra('title', 'Born')), 200);`;
  const files = { 'src/Main.ts': activity(button("'Edit'", open)), 'src/Editor.ts': EDITOR };
  await device.install(writeApp({ components: COMPONENTS, files }));
  await device.launch('test.app');
  await device.clearLogcat();
  await expect(device).toHaveLifecycle([]);

  await page.getByRole('button', { name: 'Edit' }).click();
  await expect(device).toHaveResumedActivity('test.app/.Editor');
  await expect(device).toHaveBackStack(['Main', '.Editor']);
  await expect(device).toHaveLifecycle([
    'Main.onPause',
    'Editor.onCreate',
    'Editor.onStart',
    'Editor.onResume',
    'Main.onStop',
  ]);

  await test.step('a matcher that does not hold says what it saw', async () => {
    const soon = { timeout: 1 };
    await expect(device).not.toHaveResumedActivity('itor');
    await expect(expect(device).toHaveBackStack(['Main'], soon)).rejects.toThrow(/test.app.Editor/);
    await expect(expect(device).toHaveLifecycle(['Main.onPause'], soon)).rejects.toThrow(/onStop/);
    await expect(expect(device).toHaveLifecycle(['Main.onPaws'])).rejects.toThrow(
      /one of onCreate/,
    );
  });

  await test.step('rotate', async () => {
    await device.rotate();
    expect(await device.run('wm user-rotation')).toBe('lock 1\n');
    await device.rotate();
    await expect(page.getByRole('button', { name: 'Born 3' })).toBeVisible();
  });

  await test.step('killProcess keeps the task and its saved state', async () => {
    await device.killProcess();
    expect(await device.run('ps')).not.toContain('test.app');
    await expect(device.killProcess('test.app')).rejects.toThrow('has no app process');
    await device.launch('test.app');
    await expect(device).toHaveBackStack(['Main', 'Editor']);
    await expect(page.getByRole('button', { name: 'Born 4' })).toBeVisible();
  });

  await test.step('reboot', async () => {
    await device.pressHome();
    await device.reboot();
    expect(await device.run('ps')).not.toContain('test.app');
    await device.tapIcon('Hello');
    await device.openRecents();
    await expect(device).not.toHaveResumedActivity('com.example.hello/.MainActivity');
  });
});

test('a scenario moves a private activity through its states', async ({ device, page }) => {
  const files = { 'src/Main.ts': activity(''), 'src/Editor.ts': EDITOR };
  await device.install(writeApp({ components: COMPONENTS, files }));
  await expect(device.launchScenario('test.app/.Nope')).rejects.toThrow(
    'ActivityNotFoundException',
  );

  const scenario = await device.launchScenario('test.app/.Editor', { extras: { title: "It's" } });
  expect(await scenario.getState()).toBe('RESUMED');
  for (const [state, callbacks] of [
    ['STARTED', ['onPause']],
    ['CREATED', ['onStop']],
    ['RESUMED', ['onRestart', 'onStart', 'onResume']],
  ] as const) {
    await device.clearLogcat();
    await scenario.moveToState(state);
    await expect(device).toHaveLifecycle(callbacks.map((name) => `Editor.${name}`));
  }

  await scenario.moveToState('CREATED');
  await scenario.recreate();
  expect(await scenario.getState()).toBe('CREATED');
  await scenario.moveToState('RESUMED');
  await page.getByRole('button', { name: "It's 2" }).click();
  expect(await scenario.getResult()).toEqual({
    resultCode: -1,
    data: { action: 'SAVED', flags: 0, extras: { text: 'é'.repeat(9000) } },
  });
  await expect(scenario.moveToState('RESUMED')).rejects.toThrow('is destroyed');

  const second = await device.launchScenario('test.app/.Editor');
  await second.moveToState('CREATED');
  await second.close();
  expect(await second.getResult()).toEqual({ resultCode: 0, data: null });
  expect((await device.snapshot()).tasks).toHaveLength(1);
});

test('outgoing intents are seen, and a stub answers for a missing app', async ({
  device,
  page,
}) => {
  const pick = `this.startActivityForResult(new T.Intent('PICK', T.Uri.parse('people://all')).putExtra('max', 2).putExtra('more', true), 1);`;
  const onResult = `onActivityResult(request, code, data) {
    this.startActivity(new T.Intent().setClassName(this, 'test.app.Editor').putExtra('title', code + data.getStringExtra('name')));
  }`;
  const files = {
    'src/Main.ts': activity(button("'Pick'", pick), onResult),
    'src/Editor.ts': EDITOR,
  };
  await device.install(writeApp({ components: COMPONENTS, files }));
  await device.launch('test.app');
  const all = await device.monitorIntents();
  const picker = await device.stubIntents(
    { action: 'PICK' },
    { resultCode: -1, data: { extras: { name: 'Ada' } } },
  );

  await page.getByRole('button', { name: 'Pick' }).click();
  await expect(picker).toHaveSeenIntent({ data: 'people://all', extras: { max: 2 } });
  await expect(picker).not.toHaveSeenIntent({ extras: { max: 3 } });
  await expect(all).toHaveSeenIntent({ component: 'test.app/.Editor', extras: { title: '-1Ada' } });
  await expect(device).toHaveResumedActivity('Editor');
  expect(await picker.intents()).toHaveLength(1);
  await all.remove();
  expect(await all.intents()).toEqual([]);
});

test('a crash or a hang fails a test that asserts nothing', async ({ baseURL }, info) => {
  test.slow();
  const app = (action: string) =>
    JSON.stringify(writeApp({ files: { 'src/Main.ts': activity(button("'Go'", action)) } }));
  const config = {
    outputDir: info.outputPath('results'),
    use: { baseURL, launchOptions: { executablePath: findChromium() } },
  };
  const folder = info.outputPath('project');
  writeFiles(folder, {
    'playwright.config.js': `export default ${JSON.stringify(config)};`,
    'inner.spec.js': `import { test } from 'tabdroid/testing';
      test.beforeEach(async ({ device, page }, { title }) => {
        await device.install(title === 'hang' ? ${app('for (;;);')} : ${app("throw new Error('oops');")});
        await device.launch('test.app');
        await page.getByRole('button', { name: 'Go', exact: true }).click();
      });
      test('crash', async ({ device }) => { await device.clearLogcat(); await device.reboot(); });
      test('hang', () => {});`,
  });

  const { stdout } = spawnSync(
    process.execPath,
    ['node_modules/@playwright/test/cli.js', 'test', '-c', folder, '--reporter=json'],
    { encoding: 'utf8' },
  );
  const [crash, hang] = JSON.parse(stdout).suites[0].specs.map(({ tests }) => tests[0].results[0]);
  expect(crash.error.message).toMatch(/An app crashed:[^]*Error: oops[^]*allowCrashes/);
  expect(hang.error.message).toMatch(/An app stopped responding:\n.*test\.app/);

  const attached = (name: string) =>
    readFileSync(crash.attachments.find((each) => each.name === name).path, 'utf8');
  expect(attached('logcat.txt')).toMatch(/E AndroidRuntime: FATAL EXCEPTION[^]*reboot/);
  expect(JSON.parse(attached('device-trace.json'))).toContainEqual(
    expect.objectContaining({ name: 'Activity.onCreate' }),
  );
});
