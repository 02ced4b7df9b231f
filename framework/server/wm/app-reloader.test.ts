import * as v from 'valibot';
import { expect, test } from 'vitest';
import { Manifest } from '../../content/pm/manifest';
import { writeTapk } from '../../protocol/tapk';
import { MemoryDatabase } from '../../simulation/memory-database';
import { ProbeApp } from '../../simulation/probe-app';
import { Simulation } from '../../simulation/simulation';

/** An app on A, then B, whose B saves a note. `save` reloads it as the dev server would. */
async function openApp(sim) {
  const app = await ProbeApp.install(sim, 'app', { A: {}, B: {} });
  const tapk = writeTapk({ ...sim.system.pm.require('app').tapk });
  const code = { throwsIn: '', restored: null };
  app.onCallback = (activity, callback, [bundle]) => {
    const name = activity.getLocalClassName();
    if (callback === 'onSaveInstanceState') bundle.putString('note', name);
    if (callback !== 'onCreate') return;
    if (code.throwsIn.includes(name)) throw new Error('a slip');
    code.restored = bundle?.getString('note') ?? null;
  };
  await app.launch('A', 'B');
  const save = async (throwsIn) => {
    Object.assign(code, { throwsIn, restored: null });
    await sim.until(sim.device.install(tapk, { keepTasks: true }));
    await sim.advance(10);
  };
  return { app, code, save };
}

test.each([
  ['B', [['B:RESUMED', 'A:STOPPED']]],
  ['AB', [['B:RESUMED']]],
])('after a save that crashes %s, the next returns to B with its state', async (slip, stacks) => {
  using sim = await Simulation.boot();
  const { code, save } = await openApp(sim);
  await save(slip);
  await save(slip);
  expect(sim.dialogs).toHaveLength(1);
  await save('');
  expect(sim.dialogs).toEqual([]);
  expect(
    sim.stacks().map((stack) => stack.map((each) => each.replace('DESTROYED', 'STOPPED'))),
  ).toEqual(stacks);
  expect(code.restored).toBe('B');
});

test('a crashed activity stays away once the user has gone elsewhere', async () => {
  using sim = await Simulation.boot();
  const { save } = await openApp(sim);
  const other = await ProbeApp.install(sim, 'other', { C: {} });
  await save('AB');
  await other.launch('C');
  await save('');
  expect(sim.stacks()).toEqual([['C:RESUMED']]);
});

test('an app whose folder is deleted goes, and is not remembered as uninstalled', async () => {
  const manifest = v.parse(Manifest, { package: 'app' });
  const tapk = writeTapk({ manifest, resources: {}, code: '', sourceMap: '', files: new Map() });
  const platform = { download: async () => tapk, database: new MemoryDatabase() };
  const options = { apps: [{ url: 'app.tapk' }] };
  {
    using sim = await Simulation.boot(platform, options);
    await sim.until(sim.device.withdraw('app'));
    expect(sim.system.pm.get('app')).toBeUndefined();
  }
  using sim = await Simulation.boot(platform, options);
  expect(sim.system.pm.get('app')?.name).toBe('app');
});
