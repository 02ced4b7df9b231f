import { crc32, deflateSync } from 'node:zlib';
import type { Locator, Page } from '@playwright/test';
import { expect, test } from 'tabdroid/testing';
import { activity, writeApp } from './support/apps';

const NS = `xmlns:android="http://schemas.android.com/apk/res/android"
  xmlns:app="http://schemas.android.com/apk/res-auto" xmlns:aapt="http://schemas.android.com/aapt"`;
const [RED, GREEN, BLUE, WHITE] = ['#ff0000', '#00ff00', '#0000ff', '#ffffff'];

/** A PNG from rows of letters: red, green, blue, `k` for black and `.` for nothing. */
function png(...rows: string[]) {
  const inks: Record<string, string> = {
    r: 'ff0000ff',
    g: '00ff00ff',
    b: '0000ffff',
    k: '000000ff',
  };
  const chunk = (type: string, data: Buffer) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    return Buffer.concat([word(data.length), body, word(crc32(body))]);
  };
  const word = (value: number) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
  const pixels = rows.map((row) => `00${row.replace(/./g, (ink) => inks[ink] ?? '00000000')}`);
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk(
      'IHDR',
      Buffer.concat([word(rows[0]!.length), word(rows.length), Buffer.of(8, 6, 0, 0, 0)]),
    ),
    chunk('IDAT', deflateSync(Buffer.from(pixels.join(''), 'hex'))),
    chunk('IEND', Buffer.of()),
  ]);
}

/** The colours on screen at points in an element, given as fractions of its size. */
async function colorsAt(target: Locator, ...points: [number, number][]) {
  const shot = (await target.screenshot()).toString('base64');
  return target.page().evaluate(
    async ({ shot, points }) => {
      const bytes = Uint8Array.from(atob(shot), (char) => char.charCodeAt(0));
      const image = await createImageBitmap(new Blob([bytes]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
      context.drawImage(image, 0, 0);
      return points.map(([x, y]) => {
        const pixel = context.getImageData(x * image.width, y * image.height, 1, 1).data;
        return `#${[...pixel.slice(0, 3)].map((part) => part.toString(16).padStart(2, '0')).join('')}`;
      });
    },
    { shot, points },
  );
}

const view = (tag: string, id: string, attributes: string) =>
  `<${tag} android:id="@+id/${id}" android:layout_width="120dp" android:layout_height="60dp" ${attributes}/>`;
const column = (...views: string[]) =>
  `<LinearLayout ${NS} android:layout_width="match_parent" android:layout_height="match_parent"
    android:orientation="vertical" android:background="#fff">${views.join('')}</LinearLayout>`;
const main = (body = '') =>
  `import { R } from '../gen/R';\n${activity(`this.setContentView(R.layout.main); ${body}`)}`;
const expectColors = (page: Page, id: string, ...samples: [number, number, string][]) =>
  expect
    .poll(
      () => colorsAt(page.getByTestId(id), ...samples.map(([x, y]): [number, number] => [x, y])),
      id,
    )
    .toEqual(samples.map(([, , color]) => color));

test('each kind of drawable is painted as its XML says', async ({ device, page }) => {
  const half = (ink: string) => Array<string>(20).fill(ink.repeat(20));
  await device.install(
    writeApp({
      application: 'android:icon="@mipmap/icon"',
      files: {
        'src/Main.ts': main(),
        'res/layout/main.xml': column(
          ...['shape', 'layers', 'patch'].map((name) =>
            view('View', name, `android:background="@drawable/${name}"`),
          ),
          view('ImageView', 'vector', 'app:srcCompat="@drawable/vector"'),
          view('ImageView', 'crop', 'android:src="@drawable/photo" android:scaleType="centerCrop"'),
          view('ImageView', 'tinted', 'android:src="@drawable/photo" app:tint="#0f0"'),
          view('ImageView', 'icon', 'android:src="@mipmap/icon"'),
          '<ImageView android:id="@+id/own" android:layout_width="wrap_content" android:layout_height="wrap_content" android:src="@drawable/photo"/>',
        ),
        'res/drawable/shape.xml': `<shape ${NS}><solid android:color="#f00"/><corners android:radius="30dp"/>
          <stroke android:width="8dp" android:color="#00f"/></shape>`,
        'res/drawable/layers.xml': `<layer-list ${NS}><item android:drawable="@android:color/black" android:right="60dp"/>
          <item android:width="30dp" android:height="30dp" android:gravity="end|bottom">
            <shape android:shape="oval"><solid android:color="#0f0"/></shape></item></layer-list>`,
        'res/drawable/vector.xml': `<vector ${NS} android:width="24dp" android:height="24dp" android:viewportWidth="2" android:viewportHeight="2">
          <group android:rotation="90" android:pivotX="1" android:pivotY="1">
            <clip-path android:pathData="M0,0h1v2h-1z"/>
            <path android:pathData="M0,0h2v2h-2z"><aapt:attr name="android:fillColor">
              <gradient android:startY="0.9" android:endY="1.1" android:startColor="#f00" android:endColor="#00f"/>
            </aapt:attr></path></group></vector>`,
        'res/drawable-xhdpi/photo.png': png(...half('r'), ...half('b')),
        'res/drawable/patch.9.png': png(
          `${'.'.repeat(12)}k...`,
          ...Array<string>(3).fill(`k${'r'.repeat(10)}gggg.`),
          '.'.repeat(16),
        ),
        'res/mipmap-anydpi-v26/icon.xml': `<adaptive-icon ${NS}><background android:drawable="@android:color/black"/>
          <foreground><inset android:inset="40%"><color android:color="#0f0"/></inset></foreground></adaptive-icon>`,
      },
    }),
  );
  await device.launch('test.app');
  await expectColors(page, 'shape', [0.5, 0.5, RED], [0.5, 0.06, BLUE], [0.03, 0.06, WHITE]);
  await expectColors(page, 'layers', [0.4, 0.5, '#000000'], [0.6, 0.5, WHITE], [0.87, 0.75, GREEN]);
  await expectColors(page, 'patch', [0.04, 0.5, RED], [0.2, 0.5, GREEN]);
  await expectColors(
    page,
    'vector',
    [0.35, 0.25, BLUE],
    [0.65, 0.25, RED],
    [0.5, 0.75, WHITE],
    [0.1, 0.25, WHITE],
  );
  await expectColors(page, 'crop', [0.05, 0.1, RED], [0.95, 0.9, BLUE]);
  await expectColors(page, 'tinted', [0.5, 0.2, GREEN], [0.2, 0.5, WHITE]);
  await expectColors(page, 'icon', [0.5, 0.5, GREEN], [0.5, 0.2, '#000000'], [0.27, 0.05, WHITE]);
  const size = await page.getByTestId('own').evaluate((own) => [own.clientWidth, own.clientHeight]);
  expect(size).toEqual([10, 20]);
});

test('selectors follow the state of their views', async ({ device, page }) => {
  const selector = (attribute: string) => `<selector ${NS}>
    <item android:state_enabled="false" android:${attribute}="@android:color/white"/>
    <item android:state_pressed="true" android:${attribute}="@color/red"/>
    <item android:state_checked="true" android:${attribute}="@color/green"/>
    <item android:${attribute}="@color/blue"/></selector>`;
  await device.install(
    writeApp({
      files: {
        'src/Main.ts': main(`for (const id of [R.id.button, R.id.image])
          this.findViewById(id).setOnClickListener((view) => view.setEnabled(false));`),
        'res/layout/main.xml': column(
          view('Button', 'button', 'android:background="@drawable/states"'),
          view(
            'ImageButton',
            'image',
            'android:src="@drawable/states" android:contentDescription="Image"',
          ),
          view('CheckBox', 'box', 'android:text="Box" android:textColor="@color/states"'),
        ),
        'res/drawable/states.xml': selector('drawable'),
        'res/color/states.xml': selector('color'),
        'res/values/colors.xml': `<resources><color name="red">#f00</color><color name="green">#0f0</color>
          <color name="blue">#00f</color></resources>`,
      },
    }),
  );
  await device.launch('test.app');
  const parts = {
    button: page.getByTestId('button'),
    image: page.getByTestId('image').locator('span > span'),
  };
  for (const [id, painted] of Object.entries(parts)) {
    await expect(painted).toHaveCSS('background-color', 'rgb(0, 0, 255)');
    await page.getByTestId(id).hover();
    await page.mouse.down();
    await expect(painted).toHaveCSS('background-color', 'rgb(255, 0, 0)');
    await page.mouse.up();
    await expect(painted).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  }
  await expect(page.getByText('Box', { exact: true })).toHaveCSS('color', 'rgb(0, 0, 255)');
  await page.getByRole('checkbox', { name: 'Box' }).check();
  await expect(page.getByText('Box', { exact: true })).toHaveCSS('color', 'rgb(0, 255, 0)');
});

test('themes, styles and qualifiers follow the configuration', async ({ device, page }) => {
  const values = (body: string) => `<resources>${body}</resources>`;
  await device.install(
    writeApp({
      application: 'android:theme="@style/App"',
      files: {
        'src/Main.ts': main(),
        'src/Dial.ts': `import { TextView } from 'tabdroid';
          import { R } from '../gen/R';
          export class Dial extends TextView {
            constructor(context, attrs) {
              super(context, attrs);
              const steps = context.obtainStyledAttributes(attrs, R.styleable.Dial).getInt(R.styleable.Dial_steps, 0);
              this.setText(this.getResources().getQuantityString(R.plurals.steps, steps, steps));
            }
          }`,
        'res/layout/main.xml': column(
          view('Button', 'button', 'android:text="@android:string/ok"'),
          view('TextView', 'where', 'style="@style/Note.Loud" android:text="@string/where"'),
          view('test.app.Dial', 'dial', 'app:steps="many"'),
        ),
        'res/values/all.xml':
          values(`<color name="brand">#006a60</color><string name="where">Upright</string>
          <plurals name="steps"><item quantity="one">%d step</item><item quantity="other">%,d steps</item></plurals>
          <declare-styleable name="Dial"><attr name="steps"><enum name="many" value="1200"/></attr></declare-styleable>
          <style name="App" parent="Theme.Material3.DayNight"><item name="colorPrimary">@color/brand</item></style>
          <style name="Note"><item name="android:textAppearance">?attr/textAppearanceTitleLarge</item></style>
          <style name="Note.Loud"><item name="android:textColor">?attr/colorPrimary</item></style>`),
        'res/values-night/all.xml': values('<color name="brand">#82d5c8</color>'),
        'res/values-land/all.xml': values('<string name="where">Sideways</string>'),
      },
    }),
  );
  await device.launch('test.app');
  const where = page.getByTestId('where');
  await expect(page.getByTestId('dial')).toHaveText('1,200 steps');
  await expect(where).toHaveText('Upright');
  await expect(where).toHaveCSS('font-size', '22px');
  await expect(where).toHaveCSS('color', 'rgb(0, 106, 96)');
  await expectColors(page, 'button', [0.2, 0.5, '#006a60']);

  await device.run('cmd uimode night yes');
  await expect(where).toHaveCSS('color', 'rgb(130, 213, 200)');
  await expect(page.getByRole('button', { name: 'OK' })).toHaveCSS('color-scheme', 'dark');
  await device.run('wm user-rotation lock 1');
  await expect(where).toHaveText('Sideways');
});
