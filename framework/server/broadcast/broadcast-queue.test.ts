import { expect, test } from 'vitest';
import * as T from '../../app/index';
import { MemoryDatabase } from '../../simulation/memory-database';
import { ProbeApp } from '../../simulation/probe-app';
import { Simulation } from '../../simulation/simulation';

const { RECEIVER_EXPORTED, RECEIVER_NOT_EXPORTED } = T.Context;

const receiverClass = (onReceive) =>
  class extends T.BroadcastReceiver {
    onReceive = onReceive;
  };

/** `near` is in front. `far` is not running, and declares a receiver that adds "far" to the result. */
async function boot(database = new MemoryDatabase()) {
  const sim = await Simulation.boot({ database });
  const heard = [];
  const Far = receiverClass(function (_context, intent) {
    heard.push(`far:${intent.getAction()}`);
    if (intent.hasExtra('async')) sim.pending = this.goAsync();
    else this.setResultData(`${this.getResultData()} far`);
  });
  await ProbeApp.install(
    sim,
    'far',
    { F: {} },
    {
      usesPermissions: [T.Manifest.permission.RECEIVE_BOOT_COMPLETED],
      receivers: [
        {
          name: 'far.Far',
          exported: true,
          filters: [
            {
              actions: [
                'ping',
                T.Intent.ACTION_BOOT_COMPLETED,
                T.Intent.ACTION_MY_PACKAGE_REPLACED,
              ],
            },
          ],
        },
        { name: 'far.Private' },
      ],
      classes: { 'far.Far': Far, 'far.Private': Far },
    },
  );
  const app = await ProbeApp.install(sim, 'near', { A: {} });
  await app.launch('A');
  const near = app.get('A');
  const listen = (
    name,
    { action = 'ping', priority = 0, flags = RECEIVER_EXPORTED, scheme = null, then = null } = {},
  ) => {
    const filter = new T.IntentFilter(action);
    filter.setPriority(priority);
    if (scheme) filter.addDataScheme(scheme);
    const receiver = new (receiverClass(
      (_context, intent) => heard.push(name + (intent.getDataString() ?? '')) && then?.(receiver),
    ))();
    near.registerReceiver(receiver, filter, flags);
    return receiver;
  };
  const take = async () => (await sim.settle(), heard.splice(0));
  return Object.assign(sim, { database, near, listen, take });
}

test('a broadcast to anyone reaches registered receivers; a declared one needs naming', async () => {
  using sim = await boot();
  const receiver = sim.listen('near');
  sim.near.sendBroadcast(new T.Intent('ping'));
  expect([await sim.take(), sim.logged('BroadcastQueue')]).toEqual([
    ['near'],
    [expect.stringContaining('Background execution not allowed')],
  ]);
  sim.near.unregisterReceiver(receiver);
  sim.near.sendBroadcast(new T.Intent('ping'));
  sim.near.sendBroadcast(new T.Intent('ping').setPackage('far'));
  expect(await sim.take()).toEqual(['far:ping']);
  expect(sim.logged('am_proc_start').at(-1)).toContain('far,broadcast');
});

test('an ordered broadcast goes by priority, carries its result, and can be aborted', async () => {
  using sim = await boot();
  sim.listen('last', { priority: -1, then: (receiver) => receiver.setResultCode(7) });
  sim.listen('first', { priority: 1, then: (receiver) => receiver.setResultData('first') });
  await sim.settle();
  const { stdout } = await sim.shell('am broadcast --receiver-include-background -a ping');
  expect([stdout.split('\n')[1], await sim.take()]).toEqual([
    'Broadcast completed: result=7, data="first far"',
    ['first', 'far:ping', 'last'],
  ]);

  sim.listen('blocker', { priority: 2, then: (receiver) => receiver.abortBroadcast() });
  const final = [];
  const Result = receiverClass(function () {
    final.push(this.getResultData());
  });
  sim.near.sendOrderedBroadcast(new T.Intent('ping'), null, new Result(), null, 0, 'initial', null);
  expect([await sim.take(), final]).toEqual([['blocker'], ['initial']]);
});

test.each([
  ['finishes', (sim) => sim.pending.finish(), []],
  ['dies', (sim) => sim.kill('far'), []],
  ['takes 10 s', (sim) => sim.advance(10_000), [expect.stringContaining('Broadcast of Intent')]],
])('after goAsync the broadcast waits, until the receiver %s', async (_what, end, anrs) => {
  using sim = await boot();
  sim.listen('next', { priority: -1 });
  await sim.settle();
  void sim.device.shell('am broadcast --receiver-include-background -a ping --ez async true');
  expect([await sim.take(), sim.adjOf('far')]).toEqual([['far:ping'], 0]);
  await end(sim);
  expect([await sim.take(), sim.logged('am_anr')]).toEqual([['next'], anrs]);
});

test('what is private, guarded or the system’s own is refused', async () => {
  using sim = await boot();
  sim.listen('private', { flags: RECEIVER_NOT_EXPORTED });
  await sim.settle();
  await sim.shell('am broadcast -a ping');
  sim.near.sendBroadcast(new T.Intent('ping').setClassName('far', 'far.Private'));
  sim.near.sendBroadcast(new T.Intent('ping').setPackage('far'), T.Manifest.permission.CAMERA);
  expect(await sim.take()).toEqual([]);
  expect(() => sim.listen('unsaid', { flags: 0 })).toThrow(
    'One of RECEIVER_EXPORTED or RECEIVER_NOT_EXPORTED',
  );
  expect(() => sim.near.sendBroadcast(new T.Intent(T.Intent.ACTION_BOOT_COMPLETED))).toThrow(
    T.SecurityException,
  );
});

test('the system tells of configuration, packages and the boot', async () => {
  using first = await boot();
  for (const action of ['PACKAGE_ADDED', 'PACKAGE_REMOVED'])
    first.listen(`${action} `, {
      action: T.Intent[`ACTION_${action}`],
      scheme: 'package',
      flags: 0,
    });
  await ProbeApp.install(first, 'third', {});
  await first.shell('pm uninstall third');
  expect(await first.take()).toEqual([
    'PACKAGE_ADDED package:third',
    'PACKAGE_REMOVED package:third',
  ]);

  const heard = [];
  const Receiver = receiverClass((_context, intent) => heard.push(intent.getAction()));
  first.near
    .getApplicationContext()
    .registerReceiver(new Receiver(), new T.IntentFilter(T.Intent.ACTION_CONFIGURATION_CHANGED));
  await first.settle();
  await first.shell('cmd uimode night yes');
  await first.until(first.device.idle());
  using sim = new Simulation();
  sim.classes.set('near', first.classes.get('near')).set('far', { 'far.Far': Receiver });
  await sim.start({ database: first.database });
  expect(heard).toEqual([T.Intent.ACTION_CONFIGURATION_CHANGED, T.Intent.ACTION_BOOT_COMPLETED]);
});

test('registrations go with their activity, and with their process', async () => {
  using sim = await boot();
  sim.listen('leaked');
  sim.near
    .getApplicationContext()
    .registerReceiver(new (receiverClass(() => 0))(), new T.IntentFilter('x'), RECEIVER_EXPORTED);
  sim.near.finish();
  await sim.settle();
  expect([sim.system.broadcasts.registrations.length, sim.logged('ActivityThread')]).toEqual([
    1,
    [expect.stringContaining('near.A has leaked IntentReceiver')],
  ]);
  await sim.kill('near');
  expect(sim.system.broadcasts.registrations).toEqual([]);
});
