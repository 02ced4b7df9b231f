import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { expect, test, TestDevice } from 'tabdroid/testing';
import { activity, writeApp, writeFolder } from './support/apps';
import { watchErrors } from './support/page-errors';
import { REPOSITORY, run, TABDROID } from './support/projects';
import { withStaticSite } from './support/static-site';

const POLICY = /```text\n([^]*?)```/.exec(readFileSync('docs/embedding.md', 'utf8'))?.[1];

/** An app that shows how often it has been opened on this phone. */
const VISITS = activity(`
  const preferences = this.getSharedPreferences('visits', 0);
  const visits = preferences.getInt('count', 0) + 1;
  preferences.edit().putInt('count', visits).apply();
  const text = new T.TextView(this);
  text.setText('Visit ' + visits);
  this.setContentView(text);`);

async function packed(app: string) {
  await run(app, `${TABDROID} pack . -o app.tapk`);
  return readFileSync(path.join(app, 'app.tapk'));
}

/** Opens a page that has the documented policy, no bundler, and `app.tapk` beside it. */
async function withHostPage(page: Page, body: string, use: () => Promise<void>) {
  const site = writeFolder({
    'app.tapk': await packed(writeApp({ files: { 'src/Main.ts': VISITS } })),
    'index.html': `<!doctype html><meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="${POLICY}"><link rel="icon" href="data:,">
      <script type="module" src="lib/device.js"></script><body style="display: flex">${body}`,
  });
  const errors = watchErrors(page);
  await withStaticSite(
    { '/blog/lib/': path.join(REPOSITORY, 'dist/lib'), '/blog/': site },
    async (origin) => {
      await page.goto(`${origin}/blog/`);
      await use();
      expect(errors).toEqual([]);
    },
  );
}

async function drop(page: Page, files: Record<string, Uint8Array>) {
  const dataTransfer = await page.evaluateHandle(
    (entries) => {
      const transfer = new DataTransfer();
      for (const [name, bytes] of entries)
        transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    Object.entries(files).map(([name, bytes]) => [name, [...bytes]] as const),
  );
  await page.locator('tabdroid-phone').dispatchEvent('dragover', { dataTransfer });
  await expect(page.getByText('Drop a .tapk to install it')).toBeVisible();
  await page.locator('tabdroid-phone').dispatchEvent('drop', { dataTransfer });
}

test('beside the inspector, the phone turns with its screen', async ({ page }) => {
  await withHostPage(page, '<tabdroid-device inspector></tabdroid-device>', async () => {
    const device = new TestDevice(page);
    const screen = page.locator('.screen');
    await device.idle();
    await device.rotate('landscape');
    await expect.poll(() => screen.boundingBox()).toMatchObject({ width: 844, height: 390 });
    await device.rotate('portrait');
    await expect.poll(() => screen.boundingBox()).toMatchObject({ width: 390, height: 844 });
  });
});

test('two phones under the documented policy keep apart, and free their workers', async ({
  page,
}) => {
  const phones = ['one', 'two'].map(
    (id) => `<tabdroid-device id="${id}" apps="app.tapk" open="test.app"></tabdroid-device>`,
  );
  await withHostPage(page, phones.join(''), async () => {
    const [one, two] = ['#one', '#two'].map((selector) => new TestDevice(page, { selector }));
    const visit = (id: string) => page.locator(id).getByText(/^Visit/);
    await one.idle();
    await one.run('am start -S test.app');
    await expect(visit('#one')).toHaveText('Visit 2');
    await expect(visit('#two')).toHaveText('Visit 1');
    await one.openRecents();
    await expect(two).toHaveResumedActivity('Main');

    await two.reboot();
    await expect(visit('#one')).toHaveText('Visit 3');
    await expect(visit('#two')).toHaveText('Visit 2');

    // Each has system_server, Zygote, the app, and a worker in the pool.
    await expect.poll(() => page.workers().length).toBe(8);
    await page.locator('#one').evaluate((phone) => phone.remove());
    await expect.poll(() => page.workers().length).toBe(4);
    await two.pressHome();
    await two.tapIcon('Test');
    await expect(two).toHaveResumedActivity('Main');
  });
});

test('the element follows its properties', async ({ page }) => {
  const scripts: string[] = [];
  page.on('request', (request) => scripts.push(request.url()));
  await withHostPage(page, '', async () => {
    const set = (properties: object) =>
      page.evaluate(async (values) => {
        const phone =
          document.querySelector('tabdroid-device') ?? document.createElement('tabdroid-device');
        const before = phone.device;
        Object.assign(phone, values);
        if (!phone.isConnected) document.body.append(phone);
        return phone.ready.then((device) => (device === before ? 'same' : 'new'), String);
      }, properties);

    expect(await set({ open: 'test.app' })).toContain('Cannot open "test.app"');
    await expect(page.getByRole('alert')).toContainText('Is its .tapk among the apps?');
    await page.context().route('**/nope.tapk', (route) => route.fulfill({ body: 'not a package' }));
    expect(await set({ apps: ['nope.tapk'] })).toMatch(/nope\.tapk: .*not a zip archive/);
    expect(await set({ apps: ['app.tapk'] })).toBe('new');
    await expect(page.getByRole('alert')).toBeHidden();
    await expect(page.getByText('Visit 1')).toBeVisible();
    expect(await set({ apps: [{ url: './app.tapk' }] })).toBe('same');

    await new TestDevice(page).idle();
    expect(await set({ storage: 'other' })).toBe('new');
    await expect(page.getByText('Visit 1')).toBeVisible();
    expect(await set({ storage: null })).toBe('new');
    await expect(page.getByText('Visit 2')).toBeVisible();

    expect(scripts.join()).not.toMatch(/inspector|install-prompt/);
    expect(await set({ inspector: true })).toBe('same');
    await expect(page.locator('tabdroid-inspector > *').first()).toBeVisible();

    const removedEarly = await page.evaluate(() => {
      const phone = document.body.appendChild(document.createElement('tabdroid-device'));
      const { ready } = phone;
      phone.remove();
      return ready.catch(String);
    });
    expect(removedEarly).toContain('removed before it was ready');
  });
});

test('a dropped .tapk installs after a prompt, and a bad file says why not', async ({
  device,
  page,
}) => {
  const tapk = await packed(
    writeApp({
      label: '@string/name',
      manifest: '<uses-permission android:name="android.permission.INTERNET" />',
      files: {
        'src/Main.ts': VISITS,
        'res/values/strings.xml':
          '<resources><string name="name">&lt;b>Visits</string></resources>',
      },
    }),
  );
  const dialog = page.getByRole('dialog');
  const press = (name: string) => dialog.getByRole('button', { name, exact: true }).click();

  await drop(page, { 'cat.png': Buffer.from('not a zip'), 'real.apk': tapk, 'visits.tapk': tapk });
  await expect(dialog).toContainText(/App not installed\s*cat.png[^]*not a usable .tapk/);
  await press('OK');
  await expect(dialog).toContainText('an app for Android itself');
  await page.keyboard.press('Escape');
  await expect(dialog).toHaveAccessibleName('<b>Visits');
  await expect(dialog).toContainText('test.app, version 1');
  await expect(dialog.getByRole('listitem')).toHaveText(['android.permission.INTERNET']);
  await press('Cancel');
  await expect(dialog).toBeHidden();
  expect(await device.run('pm list packages test')).toBe('');

  await drop(page, { 'visits.tapk': tapk });
  await press('Install');
  await press('Open');
  await expect(page.getByText('Visit 1')).toBeVisible();

  await drop(page, { 'visits.tapk': tapk });
  await expect(dialog).toContainText('update this app');
});

test('the site works under a sub-path, with no special headers', async ({ page }) => {
  const errors = watchErrors(page);
  await withStaticSite({ '/some/where/': path.join(REPOSITORY, 'dist/site') }, async (origin) => {
    const device = new TestDevice(page);
    await device.boot(`${origin}/some/where/`);
    await device.tapIcon('Hello');
    await expect(page.getByText('Hello, world!')).toBeVisible();
    expect(errors).toEqual([]);
  });
});
