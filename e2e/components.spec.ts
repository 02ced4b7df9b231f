import AxeBuilder from '@axe-core/playwright';
import { expect, test } from 'tabdroid/testing';
import { activity, writeApp } from './support/apps';
import { runIn, stacksOf, writeProbeApp } from './support/probe';

const uses = (...names) =>
  names.map((name) => `<uses-permission android:name="${name}" />`).join('');

const host = () =>
  writeApp({
    package: 'host.app',
    label: 'Host',
    manifest:
      '<permission android:name="host.READ" android:label="read its rows" android:protectionLevel="dangerous" />',
    components: `<activity android:name=".Main" />
      <service android:name=".Echo" android:exported="true" />
      <receiver android:name=".Slow"><intent-filter><action android:name="ping" /></intent-filter></receiver>
      <provider android:name=".Rows" android:authorities="host" android:exported="true" android:readPermission="host.READ" />`,
    files: {
      'src/Main.ts': activity(''),
      'src/Echo.ts': `import * as T from 'tabdroid';
        export class Echo extends T.Service {
          onCreate() { T.Log.i('host', 'create'); }
          onDestroy() { T.Log.i('host', 'destroy'); }
          onStartCommand(intent) { T.Log.i('host', 'start ' + intent?.getAction()); return T.Service.START_STICKY; }
          onBind() {
            return T.defineInterface('IEcho').stub({
              who: () => this.getPackageManager().getNameForUid(T.Binder.getCallingUid()),
              never: () => new Promise(() => {}),
              fire: (pending) => pending.send(),
            });
          }
        }`,
      'src/Slow.ts': `import * as T from 'tabdroid';
        export class Slow extends T.BroadcastReceiver {
          onReceive(context, intent) {
            const pending = this.goAsync();
            pending.setResultData('from the host');
            T.Log.i('host', 'received');
            if (!intent.hasExtra('never')) Promise.resolve().then(() => pending.finish());
          }
        }`,
      'src/Rows.ts': `import * as T from 'tabdroid';
        export class Rows extends T.ContentProvider {
          query(uri) {
            T.Log.i('host', 'query');
            if (uri.getLastPathSegment() === 'never') return new Promise(() => {});
            const cursor = new T.MatrixCursor(['by']);
            cursor.addRow([this.getCallingPackage()]);
            return cursor;
          }
        }`,
    },
  });

/** Runs code in the client's activity, in which `say` logs and `ECHO` is the host's service. */
const inClient = (device, code) =>
  runIn(
    device,
    'A',
    `const say = (text) => T.Log.i('client', String(text)), ECHO = new T.Intent('go').setClassName('host.app', 'host.app.Echo'); ${code}`,
  );

/** As the low-memory killer would, and with no waiting for idle, since a call may be under way. */
const kill = (page, name) =>
  page.evaluate(async (doomed) => {
    const { processes } = await window.tabdroid.snapshot();
    window.tabdroid.service.killProcess(processes.find((process) => process.name === doomed).pid);
  }, name);

const said = (device, tag) => expect.poll(() => device.logcat(tag));

test.beforeEach(async ({ device }) => {
  await device.install(host());
  await device.install(
    writeProbeApp(
      { A: {}, Detail: { parentActivityName: '.A', exported: false } },
      'probe.app',
      uses('host.READ', 'android.permission.POST_NOTIFICATIONS'),
    ),
  );
  await device.launch('probe.app/.A');
});

test('a service in another app answers directly, and copes with either side dying', async ({
  device,
  page,
}) => {
  await inClient(
    device,
    `this.bindService(ECHO, {
       onServiceConnected: async (name, binder) => {
         this.echo = T.defineInterface('IEcho').asInterface(binder);
         say(await this.echo.who());
         await this.echo.never().catch((error) => say(error.name));
       },
       onServiceDisconnected: () => say('disconnected'),
     }, T.Context.BIND_AUTO_CREATE)`,
  );
  await said(device, 'client').toEqual(['probe.app']);
  expect((await device.snapshot()).processes).toContainEqual({
    name: 'host.app',
    pid: expect.any(Number),
    adj: 100,
  });
  expect(await device.run('dumpsys activity services')).toMatch(
    /ServiceRecord{u0 host.app\/.Echo}[^]*Client \d+:probe.app/,
  );

  await kill(page, 'host.app');
  await said(device, 'client').toEqual([
    'probe.app',
    'DeadObjectException',
    'disconnected',
    'probe.app',
  ]);

  await test.step("a pending intent lets the host start the client's private activity", async () => {
    await inClient(
      device,
      `return this.echo.fire(T.PendingIntent.getActivity(this, 0, intent('Detail'), T.PendingIntent.FLAG_IMMUTABLE)).catch(say)`,
    );
    expect(await device.logcat('ActivityTaskManager')).toContainEqual(
      expect.stringContaining('probe.app/.Detail'),
    );
  });

  await device.clearLogcat();
  await device.run('am force-stop probe.app');
  expect(await device.logcat('host')).toEqual(['destroy']);
});

test('a sticky service comes back after a kill, and shows in the inspector', async ({
  device,
  page,
}) => {
  await inClient(device, 'this.startService(ECHO)');
  await kill(page, 'host.app');
  await said(device, 'host').toEqual(['create', 'start go', 'create', 'start undefined']);
  await page.getByRole('tab', { name: 'Processes' }).click();
  await expect(page.getByRole('tabpanel')).toContainText(/Echo.*started/s);
});

test('an ordered broadcast cold-starts a receiver, and goes on if that is killed', async ({
  device,
  page,
}) => {
  const send = (extras) => `
    class Result extends T.BroadcastReceiver { onReceive() { say(this.getResultData()); } }
    this.sendOrderedBroadcast(new T.Intent('ping').setPackage('host.app')${extras}, null, new Result(), null, 0, 'initial', null);`;
  await inClient(device, send(''));
  expect(await device.logcat('client')).toEqual(['from the host']);

  const sent = inClient(device, send(`.putExtra('never', true)`));
  await said(device, 'host').toEqual(['received', 'received']);
  await kill(page, 'host.app');
  await sent;
  expect(await device.logcat('client')).toEqual(['from the host', 'initial']);
});

test('a provider needs the permission that the dialog grants, and its death rejects the call', async ({
  device,
  page,
}) => {
  const query = (path) =>
    inClient(
      device,
      `this.getContentResolver().query(T.Uri.parse('content://host/${path}')).then((c) => say(c.moveToFirst() && c.getString(0)), (error) => say(error.name))`,
    );
  const ask = async (answer) => {
    await inClient(
      device,
      `this.onRequestPermissionsResult = (code, [name], [result]) => say([code, result, this.shouldShowRequestPermissionRationale(name)]);
       this.requestPermissions(['host.READ'], 4)`,
    );
    const dialog = page.getByRole('alertdialog', { name: 'Allow probe.app to read its rows?' });
    expect(
      (await new AxeBuilder({ page }).include('tabdroid-device').analyze()).violations,
    ).toEqual([]);
    await dialog.getByRole('button', { name: answer, exact: true }).click();
    await device.idle();
  };
  await query('all');
  await ask("Don't allow");
  await ask('Allow');
  await query('all');
  const hanging = query('never');
  await said(device, 'host').toEqual(['query', 'query']);
  await kill(page, 'host.app');
  await hanging;
  expect(await device.logcat('client')).toEqual([
    'SecurityException',
    '4,-1,true',
    '4,0,false',
    'probe.app',
    'DeadObjectException',
  ]);
});

test('a notification in the shade cold-starts its activity over its parent', async ({
  device,
  page,
}) => {
  await device.run('pm grant probe.app android.permission.POST_NOTIFICATIONS');
  await inClient(
    device,
    `const manager = this.getSystemService(T.Context.NOTIFICATION_SERVICE);
     manager.createNotificationChannel(new T.NotificationChannel('c', 'C', T.NotificationManager.IMPORTANCE_DEFAULT));
     const open = T.TaskStackBuilder.create(this).addNextIntentWithParentStack(intent('Detail')).getPendingIntent(0, T.PendingIntent.FLAG_IMMUTABLE);
     const builder = (title) => new T.Notification.Builder(this, 'c').setSmallIcon(T.android.R.drawable.ic_dialog_email).setContentTitle(title);
     manager.notify(1, builder('<b>Mail</b>').setContentIntent(open).setAutoCancel(true).build());
     manager.notify(2, builder('Other').setSubText('Inbox').setColor(T.Color.YELLOW).build());`,
  );
  await device.killProcess('probe.app');
  const shade = page.getByRole('dialog', { name: 'Notification shade' });
  await page.getByRole('button', { name: 'Notifications, 2' }).click();
  await expect(shade).toBeVisible();
  const other = shade.getByRole('article').filter({ hasText: 'Other' });
  await expect(other).toContainText('· Inbox ·');
  await expect(other.locator('.badge')).toHaveCSS('background-color', 'rgb(255, 255, 0)');
  await device.pressBack();
  await expect(shade).toBeHidden();

  await device.run('cmd statusbar expand-notifications');
  await shade.evaluate((panel) =>
    Promise.all(panel.getAnimations().map(({ finished }) => finished)),
  );
  expect((await new AxeBuilder({ page }).include('tabdroid-device').analyze()).violations).toEqual(
    [],
  );
  await shade.getByRole('button', { name: '<b>Mail</b>' }).click();
  await device.idle();
  expect(await stacksOf(device)).toEqual([['Detail:RESUMED', 'A:INITIALIZING']]);
  await page.getByRole('button', { name: 'Notifications, 1' }).click();
  await shade.getByRole('button', { name: 'Clear all' }).click();
  await expect(shade).toHaveText('No notifications');
});
