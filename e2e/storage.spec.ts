import { expect, test } from 'tabdroid/testing';
import { activity, writeApp } from './support/apps';

/** Counts its launches in preferences, and logs the count, whether it was stored, and its version. */
const counting = (version = 1) =>
  writeApp({
    files: {
      'src/Main.ts': activity(`
        const prefs = this.getSharedPreferences('p', T.Context.MODE_PRIVATE);
        const count = prefs.getInt('count', 0) + 1;
        prefs.edit().putInt('count', count).commit().then((stored) => T.Log.i('count', [count, stored, 'v${version}'].join(' ')));`),
    },
  });

async function launch(device) {
  await device.run('am force-stop test.app');
  await device.clearLogcat();
  await device.launch('test.app');
  return (await device.logcat('count')).join();
}

/** Runs `work` on the phone's object store, from the page, and gives its request's result. */
const inStore = (page, work: string) =>
  page.evaluate(
    (source) =>
      new Promise((resolve) => {
        indexedDB.open('tabdroid:tabdroid').onsuccess = ({ target: { result: database } }) => {
          const transaction = database.transaction('device', 'readwrite');
          const request = new Function('store', `return ${source}`)(
            transaction.objectStore('device'),
          );
          transaction.oncomplete = () => resolve(request.result);
          database.close();
        };
      }),
    work,
  );

const systemServer = (page) =>
  page.workers().find((worker) => worker.url().includes('system-server'));

test('an app and its data survive a reload, an update and a failed install, but not pm clear', async ({
  device,
}) => {
  await device.install(counting());
  expect(await launch(device)).toBe('1 true v1');
  await device.pressBack();
  await device.reboot();
  expect(await launch(device)).toBe('2 true v1');
  await device.install(counting(2));
  await expect(device.install(Uint8Array.of(1, 2, 3))).rejects.toThrow(
    'INSTALL_FAILED_INVALID_APK',
  );
  expect(await launch(device)).toBe('3 true v2');
  await device.run('pm clear test.app');
  expect(await launch(device)).toBe('1 true v2');

  for (const name of ['test.app', 'com.example.hello']) await device.run(`pm uninstall ${name}`);
  await device.reboot();
  expect(await device.run('pm list packages')).not.toMatch(/test.app|hello/);
  await device.run('pm install-existing com.example.hello');
  await device.tapIcon('Hello');
});

test('a reload comes back to the same screen, with what was typed, and invents no callback', async ({
  device,
  page,
}) => {
  await device.tapIcon('Counter');
  await page.getByTestId('increment').click();
  await device.run('cmd uimode night yes');
  await device.install(
    writeApp({
      files: {
        'res/layout/main.xml': `<EditText xmlns:android="http://schemas.android.com/apk/res/android" android:id="@+id/field" android:hint="Field" />`,
        'src/Main.ts': `import { R } from '../gen/R';\n${activity('this.setContentView(R.layout.main);', `onSaveInstanceState(out) { super.onSaveInstanceState(out); T.Log.i('saved', 'now'); }`)}`,
      },
    }),
  );
  await device.launch('test.app');
  await page.getByTestId('field').pressSequentially('half a thought');
  await device.idle();
  expect(await device.logcat('saved')).toEqual([]);

  // Twice, since the text must also outlast a run in which nobody touched it.
  for (let round = 0; round < 2; round++) {
    await device.reboot();
    await expect(page.getByTestId('field')).toHaveValue('half a thought');
  }
  expect(await device.run('cmd uimode night')).toBe('Night mode: yes\n');
  await device.launch('com.example.counter');
  await expect(page.getByTestId('count')).toHaveText('1');
});

test('a full quota and a lost connection are reported, and what was stored is kept', async ({
  device,
  page,
}) => {
  await device.install(counting());
  await launch(device);
  for (const [name, title] of [
    ['QuotaExceededError', 'Storage is full'],
    ['InvalidStateError', 'Storage cannot be written'],
  ]) {
    await systemServer(page).evaluate((error) => {
      self.put ??= IDBObjectStore.prototype.put;
      IDBObjectStore.prototype.put = () => {
        throw new DOMException('As the browser would', error);
      };
    }, name);
    expect(await launch(device)).toContain('false');
    await page
      .getByRole('alertdialog', { name: title })
      .getByRole('button', { name: 'OK' })
      .click();
  }
  expect(await inStore(page, `store.get('app/test.app/prefs/p')`)).toEqual({
    version: 1,
    data: [['count', 1]],
  });
  await systemServer(page).evaluate(() => (IDBObjectStore.prototype.put = self.put));
  expect(await launch(device)).toBe('4 true v1');
});

test('a damaged record and a newer one are reported, and left as they are', async ({
  device,
  page,
}) => {
  await device.install(counting());
  await inStore(page, `store.put('rubbish', 'settings')`);
  await device.reboot();
  await expect(
    page.getByRole('alertdialog', { name: 'Some stored data is damaged' }),
  ).toBeVisible();

  await inStore(page, `store.put({ version: 99 }, 'from the future')`);
  const before = await inStore(page, 'store.getAll()');
  await device.reboot();
  await page
    .getByRole('alertdialog', { name: 'from a newer Tabdroid' })
    .getByRole('button')
    .click();
  await device.tapIcon('Counter');
  expect(await inStore(page, 'store.getAll()')).toEqual(before);
});

test('with no IndexedDB the phone says so, and works', async ({ device, page, context }) => {
  await context.route('**/system-server*.js', async (route) => {
    const response = await route.fetch();
    await route.fulfill({
      response,
      body: `Object.defineProperty(self, 'indexedDB', { value: undefined });${await response.text()}`,
    });
  });
  await device.reboot();
  await page
    .getByRole('alertdialog', { name: 'Storage is not available' })
    .getByRole('button')
    .click();
  await device.install(counting());
  expect(await launch(device)).toBe('1 false v1');
});
