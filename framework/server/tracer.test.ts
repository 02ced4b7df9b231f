import { expect, test, vi } from 'vitest';
import { Activity } from '../app/index';
import type { TraceEvent } from '../protocol/trace';
import { FakePort } from '../simulation/fake-ports';
import { Simulation } from '../simulation/simulation';

async function bootWithApp() {
  const sim = await Simulation.boot();
  await sim.install(
    { package: 'a', activities: [{ name: 'a.A', exported: true }] },
    { 'a.A': Activity },
  );
  return sim;
}

test('no trace message crosses any port while nobody watches', async () => {
  using sim = await bootWithApp();
  const post = vi.spyOn(FakePort.prototype, 'postMessage');
  async function traceVerbsOfALaunch() {
    await sim.settle();
    post.mockClear();
    await sim.shell('am start -S -n a/.A');
    return [...new Set(post.mock.calls.map(([message]) => message?.[0]))].filter((verb) =>
      /trace/i.test(verb),
    );
  }

  expect(await traceVerbsOfALaunch()).toEqual([]);
  sim.system.tracer.setEnabled(true);
  expect(await traceVerbsOfALaunch()).toEqual(['tracer.step']);
  sim.system.tracer.setEnabled(false);
  expect(await traceVerbsOfALaunch()).toEqual([]);
  post.mockRestore();
});

test('payloads are cut down, and a step is never later than its report', async () => {
  using sim = await bootWithApp();
  await sim.shell('am start -n a/.A');
  const { tracer } = sim.system;
  const events: TraceEvent[] = [];
  tracer.setEnabled(true);
  tracer.events$.subscribe((event) => events.push(event));
  await sim.settle();

  sim
    .processNamed('a')
    .thread.trace('Activity.onStart', { text: 'x'.repeat(4000) }, sim.clock.now() + 5000);
  await sim.settle();
  const args = [{ action: 'RAIN', flags: 0 }, new Uint8Array(9), 5n, undefined];
  tracer.call({ pid: 1002, name: 'a' }, { direction: 'in', method: 'weather.report', args });
  expect(events.map(({ time, args }) => ({ time, args }))).toEqual([
    { time: sim.clock.now(), args: { text: `${'x'.repeat(500)}…` } },
    { time: sim.clock.now(), args: { intent: 'Intent { act=RAIN }', payload: '"9 bytes","5"' } },
  ]);
});
