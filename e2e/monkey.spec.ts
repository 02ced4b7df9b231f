import { expect, test } from 'tabdroid/testing';
import { activity, LAUNCHER_FILTER, writeApp } from './support/apps';

const IS_LONG_RUN = process.env.npm_lifecycle_event === 'monkey';
const EVENTS = Number(process.env.MONKEY_EVENTS ?? (IS_LONG_RUN ? 10_000 : 150));
const SEED = Number(process.env.MONKEY_SEED ?? 1);

test.use({ recordTrace: false });

/** Each of its components commits a new key whenever it runs, and then says so. */
const ledger = () =>
  writeApp({
    package: 'ledger',
    label: 'Ledger',
    components: `<activity android:name=".Main">${LAUNCHER_FILTER}</activity>
      <service android:name=".Clerk" android:exported="true" android:process=":clerk" />
      <receiver android:name=".Post" android:exported="true" />
      <provider android:name=".Books" android:authorities="ledger" android:process=":books" />`,
    files: {
      'src/write.ts': `export async function write(context) {
        const key = Date.now() + '-' + Math.random();
        if (await context.getSharedPreferences('ledger').edit().putBoolean(key, true).commit()) console.log('committed', key);
      }`,
      'src/Main.ts': `import { write } from './write';\n${activity(
        `const button = new T.Button(this);
         button.setText('Write');
         button.setOnClickListener(() => {
           write(this);
           this.getContentResolver().insert(T.Uri.parse('content://ledger'), null).catch((error) => { if (!(error instanceof T.DeadObjectException)) throw error; });
         });
         this.setContentView(button);
         for (const key of this.getIntent().hasExtra('audit') ? this.getSharedPreferences('ledger').getAll().keys() : []) console.log('present', key);`,
        `onPause() { super.onPause(); write(this); }`,
      )}`,
      'src/Clerk.ts': `import * as T from 'tabdroid'; import { write } from './write';
        export class Clerk extends T.Service { onStartCommand() { write(this); return T.Service.START_STICKY; } }`,
      'src/Post.ts': `import * as T from 'tabdroid'; import { write } from './write';
        export class Post extends T.BroadcastReceiver { onReceive(context) { const pending = this.goAsync(); write(context).then(() => pending.finish()); } }`,
      'src/Books.ts': `import * as T from 'tabdroid'; import { write } from './write';
        export class Books extends T.ContentProvider { async insert(uri) { await write(this.getContext()); return uri; } }`,
    },
  });

const APPS = [
  'ledger',
  'ledger',
  ...['counter', 'notes', 'digest', 'calculator', 'game', 'launchlab', 'timer'].map(
    (name) => `com.example.${name}`,
  ),
];

test(`a monkey's ${EVENTS} events leave no system error, and lose no committed write`, async ({
  device,
  page,
}) => {
  test.setTimeout(120_000 + 500 * EVENTS);
  let state = SEED;
  const random = (below) => (state = (state * 48_271) % 0x7fffffff) % below;
  const pick = (items) => items[random(items.length)];

  const keys = { committed: new Set(), present: new Set() };
  const pageErrors = [];
  page.on('pageerror', (error) => pageErrors.push(error.stack));
  await page.exposeFunction('noteLine', (line) =>
    keys[line.split(' ')[0]]?.add(line.split(' ')[1]),
  );
  const listen = () =>
    page.evaluate(
      () =>
        void window.tabdroid.logs$.subscribe(
          ({ tag, message }) => tag === 'console' && window.noteLine(message),
        ),
    );
  await device.install(ledger());
  // It would erase the ledger, which is not a loss.
  await device.run('pm uninstall com.tabdroid.settings');
  await listen();

  const screen = await page.locator('tabdroid-device').boundingBox();
  const controls = page
    .locator('tabdroid-device')
    .locator('button:not([inert] *), input:not([inert] *), [role=button]:not([inert] *)')
    .filter({ visible: true });
  const shell =
    (...commands) =>
    () =>
      device.shell(pick(commands));
  const events = [
    [
      8,
      () =>
        page.mouse.click(
          screen.x + random(Math.floor(screen.width)),
          screen.y + random(Math.floor(screen.height)),
        ),
    ],
    [
      30,
      () => controls.evaluateAll((all, index) => all[index % all.length]?.click(), random(1000)),
    ],
    [8, () => page.keyboard.press(pick(['a', '7', 'Backspace', 'Escape', 'ArrowLeft']))],
    [
      12,
      shell(
        'input keyevent BACK',
        'input keyevent BACK',
        'input keyevent HOME',
        'input keyevent APP_SWITCH',
      ),
    ],
    [12, shell(...APPS.map((name) => `am start ${name}`))],
    [
      6,
      shell(
        'wm user-rotation lock 0',
        'wm user-rotation lock 1',
        'cmd uimode night yes',
        'cmd uimode night no',
      ),
    ],
    [
      6,
      shell(
        'am startservice -n ledger/.Clerk',
        'am stopservice -n ledger/.Clerk',
        'am broadcast -n ledger/.Post',
      ),
    ],
    [
      6,
      () =>
        page.evaluate(async (index) => {
          const { processes } = await window.tabdroid.snapshot();
          window.tabdroid.service.killProcess(processes[index % processes.length].pid);
        }, random(1000)),
    ],
    [10, () => device.idle()],
    [
      2,
      async () => {
        // In the midst of whatever is going on, with no wait for idle.
        const errors = (await device.shell('logcat -d -s SystemServer AndroidRuntime')).stdout;
        expect(errors).toBe('');
        await page.reload();
        await listen();
      },
    ],
  ].flatMap(([weight, event]) => Array(weight).fill(event));

  for (let count = 0; count < EVENTS; count++) await pick(events)();

  await device.reboot();
  await listen();
  await device.run('am start -S -n ledger/.Main --ez audit true');
  expect(keys.committed.size).toBeGreaterThan(0);
  await expect.poll(() => [...keys.committed].filter((key) => !keys.present.has(key))).toEqual([]);
  expect(pageErrors).toEqual([]);
});
