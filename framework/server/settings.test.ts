import { expect, test } from 'vitest';
import { SecurityException, Settings } from '../app/index';
import { ProbeApp } from '../simulation/probe-app';
import { Simulation } from '../simulation/simulation';

test('an activity that a setting relaunches reads its new value', async () => {
  using sim = await Simulation.boot();
  const app = await ProbeApp.install(sim, 'app', { A: {} });
  const seen = [];
  app.onCallback = (activity, callback) => {
    if (callback === 'onCreate')
      seen.push(Settings.System.getString(activity.getContentResolver(), 'system_locales'));
  };
  await app.launch('A');
  await sim.shell('settings put system system_locales de-DE');
  expect(seen).toEqual([null, 'de-DE']);
});

test('an ordinary app cannot write a setting', async () => {
  using sim = await Simulation.boot();
  const app = await ProbeApp.install(sim, 'app', { A: {} });
  await app.launch('A');
  const put = Settings.Secure.putInt(app.get('A').getContentResolver(), 'ui_night_mode', 2);
  await expect(sim.until(put)).rejects.toThrow(SecurityException);
});
