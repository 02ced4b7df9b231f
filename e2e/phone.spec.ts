import AxeBuilder from '@axe-core/playwright';
import { expect, test } from 'tabdroid/testing';
import {
  button,
  centreOf,
  drag,
  front,
  phoneOf,
  probe,
  processes,
  receiver,
  recentsOf,
  tap,
} from './support/phone';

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
