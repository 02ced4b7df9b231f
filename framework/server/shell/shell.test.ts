import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ProbeApp } from '../../simulation/probe-app';
import { Simulation } from '../../simulation/simulation';
import { COMMANDS } from './shell';

async function boot() {
  const sim = await Simulation.boot();
  return Object.assign(sim, {
    app: await ProbeApp.install(sim, 'app', { A: {}, Private: { exported: false } }),
  });
}

test('every command is in the manual', () => {
  const manual = readFileSync(new URL('../../../docs/shell.md', import.meta.url), 'utf8');
  expect(COMMANDS.map(({ name }) => name).filter((name) => !manual.includes(`\`${name}`))).toEqual(
    [],
  );
});

test('an intent is read with its quoting, extras and flags', async () => {
  using sim = await boot();
  await sim.shell(
    `am start -n app/.A -a act -d 'x:y z' -c one -f 0x10000 --activity-no-user-action --es s "a 'b'" --ei i -4 --ez z true --esa list 'a,b\\,c'`,
  );
  const intent = sim.app.get('A').getIntent();
  expect(String(intent)).toBe(
    'Intent { act=act cat=[one] dat=x:y z flg=0x10050000 cmp=app/.A (has extras) }',
  );
  expect(['s', 'i', 'z', 'list'].map((key) => intent.getExtras().get(key))).toEqual([
    "a 'b'",
    -4,
    true,
    ['a', 'b,c'],
  ]);
});

test('am start -W tells the launches apart', async () => {
  using sim = await boot();
  const stateAfter = async (...commands) => {
    for (const command of commands) await sim.shell(command);
    return /LaunchState: (.*)/.exec((await sim.shell('am start -W -n app/.A')).stdout)[1];
  };
  expect([
    await stateAfter(),
    await stateAfter(),
    await stateAfter('input keyevent HOME'),
    await stateAfter('input keyevent HOME', 'cmd uimode night yes'),
    await stateAfter('input keyevent 4'),
    await stateAfter('input keyevent KEYCODE_HOME', 'am kill app'),
  ]).toEqual(['COLD', 'UNKNOWN (0)', 'HOT', 'RELAUNCH', 'WARM', 'COLD']);
});

test.each([
  ['frobnicate', 127, 'inaccessible or not found'],
  ['am frobnicate', 1, 'Unknown command: am frobnicate'],
  ['am start', 1, 'No intent supplied'],
  ['am start -n "app/.A', 1, 'syntax error'],
  ['am start -n app/.A --ei n x', 1, 'must be a whole number'],
  ['am start -n app/.Missing', 1, 'Activity class {app/app.Missing} does not exist'],
  ['am start -a nobody', 1, 'unable to resolve Intent'],
  ['am start -n app/.Private', 255, 'SecurityException: Permission Denial'],
  ['am instrument app/.None', 1, 'INSTRUMENTATION_FAILED'],
  ['input keyevent SIDEWAYS', 1, 'Unknown key'],
  ['settings put system font_scale huge', 255, 'must be a number from 0.5 to 3'],
  ['pm uninstall nobody', 1, 'No package nobody is installed'],
  ['pm uninstall home', 1, 'part of the system'],
])('%s fails with %i', async (command, code, message) => {
  using sim = await boot();
  expect(await sim.shell(command)).toMatchObject({
    code,
    stderr: expect.stringContaining(message),
  });
});

test('logcat filters and formats, a line at a time', async () => {
  using sim = await boot();
  await sim.shell('logcat -c');
  sim.system.log.write('W', 'Tag', 'one\ntwo', 7);
  sim.system.log.write('D', 'Other', 'three', 8);
  const print = async (options) => (await sim.shell(`logcat -d ${options}`)).stdout;
  expect(await print('-s Tag -v raw')).toBe('one\ntwo\n');
  expect(await print("-v brief '*:W'")).toBe('W/Tag     (    7): one\nW/Tag     (    7): two\n');
  expect(await print('--pid 8')).toMatch(
    /^\d\d-\d\d \d\d:\d\d:\d\d\.\d{3} {5}8 {5}8 D Other {3}: three\n$/,
  );
});
