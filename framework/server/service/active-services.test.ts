import { describe, expect, test } from 'vitest';
import * as T from '../../app/index';
import { ProbeApp } from '../../simulation/probe-app';
import { Simulation } from '../../simulation/simulation';

const IEcho = T.defineInterface('test.IEcho');
const intent = (name = 'Work') => new T.Intent().setClassName('host', `host.${name}`);

/** A client in front, and a host whose service logs its callbacks. */
async function boot({ mode = T.Service.START_STICKY, usesPermissions = [] } = {}) {
  const sim = await Simulation.boot();
  const log = [];
  const instances = [];
  class Work extends T.Service {
    onCreate = () => instances.push(this) && log.push('create');
    onStartCommand = (started, flags, id) =>
      log.push(`start(${started?.getAction()},${flags},${id})`) && mode;
    onBind = () =>
      log.push('bind') &&
      IEcho.stub({
        echo: (value) => [value, T.Binder.getCallingUid()],
        never: () => new Promise(() => undefined),
        fail: () => Promise.reject(new T.IllegalStateException('no')),
      });
    onUnbind = () => log.push('unbind') > 0;
    onRebind = () => log.push('rebind');
    onTaskRemoved = () => log.push('taskRemoved');
    onDestroy = () => log.push('destroy');
  }
  const host = await ProbeApp.install(
    sim,
    'host',
    { H: {} },
    {
      usesPermissions,
      services: [
        { name: 'host.Work', exported: true },
        { name: 'host.Private' },
        { name: 'host.Guarded', exported: true, permission: 'android.permission.CAMERA' },
        { name: 'host.Plain', exported: true },
      ],
      classes: { 'host.Work': Work, 'host.Plain': T.Service },
    },
  );
  const app = await ProbeApp.install(sim, 'client', { A: {} });
  await app.launch('A');
  const connection = {
    onServiceConnected: (_name, binder) =>
      log.push('connected') && (connection.remote = IEcho.asInterface(binder)),
    onServiceDisconnected: () => log.push('disconnected'),
    onBindingDied: () => log.push('bindingDied'),
    onNullBinding: () => log.push('nullBinding'),
  };
  const take = async () => (await sim.settle(), log.splice(0).join(' '));
  const bind = () =>
    app.get('A').bindService(intent(), connection, T.Context.BIND_AUTO_CREATE) && take();
  return Object.assign(sim, { host, client: app.get('A'), instances, connection, take, bind });
}

describe('a started service', () => {
  test('gets each start, raises its process, and stops only for the latest', async () => {
    using sim = await boot();
    expect(sim.client.startService(intent().setAction('a')).getClassName()).toBe('host.Work');
    sim.client.startService(intent().setAction('b'));
    expect([await sim.take(), sim.adjOf('host')]).toEqual([
      'create start(a,0,1) start(b,0,2)',
      500,
    ]);
    expect([sim.instances[0].stopSelfResult(1), await sim.take()]).toEqual([false, '']);
    expect([sim.instances[0].stopSelfResult(2), await sim.take(), sim.adjOf('host')]).toEqual([
      true,
      'destroy',
      900,
    ]);
  });

  test.each([
    ['START_STICKY', 'create start(undefined,0,2)'],
    ['START_REDELIVER_INTENT', 'create start(a,1,1)'],
    ['START_STICKY_COMPATIBILITY', 'create'],
    ['START_NOT_STICKY', ''],
  ])('with %s comes back from a kill as "%s"', async (mode, expected) => {
    using sim = await boot({ mode: T.Service[mode] });
    await sim.shell('am startservice -n host/.Work -a a');
    await sim.take();
    await sim.kill('host');
    await sim.advance(1000);
    expect(await sim.take()).toBe(expected);
  });

  test('restarts ever more slowly, and not at all after a second crash', async () => {
    using sim = await boot();
    await sim.shell('am startservice -n host/.Work');
    for (const delay of [1000, 4000, 16_000]) {
      await sim.kill('host');
      await sim.advance(delay - 1);
      expect(sim.processNamed('host')).toBeUndefined();
      await sim.advance(1);
    }
    await sim.shell('am crash host');
    await sim.advance(64_000);
    await sim.shell('am crash host');
    expect(sim.system.services.all()).toEqual([]);
  });

  test('hears that its task was swiped away, and ends with a force stop', async () => {
    using sim = await boot();
    await sim.host.launch('H');
    sim.host.get('H').startService(intent());
    await sim.shell('input keyevent APP_SWITCH');
    await sim.take();
    sim.system.atm.removeTaskFromRecents(sim.recents[0].id);
    expect(await sim.take()).toBe('taskRemoved');
    await sim.shell('am force-stop host');
    await sim.advance(100_000);
    expect([await sim.take(), sim.processNamed('host')]).toEqual(['', undefined]);
  });

  test('cannot be started by an app that has been in the background for a minute', async () => {
    using sim = await boot();
    await sim.shell('input keyevent HOME');
    await sim.advance(59_000);
    expect(sim.client.startService(intent())).not.toBeNull();
    await sim.advance(1000);
    expect(() => sim.client.startService(intent())).toThrow(
      T.BackgroundServiceStartNotAllowedException,
    );
  });
});

test("an undeclared or forbidden service gives Android's result", async () => {
  using sim = await boot();
  const { client, connection } = sim;
  expect([
    client.startService(intent('Missing')),
    client.bindService(intent('Missing'), connection, 1),
  ]).toEqual([null, false]);
  expect(() => client.startService(intent('Private'))).toThrow(/not exported/);
  expect(() => client.bindService(intent('Guarded'), connection, 1)).toThrow(T.SecurityException);
  expect(() => client.startService(new T.Intent('implicit'))).toThrow(
    'Service Intent must be explicit',
  );
  expect(() => client.unbindService({})).toThrow('Service not registered');
  client.bindService(intent('Plain'), connection, 1);
  expect(await sim.take()).toBe('nullBinding');
});

describe('a bound service', () => {
  test("answers directly, knows the caller's uid, and passes errors back", async () => {
    using sim = await boot();
    expect([await sim.bind(), sim.adjOf('host')]).toEqual(['create bind connected', 100]);
    const { remote } = sim.connection;
    // With the host's line to the server cut, so that the call can only go straight.
    sim.processNamed('host').port.held = true;
    const [echoed, uid] = await sim.until(remote.echo(T.Uri.parse('a:b')));
    expect([String(echoed), uid]).toEqual(['a:b', sim.client.getApplicationInfo().uid]);
    await expect(sim.until(remote.fail())).rejects.toThrow(T.IllegalStateException);
    await expect(sim.until(remote.toString())).rejects.toThrow('has no method toString');
    sim.processNamed('host').port.held = false;
    sim.client.unbindService(sim.connection);
    expect(await sim.take()).toBe('unbind destroy');
  });

  test('that dies with no word to its client rejects the calls before it disconnects', async () => {
    using sim = await boot();
    await sim.bind();
    const heard = [];
    sim.connection.onServiceDisconnected = () => heard.push('disconnected');
    sim.connection.remote.never().catch((error) => heard.push(error.name));
    await sim.settle();
    sim.processNamed('host').port.held = true;
    await sim.kill('host');
    expect(heard).toEqual(['DeadObjectException', 'disconnected']);
  });

  test('that dies rejects the calls in flight, and reconnects', async () => {
    using sim = await boot();
    await sim.bind();
    const outcome = sim.connection.remote.never().catch((error) => error);
    await sim.kill('host');
    expect([await outcome, await sim.take()]).toEqual([
      expect.any(T.DeadObjectException),
      'disconnected',
    ]);
    await sim.advance(1000);
    expect(await sim.take()).toBe('create bind connected');
    await sim.shell('am force-stop host');
    expect(await sim.take()).toBe('disconnected bindingDied');
  });

  test.each([
    ['dies', (sim) => sim.kill('client')],
    ['is destroyed', (sim) => sim.client.finish()],
  ])('is let go when its client %s', async (_how, leave) => {
    using sim = await boot();
    await sim.bind();
    await leave(sim);
    expect([await sim.take(), sim.system.services.all()]).toEqual(['unbind destroy', []]);
  });

  test('that is also started outlives its clients, and rebinds', async () => {
    using sim = await boot();
    sim.client.startService(intent());
    await sim.bind();
    sim.client.unbindService(sim.connection);
    expect([await sim.take(), await sim.bind()]).toEqual(['unbind', 'rebind connected']);
    expect([await sim.until(sim.client.stopService(intent())), await sim.take()]).toEqual([
      true,
      '',
    ]);
  });
});

describe('a foreground service', () => {
  const notificationOf = (service) => {
    T.NotificationManager.from(service).createNotificationChannel(
      new T.NotificationChannel('c', 'C', 2),
    );
    return new T.Notification.Builder(service, 'c').setContentTitle('Working').build();
  };

  test('is perceptible, and its notification goes when it does', async () => {
    using sim = await boot({
      usesPermissions: [
        T.Manifest.permission.FOREGROUND_SERVICE,
        T.Manifest.permission.POST_NOTIFICATIONS,
      ],
    });
    await sim.shell(`pm grant host ${T.Manifest.permission.POST_NOTIFICATIONS}`);
    await sim.shell('am start-foreground-service -n host/.Work');
    const [service] = sim.instances;
    service.startForeground(1, notificationOf(service));
    T.NotificationManager.from(service).cancelAll();
    await sim.advance(30_000);
    expect([sim.adjOf('host'), sim.notifications]).toMatchObject([
      200,
      [{ title: 'Working', ongoing: true }],
    ]);
    await sim.kill('host');
    expect(sim.notifications).toEqual([]);
  });

  test('needs its permission, and crashes if it is 20 s late', async () => {
    using sim = await boot();
    await sim.shell('am start-foreground-service -n host/.Work');
    expect(() => sim.instances[0].startForeground(1, notificationOf(sim.instances[0]))).toThrow(
      T.SecurityException,
    );
    await sim.advance(20_000);
    expect(sim.logged('AndroidRuntime')).toEqual([
      expect.stringContaining('ForegroundServiceDidNotStartInTimeException'),
    ]);
  });
});
