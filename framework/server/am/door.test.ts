import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { INTERNALS } from '../../app/activity/activity-internals';
import { Intent } from '../../app/index';
import type { Aidl } from '../../os/aidl';
import { MAX_ACTIVITIES_PER_APP } from '../../protocol/limits';
import { LOG_RATE, TAIL_LINES } from '../../protocol/log-budget';
import { CANCELED } from '../../protocol/transaction';
import { ProbeApp } from '../../simulation/probe-app';
import { Simulation } from '../../simulation/simulation';
import { ServiceManager } from '../service-manager';
import { COMMANDS } from '../shell/shell';

const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 100);

/** `victim` is stopped behind `rogue`, which writes to its port whatever it is given. */
async function withRogue(sim: Simulation) {
  const victim = await ProbeApp.install(sim, 'victim', { V: {} });
  const rogue = await ProbeApp.install(sim, 'rogue', { A: {}, B: {} });
  await victim.launch('V');
  await rogue.launch('A');
  const send = async (message: unknown) => {
    if (!sim.processNamed('rogue')) await rogue.launch('A');
    const { port } = sim.processNamed('rogue');
    // The app's own Binder would take the answer to a forged call for the server's mistake.
    port.onmessage = (
      (receive) => (event) =>
        event.data[1] === 1e9 || receive(event)
    )(port.onmessage);
    port.postMessage(message);
    await sim.settle();
  };
  return { victim, rogue, send };
}

async function expectNoHarm(sim: Simulation, victim: ProbeApp) {
  await sim.shell('am force-stop rogue');
  await sim.shell('input keyevent HOME');
  expect(sim.logged('SystemServer')).toEqual([]);
  expect(victim.instances[0].isFinishing()).toBe(false);
  expect(sim.logged('am_kill').filter((line) => !line.includes(',rogue,'))).toEqual([]);
  expect(sim.scene.windows).toMatchObject([{ home: true, focused: true }]);
}

/** Every method that `ServiceManager` serves, so that a new service is covered by being added. */
async function servedMethods() {
  const addService = vi.spyOn(ServiceManager.prototype, 'addService');
  (await Simulation.boot())[Symbol.dispose]();
  const services = addService.mock.calls.map(([service]) => service as Aidl);
  addService.mockRestore();
  return services.flatMap(({ name, methods }) =>
    Object.entries(methods).map(([key, method]) => ({ verb: `${name}.${key}`, ...method })),
  );
}

const WORDS = ['', 'rogue', 'victim', 'rogue/rogue.B', 'victim/victim.V', 'home/home.Home']
  .concat(['__proto__', 'constructor', '../victim', 'content://victim/1', '%', '{}', 'wm_on_x'])
  .concat(['android.intent.action.MAIN', 'android.intent.category.HOME']);

/** Values that a schema accepts. */
function valuesOf(schema): fc.Arbitrary<unknown> {
  const shapes = {
    string: () => fc.oneof(fc.constantFrom(...WORDS), fc.string()),
    // Small numbers are the tokens and ids that exist.
    number: () => fc.oneof(fc.nat(5), fc.nat(5), fc.integer(), fc.maxSafeInteger(), fc.double()),
    boolean: () => fc.boolean(),
    literal: () => fc.constant(schema.literal),
    picklist: () => fc.constantFrom(...schema.options),
    nullable: () => fc.option(valuesOf(schema.wrapped)),
    optional: () => fc.option(valuesOf(schema.wrapped), { nil: undefined, freq: 2 }),
    array: () => fc.array(valuesOf(schema.item), { maxLength: 3 }),
    tuple: () => fc.tuple(...schema.items.map(valuesOf)),
    union: () => fc.oneof(...schema.options.map(valuesOf)),
    variant: () => fc.oneof(...schema.options.map(valuesOf)),
    record: () => fc.dictionary(valuesOf(schema.key), valuesOf(schema.value), { maxKeys: 3 }),
    instance: () => fc.uint8Array(),
    object: () =>
      fc.record(
        Object.fromEntries(Object.entries(schema.entries).map(([k, each]) => [k, valuesOf(each)])),
      ),
  };
  const candidates = shapes[schema.type]?.() ?? fc.anything();
  const valid = fc.sample(candidates, { seed: SEED, numRuns: 60 }).filter((x) => v.is(schema, x));
  return valid.length > 0 ? fc.constantFrom(...valid) : candidates;
}

describe('whatever an app sends', { timeout: 120_000 }, () => {
  const anything = fc.anything({
    withBigInt: true,
    withMap: true,
    withTypedArray: true,
    maxDepth: 2,
  });

  const harmless = (message: fc.Arbitrary<unknown>) =>
    fc.assert(
      fc.asyncProperty(fc.array(message, { minLength: 5, maxLength: 15 }), async (messages) => {
        using sim = await Simulation.boot();
        const { victim, send } = await withRogue(sim);
        for (const each of messages) await send(each);
        await expectNoHarm(sim, victim);
      }),
      { seed: SEED, numRuns: RUNS / 4 },
    );

  test('noise harms nobody else', async () => {
    const verb = fc.constantFrom(
      0,
      1,
      2,
      3,
      4,
      ...(await servedMethods()).map((each) => each.verb),
    );
    const payload = fc.oneof(anything, fc.array(anything));
    await harmless(fc.oneof(anything, fc.tuple(verb, fc.constantFrom(0, 1e9), payload)));
  });

  test('nor do calls that pass their schemas, in any order', async () => {
    const calls = (await servedMethods()).map(({ verb, oneway, parameters = [] }) =>
      fc.tuple(
        fc.constant(verb),
        fc.constant(oneway ? 0 : 1e9),
        fc.tuple(...parameters.map(valuesOf)),
      ),
    );
    expect(calls.length).toBeGreaterThan(30);
    await harmless(fc.oneof(...calls));
  });

  test.each([
    [
      "finishing another's activity",
      (token) => ['activity_client.finishActivity', 0, [token, CANCELED]],
      /token of victim/,
    ],
    [
      "starting from another's activity",
      (token) => ['activity_task.startActivity', 0, [token, { flags: 0 }, -1]],
      /token of victim/,
    ],
    ['a second attach', () => ['activity.attachApplication', 0, []], /nobody asked/],
    [
      "the page's interface",
      () => ['device.shell', 1e9, ['pm uninstall victim']],
      /unknown method/,
    ],
    [
      "a line in the system's event log",
      () => ['logd.writeEvent', 0, ['am_kill', '']],
      /bad argument/,
    ],
  ])('%s gets it killed, with the reason logged', async (_name, forge, reason) => {
    using sim = await Simulation.boot();
    const { victim, send } = await withRogue(sim);
    await send(forge(victim.get('V')[INTERNALS].record.token));
    expect(sim.logged('am_kill')).toEqual([expect.stringMatching(reason)]);
    await expectNoHarm(sim, victim);
  });
});

test('any text is safe to give the shell', { timeout: 120_000 }, async () => {
  const options = COMMANDS.flatMap(({ usage }) => usage.match(/[-\w]+/g) ?? []);
  const word = fc.oneof(
    fc.constantFrom(...WORDS, '0', '-1', '1e9', '"', "'", '\\'),
    fc.constantFrom(...options),
    fc.string({ unit: 'binary', maxLength: 8 }),
  );
  const name = fc.constantFrom(...COMMANDS.map((command) => command.name));
  const line = fc.oneof(
    { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
    {
      weight: 9,
      arbitrary: fc.tuple(name, fc.array(word, { maxLength: 4 })).map((x) => x.flat().join(' ')),
    },
  );
  using sim = await Simulation.boot();
  await withRogue(sim);
  const property = fc.asyncProperty(line, async (text) => {
    const { code, stderr } = await sim.shell(text);
    expect(code === 0 || stderr !== '').toBe(true);
    expect(sim.logged('SystemServer')).toEqual([]);
  });
  await fc.assert(property, { seed: SEED, numRuns: 15 * RUNS });
});

test('a chatty app is throttled, whether or not it uses its own writer', async () => {
  using sim = await Simulation.boot();
  await withRogue(sim);
  const { thread, port } = sim.processNamed('rogue');
  let lines = 0;
  sim.system.log.entries$.subscribe(({ tag }) => (lines += Number(tag === 'noise')));
  // Straight to the server's end: the simulation is slow to deliver so many.
  vi.spyOn(port, 'postMessage').mockImplementation((data) => port.peer.onmessage({ data }));

  for (let count = 0; count < 100_000; count++) thread.log('I', 'noise', String(count));
  await sim.settle();
  expect(lines).toBe(LOG_RATE.burst + TAIL_LINES);
  expect(sim.logged('noise').at(-1)).toBe('99999');
  expect(sim.logged('chatty')).toEqual([expect.stringMatching(/^expire 95980 lines/)]);

  for (let count = 0; count < 30_000; count++)
    port.postMessage(['logd.write', 0, ['I', 'noise', '']]);
  await sim.advance(1000);
  expect(lines).toBeLessThan(5 * LOG_RATE.burst);
  expect(sim.logged('chatty').at(-1)).toMatch(/^expire 1\d{4} lines/);
  expect(sim.stacks()[0]).toEqual(['A:RESUMED']);
});

test('an app in the background cannot start an activity', async () => {
  using sim = await Simulation.boot();
  const { rogue } = await withRogue(sim);
  const start = async (flags = Intent.FLAG_ACTIVITY_NEW_TASK) => {
    rogue.get('A').startActivity(rogue.intent('B', flags));
    await sim.settle();
    return sim.scene.windows.at(-1).package;
  };
  await sim.shell('input keyevent HOME');
  // It may add to a task of its own, which stays where it is, but not make one.
  expect(await start()).toBe('home');
  expect(await start(Intent.FLAG_ACTIVITY_NEW_TASK | Intent.FLAG_ACTIVITY_MULTIPLE_TASK)).toBe(
    'home',
  );
  expect(sim.logged('ActivityTaskManager').join()).toMatch(/Background activity (launch|start)/);

  // An app that has only just been in front may, for ten seconds.
  await rogue.launch('A');
  await sim.shell('am start -n victim/.V');
  expect(await start()).toBe('rogue');
  await sim.shell('am start -n victim/.V');
  await sim.advance(10_000);
  expect(await start()).toBe('victim');
});

test('an app can have only so many activities', { timeout: 60_000 }, async () => {
  using sim = await Simulation.boot();
  const { rogue } = await withRogue(sim);
  for (let count = 0; count < 6; count++) {
    rogue.instances.at(-1).startActivities(Array.from({ length: 100 }, () => rogue.intent('B')));
    await sim.settle();
  }
  expect(sim.stacks()[0]).toHaveLength(MAX_ACTIVITIES_PER_APP);
  expect(sim.logged('ActivityTaskManager').join()).toContain(String(MAX_ACTIVITIES_PER_APP));
});
