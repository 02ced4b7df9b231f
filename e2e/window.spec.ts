import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from 'tabdroid/testing';
import { activity, LAUNCHER_FILTER, writeApp } from './support/apps';

const NS = `xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto"`;
const LOG = `log(...words) { T.Log.i('App', words.join(' ')); return true; }`;

/** An activity with a button for each of `actions`. */
function screen(actions: Record<string, string>, members = '', body = '') {
  const buttons = Object.entries(actions).map(
    ([name, code]) => `{ const button = new T.Button(this); button.setText('${name}');
      button.setOnClickListener((view) => { ${code} }); column.addView(button); }`,
  );
  return `import { R } from '../gen/R';
    ${activity(
      `const column = new T.LinearLayout(this);
      column.setOrientation(T.LinearLayout.VERTICAL);
      ${buttons.join('\n')}
      this.setContentView(column);
      ${body}`,
      `${LOG} ${members}`,
    )}`;
}

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function expectAccessible(page: Page) {
  const axe = new AxeBuilder({ page }).include('tabdroid-device');
  expect((await axe.analyze()).violations).toEqual([]);
}

/** What the app has logged since this was last called. */
async function takeLog(device) {
  await device.idle();
  const lines = await device.logcat('App');
  await device.shell('logcat -c');
  return lines;
}

const FILES = {
  'res/drawable/star.xml': `<vector ${NS} android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24" android:tint="?attr/colorControlNormal">
    <path android:fillColor="#fff" android:pathData="M12,17.3L18.2,21l-1.6,-7L22,9.2l-7.2,-0.6L12,2 9.2,8.6 2,9.2 7.5,14 5.8,21z" /></vector>`,
  'res/menu/main.xml': `<menu ${NS}>
    <item android:id="@+id/about" android:title="About" android:orderInCategory="9" android:onClick="showAbout" />
    <item android:id="@+id/star" android:title="Star" android:icon="@drawable/star" app:showAsAction="ifRoom" />
    <item android:id="@+id/wrap" android:title="Wrap lines" android:checkable="true" />
    <item android:title="Locked" android:enabled="false" />
    <item android:title="Sort"><menu><group android:checkableBehavior="single">
      <item android:title="By name" android:checked="true" /><item android:title="By date" />
    </group></menu></item>
  </menu>`,
};

const MENU_CALLBACKS = `
  onCreateOptionsMenu(menu) { this.getMenuInflater().inflate(R.menu.main, menu); return this.log('create'); }
  onPrepareOptionsMenu(menu) { menu.findItem(R.id.star).setVisible(!this.starred); return this.log('prepare'); }
  onOptionsItemSelected(item) {
    if (item.getItemId() === T.android.R.id.home) return !this.log('home');
    if (item.isCheckable()) item.setChecked(!item.isChecked());
    if (item.getItemId() === R.id.star) { this.starred = true; this.invalidateOptionsMenu(); }
    return this.log('selected', item.getTitle());
  }
  showAbout(item) { this.log('onClick', item.getTitle()); }`;

test('the options menu works by pointer and by keyboard', async ({ device, page }) => {
  const main = screen({}, MENU_CALLBACKS, `this.getSupportActionBar().setSubtitle('<i>Sub</i>');`);
  await device.install(writeApp({ label: 'Menus', files: { ...FILES, 'src/Main.ts': main } }));
  await device.launch('test.app');
  await expect(page.getByRole('heading', { name: 'Menus' })).toBeVisible();
  await expect(page.getByText('<i>Sub</i>')).toBeVisible();
  await expect(button(page, 'Navigate up')).toHaveCount(0);
  expect(await takeLog(device)).toEqual(['create', 'prepare']);

  const menu = page.getByRole('menu');
  await button(page, 'More options').click();
  await expect(menu.locator('button')).toHaveText(['Wrap lines', 'Locked', 'Sort', 'About']);
  await expectAccessible(page);
  await page.getByRole('menuitemcheckbox', { checked: false }).click();
  await expect(button(page, 'More options')).toBeFocused();
  expect(await takeLog(device)).toEqual(['prepare', 'selected Wrap lines']);

  await test.step('arrows skip what is disabled, and a submenu opens in place', async () => {
    await page.keyboard.press('Enter');
    await expect(page.getByRole('menuitemcheckbox', { checked: true })).toBeFocused();
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('menuitemradio', { name: 'By name', checked: true })).toBeFocused();
    await page.keyboard.press('End');
    await page.keyboard.press('Enter');
    expect(await takeLog(device)).toEqual(['prepare', 'selected Sort', 'selected By date']);
  });

  await test.step('Menu opens it, and Back closes only the menu', async () => {
    await device.shell('input keyevent 82');
    await expect(menu).toBeVisible();
    await device.pressBack();
    await expect(menu).toHaveCount(0);
    await button(page, 'More options').click();
    await page.getByRole('menuitem', { name: 'About' }).click();
    expect(await takeLog(device)).toEqual(['prepare', 'prepare', 'onClick About']);
  });

  await button(page, 'Star').click();
  expect(await takeLog(device)).toEqual(['selected Star', 'create', 'prepare']);
  await expect(button(page, 'Star')).toHaveCount(0);
});

test("a layout's Toolbar becomes the app bar, with Up", async ({ device, page }) => {
  await device.install(
    writeApp({
      components: `<activity android:name=".Main">${LAUNCHER_FILTER}</activity>
        <activity android:name=".Child" android:label="Child" android:parentActivityName=".Main" android:theme="@style/Theme.Material3.DayNight.NoActionBar" />`,
      files: {
        ...FILES,
        'res/layout/child.xml': `<androidx.coordinatorlayout.widget.CoordinatorLayout ${NS} android:layout_width="match_parent" android:layout_height="match_parent">
          <com.google.android.material.appbar.AppBarLayout android:layout_width="match_parent" android:layout_height="wrap_content"
            android:background="?attr/colorPrimary" android:theme="@style/ThemeOverlay.AppCompat.Dark.ActionBar">
            <androidx.appcompat.widget.Toolbar android:id="@+id/bar" android:layout_width="match_parent" android:layout_height="?attr/actionBarSize" />
          </com.google.android.material.appbar.AppBarLayout>
          <com.google.android.material.floatingactionbutton.FloatingActionButton android:id="@+id/fab" android:contentDescription="Add"
            android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_gravity="bottom|end" android:layout_margin="16dp" />
          </androidx.coordinatorlayout.widget.CoordinatorLayout>`,
        'src/Main.ts': screen({
          Open: `this.startActivity(new T.Intent().setClassName(this, 'test.app.Child'))`,
          Pop: `const popup = new T.PopupMenu(this, view); popup.getMenu().add('Hello');
            popup.setOnMenuItemClickListener((item) => T.Toast.makeText(this, item.getTitle() + '!', T.Toast.LENGTH_LONG).show());
            popup.show();`,
          Snack: `T.Snackbar.make(view, 'Deleted', T.Snackbar.LENGTH_INDEFINITE).setAction('Undo', () => this.log('undo')).show()`,
        }),
        'src/Child.ts': screen(
          {},
          MENU_CALLBACKS,
          `this.setContentView(R.layout.child); this.log(this.getSupportActionBar() === null);
          this.setSupportActionBar(this.findViewById(R.id.bar));
          let presses = 0;
          this.findViewById(R.id.fab).setOnClickListener((fab) => T.Snackbar.make(fab, 'Added ' + ++presses, T.Snackbar.LENGTH_INDEFINITE)
            .setAnchorView(presses === 2 ? R.id.fab : null).setAction('OK', () => {}).show());`,
        ),
      },
    }),
  );
  await device.launch('test.app');
  await button(page, 'Open').click();
  await expect(page.getByTestId('bar').getByRole('heading')).toHaveText('Child');
  await expect(page.getByTestId('bar').getByRole('button', { name: 'Star' })).toBeVisible();
  for (const part of [page.getByRole('heading', { name: 'Child' }), button(page, 'Navigate up')])
    await expect(part).toHaveCSS('color', 'rgb(255, 255, 255)');

  await test.step('a floating button rises over a snackbar, unless it is the anchor', async () => {
    const fab = button(page, 'Add');
    const resting = (await fab.boundingBox())!;
    const dp = resting.height / 56;
    const press = async (text: string) => {
      await fab.click();
      const snackbar = page.getByRole('status').filter({ hasText: text });
      return [(await snackbar.boundingBox())!, (await fab.boundingBox())!];
    };
    const [below, lifted] = await press('Added 1');
    expect((below.y - lifted.y - lifted.height) / dp).toBeCloseTo(16, 0);
    const [above, anchor] = await press('Added 2');
    expect(anchor).toEqual(resting);
    expect((anchor.y - above.y - above.height) / dp).toBeCloseTo(12, 0);
    await press('Added 3');
    await button(page, 'OK').click();
    await device.idle();
    expect(await fab.boundingBox()).toEqual(resting);
  });

  await button(page, 'Navigate up').click();
  expect(await takeLog(device)).toEqual(['true', 'create', 'prepare', 'home']);

  await button(page, 'Pop').click();
  const anchor = (await button(page, 'Pop').boundingBox())!;
  expect((await page.getByRole('menu').boundingBox())!.y).toBeCloseTo(anchor.y + anchor.height, 0);
  await page.getByRole('menuitem', { name: 'Hello' }).click();
  await expect(page.getByText('Hello!')).toBeVisible();
  await button(page, 'Snack').click();
  await button(page, 'Undo').click();
  expect(await takeLog(device)).toEqual(['undo']);
  await expect(page.getByText('Deleted')).toHaveCount(0);
});

test('an AlertDialog takes the focus and Back, and gives them back', async ({ device, page }) => {
  const builder = `new T.AlertDialog.Builder(this).setOnCancelListener(() => this.log('cancel')).setOnDismissListener(() => this.log('dismiss'))`;
  const onClick = `(dialog, which, checked) => this.log('click', which, checked ?? '-')`;
  const main = screen({
    Ask: `${builder}.setTitle('Delete?').setMessage('It will be gone.').setPositiveButton('Yes', ${onClick})
      .setNegativeButton('No', ${onClick}).setNeutralButton('Later', null).show()`,
    Name: `const field = new T.EditText(this); field.setHint('Name');
      ${builder}.setView(field).setCancelable(false).setPositiveButton('OK', () => this.log(field.getText())).show()`,
    Items: `${builder}.setItems(['Red', 'Green'], ${onClick}).show()`,
    One: `const dialog = ${builder}.setTitle('Colour').setSingleChoiceItems(['Red', 'Green'], 0, ${onClick})
      .setPositiveButton('OK', () => this.log(dialog.getListView().getCheckedItemPosition())).show()`,
    Many: `const checked = [true, false];
      ${builder}.setTitle('Colours').setMultiChoiceItems(['Red', 'Green'], checked, ${onClick}).setPositiveButton('OK', () => this.log(checked)).show()`,
  });
  await device.install(writeApp({ files: { 'src/Main.ts': main } }));
  await device.launch('test.app');
  const dialog = page.getByRole('alertdialog');

  await button(page, 'Ask').click();
  await expect(page.getByRole('alertdialog', { name: 'Delete?' })).toBeFocused();
  await expect(dialog.getByRole('button')).toHaveText(['Later', 'No', 'Yes']);
  expect(await button(page, 'Ask').evaluate((view) => !!view.closest('[inert]'))).toBe(true);
  await expectAccessible(page);
  for (const name of ['Later', 'No', 'Yes', 'Later', 'No']) {
    await page.keyboard.press('Tab');
    await expect(button(page, name)).toBeFocused();
  }
  await page.keyboard.press('Enter');
  expect(await takeLog(device)).toEqual(['click -2 -', 'dismiss']);
  await expect(button(page, 'Ask')).toBeFocused();

  await test.step('Back and a tap outside cancel it, unless it is not cancelable', async () => {
    await button(page, 'Ask').click();
    await expect(dialog).toBeVisible();
    await device.pressBack();
    await button(page, 'Ask').click();
    await dialog.locator('..').click({ position: { x: 8, y: 100 } });
    expect(await takeLog(device)).toEqual(['cancel', 'dismiss', 'cancel', 'dismiss']);
    await button(page, 'Name').click();
    await expect(dialog.getByRole('textbox')).toBeFocused();
    await page.keyboard.type('Ada');
    await device.pressBack();
    await dialog.locator('..').click({ position: { x: 8, y: 100 } });
    await button(page, 'OK').click();
    expect(await takeLog(device)).toEqual(['Ada', 'dismiss']);
  });

  await test.step('lists', async () => {
    await button(page, 'Items').click();
    await dialog.getByText('Green').click();
    expect(await takeLog(device)).toEqual(['click 1 -', 'dismiss']);
    await button(page, 'One').click();
    await dialog.getByRole('radio', { name: 'Green' }).click();
    await expect(dialog.getByRole('radio', { name: 'Red' })).not.toBeChecked();
    await button(page, 'OK').click();
    expect(await takeLog(device)).toEqual(['click 1 -', '1', 'dismiss']);
    await button(page, 'Many').click();
    await dialog.getByRole('checkbox', { name: 'Red' }).uncheck();
    await dialog.getByText('Green').click();
    await button(page, 'OK').click();
    expect(await takeLog(device)).toEqual([
      'click 0 false',
      'click 1 true',
      'false,true',
      'dismiss',
    ]);
  });

  await button(page, 'Ask').click();
  await device.rotate('landscape');
  await expect(dialog).toHaveCount(0);
  expect(await device.logcat('WindowManager')).toContainEqual(
    expect.stringContaining('WindowLeaked'),
  );
});

test('an activity hears of its window, and of the input that no view uses', async ({
  device,
  page,
}) => {
  await device.install(
    writeApp({
      components: `<activity android:name=".Main">${LAUNCHER_FILTER}</activity>
        <activity android:name=".Card" android:label="A card" android:theme="@android:style/Theme.Material.Light.Dialog" />`,
      files: {
        'src/Card.ts': screen({ Stay: 'this.setFinishOnTouchOutside(false)' }),
        'src/Main.ts': screen(
          { Open: `this.startActivity(new T.Intent().setClassName(this, 'test.app.Card'))` },
          `onContentChanged() { this.log('content'); }
          onAttachedToWindow() { this.log('attached'); }
          onWindowFocusChanged(hasFocus) { this.log('focus', hasFocus); }
          onUserInteraction() { this.log('user'); }
          onKeyDown(keyCode) { return this.log('key', keyCode); }
          onTouchEvent(event) { return event.getAction() === T.MotionEvent.ACTION_MOVE || this.log('touch', event.getAction()); }`,
        ),
      },
    }),
  );
  await device.launch('test.app');
  expect(await takeLog(device)).toEqual(['content', 'attached', 'focus true']);
  await page.keyboard.press('a');
  await page.getByRole('heading', { name: 'Test' }).click();
  expect(await takeLog(device)).toEqual(['user', 'key 29', 'user', 'touch 0', 'touch 1']);
  await device.pressBack();
  expect(await takeLog(device)).toEqual(['user', 'key 4']);

  const card = page.getByRole('dialog', { name: 'A card' });
  const tapOutside = () => card.locator('..').click({ position: { x: 8, y: 100 } });
  await button(page, 'Open').click();
  await expect(card).toBeFocused();
  await expect(button(page, 'Open')).toBeVisible();
  await tapOutside();
  expect(await takeLog(device)).toEqual(['user', 'user', 'focus false', 'focus true']);
  await expect(card).toHaveCount(0);
  await button(page, 'Open').click();
  await button(page, 'Stay').click();
  await tapOutside();
  await device.idle();
  await expect(card).toBeVisible();
});
