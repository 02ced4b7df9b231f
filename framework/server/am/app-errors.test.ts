import { describe, expect, test } from 'vitest';
import { Activity } from '../../app/index';
import { ProbeApp } from '../../simulation/probe-app';
import { Simulation } from '../../simulation/simulation';
import { retrace } from './retrace';

const titles = (sim: Simulation) => sim.dialogs.map(({ title }) => title);

async function answer(sim: Simulation, button: string) {
  expect(sim.dialogs.at(-1)?.buttons).toContain(button);
  sim.system.dialogs.answer(sim.dialogs.at(-1).id, button);
  await sim.settle();
}

describe('a crash', () => {
  test('resumes the caller beneath with RESULT_CANCELED', async () => {
    using sim = await Simulation.boot();
    const caller = await ProbeApp.install(sim, 'caller', { A: {} });
    const app = await ProbeApp.install(sim, 'app', { B: {} });
    const results = [];
    caller.onCallback = (_activity, name, args) =>
      name === 'onActivityResult' && results.push(args);
    await caller.launch('A');
    caller.get('A').startActivityForResult(app.intent('B'), 7);
    await sim.settle();
    app.get('B').setResult(Activity.RESULT_OK);
    await sim.shell('am crash app');

    expect(sim.stacks()).toEqual([['A:RESUMED']]);
    expect(results).toEqual([[7, Activity.RESULT_CANCELED, null]]);
    expect(sim.logged('am_crash')).toEqual([expect.stringContaining('shell-induced crash')]);
  });

  test('shows one dialog for each app, which says when it is a repeat', async () => {
    using sim = await Simulation.boot();
    const app = await ProbeApp.install(sim, 'app', { A: {} });
    const crash = async () => {
      await app.launch('A');
      await sim.shell('am crash app');
      return titles(sim);
    };
    expect(await crash()).toEqual(['app has stopped']);
    expect(await crash()).toEqual(['app keeps stopping']);
    await answer(sim, 'Close app');
    await sim.advance(120_000);
    expect(await crash()).toEqual(['app has stopped']);
    await ProbeApp.install(sim, 'app', { A: {} });
    expect(titles(sim)).toEqual([]);
  });

  test('that the user has seen does not count towards a loop', async () => {
    using sim = await Simulation.boot();
    const app = await ProbeApp.install(sim, 'app', { A: {}, B: {} });
    await app.launch('A');
    for (let count = 0; count < 5; count++) {
      app.get('A').startActivity(app.intent('B'));
      await sim.settle();
      await sim.shell('am crash app');
      await answer(sim, 'Close app');
      expect(sim.stacks()).toEqual([['A:RESUMED']]);
    }
  });
});

describe('a loop is stopped', () => {
  test.each([
    ['crashes', 3, (sim) => sim.shell('am crash app')],
    ['exits', 8, (sim) => (sim.processNamed('app').thread.exit(), sim.settle())],
  ])('where an activity comes back only to start one that %s', async (_how, rounds, end) => {
    using sim = await Simulation.boot();
    const app = await ProbeApp.install(sim, 'app', { A: {}, B: {} });
    await app.launch('A');
    for (let round = 0; round < rounds; round++) {
      expect(sim.stacks()).toEqual([['A:RESUMED']]);
      app.get('A').startActivity(app.intent('B'));
      await sim.settle();
      await end(sim);
    }
    expect(sim.stacks()).toEqual([]);
    expect(sim.system.am.errors.isBad('app')).toBe(true);
    await app.launch('A');
    expect(sim.system.am.errors.isBad('app')).toBe(false);
  });

  test("where one app keeps starting another's that crashes", async () => {
    using sim = await Simulation.boot();
    const eager = await ProbeApp.install(sim, 'eager', { A: {} });
    const app = await ProbeApp.install(sim, 'app', { B: {} });
    eager.onCallback = (each, name) => name === 'onResume' && each.startActivity(app.intent('B'));
    app.onCallback = () => JSON.parse('{');
    await eager.launch('A');
    expect([sim.logged('am_crash').length, sim.stacks()]).toEqual([3, []]);
  });

  test("where it is home's, until the user closes the dialog", async () => {
    using sim = await Simulation.boot();
    class Broken extends Activity {
      override onCreate() {
        throw new Error('no home');
      }
    }
    sim.classes.set('home', { 'home.Home': Broken });
    await sim.shell('am crash home');
    expect([sim.logged('am_crash').length, titles(sim)]).toEqual([3, ['home keeps stopping']]);
    await sim.until(sim.device.idle());

    sim.classes.set('home', { 'home.Home': Activity });
    await answer(sim, 'Close app');
    expect(sim.scene.windows).toMatchObject([{ home: true, focused: true }]);
  });
});

describe('an ANR', () => {
  async function hang(sim: Simulation) {
    await (await ProbeApp.install(sim, 'app', { A: {}, B: {} })).launch('A', 'B');
    const { port } = sim.processNamed('app');
    port.held = true;
    await sim.shell('input keyevent BACK');
    return port;
  }

  test('comes 5 s after a key, again after Wait, and goes when the app recovers', async () => {
    using sim = await Simulation.boot();
    const port = await hang(sim);
    await sim.advance(4999);
    expect(titles(sim)).toEqual([]);
    await sim.advance(1);
    expect(titles(sim)).toEqual(["app isn't responding"]);
    expect(sim.logged('am_anr')).toEqual([expect.stringMatching(/Waited 5000ms for KeyEvent/)]);
    await sim.until(sim.device.idle());

    await answer(sim, 'Wait');
    expect(titles(sim)).toEqual([]);
    await sim.advance(5000);
    expect(titles(sim)).toHaveLength(1);
    port.held = false;
    await sim.settle();
    expect([titles(sim), sim.stacks(), sim.clock.pendingTimers]).toEqual([[], [['A:RESUMED']], 0]);
  });

  test('ends with Close app, and the keys that waited go with it', async () => {
    using sim = await Simulation.boot();
    await hang(sim);
    await sim.shell('input keyevent BACK BACK');
    await sim.advance(5000);
    await answer(sim, 'Close app');
    expect(sim.logged('am_kill')).toEqual([expect.stringContaining('user request after error')]);
    expect([titles(sim), sim.stacks()]).toEqual([[], [['A:RESUMED']]]);
  });

  test('that the user has left behind kills the app without a dialog', async () => {
    using sim = await Simulation.boot();
    await hang(sim);
    await sim.shell('input keyevent HOME');
    await sim.advance(500);
    expect(sim.scene.windows.at(-1)).toMatchObject({ home: true, focused: true });
    await sim.advance(4500);
    expect([titles(sim), sim.logged('am_kill')]).toEqual([[], [expect.stringContaining('bg anr')]]);
  });

  test('stands until the last of its reasons is gone', async () => {
    using sim = await Simulation.boot();
    await (await ProbeApp.install(sim, 'app', { A: {} })).launch('A');
    const { am } = sim.system;
    const [first, second] = ['one', 'two'].map((why) =>
      am.errors.notResponding(am.findProcess('app', 'app'), why),
    );
    first();
    first();
    await sim.settle();
    expect(titles(sim)).toHaveLength(1);
    second();
    await sim.settle();
    expect(titles(sim)).toEqual([]);
  });
});

describe('retrace', () => {
  const stack = 'at f (tabdroid://app/classes.js:2:1)\nat g (tabdroid://app/classes.js:99:0)';
  const through = (sourceMap: string) => retrace(stack, () => ({ tapk: { sourceMap } }) as never);

  test('maps the frames that it can', () => {
    const map = { version: 3, sources: ['src/Main.ts'], names: [], mappings: ';AAIE' };
    expect(through(JSON.stringify(map))).toBe(stack.replace(/tabdroid.*:2:1/, 'src/Main.ts:5:3'));
  });

  test.each(['', 'null', '{}', '{"sources":7,"mappings":{}}', '{"sources":[],"mappings":";!!~~"}'])(
    'leaves a stack alone where the map is %j',
    (map) => expect(through(map)).toBe(stack),
  );
});
