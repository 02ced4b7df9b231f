import type { Locator } from '@playwright/test';
import { expect, test } from 'tabdroid/testing';
import { activity, LAUNCHER_FILTER, writeApp } from './support/apps';
import {
  button,
  centreOf,
  drag,
  front,
  phoneOf,
  probe,
  processes,
  recentsOf,
  tap,
} from './support/phone';

test.describe('home', () => {
  test.use({ viewport: { width: 1280, height: 720 } });

  test('has one button for each app, however many are installed', async ({ device, page }) => {
    const names = Array.from({ length: 30 }, (_, index) => `Extra ${index + 10}`);
    const aliases = names.map(
      (name, index) =>
        `<activity-alias android:name=".A${index}" android:targetActivity=".Main" android:label="${name}">${LAUNCHER_FILTER}</activity-alias>`,
    );
    await device.install(
      writeApp({
        components: `<activity android:name=".Main" />${aliases.join('')}`,
        files: { 'src/Main.ts': activity('') },
      }),
    );
    for (const name of ['Hello', 'Counter', 'Extra 10', 'Extra 39'])
      await expect(page.getByRole('button', { name })).toHaveCount(1);
    await expect(phoneOf(page)).toBeInViewport({ ratio: 1 });

    await test.step('the grid scrolls, and is where it was after a launch', async () => {
      await button(page, 'Extra 39').scrollIntoViewIfNeeded();
      await expect(button(page, 'Extra 10')).toHaveClass(/out-of-view/);
      const before = await button(page, 'Extra 39').boundingBox();
      await device.tapIcon('Extra 39');
      expect(await front(device)).toBe('test.app');
      await device.pressBack();
      expect(await button(page, 'Extra 39').boundingBox()).toEqual(before);
      await device.tapIcon('Extra 39');
      await device.pressHome();
      await expect(button(page, 'Extra 39')).toBeInViewport();
      await expect(button(page, 'Extra 10')).not.toBeInViewport();
    });
  });

  test('has a drawer with a search', async ({ device, page }) => {
    const drawer = page.getByRole('dialog', { name: 'All apps' });
    await drag(button(page, 'Counter'), -120);
    await expect(drawer.getByRole('searchbox')).toBeFocused();
    expect(await front(device)).toBe('com.tabdroid.launcher');
    await expect(page.getByRole('button', { name: 'Hello' })).toHaveCount(1);

    await page.keyboard.type('zzz');
    await expect(drawer).toContainText('No apps match “zzz”');
    await drawer.getByRole('searchbox').fill('HELL');
    await expect(drawer.getByRole('button')).toHaveText(['Hello']);
    await page.keyboard.press('Enter');
    await device.idle();
    expect(await front(device)).toBe('com.example.hello');

    await device.pressBack();
    await expect(drawer).toHaveCount(0);
    for (const key of ['Back', 'Home']) {
      await tap(device, 'All apps');
      await expect(drawer).toBeVisible();
      await tap(device, key);
      await expect(drawer).toHaveCount(0);
    }
  });

  test("has a menu behind each app's icon", async ({ device, page }) => {
    const item = (name: string) => page.getByRole('menuitem', { name });
    await device.install(probe());
    await device.tapIcon('Test');
    await device.pressHome();

    await test.step('a long press opens it, and does not launch', async () => {
      await button(page, 'Test').hover();
      await page.mouse.down();
      await expect(page.getByRole('menuitem')).toHaveText(['App info', 'Force stop', 'Uninstall']);
      await page.mouse.up();
      await item('Force stop').click();
      await expect.poll(() => processes(device)).not.toContain('test.app');
    });

    await test.step('App info asks for the details of the package', async () => {
      await device.shell('logcat -c');
      await device.install(
        writeApp({
          package: 'test.details',
          components: `<activity android:name=".Main" android:exported="true"><intent-filter>
            <action android:name="android.settings.APPLICATION_DETAILS_SETTINGS" />
            <category android:name="android.intent.category.DEFAULT" /><data android:scheme="package" />
          </intent-filter></activity>`,
          files: { 'src/Main.ts': activity('') },
        }),
      );
      await button(page, 'Test').click({ button: 'right' });
      await item('App info').click();
      await device.idle();
      expect((await device.logcat('ActivityTaskManager')).join('\n')).toContain(
        'act=android.settings.APPLICATION_DETAILS_SETTINGS dat=package:test.app',
      );
      await device.pressHome();
    });

    await test.step('Uninstall asks first, and all of it works by keyboard', async () => {
      const question = page.getByRole('alertdialog', { name: 'Uninstall Test?' });
      const ask = async () => {
        for (const key of ['ContextMenu', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
        await expect(question.getByRole('button', { name: 'Cancel' })).toBeFocused();
      };
      await button(page, 'Test').focus();
      await ask();
      await page.keyboard.press('Escape');
      await expect(button(page, 'Test')).toBeFocused();
      await ask();
      await question.getByRole('button', { name: 'Uninstall' }).click();
      await expect(button(page, 'Test')).toHaveCount(0);
    });
  });
});

test.describe('on a real phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('the screen is the page, and follows it', async ({ device, page }) => {
    const created = () => device.logcat('created');
    expect(await phoneOf(page).boundingBox()).toEqual({ x: 0, y: 0, width: 390, height: 844 });
    await device.install(probe());
    await button(page, 'Test').tap();

    await test.step('a soft keyboard is no change of size, though a change of theme still counts', async () => {
      await phoneOf(page).getByRole('textbox').tap();
      await page.setViewportSize({ width: 390, height: 500 });
      await page.emulateMedia({ colorScheme: 'dark' });
      await expect.poll(created).toEqual(['390x768', '390x768']);
      await expect(page.locator('.status-bar')).toHaveCSS('color', 'rgb(255, 255, 255)');
    });

    await page.setViewportSize({ width: 844, height: 390 });
    await expect.poll(async () => (await created()).at(-1)).toBe('844x314');

    await test.step('a screen of the other shape is scaled to fit', async () => {
      await device.shell('wm user-rotation lock 1');
      await device.idle();
      expect((await page.locator('.screen').boundingBox())!.height).toBeCloseTo(390);
    });

    await test.step('the inspector loads when it is asked for', async () => {
      await expect(page.locator('tabdroid-inspector')).toHaveCount(0);
      await page.getByRole('button', { name: 'Inspector' }).tap();
      await expect(page.locator('tabdroid-inspector')).toBeVisible();
      await expect(button(page, 'Home')).toBeHidden();
      await page.getByRole('button', { name: 'Done' }).tap();
      await expect(button(page, 'Home')).toBeVisible();
    });
  });

  test('a finger opens the drawer and the menu, and dismisses a task', async ({ device, page }) => {
    const session = await page.context().newCDPSession(page);
    const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...touchPoints) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints });
    const swipeUp = async (locator: Locator) => {
      const { x, y } = await centreOf(locator);
      await touch('touchStart', { x, y });
      for (const dy of [30, 80, 160]) await touch('touchMove', { x, y: y - dy });
      await touch('touchEnd');
    };

    await swipeUp(button(page, 'Hello'));
    await expect(page.getByRole('searchbox')).toBeVisible();
    await expect(page.getByRole('searchbox')).not.toBeFocused();
    await touch('touchStart', await centreOf(button(page, 'Hello')));
    await expect(page.getByRole('menu', { name: 'Hello' })).toBeInViewport({ ratio: 1 });
    await touch('touchEnd');
    await device.idle();
    await expect(page.getByRole('menu')).toBeVisible();

    await device.launch('com.example.hello');
    await button(page, 'Recents').tap();
    await swipeUp(recentsOf(page).getByRole('button', { name: 'Hello' }));
    await expect.poll(() => processes(device)).toEqual(['com.tabdroid.launcher']);
  });
});
