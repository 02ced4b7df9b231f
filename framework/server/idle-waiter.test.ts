import { expect, test, vi } from 'vitest';
import { ProbeApp } from '../simulation/probe-app';
import { Simulation } from '../simulation/simulation';

test('an app that spins is waited for once, for 5 s', async () => {
  using sim = await Simulation.boot();
  await (await ProbeApp.install(sim, 'app', { A: {} })).launch('A');
  sim.processNamed('app').port.held = true;
  const onIdle = vi.fn();
  void sim.device.idle().then(onIdle);
  await sim.advance(4999);
  expect(onIdle).not.toHaveBeenCalled();
  await sim.advance(1);
  expect(onIdle).toHaveBeenCalled();
  await sim.until(sim.device.idle());
  expect(sim.dialogs).toEqual([]);
});

test('a system that never stops changing is waited for only so long', async () => {
  using sim = await Simulation.boot();
  const start = sim.clock.now();
  vi.spyOn(sim.system.wm, 'syncDisplay').mockImplementation(async () => {
    sim.system.idle.notify();
    sim.clock.advance(100);
  });
  await sim.until(sim.device.idle());
  expect(sim.clock.now() - start).toBe(5200);
});
