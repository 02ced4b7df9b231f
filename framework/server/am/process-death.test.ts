import { describe, expect, test } from 'vitest';
import { Activity, Application } from '../../app/index';
import { ProbeApp } from '../../simulation/probe-app';
import { Simulation } from '../../simulation/simulation';

const adjOf = async (sim: Simulation) => {
  const { processes } = await sim.until(sim.device.getState());
  return Object.fromEntries(processes.map(({ name, adj }) => [name, adj]));
};

/** Installs and opens an app for each name. Returns what their applications are told. */
async function openApps(sim: Simulation, names: string[]) {
  const trims: string[] = [];
  for (const name of names) {
    class App extends Application {
      override onTrimMemory(level: number) {
        trims.push(`${name} ${level}`);
      }
    }
    await sim.install(
      {
        package: name,
        application: { name: `${name}.App` },
        activities: [{ name: `${name}.Main`, exported: true }],
      },
      { [`${name}.Main`]: class extends Activity {}, [`${name}.App`]: App },
    );
    await sim.shell(`am start -n ${name}/.Main`);
    await sim.advance(10);
  }
  return trims;
}

describe('a kill between any two messages of a launch', () => {
  const ways = {
    'the system': (sim, pid) => sim.system.am.kill(sim.system.am.processOf(pid), 'test'),
    'a crash': (sim, pid) => sim.system.am.errors.fail(sim.system.am.processOf(pid), 'crash', ''),
    'force-stop': (sim) => sim.system.am.forceStop('app', 'test'),
    "Zygote's death": (sim) => sim.system.am.zygote.onDied('test'),
  };

  test.each(Object.keys(ways))(
    'by %s leaves a phone that works',
    { timeout: 60_000 },
    async (way) => {
      let isOver = false;
      let kills = 0;
      for (let delivered = 0; !isOver; delivered++) {
        using sim = await Simulation.boot();
        const caller = await ProbeApp.install(sim, 'caller', { A: {} });
        const app = await ProbeApp.install(sim, 'app', { B: {} });
        await caller.launch('A');
        caller.get('A').startActivityForResult(app.intent('B'), 1);
        for (let count = 0; count < delivered && !isOver; count++) {
          await new Promise(setImmediate);
          isOver = !sim.ports.deliverOne();
        }
        const victim = sim.system.am.findProcess('app', 'app');
        if (!victim) continue;
        kills++;
        ways[way](sim, victim.pid);

        // With no help from a timeout, either the launch was tried again or the caller was answered.
        await sim.until(sim.device.idle());
        const [stack] = sim.stacks();
        if (stack.length === 1) expect(await caller.log()).toContain('A.onActivityResult');
        expect(stack[0]).toMatch(way === "Zygote's death" ? 'B:RESUMED' : /:RESUMED$/);
        expect(sim.scene.windows).toMatchObject([{ focused: true, starting: false }]);
        await sim.advance(60_000);
        expect([sim.logged('SystemServer'), sim.clock.pendingTimers]).toEqual([[], 0]);
      }
      expect(kills).toBeGreaterThan(20);
    },
  );
});

describe('cached processes', () => {
  test('have an oom_adj that follows their last use', async () => {
    using sim = await Simulation.boot();
    const trims = await openApps(sim, ['a', 'b', 'c', 'd']);
    expect(await adjOf(sim)).toEqual({ d: 0, home: 600, c: 700, b: 900, a: 905 });
    expect(trims).toEqual(['a 20', 'b 20', 'c 20']);
  });

  test('past the cap are told to trim and killed, least recently used first', async () => {
    using sim = await Simulation.boot();
    const trims = await openApps(sim, ['a', 'b', 'c', 'd', 'e']);
    for (const name of ['a', 'e']) {
      await sim.shell(`am start -n ${name}/.Main`);
      await sim.advance(10);
    }
    trims.length = 0;
    await sim.shell('settings put global max_cached_processes 1');
    expect(trims).toEqual(['b 80', 'c 80']);
    expect(await adjOf(sim)).toEqual({ e: 0, home: 600, a: 700, d: 900 });
    expect(sim.stacks()).toHaveLength(5);
  });

  test('cannot put the kill off by hanging, but the user can by coming back', async () => {
    using sim = await Simulation.boot();
    await openApps(sim, ['a', 'b', 'c', 'd']);
    for (const name of ['a', 'b']) sim.processNamed(name).port.held = true;
    await sim.shell('settings put global max_cached_processes 0');
    await sim.shell('am start -n b/.Main');
    await sim.advance(1000);
    expect(await adjOf(sim)).toMatchObject({ b: 0 });
    expect(sim.processNamed('a')).toBeUndefined();
  });
});

test('am kill spares what shows, and am send-trim-memory reaches the app', async () => {
  using sim = await Simulation.boot();
  const trims = await openApps(sim, ['a']);
  await sim.shell('am kill a');
  await sim.shell('am send-trim-memory a RUNNING_LOW');
  expect(trims).toEqual(['a 10']);
  expect((await sim.shell('am send-trim-memory a LOTS')).stderr).toMatch(
    /Unknown level.*\n.*HIDDEN/,
  );
  expect((await sim.shell('am crash nobody')).stderr).toMatch(/Unknown process: nobody/);

  // It waits for the stop that Home has set going.
  void sim.device.shell('input keyevent HOME');
  await sim.shell('am kill a');
  expect([sim.processNamed('a'), sim.stacks()]).toEqual([undefined, [['Main:DESTROYED']]]);
});

describe("Zygote's death", () => {
  test('brings the tasks back, until it keeps happening with one app on top', async () => {
    using sim = await Simulation.boot();
    await openApps(sim, ['a', 'b']);
    const die = async () => {
      sim.system.am.zygote.onDied('test');
      await sim.settle();
      return [sim.stacks(), sim.dialogs.map(({ title }) => title)];
    };
    const restored = [[['Main:RESUMED'], ['Main:DESTROYED']], []];
    expect(await die()).toEqual(restored);
    await sim.advance(120_000);
    expect(await die()).toEqual(restored);
    expect(await die()).toEqual(restored);
    expect((await die())[1]).toEqual(['b keeps stopping']);
    expect(sim.system.atm.root.allRecords().map(({ pkg }) => pkg.name)).not.toContain('b');
  });

  test('before it ever ran is explained, and the next launch tries again', async () => {
    using sim = await Simulation.boot();
    sim.attaches = false;
    await openApps(sim, ['a']);
    sim.system.am.zygote.onUnavailable('it did not load');
    await sim.settle();
    expect([sim.stacks(), sim.dialogs]).toMatchObject([[], [{ message: 'it did not load' }]]);
    sim.attaches = true;
    await sim.shell('am start -n a/.Main');
    expect(sim.stacks()).toEqual([['Main:RESUMED']]);
  });
});
