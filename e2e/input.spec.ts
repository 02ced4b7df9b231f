import type { Locator } from '@playwright/test';
import { expect, test } from 'tabdroid/testing';
import { showScreen, takeLog } from './support/screens';

const FIELD = `<EditText android:id="@+id/field" android:layout_width="match_parent" android:hint="Field" android:inputType="text" />`;
const READ = `<Button android:id="@+id/read" android:text="Read" />`;

/** Keeps the app's thread blocked for 120 ms of every 140, until `read` is clicked. */
const BUSY = `const handler = new T.Handler();
  const block = () => { T.SystemClock.sleep(120); handler.postDelayed(block, 20); };
  handler.post(block);`;

const caretOf = (field: Locator) =>
  field.evaluate((input: HTMLInputElement) => [input.selectionStart, input.selectionEnd]);

/** Notes each value that a script writes into a control. */
const recordWrites = (control: Locator, property: string) =>
  control.evaluateHandle((input, name) => {
    const writes: unknown[] = [];
    const { get, set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, name)!;
    Object.defineProperty(input, name, {
      get,
      set(value) {
        if (String(value) !== String(get!.call(input))) writes.push(value);
        set!.call(input, value);
      },
    });
    return writes;
  }, property);

for (const [name, rewrite] of [
  ['echoes', (text: string) => text],
  ['rewrites', (text: string) => text.toUpperCase()],
] as const) {
  test(`fast typing loses nothing while a blocked app ${name} each change`, async ({
    device,
    page,
  }) => {
    await showScreen(device, {
      views: FIELD + READ,
      body: `${BUSY}
        $('field').addTextChangedListener((text) => $('field').setText((${rewrite})(text)));
        $('read').setOnClickListener(() => {
          handler.removeCallbacks(block);
          log($('field').getText(), $('field').getSelectionStart());
        });`,
    });
    const field = page.getByTestId('field');
    await field.pressSequentially('the quick fox jumps over the dog', { delay: 15 });
    for (let left = 'fox jumps over the dog'.length; left > 0; left--)
      await field.press('ArrowLeft');
    await field.pressSequentially('brown and lazy ', { delay: 25 });

    const text = rewrite('the quick brown and lazy fox jumps over the dog');
    await expect(field).toHaveValue(text);
    expect(await caretOf(field)).toEqual([25, 25]);
    await page.getByTestId('read').click();
    expect(await takeLog(device)).toEqual([`${text} 25`]);
  });
}

test('nothing is written into a field during composition', async ({ device, page }) => {
  await showScreen(device, {
    views: FIELD,
    body: `$('field').addTextChangedListener((text) => $('field').setText(text.toUpperCase()));`,
  });
  const field = page.getByTestId('field');
  await field.click();
  const writes = await recordWrites(field, 'value');
  const cdp = await page.context().newCDPSession(page);
  const compose = async (text: string) => {
    const caret = { selectionStart: text.length, selectionEnd: text.length };
    await cdp.send('Input.imeSetComposition', { text, ...caret });
    await device.idle();
  };

  await test.step('a write that the composition overtakes is dropped', async () => {
    for (const text of ['n', 'ni', 'nih']) await compose(text);
    await expect(field).toHaveValue('nih');
    await cdp.send('Input.insertText', { text: '你好' });
    await device.idle();
    await expect(field).toHaveValue('你好');
    expect(await writes.jsonValue()).toEqual([]);
  });
  await test.step('one that is still current is made when it ends', async () => {
    await compose('ok');
    await expect(field).toHaveValue('你好ok');
    await cdp.send('Input.insertText', { text: 'ok' });
    await expect(field).toHaveValue('你好OK');
  });
});

test('a click handler reads current values, with no listener set', async ({ device, page }) => {
  await showScreen(device, {
    views: `${FIELD}
      <CheckBox android:id="@+id/box" android:text="Box" />
      <SeekBar android:id="@+id/seek" android:layout_width="match_parent" />
      <RadioGroup android:id="@+id/group" android:checkedButton="@+id/a">
        <RadioButton android:id="@+id/a" android:text="A" />
        <RadioButton android:id="@+id/b" android:text="B" android:onClick="picked" />
      </RadioGroup>${READ}`,
    body: `${BUSY} $('read').setOnClickListener(() => {
      handler.removeCallbacks(block);
      log($('field').getText(), $('box').isChecked(), $('seek').getProgress(),
        $('group').getCheckedRadioButtonId() === R.id.b);
    });`,
    members: `picked(view) { log('b', view.isChecked(), 'a', this.findViewById(R.id.a).isChecked()); }`,
  });
  await page.getByTestId('field').fill('typed');
  await page.getByTestId('box').check();
  await page.getByTestId('seek').fill('40');
  await page.getByTestId('b').check();
  await page.getByTestId('read').click();
  expect(await takeLog(device)).toEqual(['b true a false', 'typed true 40 true']);
  await expect(page.getByTestId('a')).not.toBeChecked();
});

test('a late write never undoes a newer tick, choice or slide', async ({ device, page }) => {
  await showScreen(device, {
    views: `<CheckBox android:id="@+id/box" android:text="Box" />
      <SeekBar android:id="@+id/seek" android:layout_width="match_parent" />
      <RadioGroup android:id="@+id/group">
        <RadioButton android:id="@+id/a" android:text="A" />
        <RadioButton android:id="@+id/b" android:text="B" />
      </RadioGroup>${READ}`,
    body: `$('box').setOnCheckedChangeListener((box, checked) => box.setChecked(checked));
      $('seek').setOnSeekBarChangeListener((bar, progress) => bar.setProgress(progress));
      $('read').setOnClickListener(() => $('group').check(R.id.a));
      $('group').setOnCheckedChangeListener((_, id) => log(id === R.id.a ? 'a' : 'b'));`,
  });
  const box = page.getByRole('checkbox');
  const seek = page.getByRole('slider');
  const writes = [await recordWrites(box, 'checked'), await recordWrites(seek, 'value')];
  // All in one task, so that no answer from the app can come between them.
  await page.getByTestId('root').evaluate((root) => {
    const find = (id: string) => root.querySelector<HTMLInputElement>(`[data-testid=${id}]`)!;
    for (const id of ['box', 'box', 'box', 'read', 'b']) find(id).click();
    for (let step = 0; step < 5; step++) {
      find('seek').stepUp();
      find('seek').dispatchEvent(new Event('input'));
    }
  });
  expect(await takeLog(device)).toEqual(['a', 'b']);
  for (const each of writes) expect(await each.jsonValue()).toEqual([]);
  await expect(box).toBeChecked();
  await expect(seek).toHaveValue('5');
  await expect(page.getByRole('radio', { checked: true })).toHaveAccessibleName('B');
});

test('an event for a removed view is ignored, and the view can come back', async ({
  device,
  page,
}) => {
  await showScreen(device, {
    views: `${FIELD}<Button android:id="@+id/once" android:text="Once" />${READ}`,
    body: `const [field, once] = [$('field'), $('once')];
      once.setOnClickListener(() => { log('once'); $('root').removeView(once); $('root').removeView(field); });
      $('read').setOnClickListener(() => $('root').addView(field));`,
  });
  await page.getByTestId('field').pressSequentially('kept');
  await page.getByTestId('once').evaluate((button: HTMLElement) => {
    button.click();
    button.click();
  });
  expect(await takeLog(device)).toEqual(['once']);
  await expect(page.getByTestId('field')).toHaveCount(0);
  await page.getByTestId('read').click();
  await expect(page.getByTestId('field')).toHaveValue('kept');
});

test('100,000 distinct strings leak nothing', async ({ device, page }) => {
  await showScreen(device, {
    views: `<TextView android:id="@+id/text" android:maxLines="1" />${READ}`,
    body: `const handler = new T.Handler();
      let count = 0;
      const batch = () => {
        for (let i = 0; i < 50; i++) $('text').setText('x'.repeat(2000) + ++count);
        if (count % 100000) handler.post(batch);
        else $('text').setText('done ' + count);
      };
      $('read').setOnClickListener(batch);`,
  });
  const cdp = await page.context().newCDPSession(page);
  const usage = async () => {
    await cdp.send('HeapProfiler.collectGarbage');
    const { usedSize } = await cdp.send('Runtime.getHeapUsage');
    return { usedSize, ...(await cdp.send('Memory.getDOMCounters')) };
  };
  await expect(page.getByTestId('text')).toBeEmpty();
  await page.getByTestId('read').hover();
  const before = await usage();
  await page.getByTestId('read').click();
  await expect(page.getByTestId('text')).toHaveText('done 100000', { timeout: 40_000 });
  const after = await usage();
  // Keeping only the one string in 50 that crosses the port would take 4 MB and 2,000 nodes.
  expect(after.usedSize - before.usedSize).toBeLessThan(2_000_000);
  expect(after.nodes - before.nodes).toBeLessThan(100);
});

test('markup stays text, and no property loads a URL', async ({ device, page }) => {
  const markup = `<img src="probe.png" onerror="document.title='ran'">url(probe.png)`;
  const requests: string[] = [];
  page.on('request', (request) => request.url().includes('probe') && requests.push(request.url()));
  await showScreen(device, {
    views: `<TextView android:id="@+id/text" /><CheckBox android:id="@+id/box" />${READ}
      <com.google.android.material.textfield.TextInputLayout android:id="@+id/layout">${FIELD}
      </com.google.android.material.textfield.TextInputLayout>`,
    body: `const markup = ${JSON.stringify(markup)};
      for (const view of ['text', 'box', 'read', 'field'].map($)) {
        for (const method of ['setText', 'setHint', 'setContentDescription', 'setTooltipText'])
          view[method](markup);
        view.setTypeface(T.Typeface.create(markup, 0));
      }
      $('layout').setHint(markup);
      $('layout').setError(markup);
      for (const method of ['setTextColor', 'setBackgroundColor', 'setAlpha', 'setTextSize', 'setElevation'])
        for (const value of [markup, NaN, undefined])
          try { $('text')[method](value); log('took', method); } catch (error) { log(error.name); }`,
  });
  expect(await takeLog(device)).toEqual(Array(15).fill('IllegalArgumentException'));
  for (const id of ['text', 'box', 'read']) await expect(page.getByTestId(id)).toHaveText(markup);
  await expect(page.getByTestId('field')).toHaveValue(markup);
  await expect(page.getByTestId('field')).toHaveAccessibleDescription(markup);
  await expect(page.getByTestId('root').locator('img, [style*=probe]')).toHaveCount(0);
  expect(await page.title()).not.toBe('ran');
  expect(requests).toEqual([]);
});

test('clicks, long clicks and touches go to the view that takes them', async ({ device, page }) => {
  await showScreen(device, {
    views: `<LinearLayout android:id="@+id/row" android:padding="20dp">
        <View android:id="@+id/pad" android:layout_width="100dp" android:layout_height="100dp" />
      </LinearLayout>
      <TextView android:id="@+id/text" android:text="Press" />${READ}`,
    body: `const touch = (name, takes) => (_, event) => {
        log(name, event.getAction(), Math.round(event.getX() / 10), Math.round(event.getY() / 10));
        return takes();
      };
      let padTakes = true;
      $('pad').setOnTouchListener(touch('pad', () => padTakes));
      $('row').setOnTouchListener(touch('row', () => true));
      $('text').setOnClickListener(() => { padTakes = false; log('click'); });
      $('text').setOnLongClickListener(() => { log('long'); return true; });
      $('read').setOnClickListener(() => log('never'));
      $('read').setOnTouchListener(() => true);`,
  });
  const drag = async () => {
    const { x, y, width } = (await page.getByTestId('pad').boundingBox())!;
    await page.mouse.move(x + width * 0.1, y + width * 0.2);
    await page.mouse.down();
    await page.mouse.move(x + width * 2, y + width * 0.5);
    await page.mouse.up();
    return takeLog(device);
  };
  expect(await drag()).toEqual(['pad 0 1 2', 'pad 2 20 5', 'pad 1 20 5']);

  await test.step('a clickable view is a button, to the keyboard too', async () => {
    const text = page.getByRole('button', { name: 'Press' });
    await text.click();
    await text.press('Enter');
    await text.press('Space');
    await text.click({ button: 'right' });
    expect(await takeLog(device)).toEqual(['click', 'click', 'click', 'long']);
    await page.mouse.down();
    await expect.poll(() => device.logcat('T')).toEqual(['long']);
    await page.mouse.up();
    expect(await takeLog(device)).toEqual(['long']);
  });
  await test.step('a gesture that a view declines goes to its parent', async () => {
    expect(await drag()).toEqual(['pad 0 1 2', 'row 0 3 4', 'row 2 22 7', 'row 1 22 7']);
  });
  await test.step('a touch listener that takes the gesture prevents the click', async () => {
    await page.getByTestId('read').click();
    expect(await takeLog(device)).toEqual([]);
  });
});

test('focus, keys and editor actions', async ({ device, page }) => {
  await showScreen(device, {
    views: `${FIELD}
      <EditText android:id="@+id/send" android:layout_width="match_parent" android:hint="Send" android:imeOptions="actionSend" />${READ}`,
    body: `$('field').setOnFocusChangeListener((_, hasFocus) => log('focus', hasFocus));
      log($('field').requestFocus(), $('root').hasFocus());
      $('field').setOnKeyListener((_, code) => code === T.KeyEvent.KEYCODE_A);
      $('root').setOnKeyListener((_, code, event) => {
        if (event.getAction() === T.KeyEvent.ACTION_DOWN) log(T.KeyEvent.keyCodeToString(code));
      });
      $('send').setOnEditorActionListener((view, action) => {
        log(action === T.EditorInfo.IME_ACTION_SEND, view.getText());
        view.setText('');
        return true;
      });
      $('read').setOnClickListener(() => $('root').setOnKeyListener(null));`,
  });
  await expect(page.getByTestId('field')).toBeFocused();
  expect(await takeLog(device)).toEqual(['focus true', 'true true']);
  await page.keyboard.type('ab7');
  expect(await takeLog(device)).toEqual(['KEYCODE_B', 'KEYCODE_7']);

  await page.getByTestId('read').click();
  await expect(page.getByTestId('field'), 'a button leaves the caret alone').toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByTestId('send'), 'Enter goes to the next field').toBeFocused();
  await page.keyboard.type('hi');
  await page.keyboard.press('Enter');
  expect(await takeLog(device)).toEqual(['focus false', 'true hi']);
  await expect(page.getByTestId('send')).toHaveValue('');
});
