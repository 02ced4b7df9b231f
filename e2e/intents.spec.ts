import { expect, test } from 'tabdroid/testing';
import { runIn, stacksOf, writeProbeApp } from './support/probe';

const handles = (action, data = '', category = 'DEFAULT') =>
  `<intent-filter><action android:name="${action}" /><category android:name="android.intent.category.${category}" />${data}</intent-filter>`;

const TEXT = '<data android:mimeType="text/plain" />';

test.beforeEach(async ({ device }) => {
  await device.install(writeProbeApp({ Caller: {} }));
  await device.install(
    writeProbeApp(
      {
        Maps: { children: handles('android.intent.action.VIEW', '<data android:scheme="geo" />') },
        Mail: { label: 'Mail', children: handles('android.intent.action.SEND', TEXT) },
        Chat: { label: 'Chat', children: handles('android.intent.action.SEND', TEXT) },
        NotDefault: { children: handles('probe.RARE', '', 'BROWSABLE') },
        Private: { exported: false, children: handles('probe.PRIVATE') },
      },
      'other.app',
    ),
  );
  await device.launch('probe.app/.Caller');
});

test('an implicit intent resolves at once, to exported filters with CATEGORY_DEFAULT', async ({
  device,
}) => {
  const answers = await runIn(
    device,
    'Caller',
    `const pm = this.getPackageManager();
     const attempt = (action) => { try { this.startActivity(new T.Intent(action)); } catch (error) { return error.name; } };
     const send = new T.Intent(T.Intent.ACTION_SEND).setType('text/plain');
     return [
       attempt('probe.RARE'),
       attempt('probe.PRIVATE'),
       pm.queryIntentActivities(new T.Intent('probe.RARE'), 0).length,
       pm.queryIntentActivities(send, T.PackageManager.MATCH_DEFAULT_ONLY).map((info) => info.loadLabel(pm)),
       send.resolveActivity(pm).getClassName(),
     ];`,
  );
  expect(answers).toEqual([
    'ActivityNotFoundException',
    'ActivityNotFoundException',
    1,
    ['Notes', 'Mail', 'Chat'],
    'com.android.internal.app.ResolverActivity',
  ]);

  await runIn(
    device,
    'Caller',
    `this.startActivity(new T.Intent(T.Intent.ACTION_VIEW, T.Uri.parse('geo:0,0')))`,
  );
  expect(await stacksOf(device)).toEqual([['Maps:RESUMED', 'Caller:STOPPED']]);
});

test("several matches bring a chooser, and the choice answers the chooser's caller", async ({
  device,
  page,
}) => {
  const send = `new T.Intent(T.Intent.ACTION_SEND).setType('text/plain').putExtra('k', 'v')`;
  await runIn(
    device,
    'Caller',
    `this.onActivityResult = (...args) => (this.answer = args); this.startActivityForResult(${send}, 4)`,
  );
  expect(await stacksOf(device)).toEqual([['ResolverActivity:RESUMED', 'Caller:PAUSED']]);
  await page.getByRole('dialog').getByRole('button', { name: 'Chat' }).click();
  await device.idle();
  expect(await stacksOf(device)).toEqual([['Chat:RESUMED', 'Caller:STOPPED']]);
  expect(
    await runIn(
      device,
      'Chat',
      `this.setResult(9); this.finish(); return [this.getIntent().getStringExtra('k'), this.getCallingPackage()]`,
    ),
  ).toEqual(['v', 'probe.app']);
  expect(await runIn(device, 'Caller', 'return this.answer')).toEqual([4, 9, null]);

  await runIn(
    device,
    'Caller',
    `this.startActivityForResult(T.Intent.createChooser(${send}, '<b>Pick</b>'), 5)`,
  );
  await expect(page.getByRole('dialog', { name: '<b>Pick</b>' })).toBeVisible();
  await device.pressBack();
  expect(await runIn(device, 'Caller', 'return this.answer')).toEqual([5, 0, null]);
});
