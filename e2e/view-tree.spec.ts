import { expect, test } from 'tabdroid/testing';
import { boxesIn } from './support/boxes';
import { act, box, column, file, show, text, view } from './support/layout-files';

test('a ScrollView scrolls, tells, and remembers', async ({ device, page }) => {
  const top = () => page.getByTestId('scroll').evaluate((element) => Math.round(element.scrollTop));
  await show(
    device,
    column(
      view(
        'ScrollView',
        'scroll',
        '200 100',
        '',
        view(
          'LinearLayout',
          'long',
          'match match',
          'orientation=vertical',
          box('a', 'match 400'),
          text('b', 'match match', 'text=a'),
          box('c', 'match 400'),
        ),
      ),
      view(
        'ScrollView',
        'filled',
        '200 100',
        'fillViewport=true',
        view(
          'LinearLayout',
          'short',
          'match wrap',
          'orientation=vertical',
          box('d', 'match 0', '_weight=1'),
          box('e', 'match 10'),
        ),
      ),
      view(
        'HorizontalScrollView',
        'wide',
        '200 wrap',
        'scrollbars=none',
        view('LinearLayout', 'strip', 'wrap wrap', '', box('f', '500 20')),
      ),
    ),
    `$('scroll').setOnScrollChangeListener((view, x, y, oldX, oldY) => console.log(oldY + '>' + y));
     if (!saved) $('scroll').scrollTo(0, 150);
     this.act = (action) => action === 'end' ? $('wide').fullScroll(T.ScrollView.FOCUS_RIGHT) : $('scroll').smoothScrollTo(0, 300);`,
  );
  expect(await top()).toBe(150);
  expect(await device.logcat('console')).toEqual(['0>150']);
  const at = await boxesIn(page.getByTestId('root'));
  expect(at['long']![3]).toBe(800 + at['b']![3]);
  expect([at['d']![3], at['e']![1], at['wide']![3], at['strip']![2]]).toEqual([90, 190, 20, 500]);

  await act(device, 'end');
  expect((await boxesIn(page.getByTestId('root')))['strip']![0]).toBe(-300);
  await act(device, 'glide');
  await expect.poll(async () => (await device.logcat('console')).at(-1)).toMatch(/>300$/);

  await test.step('coming back', async () => {
    await device.pressHome();
    await device.launch('test.app');
    expect(await top()).toBe(300);
  });
  await test.step('a new instance', async () => {
    await device.rotate('landscape');
    expect(await top()).toBe(300);
  });
  await page.getByTestId('scroll').press('Home');
  await expect.poll(top).toBe(0);
});

test('the inflater includes, merges, and stands in for what is missing', async ({
  device,
  page,
}) => {
  await show(
    device,
    column(
      '<include layout="@layout/part" android:id="@+id/own" android:layout_width="99dp" />',
      '<include layout="@layout/part" android:id="@+id/sized" android:layout_width="80dp" android:layout_height="5dp" />',
      '<include layout="@layout/pair" />',
      view('view', 'dial', '10 10').replace('<view', '<view class="test.app.Dial"'),
      view(
        'androidx.appcompat.widget.AppCompatEditText',
        'field',
        '100 50',
        '',
        '<requestFocus />',
      ),
      view('com.elsewhere.Gauge', 'gauge', '200 40'),
    ),
    `try { this.getLayoutInflater().inflate(R.layout.pair, null); } catch (error) { console.log(error.name, error.message); }`,
    {
      'res/layout/part.xml': file(box('part', '40 20')),
      'res/layout/pair.xml': file(
        `<merge>${box('first', '10 10')}${box('second', '10 10')}</merge>`,
      ),
      'src/Dial.ts': `import { View } from 'tabdroid';
        export class Dial extends View { onFinishInflate() { console.log('dial'); } }`,
    },
  );
  expect(await boxesIn(page.getByTestId('root'))).toMatchObject({
    own: [0, 0, 40, 20],
    sized: [0, 20, 80, 5],
    first: [0, 25, 10, 10],
    second: [0, 35, 10, 10],
    dial: [0, 45, 10, 10],
    gauge: [0, 105, 200, 40],
  });
  await expect(page.getByRole('textbox')).toBeFocused();
  await expect(page.getByText('com.elsewhere.Gauge')).toBeVisible();
  expect(await device.logcat('LayoutInflater')).toEqual([
    expect.stringMatching(
      /^res\/layout\/main.xml:\d+: there is no view class com.elsewhere.Gauge$/,
    ),
  ]);
  expect(await device.logcat('console')).toEqual([
    'dial',
    expect.stringMatching(/^InflateException res\/layout\/pair.xml:1: .*<merge> must be/),
  ]);
});

for (const hasMoveBefore of [true, false]) {
  test(`a moved view keeps its focus, text and scroll, ${hasMoveBefore ? 'with' : 'without'} moveBefore`, async ({
    device,
    page,
  }) => {
    if (!hasMoveBefore) await page.evaluate('delete Element.prototype.moveBefore');
    await show(
      device,
      column(
        view(
          'RelativeLayout',
          'from',
          '300 200',
          '',
          view(
            'LinearLayout',
            'moved',
            '200 100',
            '_centerInParent=true',
            view('EditText', 'field', '100 wrap'),
            view('ScrollView', 'scroll', '100 100', '', box('long', 'match 500')),
          ),
        ),
      ),
      `this.act = () => {
         const [moved, to] = [$('moved'), new T.FrameLayout(this)];
         $('from').removeView(moved);
         $('root').removeAllViews();
         to.addView(moved);
         $('root').addView(to);
       };
       $('scroll').scrollTo(0, 120);`,
    );
    await page.getByRole('textbox').pressSequentially('kept');
    await act(device, 'move');
    await expect(page.getByRole('textbox')).toBeFocused();
    await expect(page.getByRole('textbox')).toHaveValue('kept');
    expect(await boxesIn(page.getByTestId('root'))).toMatchObject({
      moved: [0, 0, 200, 100],
      long: [100, -120, expect.any(Number), 500],
    });
  });
}

test('swapping two of 1,000 rows moves two elements', async ({ device, page }) => {
  await show(
    device,
    column(),
    `const root = $('root');
     for (let index = 0; index < 1000; index++) {
       const row = new T.TextView(this);
       row.setText('row ' + index);
       root.addView(row);
     }
     this.act = () => {
       const [a, b] = [root.getChildAt(1), root.getChildAt(998)];
       root.removeView(a);
       root.removeView(b);
       root.addView(b, 1);
       root.addView(a, 998);
     };`,
  );
  const added = await page.getByTestId('root').evaluateHandle((root) => {
    const texts: (string | null)[] = [];
    new MutationObserver((records) =>
      texts.push(
        ...records.flatMap((record) => [...record.addedNodes].map((node) => node.textContent)),
      ),
    ).observe(root, { childList: true, subtree: true });
    return texts;
  });
  await act(device, 'swap');
  expect(await added.jsonValue()).toEqual(['row 998', 'row 1']);
  await expect(page.getByTestId('root').locator('> *').nth(998)).toHaveText('row 1');
});
