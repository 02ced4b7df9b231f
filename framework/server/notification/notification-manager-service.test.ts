import { expect, test } from 'vitest';
import * as T from '../../app/index';
import { MemoryDatabase } from '../../simulation/memory-database';
import { ProbeApp } from '../../simulation/probe-app';
import { Simulation } from '../../simulation/simulation';

const { POST_NOTIFICATIONS } = T.Manifest.permission;
const { FLAG_IMMUTABLE, FLAG_MUTABLE, FLAG_ONE_SHOT, FLAG_UPDATE_CURRENT } = T.PendingIntent;

async function boot({ granted = true, database = new MemoryDatabase() } = {}) {
  const sim = await Simulation.boot({ database });
  const app = await ProbeApp.install(
    sim,
    'app',
    { List: {}, Detail: { parentActivityName: 'app.List', exported: false } },
    { usesPermissions: [POST_NOTIFICATIONS] },
  );
  if (granted) await sim.shell(`pm grant app ${POST_NOTIFICATIONS}`);
  await app.launch('List');
  const context = app.get('List');
  const manager = context.getSystemService(T.Context.NOTIFICATION_SERVICE);
  manager.createNotificationChannel(
    new T.NotificationChannel('news', 'News', T.NotificationManager.IMPORTANCE_DEFAULT),
  );
  const builder = (channel = 'news') =>
    new T.NotificationCompat.Builder(context, channel).setContentTitle('Title');
  return Object.assign(sim, { app, context, manager, builder });
}

test('a tap cold-starts a private activity over its parents, and the notification goes', async () => {
  using sim = await boot();
  const intent = sim.app.intent('Detail').putExtra('id', 7);
  const pending = T.TaskStackBuilder.create(sim.context)
    .addNextIntentWithParentStack(intent)
    .getPendingIntent(0, FLAG_IMMUTABLE);
  sim.manager.notify(1, sim.builder().setContentIntent(pending).setAutoCancel(true).build());
  await sim.shell('input keyevent HOME');
  await sim.kill('app');
  await sim.advance(60_000);
  sim.shade.click(sim.notifications[0].key, null);
  await sim.advance(100);
  expect([sim.stacks(), sim.notifications]).toEqual([
    [['Detail:RESUMED', 'List:INITIALIZING']],
    [],
  ]);
  expect(sim.app.get('Detail').getIntent().getIntExtra('id', 0)).toBe(7);
});

test('one id is one notification, and a burst of updates ends with the last', async () => {
  using sim = await boot();
  for (let count = 1; count <= 100; count++)
    sim.manager.notify(1, sim.builder().setContentText(`${count}`).setOnlyAlertOnce(true).build());
  sim.manager.notify('tagged', 1, sim.builder().build());
  sim.manager.cancel('tagged', 1);
  await sim.advance(100);
  expect(sim.notifications).toMatchObject([{ text: '100', alerts: 1 }]);
  await sim.shell('am force-stop app');
  await sim.advance(100);
  expect(sim.notifications).toEqual([]);
});

test.each([
  [false, 'news', 'has not been granted android.permission.POST_NOTIFICATIONS'],
  [true, 'unknown', 'No Channel found'],
])('granted: %s, on the channel %s, is dropped with a reason', async (granted, channel, reason) => {
  using sim = await boot({ granted });
  sim.manager.notify(1, sim.builder(channel).build());
  await sim.settle();
  expect([sim.notifications, sim.logged('NotificationService')]).toEqual([
    [],
    [expect.stringContaining(reason)],
  ]);
});

test('a channel outlives the process, and cannot be made more important', async () => {
  using sim = await boot();
  await sim.settle();
  await sim.kill('app');
  await sim.app.launch('List');
  const manager = T.NotificationManagerCompat.from(sim.app.get('List'));
  manager.createNotificationChannel(
    new T.NotificationChannel('news', 'Renamed', T.NotificationManager.IMPORTANCE_HIGH),
  );
  expect(manager.getNotificationChannel('news').getImportance()).toBe(
    T.NotificationManager.IMPORTANCE_DEFAULT,
  );
});

test('a channel keeps the settings it was made with, and one stored without them loads', async () => {
  const database = new MemoryDatabase();
  const settingsOf = (channel) => [
    channel.shouldVibrate(),
    channel.shouldShowLights(),
    channel.canShowBadge(),
  ];
  const loud = (id) => {
    const channel = new T.NotificationChannel(id, 'Loud', T.NotificationManager.IMPORTANCE_HIGH);
    channel.enableVibration(true);
    channel.enableLights(true);
    channel.setShowBadge(false);
    return channel;
  };
  const old = { id: 'old', name: 'Old', description: null, importance: 2 };
  {
    using first = await boot({ database });
    await first.settle();
  }
  database.records.set('app/app/channels', { version: 1, data: [old] });
  using sim = await boot({ database });
  for (const id of ['old', 'loud']) sim.manager.createNotificationChannel(loud(id));
  await sim.settle();
  await sim.kill('app');
  await sim.app.launch('List');
  const manager = T.NotificationManagerCompat.from(sim.app.get('List'));
  expect(manager.getNotificationChannel('old').getImportance()).toBe(2);
  expect(settingsOf(manager.getNotificationChannel('old'))).toEqual([false, false, true]);
  expect(settingsOf(manager.getNotificationChannel('loud'))).toEqual([true, true, false]);
});

test('the shade gets the sub-text and an opaque colour', async () => {
  using sim = await boot();
  const { CATEGORY_MESSAGE } = T.NotificationCompat;
  const notification = sim
    .builder()
    .setSubText('Inbox')
    .setColor(0x00ff00)
    .setCategory(CATEGORY_MESSAGE)
    .build();
  sim.manager.notify(1, notification);
  await sim.advance(100);
  expect(sim.notifications).toMatchObject([{ subText: 'Inbox', color: T.Color.GREEN }]);
  expect(notification.category).toBe('msg');
});

test('extras do not tell pending intents apart, and only a mutable one is filled in', async () => {
  using sim = await boot();
  const { context } = sim;
  const seen = [];
  class Receiver extends T.BroadcastReceiver {
    onReceive = (_context, intent) =>
      seen.push([intent.getIntExtra('n', 0), intent.hasExtra('filled')]);
  }
  context.registerReceiver(
    new Receiver(),
    new T.IntentFilter('go'),
    T.Context.RECEIVER_NOT_EXPORTED,
  );
  const make = (n, flags) =>
    T.PendingIntent.getBroadcast(context, 0, new T.Intent('go').putExtra('n', n), flags);
  const send = (pending) =>
    sim.until(pending.send(context, 0, new T.Intent().putExtra('filled', true).putExtra('n', 99)));
  make(1, FLAG_IMMUTABLE);
  await send(make(2, FLAG_IMMUTABLE));
  await send(make(3, FLAG_IMMUTABLE | FLAG_UPDATE_CURRENT));
  const once = make(4, FLAG_MUTABLE | FLAG_ONE_SHOT);
  await send(once);
  expect(seen).toEqual([
    [1, false],
    [3, false],
    [4, true],
  ]);
  await expect(send(once)).rejects.toThrow(T.CanceledException);
  expect(() => make(5, 0)).toThrow('FLAG_IMMUTABLE or FLAG_MUTABLE');
});
