import { expect, test } from 'vitest';
import { Activity } from '../../app/index';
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
