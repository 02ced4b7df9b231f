import type { Locator, Page } from '@playwright/test';
import type { TestDevice } from 'tabdroid/testing';
import { activity, writeApp } from './apps';

export const phoneOf = (page: Page) => page.locator('tabdroid-phone');
export const button = (page: Page, name: string) =>
  phoneOf(page).getByRole('button', { name, exact: true });
export const recentsOf = (page: Page) => page.getByRole('region', { name: 'Recent apps' });

/** The package whose activity is in front. */
export const front = async (device: TestDevice) =>
  (await device.snapshot()).tasks[0].activities[0].component.split('/')[0];
export const processes = async (device: TestDevice) =>
  (await device.snapshot()).processes.map(({ name }) => name);

export async function tap(device: TestDevice, name: string) {
  await button(device.page, name).click();
  await device.idle();
}

export async function centreOf(locator: Locator) {
  await locator.hover();
  const { x, y, width, height } = (await locator.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

export async function drag(locator: Locator, dy: number) {
  const { mouse } = locator.page();
  const { x, y } = await centreOf(locator);
  await mouse.down();
  await mouse.move(x, y + dy, { steps: 4 });
  await mouse.up();
}

/** An app that logs each `onCreate` with its screen, and has a field, a toast and a way to hang. */
export const probe = () =>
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

export const receiver = (label: string) =>
  writeApp({
    package: `test.${label.toLowerCase()}`,
    label,
    components: `<activity android:name=".Main" android:exported="true"><intent-filter>
      <action android:name="test.SEND" /><category android:name="android.intent.category.DEFAULT" />
    </intent-filter></activity>`,
    files: { 'src/Main.ts': activity('') },
  });
