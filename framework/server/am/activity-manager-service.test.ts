import { expect, test } from 'vitest';
import { Activity } from '../../app/index';
import { MemoryDatabase } from '../../simulation/memory-database';
import { Simulation } from '../../simulation/simulation';

async function bootWithTwoApps() {
  const simulation = await Simulation.boot();
  for (const name of ['a', 'b']) {
    const className = `${name}.${name.toUpperCase()}`;
    await simulation.install(
      { package: name, activities: [{ name: className, exported: true }] },
      { [className]: Activity },
    );
  }
  return simulation;
}

test('a slow app holds up the next one for 500 ms and no longer', async () => {
  using sim = await bootWithTwoApps();
  await sim.shell('am start -n a/.A');
  sim.processNamed('a').port.held = true;
  await sim.shell('am start -n b/.B');

  await sim.advance(499);
  expect(sim.stacks()).toEqual([['B:INITIALIZING'], ['A:PAUSING']]);
  // The process start overlaps the wait.
  expect(sim.logged('am_proc_bound').at(-1)).toMatch(/,b]$/);
  await sim.advance(1);
  expect(sim.stacks()).toEqual([['B:RESUMED'], ['A:STOPPING']]);
});

test('a process that has not attached in 10 s is killed, and home comes back', async () => {
  using sim = await bootWithTwoApps();
  sim.attaches = false;
  await sim.shell('am start -n a/.A');
  expect(sim.scene.windows).toMatchObject([{ package: 'a', starting: true }]);

  await sim.advance(9_999);
  expect(sim.processNamed('a')).toBeDefined();
  await sim.advance(1);
  expect(sim.processNamed('a')).toBeUndefined();
  expect(sim.stacks()).toEqual([]);
  expect(sim.scene.windows).toMatchObject([{ home: true, focused: true }]);
});

test('a key that is pressed during the boot is ignored', async () => {
  using sim = new Simulation();
  const download = () => {
    sim.windowManager.injectKey(3);
    return sim.settle().then(() => Promise.reject(new Error('none')));
  };
  await sim.start({ download }, { apps: [{ url: 'slow.tapk' }] });
  expect(sim.logged('SystemServer')).toEqual([]);
  expect(sim.system.atm.root.allRecords().map(({ state }) => state)).toEqual(['RESUMED']);
});

test('an app that is started before the other services have loaded waits for them', async () => {
  const database = new MemoryDatabase();
  const classes = { 'a.A': Activity };
  {
    using first = await Simulation.boot({ database });
    await first.install({ package: 'a', activities: [{ name: 'a.A', exported: true }] }, classes);
    await first.shell('am start -n a/.A');
    await first.advance(10);
  }
  using sim = new Simulation();
  sim.classes.set('a', classes);
  let forkedEarly;
  const loadOtherServices = async () => {
    await sim.settle();
    forkedEarly = sim.processes.size;
    return import('../other-services');
  };
  await sim.start({ database, loadOtherServices });
  expect(forkedEarly).toBe(0);
  expect(sim.stacks()).toEqual([['A:RESUMED']]);
});
