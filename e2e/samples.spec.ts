import AxeBuilder from '@axe-core/playwright';
import { expect, test } from 'tabdroid/testing';

/** Checks the screen that is showing with axe, in light and then in dark. */
async function expectAccessible(device) {
  for (const night of ['yes', 'no']) {
    await device.run(`cmd uimode night ${night}`);
    const { violations } = await new AxeBuilder({ page: device.page })
      .include('tabdroid-device')
      .analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  }
}

const button = (page, name) =>
  page.locator('tabdroid-device').getByRole('button', { name, exact: true });

test('Hello greets', async ({ device, page }) => {
  await device.tapIcon('Hello');
  await expect(page.getByText('Hello, world!')).toBeVisible();
  await expectAccessible(device);
});

test('Counter keeps its count through a rotation and process death', async ({ device, page }) => {
  await device.tapIcon('Counter');
  await button(page, 'Add one').dblclick();
  await expectAccessible(device);
  await device.rotate('landscape');
  await device.killProcess();
  await device.tapIcon('Counter');
  await button(page, 'Details').click();
  await expect(page.getByTestId('summary')).toHaveText('You have tapped 2 times.');
});

test('Notes writes, searches, takes a share, deletes, and keeps its notes', async ({
  device,
  page,
}) => {
  const rows = page.getByTestId('list').getByRole('listitem');
  await device.tapIcon('Notes');
  await button(page, 'New note').click();
  await page.getByRole('textbox', { name: 'Title' }).fill('Shopping');
  await page.getByRole('textbox', { name: 'Note' }).fill('Milk');
  await expectAccessible(device);
  await button(page, 'Save').click();
  await expect(rows).toHaveText([/Shopping\s*Milk/]);

  await device.run(
    'am start -a android.intent.action.SEND -t text/plain --es android.intent.extra.TEXT "Shared words"',
  );
  await device.pressBack();
  await device.reboot();
  await expect(rows).toHaveText([/Untitled\s*Shared words/, /Shopping/]);
  await expectAccessible(device);

  await page.getByRole('textbox', { name: 'Search' }).fill('milk');
  await expect(rows).toHaveCount(1);
  await rows.click();
  await button(page, 'More options').click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await button(page, 'Delete').click();
  await expect(page.getByTestId('empty')).toHaveText('Nothing matches.');
  await expect(page.getByRole('status').filter({ hasText: 'Deleted' })).toBeVisible();
});

test("Digest reads Notes' provider once it is allowed to", async ({ device, page }) => {
  await device.run(
    'am start -a android.intent.action.SEND -t text/plain --es android.intent.extra.TEXT "A secret"',
  );
  await device.pressBack();
  await device.run('am force-stop com.example.notes');
  await device.tapIcon('Digest');
  await button(page, 'Ask for access').click();
  await button(page, 'Allow').click();
  await expect(page.getByTestId('list').getByRole('listitem')).toHaveText(['A secret']);
  await expectAccessible(device);
});

test('Calculator calculates, and has more keys in landscape', async ({ device, page }) => {
  const press = async (keys) => {
    for (const key of keys) await button(page, key).click();
  };
  await device.tapIcon('Calculator');
  await press('.1+.2×4');
  await expect(page.getByTestId('result')).toHaveText('0.9');
  await expect(button(page, '√')).toBeHidden();
  await expectAccessible(device);
  await device.rotate('landscape');
  await press('+√9=');
  await expect(page.getByTestId('formula')).toHaveText('3.9');
  await press('÷0=');
  await expect(page.getByTestId('result')).toHaveText('Not a number');
});

test('Bricks plays, and pauses in onPause', async ({ device, page }) => {
  const picture = () =>
    page
      .getByTestId('board')
      .locator('canvas')
      .evaluate((canvas) => canvas.toDataURL());
  await device.tapIcon('Bricks');
  await expectAccessible(device);
  await page.getByTestId('play').click();
  await expect(page.getByTestId('score')).toHaveText(/Score [1-9]/);
  await device.pressHome();
  await device.tapIcon('Bricks');
  await expect(page.getByTestId('play')).toHaveText('Paused. Carry on');
  const paused = await picture();
  await device.pressHome();
  await device.tapIcon('Bricks');
  expect(await picture()).toBe(paused);
  await page.getByTestId('play').click();
  await expect.poll(picture).not.toBe(paused);
});

test('Launch Lab shows the stack, the reason and the callbacks', async ({ device, page }) => {
  const shown = (id) => page.getByTestId(id).filter({ visible: true });
  const start = async (mode) => {
    await page.getByRole('combobox', { name: 'Launch mode' }).selectOption({ label: mode });
    await button(page, 'Start').click();
    await device.idle();
  };
  await device.tapIcon('Launch Lab');
  await start('singleTop');
  await start('singleTop');
  await expect(shown('stack')).toHaveText(['SingleTop\nStandard']);
  await expect(shown('why')).toContainText('already on top, so onNewIntent');
  await expect(shown('callbacks')).toContainText('SingleTop #2 onNewIntent');
  await page.getByRole('checkbox', { name: 'CLEAR_TOP' }).check();
  await start('standard');
  await expect(shown('stack')).toHaveText(['Standard']);
  await expectAccessible(device);
});

test('Timer counts behind Home, and notifies when it ends', async ({ device, page }) => {
  const adj = async () =>
    (await device.snapshot()).processes.find(({ name }) => name === 'com.example.timer').adj;
  await device.tapIcon('Timer');
  await expectAccessible(device);
  await button(page, 'Start').click();
  await button(page, 'Allow').click();
  await device.pressHome();
  expect(await adj()).toBe(200);
  await device.run('cmd statusbar expand-notifications');
  await button(page, 'Stop').click();
  await expect(page.getByRole('dialog')).toHaveText('No notifications');
  await device.pressBack();

  await device.tapIcon('Timer');
  await page.getByRole('radio', { name: '3 s' }).check();
  await button(page, 'Start').click();
  await device.pressHome();
  await page.getByRole('button', { name: 'Time is up' }).click({ timeout: 15_000 });
  await expect(page.getByTestId('time')).toBeVisible();
});

test('Settings changes the device, and manages an app', async ({ device, page }) => {
  const setting = (key) =>
    expect.poll(async () => (await device.shell(`settings get ${key}`)).stdout.trim());
  await device.run('pm grant com.example.timer android.permission.POST_NOTIFICATIONS');
  await device.tapIcon('Settings');
  await expectAccessible(device);
  await page.getByRole('switch', { name: 'Dark theme' }).click();
  await setting('secure ui_night_mode').toBe('2');
  await device.idle();
  await page.getByRole('switch', { name: "Don't keep activities" }).click();
  await setting('global always_finish_activities').toBe('1');
  for (const [name, label, key, value] of [
    ['Font size', 'Largest', 'system font_scale', '1.3'],
    ['Language', 'Deutsch', 'system system_locales', 'de-DE'],
    ['Background process limit', 'At most 2', 'global max_cached_processes', '2'],
  ]) {
    await page.getByRole('combobox', { name }).selectOption({ label });
    await setting(key).toBe(value);
    await device.idle();
  }

  await button(page, 'Timer').click();
  await page.getByRole('switch', { name: 'Send you notifications' }).click();
  await expect
    .poll(() => device.run('dumpsys package com.example.timer'))
    .toContain('POST_NOTIFICATIONS: granted=false');
  await expectAccessible(device);
  await button(page, 'Uninstall').click();
  await button(page, 'OK').click();
  await expect(page.getByRole('switch', { name: 'Dark theme' })).toBeVisible();
  expect(await device.run('pm list packages')).not.toContain('timer');
});
