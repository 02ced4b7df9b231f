import { expect, test } from 'tabdroid/testing';
import { scriptBytes } from './bench/bytes.js';

/** The aim is 120 kB. Lower this as the figure falls. */
const BUDGET_BYTES = 132_000;

test('the script that home needs fits its budget', async ({ browser, baseURL }) => {
  const { bytes, files } = await scriptBytes(browser, baseURL);
  const table = files.map((file) => `${file.name}: ${file.bytes}`).join('\n');
  expect(table).toMatch(/index.*shared.*system-server|shared.*index.*system-server/s);
  expect(bytes, `gzip bytes:\n${table}`).toBeLessThanOrEqual(BUDGET_BYTES);
});

test('an app that is started before its views have loaded waits for them', async ({ page }) => {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(/app-views.*\.js$/, (route) => released.then(() => route.continue()));
  await page.goto('./');
  await page.getByRole('button', { name: 'Hello', exact: true }).click();
  await expect(page.locator('.starting')).toBeVisible();
  release();
  await page.evaluate(() => window.tabdroid.idle());
  expect(await page.getByText('Hello, world!').isVisible()).toBe(true);
});

test('a part that fails to load is explained', async ({ page }) => {
  await page
    .context()
    .route(/(app-views|other-services)-.*\.js$/, (route) => route.fulfill({ status: 404 }));
  await page.goto('./');
  await expect(page.getByRole('alertdialog')).toContainText(
    /Apps cannot start.*did not load.*app-views.*reload the page/s,
  );
  await expect(page.evaluate(() => window.tabdroid.shell('ps'))).rejects.toThrow(
    /Part of system_server did not load.*other-services-.*reload the page/,
  );
});
