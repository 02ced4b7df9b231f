import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { expect, test, type TestDevice } from 'tabdroid/testing';
import { activity, LAUNCHER_FILTER, writeApp } from './support/apps';

const phoneOf = (page: Page) => page.locator('tabdroid-phone');
const button = (page: Page, name: string) =>
  phoneOf(page).getByRole('button', { name, exact: true });
const recentsOf = (page: Page) => page.getByRole('region', { name: 'Recent apps' });

/** The package whose activity is in front. */
const front = async (device: TestDevice) =>
  (await device.snapshot()).tasks[0].activities[0].component.split('/')[0];
const processes = async (device: TestDevice) =>
  (await device.snapshot()).processes.map(({ name }) => name);

async function tap(device: TestDevice, name: string) {
  await button(device.page, name).click();
  await device.idle();
}

async function centreOf(locator: Locator) {
  await locator.hover();
  const { x, y, width, height } = (await locator.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

async function drag(locator: Locator, dy: number) {
  const { mouse } = locator.page();
  const { x, y } = await centreOf(locator);
  await mouse.down();
  await mouse.move(x, y + dy, { steps: 4 });
  await mouse.up();
}

/** An app that logs each `onCreate` with its screen, and has a field, a toast and a way to hang. */
const probe = () =>
  writeApp({
    files: {
      'src/Main.ts': activity(`
        const { screenWidthDp, screenHeightDp } = this.getResources().getConfiguration();
        T.Log.i('created', screenWidthDp + 'x' + screenHeightDp);
        const column = new T.LinearLayout(this);
        column.setOrientation(T.LinearLayout.VERTICAL);
        column.addView(new T.EditText(this));
        const add = (text, onClick) => {
          const button = new T.Button(this);
          button.setText(text);
          button.setOnClickListener(onClick);
          column.addView(button);
        };
        add('Again', () => this.startActivity(new T.Intent(this, this.constructor)));
        add('Quietly', () => this.startActivity(
          new T.Intent(this, this.constructor).addFlags(T.Intent.FLAG_ACTIVITY_NO_ANIMATION)));
        add('Send', () => this.startActivity(new T.Intent('test.SEND')));
        add('Toast', () => T.Toast.makeText(this, '<b>Saved</b>', T.Toast.LENGTH_LONG).show());
        add('Hang', () => { for (;;); });
        this.setContentView(column);`),
    },
  });

const receiver = (label: string) =>
  writeApp({
    package: `test.${label.toLowerCase()}`,
    label,
    components: `<activity android:name=".Main" android:exported="true"><intent-filter>
      <action android:name="test.SEND" /><category android:name="android.intent.category.DEFAULT" />
    </intent-filter></activity>`,
    files: { 'src/Main.ts': activity('') },
  });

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
      await device.tapIcon('Extra 39');
      expect(await front(device)).toBe('test.app');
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

test('Recents shows each task, alive or dead, and dismisses it', async ({ device, page }) => {
  // The previews are closed to the page, so the test keeps hold of each root as it is made.
  await page.evaluate(() => {
    const { attachShadow } = Element.prototype;
    Element.prototype.attachShadow = function (options) {
      return Object.assign(this, { root: attachShadow.call(this, options) }).root;
    };
  });
  const cards = recentsOf(page).getByRole('button').filter({ hasNotText: 'Clear all' });
  const previewOf = (name: string) =>
    button(page, name)
      .locator('.snapshot')
      .evaluate(({ root }: HTMLElement & { root: ShadowRoot }) => ({
        text: root.textContent,
        value: root.querySelector<HTMLInputElement>('input, textarea')?.value,
      }));

  await device.install(probe());
  await device.tapIcon('Test');
  await phoneOf(page).getByRole('textbox').fill('a draft');
  await device.launch('com.example.counter');
  await device.shell('am kill test.app');
  await device.launch('com.example.hello');
  await tap(device, 'Recents');

  await expect(cards).toHaveText([/Hello/, /Counter/, /Test\s*Not running/]);
  expect((await previewOf('Hello')).text).toContain('Hello, world!');
  expect((await previewOf('Test')).value).toBe('a draft');
  await expect(page.getByText('Hello, world!')).toHaveCount(0);
  await expect(page.getByTestId('count')).toHaveCount(0);

  await test.step('Back returns to the app, and two presses swap the last two', async () => {
    await device.pressBack();
    expect(await front(device)).toBe('com.example.hello');
    await tap(device, 'Recents');
    await tap(device, 'Recents');
    expect(await front(device)).toBe('com.example.counter');
  });

  await test.step('from home, Back returns to home', async () => {
    await device.pressHome();
    await tap(device, 'Recents');
    await device.pressBack();
    expect(await front(device)).toBe('com.tabdroid.launcher');
    await expect(recentsOf(page)).toHaveCount(0);
  });

  await test.step('a card brings a dead task back', async () => {
    await tap(device, 'Recents');
    await tap(device, 'Test');
    expect(await front(device)).toBe('test.app');
  });

  await test.step('a swipe, Delete and Clear all dismiss', async () => {
    await tap(device, 'Recents');
    await drag(button(page, 'Test'), -30);
    await device.idle();
    await expect(cards).toHaveCount(3);
    await drag(button(page, 'Test'), -160);
    await expect(cards).toHaveText([/Counter/, /Hello/]);
    await expect(button(page, 'Counter')).toBeFocused();
    await page.keyboard.press('Delete');
    await expect(cards).toHaveText([/Hello/]);
    await tap(device, 'Clear all');
    await expect(recentsOf(page)).toHaveCount(0);
    expect(await processes(device)).toEqual(['com.tabdroid.launcher']);
    await tap(device, 'Recents');
    await expect(recentsOf(page)).toHaveText('No recent items');
  });
});

test('a window grows from its icon, and is alone once the phone is idle', async ({
  device,
  page,
}) => {
  await device.install(probe());
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  const played = await page.evaluateHandle(() => {
    const list: { animation: Animation; x: number; y: number; width: number }[] = [];
    const { animate } = Element.prototype;
    Element.prototype.animate = function (...args) {
      const animation = animate.apply(this, args);
      const { x, y, width, height } = this.getBoundingClientRect();
      if (this.matches('.window'))
        list.push({ animation, x: x + width / 2, y: y + height / 2, width });
      return animation;
    };
    return list;
  });
  const takePlayed = () =>
    played.evaluate((list) =>
      list.splice(0).map(({ animation, ...start }) => ({ ...start, state: animation.playState })),
    );

  const icon = await centreOf(button(page, 'Test').locator('.app-icon'));
  await device.tapIcon('Test');
  const [entering, exiting] = await takePlayed();
  expect(entering).toEqual({
    x: expect.closeTo(icon.x, 0),
    y: expect.closeTo(icon.y, 0),
    width: expect.closeTo(56, -1),
    state: 'idle',
  });
  expect(exiting.state).toBe('idle');

  await tap(device, 'Again');
  expect(await takePlayed()).toHaveLength(2);
  await expect(page.getByText('Quietly')).toHaveCount(1);

  await tap(device, 'Quietly');
  expect(await takePlayed()).toEqual([]);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await device.pressHome();
  expect(await takePlayed()).toEqual([]);
  await expect(page.getByText('Quietly')).toHaveCount(0);
});

test('the focus follows the top activity, but is never taken from the page', async ({
  device,
  page,
}) => {
  await device.install(probe());
  await button(page, 'Test').focus();
  await page.keyboard.press('Enter');
  await device.idle();
  await button(page, 'Again').focus();
  await page.keyboard.press('Enter');
  await device.idle();
  await expect(page.locator('.window:not([inert]):focus-within')).toContainText('Again');

  await page.keyboard.press('Escape');
  await expect(button(page, 'Again')).toBeFocused();
  await button(page, 'Again').blur();
  await page.keyboard.press('Escape');
  await expect(button(page, 'Test')).toBeFocused();

  const rotate = page.getByRole('button', { name: 'Rotate' });
  await rotate.focus();
  await device.launch('test.app');
  await page.keyboard.press('Escape');
  await device.idle();
  await expect(rotate).toBeFocused();
  expect(await front(device)).toBe('test.app');
});

test('the site rotates the phone, and kills the app in front', async ({ device, page }) => {
  const size = async () => {
    const { width, height } = (await page.locator('.screen').boundingBox())!;
    return [width, height];
  };
  await expect(page.locator('tabdroid-inspector')).toBeVisible();
  await device.install(probe());
  await device.tapIcon('Test');

  await page.getByRole('button', { name: 'Rotate' }).click();
  await expect.poll(size).toEqual([844, 390]);
  await page.getByRole('button', { name: 'Rotate' }).click();
  await expect.poll(size).toEqual([390, 844]);
  await device.idle();
  expect(await device.logcat('created')).toEqual(['390x768', '844x314', '390x768']);

  await device.launch('com.example.counter');
  await page.getByTestId('increment').click();
  await page.getByRole('button', { name: 'Kill process' }).first().click();
  await expect(page.getByText('it comes back from its saved state')).toBeVisible();
  expect(await processes(device)).toEqual(['com.tabdroid.launcher', 'test.app']);
  // Not even the inspector, which has watched it start, has another button by this name.
  await page.getByRole('button', { name: 'Counter' }).click();
  await expect(page.getByTestId('count')).toHaveText('1');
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

test('the resolver offers each app, and a touch outside closes it', async ({ device, page }) => {
  for (const app of [probe(), receiver('Mail'), receiver('Chat')]) await device.install(app);
  const sheet = page.getByRole('dialog', { name: 'Open with' });
  await device.tapIcon('Test');
  await tap(device, 'Send');
  await expect(sheet.getByRole('button')).toHaveCount(2);
  await phoneOf(page).click({ position: { x: 195, y: 200 } });
  await device.idle();
  await expect(sheet).toHaveCount(0);
  expect(await front(device)).toBe('test.app');

  await tap(device, 'Send');
  await tap(device, 'Mail');
  expect(await front(device)).toBe('test.mail');
});

test("a toast shows an app's text as text, and goes by itself", async ({ device, page }) => {
  const toast = phoneOf(page).getByRole('status');
  await device.install(probe());
  await device.tapIcon('Test');
  await button(page, 'Toast').click();
  await expect(toast).toHaveText('<b>Saved</b>');
  await expect(toast).toBeEmpty({ timeout: 10_000 });
});

test.describe('when an app fails', () => {
  test.use({ allowCrashes: true });

  test('a dialog covers all but the navigation bar', async ({ device, page }) => {
    const dialog = page.getByRole('alertdialog');
    await device.install(probe());
    await device.tapIcon('Test');
    await device.shell('am crash test.app');
    await expect(dialog).toBeFocused();
    await expect(dialog).toHaveAccessibleName(/Test/);
    await expect(page.locator('.windows')).toHaveAttribute('inert');
    await tap(device, 'Back');
    await expect(dialog).toHaveCount(0);
    await expect(button(page, 'Test')).toBeFocused();

    await device.tapIcon('Test');
    await button(page, 'Hang').click();
    await button(page, 'Back').click();
    await expect(dialog.getByRole('button')).toHaveText(['Wait', 'Close app'], { timeout: 20_000 });
    await tap(device, 'Close app');
    expect(await processes(device)).not.toContain('test.app');
  });

  for (const colorScheme of ['light', 'dark'] as const) {
    test(`axe finds nothing in the ${colorScheme} theme`, async ({ device, page }) => {
      const check = (name: string) =>
        test.step(name, async () => {
          await device.idle();
          const axe = new AxeBuilder({ page }).setLegacyMode().options({ iframes: false });
          const { violations } = await axe.exclude('tabdroid-inspector').analyze();
          expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual(
            [],
          );
        });
      await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
      for (const app of [receiver('Mail'), receiver('Chat')]) await device.install(app);

      await check('home');
      await tap(device, 'All apps');
      await check('the drawer');
      await button(page, 'Hello').click({ button: 'right' });
      await check('the menu');
      await page.getByRole('menuitem', { name: 'Uninstall' }).click();
      await check('the question before an uninstall');
      await device.launch('com.example.hello');
      await tap(device, 'Recents');
      await check('Recents');
      await device.shell('am start -a test.SEND');
      await check('the resolver');
      await device.launch('com.example.counter');
      await device.shell('am crash com.example.counter');
      await expect(page.getByRole('alertdialog')).toBeVisible();
      await check('the crash dialog');
    });
  }
});

test('the phone needs no inline style, and brings its own font', async ({ device, page }) => {
  await page.route(page.url(), async (route) => {
    const response = await route.fetch();
    const policy = { 'content-security-policy': "style-src 'self'; font-src 'self'" };
    await route.fulfill({ response, headers: { ...response.headers(), ...policy } });
  });
  const refusals: string[] = [];
  page.on('console', (message) => {
    if (message.text().includes('Content Security Policy')) refusals.push(message.text());
  });
  await device.boot();
  await device.tapIcon('Counter');
  await tap(device, 'Recents');
  await expect(page.locator('.snapshot')).toBeVisible();
  expect(refusals).toEqual([]);
  expect(
    await page.evaluate(async () =>
      [...(await document.fonts.ready)].map(({ family, status }) => [family, status]),
    ),
  ).toEqual([[expect.stringContaining('Tabdroid Roboto'), 'loaded']]);
});
