import fc from 'fast-check';
import { expect, test } from 'vitest';
import { INTERNALS } from '../app/activity/activity-internals';
import { ActivityFlag } from '../content/intent-data';
import { ProbeApp } from './probe-app';
import { RandomComponents } from './random-components';
import { Simulation } from './simulation';

const ACTIVITIES = {
  A: {},
  Top: { launchMode: 'singleTop', configChanges: 0x480 },
  Task: { launchMode: 'singleTask', taskAffinity: 'other' },
  Alone: { launchMode: 'singleInstance' },
  PerTask: { launchMode: 'singleInstancePerTask', clearTaskOnLaunch: true },
  Clear: { theme: '@android:style/Theme.Translucent' },
  Far: { process: 'app:far', allowTaskReparenting: true, taskAffinity: 'other' },
  FarClear: { process: 'app:far', theme: '@android:style/Theme.Dialog' },
  Fleeting: { noHistory: true, screenOrientation: 0 },
};

/** Which callback may follow which, on one instance. */
const MAY_FOLLOW = {
  none: ['onCreate'],
  onCreate: ['onStart', 'onDestroy'],
  onStart: ['onResume', 'onStop'],
  onResume: ['onPause'],
  onPause: ['onResume', 'onStop'],
  onStop: ['onRestart', 'onDestroy'],
  onRestart: ['onStart'],
  onDestroy: [],
};

const step = (type, fields = {}) =>
  fc.record({
    type: fc.constant(type),
    pick: fc.nat(1000),
    deliveries: fc.oneof(fc.nat(12), fc.constant(1000)),
    ...fields,
  });

const start = step('start', {
  name: fc.constantFrom(...Object.keys(ACTIVITIES)),
  flags: fc.subarray(Object.values(ActivityFlag), { maxLength: 3 }),
  forResult: fc.boolean(),
  finishIn: fc.constantFrom(
    ...Array(8).fill(null),
    'onCreate',
    'onStart',
    'onResume',
    'onPause',
    'onStop',
  ),
});

const anyStep = fc.oneof(
  { weight: 6, arbitrary: start },
  {
    weight: 2,
    arbitrary: step('call', {
      method: fc.constantFrom(
        'finish',
        'finish',
        'recreate',
        'finishAffinity',
        'finishAndRemoveTask',
        'releaseInstance',
      ),
    }),
  },
  {
    weight: 4,
    arbitrary: step('shell', {
      command: fc.constantFrom(
        'input keyevent BACK',
        'input keyevent HOME',
        'wm user-rotation lock 0',
        'wm user-rotation lock 1',
        'am start -n app/.A',
        'settings put global always_finish_activities 1',
      ),
    }),
  },
  {
    weight: 5,
    arbitrary: step('component', {
      name: fc.constantFrom(...Object.keys(new RandomComponents().actions)),
    }),
  },
  { weight: 2, arbitrary: step('kill') },
  step('hang'),
  step('recents'),
  step('wait', { ms: fc.constantFrom(100, 600, 12_000) }),
);

async function play(steps, seed) {
  using sim = await Simulation.boot();
  const { am, atm, services, broadcasts, content } = sim.system;
  const portsAtRest = sim.ports.open.size;
  const components = new RandomComponents();
  const app = await ProbeApp.install(sim, 'app', ACTIVITIES, components.manifest);
  const last = new Map();
  const answered = new Set();
  const { problems } = components;
  let requestCode = 0;

  app.onCallback = (activity, callback, [code]) => {
    const before = last.get(activity) ?? 'none';
    if (callback === 'onActivityResult' && answered.size === answered.add(code).size)
      problems.push(`result ${code} came twice`);
    if (/onActivityResult|onNewIntent/.test(callback) && !/onStart|onPause/.test(before))
      problems.push(`${callback} after ${before}`);
    if (!(callback in MAY_FOLLOW)) return;
    if (!MAY_FOLLOW[before].includes(callback)) problems.push(`${callback} after ${before}`);
    last.set(activity, callback);
    if (activity.getIntent().getStringExtra('finishIn') === callback) activity.finish();
  };
  const alive = () =>
    app.instances.filter(
      (each) => !each.isDestroyed() && each[INTERNALS].record.thread.binder.isAlive,
    );
  // Mostly the oldest message, but any port may be slow.
  const choose = (count) =>
    (seed = (seed * 48_271) % 0x7fffffff) % 4 === 0 ? seed % (count || 1) : 0;

  await app.launch('A');
  for (const { type, pick, deliveries, ...action } of steps) {
    const one = (items) => items.at(-1 - (pick % 3 === 0 ? pick % items.length : 0));
    const process = one([...sim.processes]);
    if (type === 'start') {
      const flags = action.flags.reduce((a, b) => a | b, 0);
      const forResult = action.forResult && !(flags & ActivityFlag.FORWARD_RESULT);
      one(alive())?.startActivityForResult(
        app.intent(action.name, flags).putExtra('finishIn', action.finishIn),
        forResult ? ++requestCode : -1,
      );
    } else if (type === 'call') one(alive())?.[action.method]();
    else if (type === 'component' && one(alive()))
      components.actions[action.name](one(alive()), pick);
    else if (type === 'shell') void sim.device.shell(action.command);
    else if (type === 'kill' && process) sim.device.killProcess(process[0]);
    else if (type === 'hang' && process) process[1].port.held = !process[1].port.held;
    else if (type === 'wait') sim.clock.advance(action.ms);
    else if (type === 'recents')
      atm[pick % 2 ? 'startActivityFromRecents' : 'removeTaskFromRecents'](
        one(atm.recents.tasks)?.id,
      );

    for (let count = 0; count < deliveries && sim.ports.deliverOne(choose); count++) {
      await Promise.resolve();
      if (atm.root.allRecords().filter(({ state }) => state === 'RESUMED').length > 1)
        problems.push('two are resumed');
    }
  }

  // Once nothing hangs, it comes to rest with no help from a timeout.
  for (const { port } of sim.processes.values()) port.held = false;
  await sim.settle(choose);
  const [top, ...beneath] = atm.supervisor.visible;
  expect(top.state).toBe('RESUMED');
  for (const { state } of beneath) expect(['STARTED', 'PAUSED']).toContain(state);
  for (const record of atm.root
    .allRecords()
    .filter((each) => !atm.supervisor.visible.includes(each))) {
    expect([record.finishing, record.state]).toEqual([
      false,
      expect.stringMatching(/^(STOPPED|DESTROYED|INITIALIZING)$/),
    ]);
  }
  await sim.until(sim.device.idle());

  expect(components.unanswered.size).toBe(0);

  // The apps agree with the server.
  const tokenOf = (activity) => activity[INTERNALS].record.token;
  expect(
    alive()
      .filter((each) => last.get(each) === 'onResume')
      .map(tokenOf),
  ).toEqual(top.isHome ? [] : [top.token]);
  expect(new Set(alive().map(tokenOf))).toEqual(
    new Set(
      atm.root
        .allRecords()
        .filter(({ process, isHome }) => process && !isHome)
        .map(({ token }) => token),
    ),
  );

  await sim.shell('am force-stop app');
  await sim.advance(60_000);
  expect([...problems, ...sim.logged('SystemServer'), ...sim.logged('AndroidRuntime')]).toEqual([]);
  expect({
    records: atm.root.allRecords().length,
    processes: am.allProcesses().length,
    timers: sim.clock.pendingTimers,
    registered: [
      services.all(),
      broadcasts.registrations,
      [...broadcasts.deliveries],
      content.observers,
    ].flat(),
    ports: [...sim.ports.open].filter(({ peer }) => !peer.closed).length <= portsAtRest,
  }).toEqual({ records: 1, processes: 1, timers: 0, registered: [], ports: true });
}

test(
  'random use keeps every rule of the lifecycle, settles, and leaks nothing',
  { timeout: 300_000 },
  async () => {
    const property = fc.asyncProperty(
      fc.array(anyStep, { maxLength: 40, size: 'max' }),
      fc.integer({ min: 1, max: 1e9 }),
      play,
    );
    await fc.assert(property, {
      seed: Number(process.env.SEED ?? 1),
      numRuns: Number(process.env.RUNS ?? 150),
    });
  },
);
