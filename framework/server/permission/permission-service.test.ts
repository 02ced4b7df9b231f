import { expect, test } from 'vitest';
import * as T from '../../app/index';
import { MemoryDatabase } from '../../simulation/memory-database';
import { ProbeApp } from '../../simulation/probe-app';
import { Simulation } from '../../simulation/simulation';

const { CAMERA, INTERNET, WRITE_SECURE_SETTINGS } = T.Manifest.permission;
const CUSTOM = ['normal', 'dangerous', 'signature'].map((protectionLevel) => ({
  name: `own.${protectionLevel}`,
  protectionLevel,
}));
const WANTED = [
  CAMERA,
  INTERNET,
  WRITE_SECURE_SETTINGS,
  'nobody.declares',
  ...CUSTOM.map(({ name }) => name),
];

async function boot(database = new MemoryDatabase()) {
  const sim = await Simulation.boot({ database });
  await ProbeApp.install(
    sim,
    'own',
    { Guarded: { permission: 'own.dangerous' } },
    { permissions: CUSTOM },
  );
  const app = await ProbeApp.install(sim, 'app', { A: {} }, { usesPermissions: WANTED });
  const held = async () => {
    await app.launch('A');
    return WANTED.filter(
      (name) => app.get('A').checkSelfPermission(name) === T.PackageManager.PERMISSION_GRANTED,
    );
  };
  return Object.assign(sim, { database, app, held });
}

test('an install grants the normal permissions alone', async () => {
  using sim = await boot();
  expect(await sim.held()).toEqual([INTERNET, 'own.normal']);
  const activity = sim.app.get('A');
  expect(() => activity.startActivity(new T.Intent().setClassName('own', 'own.Guarded'))).toThrow(
    /requires own.dangerous/,
  );
  await expect(
    sim.until(T.Settings.System.putFloat(activity.getContentResolver(), 'font_scale', 2)),
  ).rejects.toThrow(T.SecurityException);
  await expect(
    sim.until(activity.getSystemService(T.DeviceManager).deletePackage('own')),
  ).rejects.toThrow(T.SecurityException);
});

test('a grant survives an update and a reboot; a revoke kills; a clear forgets', async () => {
  using first = await boot();
  for (const name of [CAMERA, 'own.dangerous']) await first.shell(`pm grant app ${name}`);
  await first.until(first.device.idle());
  using sim = await boot(first.database);
  expect(await sim.held()).toEqual([CAMERA, INTERNET, 'own.normal', 'own.dangerous']);
  await sim.shell(`pm revoke app ${CAMERA}`);
  expect(sim.logged('am_kill').at(-1)).toContain('permissions revoked');
  await sim.shell('pm clear app');
  expect(await sim.held()).toEqual([INTERNET, 'own.normal']);
});

test("a grant does not carry over to another app's permission of the same name", async () => {
  using sim = await boot();
  await sim.shell('pm grant app own.dangerous');
  await sim.shell('pm uninstall own');
  await ProbeApp.install(sim, 'usurper', {}, { permissions: CUSTOM });
  expect(await sim.held()).not.toContain('own.dangerous');
});

test.each([
  [`app ${INTERNET}`, 'not a changeable permission type'],
  [`own ${CAMERA}`, 'has not requested permission'],
  ['app nobody.declares', 'Unknown permission'],
])('pm grant %s is refused', async (args, message) => {
  using sim = await boot();
  expect(await sim.shell(`pm grant ${args}`)).toMatchObject({
    code: 255,
    stderr: expect.stringContaining(message),
  });
});
