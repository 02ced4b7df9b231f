import AxeBuilder from '@axe-core/playwright';
import { expect, test } from 'tabdroid/testing';
import { showScreen, takeLog } from './support/screens';

const MATERIAL = 'com.google.android.material';
const WIDE = 'android:layout_width="match_parent"';
const PLUS = {
  'res/drawable/plus.xml': `<vector xmlns:android="http://schemas.android.com/apk/res/android"
      android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
    <path android:fillColor="#777" android:pathData="M19,13h-6v6h-2v-6H5v-2h6V5h2v6h6z" /></vector>`,
};

const GALLERY = `<LinearLayout ${WIDE} android:orientation="vertical" android:paddingHorizontal="16dp">
  <TextView android:text="Name" android:labelFor="@+id/name" android:drawableStart="@drawable/plus" android:gravity="center_vertical" />
  <EditText android:id="@+id/name" ${WIDE} android:text="Ada" android:inputType="textPersonName" />
  <${MATERIAL}.textfield.TextInputLayout ${WIDE} android:hint="Email" app:helperText="Never shared" app:counterEnabled="true" app:counterMaxLength="40">
    <${MATERIAL}.textfield.TextInputEditText ${WIDE} android:inputType="textEmailAddress" android:text="ada@example.com" />
  </${MATERIAL}.textfield.TextInputLayout>
  <${MATERIAL}.textfield.TextInputLayout ${WIDE} android:hint="Notes" app:startIconDrawable="@drawable/plus" app:passwordToggleEnabled="true" style="@style/Widget.Material3.TextInputLayout.FilledBox">
    <EditText ${WIDE} />
  </${MATERIAL}.textfield.TextInputLayout>
  <LinearLayout>
    <Button android:text="Filled" app:icon="@drawable/plus" />
    <Button android:text="Tonal" style="@style/Widget.Material3.Button.TonalButton" />
    <Button android:text="Outlined" style="?attr/materialButtonOutlinedStyle" />
  </LinearLayout>
  <LinearLayout>
    <Button android:text="Text" style="?android:attr/borderlessButtonStyle" />
    <Button android:text="Disabled" android:enabled="false" />
    <ToggleButton android:textOff="Muted" />
    <ImageButton android:src="@drawable/plus" android:contentDescription="More" />
  </LinearLayout>
  <CheckBox android:text="Remember me" android:checked="true" />
  <${MATERIAL}.materialswitch.MaterialSwitch ${WIDE} android:text="Wi-Fi" android:checked="true" />
  <RadioGroup android:orientation="horizontal" android:contentDescription="Size">
    <RadioButton android:text="Small" android:checked="true" /><RadioButton android:text="Large" />
  </RadioGroup>
  <CheckedTextView ${WIDE} android:text="Milk" android:checked="true" android:checkMark="?android:attr/listChoiceIndicatorMultiple" />
  <SeekBar ${WIDE} android:progress="30" android:contentDescription="Volume" />
  <ProgressBar ${WIDE} style="?android:attr/progressBarStyleHorizontal" android:progress="60" />
  <${MATERIAL}.divider.MaterialDivider android:id="@+id/divider" ${WIDE} />
  <LinearLayout android:gravity="center_vertical">
    <ProgressBar android:contentDescription="Loading" />
    <${MATERIAL}.progressindicator.CircularProgressIndicator android:id="@+id/ring" android:progress="25" android:contentDescription="Ring" />
    <ImageView android:layout_width="64dp" android:layout_height="64dp" android:src="@drawable/plus" android:contentDescription="Logo" />
    <${MATERIAL}.floatingactionbutton.FloatingActionButton app:srcCompat="@drawable/plus" android:contentDescription="Add" />
  </LinearLayout>
</LinearLayout>`;

test('every widget has its role and name, and passes axe in light and dark', async ({
  device,
  page,
}) => {
  await showScreen(device, { views: GALLERY, files: PLUS });
  await expect(page.getByTestId('root')).toMatchAriaSnapshot(`
    - textbox "Name": Ada
    - textbox "Email": ada@example.com
    - textbox "Notes"
    - button "Show password"
    - button "Filled"
    - button "Tonal"
    - button "Outlined"
    - button "Text"
    - button "Disabled" [disabled]
    - checkbox "Muted"
    - button "More"
    - checkbox "Remember me" [checked]
    - switch "Wi-Fi" [checked]
    - radiogroup "Size":
      - radio "Small" [checked]
      - radio "Large"
    - checkbox "Milk" [checked]
    - slider "Volume": "30"
    - progressbar "Progress"
    - separator
    - progressbar "Loading"
    - progressbar "Ring"
    - img "Logo"
    - button "Add"
  `);
  await expect(page.getByTestId('divider')).toHaveCSS('height', '1px');
  await expect(page.getByTestId('ring')).toHaveAttribute('aria-valuenow', '25');
  const ring = await page
    .getByTestId('ring')
    .evaluate((view) => getComputedStyle(view, '::before').backgroundImage);
  expect(ring).toMatch(/^conic-gradient.* 90deg/);
  await expect(page.getByRole('textbox', { name: 'Notes' })).toHaveCSS('padding-left', '48px');

  const fill = (name: string) =>
    page
      .getByRole('button', { name })
      .evaluate((button) => getComputedStyle(button).backgroundColor);
  expect(new Set(await Promise.all(['Filled', 'Tonal', 'Outlined'].map(fill))).size).toBe(3);

  const tops = ['Filled', 'Tonal'].map((name) =>
    page.getByRole('button', { name }).evaluate((button: HTMLElement) => button.offsetTop),
  );
  expect(await Promise.all(tops), 'an icon does not move the baseline').toEqual([0, 0]);

  for (const night of ['no', 'yes']) {
    await device.run(`cmd uimode night ${night}`);
    const { violations, passes } = await new AxeBuilder({ page }).analyze();
    expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
    expect(passes.map(({ id }) => id)).toContain('button-name');
  }
});

test('text takes its attributes, and views their appearance', async ({ device, page }) => {
  const long = 'many words '.repeat(40);
  await showScreen(device, {
    views: `<TextView android:id="@+id/styled" ${WIDE} android:text="styled" android:textSize="20sp" android:textColor="#f00"
        android:textStyle="bold|italic" android:fontFamily="monospace" android:textAllCaps="true" android:textAlignment="center" />
      <TextView android:id="@+id/one" ${WIDE} android:text="one" />
      <TextView android:id="@+id/two" ${WIDE} android:text="${long}" android:maxLines="2" android:ellipsize="end" />
      <TextView android:id="@+id/three" ${WIDE} android:lines="3" />
      <TextView android:id="@+id/empty" ${WIDE} />
      <Button android:id="@+id/go" android:text="Go" android:backgroundTint="#00f" />`,
    body: `$('go').setOnClickListener((go) => {
      go.setEnabled(false);
      $('one').append('\\ntwo');
      $('two').setVisibility(T.View.INVISIBLE);
      $('three').setVisibility(T.View.GONE);
      $('styled').animate().alpha(0.5).translationX(12).setDuration(50).withEndAction(() => log('ended'));
    });`,
  });
  const styled = page.getByTestId('styled');
  const css = {
    'font-size': '20px',
    color: 'rgb(255, 0, 0)',
    'font-weight': '700',
    'font-style': 'italic',
    'font-family': /monospace/,
    'text-transform': 'uppercase',
    'text-align': 'center',
  };
  for (const [name, value] of Object.entries(css)) await expect(styled).toHaveCSS(name, value);
  const heightOf = (id: string) =>
    page.getByTestId(id).evaluate((view: HTMLElement) => view.offsetHeight);
  const line = await heightOf('one');
  const lines = (...ids: string[]) =>
    Promise.all(ids.map(async (id) => Math.round((await heightOf(id)) / line)));
  expect(await lines('two', 'three', 'empty')).toEqual([2, 3, 1]);
  await expect(page.getByTestId('go')).toHaveCSS('background-color', 'rgb(0, 0, 255)');

  await page.getByTestId('go').click();
  await expect(page.getByTestId('go')).toBeDisabled();
  await expect(page.getByTestId('two')).toBeHidden();
  expect(await lines('one', 'two', 'three')).toEqual([2, 2, 0]);
  await expect.poll(() => device.logcat('T')).toEqual(['ended']);
  await expect(styled).toHaveCSS('opacity', '0.5');
  await expect(styled).toHaveCSS('translate', '12px');
});

test('a field obeys its type and limits, and tells its watchers', async ({ device, page }) => {
  await showScreen(device, {
    views: `<EditText android:id="@+id/amount" ${WIDE} android:hint="Amount" android:inputType="numberDecimal" android:maxLength="5" />
      <EditText android:id="@+id/secret" ${WIDE} android:hint="Secret" android:inputType="textPassword" />
      <EditText android:id="@+id/notes" ${WIDE} android:hint="Notes" />
      <${MATERIAL}.textfield.TextInputLayout ${WIDE} android:hint="PIN" app:endIconMode="password_toggle">
        <EditText android:id="@+id/pin" ${WIDE} android:inputType="textPassword" />
      </${MATERIAL}.textfield.TextInputLayout>
      <${MATERIAL}.textfield.TextInputLayout android:id="@+id/box" ${WIDE} android:hint="Query" app:endIconMode="clear_text"
          app:startIconDrawable="@android:drawable/ic_menu_search" app:startIconContentDescription="Search">
        <EditText android:id="@+id/query" ${WIDE} android:inputType="text" />
      </${MATERIAL}.textfield.TextInputLayout>
      <Button android:id="@+id/go" android:text="Go" />`,
    body: `$('box').setStartIconOnClickListener(() => log('search', JSON.stringify($('query').getText())));
      $('query').setOnEditorActionListener(() => log('action'));
      $('notes').addTextChangedListener({
        beforeTextChanged: (...args) => log('before', JSON.stringify(args)),
        onTextChanged: (...args) => log('on', JSON.stringify(args)),
      });
      $('go').setOnClickListener(() => {
        $('amount').setError('Too much');
        $('secret').setInputType(T.InputType.TYPE_CLASS_TEXT | T.InputType.TYPE_TEXT_FLAG_MULTI_LINE);
        $('secret').requestFocus();
        $('secret').setSelection(1, 3);
      });`,
  });
  const amount = page.getByRole('textbox', { name: 'Amount' });
  await amount.pressSequentially('-1x2.3.456');
  await expect(amount).toHaveValue('12.34');
  const secret = page.getByTestId('secret');
  await secret.fill('hunter');
  await expect(secret).toHaveAttribute('type', 'password');

  await page.getByTestId('notes').pressSequentially('a\n');
  expect(await takeLog(device)).toEqual([
    'before ["",0,0,1]',
    'on ["a",0,0,1]',
    'before ["a",1,0,1]',
    'on ["a\\n",1,0,1]',
  ]);

  await page.getByTestId('go').click();
  await expect(amount).toHaveAccessibleDescription('Too much');
  await expect(amount).toHaveAttribute('aria-invalid', 'true');
  await expect(secret).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(secret).toHaveValue('h\nter');
  await amount.fill('1');
  await expect(page.getByText('Too much')).toHaveCount(0);

  await test.step('the toggle shows a password, and leaves the caret where it is', async () => {
    const [pin, toggle] = [page.getByTestId('pin'), page.getByLabel('Show password')];
    await pin.pressSequentially('12');
    for (const [type, pressed] of [
      ['text', 'true'],
      ['password', 'false'],
    ]) {
      await toggle.click();
      await expect(pin).toHaveAttribute('type', type);
      await expect(pin).toHaveAttribute('spellcheck', 'false');
      await expect(toggle).toHaveAttribute('aria-pressed', pressed);
      await page.keyboard.type('3');
    }
    await expect(pin).toHaveValue('1233');
  });

  await test.step('the clear button shows with text, and works by keyboard', async () => {
    const [query, clear] = [page.getByTestId('query'), page.getByLabel('Clear text')];
    await takeLog(device);
    await query.fill('cats');
    await page.keyboard.press('Tab');
    await expect(clear).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(query).toHaveValue('');
    await expect(query).toBeFocused();
    await expect(clear).toBeHidden();
    await page.getByRole('button', { name: 'Search' }).click();
    expect(await takeLog(device)).toEqual(['search ""']);
  });
});

test('checkable widgets and sliders tell their listeners, in order', async ({ device, page }) => {
  await showScreen(device, {
    views: `<LinearLayout android:id="@+id/row"><Switch android:id="@+id/refuses" android:text="Refuses" /></LinearLayout>
      <ToggleButton android:id="@+id/toggle" android:textOn="Yes" android:textOff="No" />
      <RadioGroup android:id="@+id/group">
        <RadioButton android:id="@+id/a" android:text="A" android:checked="true" />
        <RadioButton android:id="@+id/b" android:text="B" />
      </RadioGroup>
      <SeekBar android:id="@+id/seek" ${WIDE} android:max="10" />
      <ProgressBar android:id="@+id/bar" ${WIDE} style="?android:attr/progressBarStyleHorizontal" />`,
    body: `$('row').setOnClickListener(() => log('row'));
      $('refuses').setOnCheckedChangeListener((view, checked) => { log(checked); view.setChecked(false); });
      $('refuses').setOnClickListener((view) => log('click', view.isChecked()));
      for (const id of ['a', 'b']) $(id).setOnCheckedChangeListener((_, checked) => log(id, checked));
      $('group').setOnCheckedChangeListener((_, id) => log('group', id === R.id.b ? 'b' : id));
      $('toggle').setOnClickListener(() => $('group').clearCheck());
      $('seek').setOnSeekBarChangeListener({
        onStartTrackingTouch: () => log('start'),
        onProgressChanged(_, progress, fromUser) { log(progress, fromUser); $('bar').setProgress(progress * 50); },
        onStopTrackingTouch: () => log('stop'),
      });`,
  });
  await page.getByTestId('refuses').click();
  expect(await takeLog(device)).toEqual(['true', 'click false']);
  await expect(page.getByTestId('refuses')).not.toBeChecked();

  await page.getByRole('radio', { name: 'A' }).press('ArrowDown');
  expect(await takeLog(device)).toEqual(['b true', 'a false', 'group b']);
  await page.getByTestId('toggle').check();
  await expect(page.getByTestId('toggle')).toHaveText('Yes');
  expect(await takeLog(device)).toEqual(['b false', 'group -1']);
  await expect(page.getByRole('radio', { checked: true })).toHaveCount(0);

  await page.getByTestId('seek').click();
  expect(await takeLog(device)).toEqual(['start', '5 true', 'stop']);
  await expect(page.getByTestId('bar')).toHaveAttribute('aria-valuenow', '100');
});

test('views with ids keep their state and focus when the activity is recreated', async ({
  device,
  page,
}) => {
  await showScreen(device, {
    views: `<LinearLayout>
        <EditText android:id="@+id/kept" android:hint="Kept" />
        <EditText android:hint="No id" />
        <EditText android:id="@+id/unsaved" android:hint="Unsaved" android:saveEnabled="false" />
        <TextView android:id="@+id/plain" /><TextView android:id="@+id/frozen" android:freezesText="true" />
      </LinearLayout>
      <CheckBox android:id="@+id/box" android:text="Box" />
      <RadioGroup android:orientation="horizontal">
        <RadioButton android:id="@+id/a" android:text="A" android:checked="true" /><RadioButton android:id="@+id/b" android:text="B" />
      </RadioGroup>
      <SeekBar android:id="@+id/seek" />`,
    body: `if (!saved) for (const id of ['plain', 'frozen']) $(id).setText('set');`,
  });
  for (const id of ['box', 'b']) await page.getByTestId(id).check();
  await page.getByTestId('seek').fill('70');
  for (const name of ['No id', 'Unsaved', 'Kept']) await page.getByLabel(name).fill('text');
  await device.rotate('landscape');

  await expect(page.getByLabel('Kept')).toHaveValue('text');
  await expect(page.getByLabel('Kept')).toBeFocused();
  for (const name of ['No id', 'Unsaved']) await expect(page.getByLabel(name)).toHaveValue('');
  await expect(page.getByTestId('plain')).toHaveText('');
  await expect(page.getByTestId('frozen')).toHaveText('set');
  for (const id of ['box', 'b']) await expect(page.getByTestId(id)).toBeChecked();
  await expect(page.getByTestId('seek')).toHaveValue('70');
});

test('bounds are known in posted work and in layout listeners', async ({ device, page }) => {
  await showScreen(device, {
    views: `<View android:id="@+id/above" android:layout_width="10dp" android:layout_height="30dp" />
      <View android:id="@+id/box" android:layout_width="120dp" android:layout_height="40dp" android:layout_marginLeft="8dp" />
      <Button android:id="@+id/go" android:text="Go" />`,
    body: `const box = $('box');
      const removed = () => log('removed');
      $('root').post(removed);
      $('root').post(() => log('post', $('above').getHeight(), box.getLeft(), box.getBottom()));
      $('root').removeCallbacks(removed);
      box.addOnLayoutChangeListener((_, ...edges) => log('change', edges));
      $('go').setOnClickListener(() => {
        $('above').getLayoutParams().height = 50;
        $('above').requestLayout();
        const observer = $('go').getViewTreeObserver();
        const once = () => { observer.removeOnGlobalLayoutListener(once); log('global', $('go').getTop()); };
        observer.addOnGlobalLayoutListener(once);
      });`,
  });
  await expect
    .poll(async () => (await device.logcat('T')).sort())
    .toEqual(['change 8,30,128,70,0,0,0,0', 'post 30 8 70']);
  await takeLog(device);
  await page.getByTestId('go').click();
  await expect
    .poll(() => device.logcat('T'))
    .toEqual(['change 8,50,128,90,8,30,128,70', 'global 90']);
});
