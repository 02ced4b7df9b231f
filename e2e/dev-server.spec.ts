import { cpSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test, TestDevice } from 'tabdroid/testing';
import { activity, writeApp, writeFolder } from './support/apps';
import { watchErrors } from './support/page-errors';
import { createLinkedProject, edit, REPOSITORY, withServer, writeFiles } from './support/projects';

test.slow();

test('npm start serves a phone that launches apps', async ({ page }) => {
  const errors = watchErrors(page);
  await withServer(REPOSITORY, 'npm start --', async (url, printed) => {
    const device = new TestDevice(page);
    await device.boot(url);
    await device.tapIcon('Hello');
    await expect(page.getByText('Hello, world!')).toBeVisible();
    expect(errors).toEqual([]);
    expect(printed.output).not.toMatch(/\(!\)|warning|error/i);
  });
});

test('the edit loop keeps the page, the activity and its state', async ({ page }) => {
  const project = await createLinkedProject();
  const at = (file: string) => path.join(project, 'apps', file);
  const [source, manifest] = [at('hello/src/MainActivity.ts'), at('hello/AndroidManifest.xml')];
  const outside = writeFolder({ 'word.ts': `export const word = 'Far';` });
  cpSync(writeApp({ label: 'Late', files: { 'src/Main.ts': 'let = ;' } }), at('late'), {
    recursive: true,
  });

  await withServer(project, 'npm start -- --base /deep/path/', async (url, printed) => {
    const device = new TestDevice(page);
    const overlay = page.locator('vite-error-overlay');
    const message = page.getByTestId('message');
    const icon = (name: string) => page.getByRole('button', { name, exact: true });
    await device.boot(url);
    await page.evaluate(() => (document.title = 'never reloaded'));

    await test.step('an app that is broken at the start stops no other, and comes when mended', async () => {
      await expect(overlay.locator('.message-body')).toContainText('late/src/Main.ts:1');
      expect(await device.run('pm list packages -3')).toBe('package:com.example.hello\n');
      writeFiles(at('late'), { 'src/Main.ts': activity('') });
      await expect(overlay).toHaveCount(0);
      await device.tapIcon('Late');
      await device.pressHome();
    });
    const latePid = async () =>
      (await device.snapshot()).processes.find(({ name }) => name === 'test.app')?.pid;
    const pid = await latePid();

    await test.step('a class, a layout and a file from elsewhere', async () => {
      await device.tapIcon('Hello');
      await page.getByTestId('tap').click();
      await expect(message).toHaveText('Taps: 1');
      edit(source, '`Taps:', '`Count:');
      await expect(message).toHaveText('Count: 1');
      edit(at('hello/res/layout/main.xml'), '@string/tap', 'Again');
      await icon('Again').click();
      await expect(message).toHaveText('Count: 2');
      edit(
        source,
        '`Count: ${taps}`);\n  }\n}',
        `word + taps);\n  }\n}\nimport { word } from '${outside}/word';`,
      );
      await expect(message).toHaveText('Far2');
      edit(path.join(outside, 'word.ts'), 'Far', 'Near');
      await expect(message).toHaveText('Near2');
      expect(await latePid(), 'the other app is left alone').toBe(pid);
    });

    await test.step('an error shows while the old version runs', async () => {
      edit(manifest, '".MainActivity"', '".Missing"');
      await expect(overlay.locator('.file')).toContainText('hello/AndroidManifest.xml:3');
      await expect(overlay.locator('.frame')).toContainText('.Missing');
      await page.getByTestId('tap').dispatchEvent('click');
      await expect(message).toHaveText('Near3');
      expect(printed.output).toMatch(/AndroidManifest.xml:3: error: .*Missing/);
      edit(manifest, '".Missing"', '".MainActivity" android:label="Renamed"');
      await expect(overlay).toHaveCount(0);
      await device.pressHome();
      await expect(icon('Renamed')).toBeVisible();
    });

    await test.step('a folder is copied, and one is deleted', async () => {
      cpSync(at('hello'), path.join(project, 'copy'), { recursive: true });
      renameSync(path.join(project, 'copy'), at('copy'));
      await expect(overlay.locator('.message-body')).toContainText(
        '"hello" is already com.example.hello',
      );
      edit(at('copy/AndroidManifest.xml'), 'Renamed', 'Twin');
      edit(at('copy/AndroidManifest.xml'), 'com.example.hello', 'com.example.twin');
      await expect(icon('Twin')).toBeVisible();
      rmSync(at('late'), { recursive: true });
      await expect(icon('Late')).toBeHidden();
      await expect(page).toHaveTitle('never reloaded');
    });

    await test.step('a reload has the same apps', async () => {
      await device.reboot();
      expect(await device.run('pm list packages -3')).toBe(
        'package:com.example.hello\npackage:com.example.twin\n',
      );
    });
  });
});
