import { expect, test } from 'tabdroid/testing';
import { takeLog, writeProbeApp } from '../support/probe';
import { ACTIVITIES, DESTROYED, SCENARIOS } from './lifecycle-scenarios';
import { inBatches, readReference } from './reference';

const reference = readReference('lifecycle-cases.json');

const BASIC = ['onCreate', 'onStart', 'onResume', 'onPause', 'onStop', 'onRestart', 'onDestroy'];
const NO_TOP = [...BASIC, 'onPostCreate', 'onNewIntent', 'onActivityResult'];
const LOGGED = { basic: BASIC, noTop: NO_TOP, full: [...NO_TOP, 'onTopResumedActivityChanged'] };

/** The part of the log that a check is about. It must equal the check's events. */
function project(log, { mode, activity, events }) {
  if (mode === 'entireLog') return log;
  if (mode === 'perActivity')
    return log.filter((event) => event.startsWith(`${activity}.`)).map((event) => event.slice(2));
  let found = 0;
  return log.filter((event) => event === events[found] && ++found);
}

for (const [index, cases] of inBatches(reference?.cases ?? [], 10).entries()) {
  test(`Android's lifecycle cases, batch ${index + 1}`, async ({ device }) => {
    await device.install(writeProbeApp(ACTIVITIES));
    for (const { test: ctsName, scenario, logged, checks } of cases) {
      const name = [ctsName.split('.')[1], ...(/^Step \d/.exec(scenario) ?? [])].join(' ');
      expect(SCENARIOS, `a scenario for "${scenario}"`).toHaveProperty([name]);
      for (const steps of SCENARIOS[name]) {
        await test.step(name, async () => {
          for (const step of steps) await step(device);
          const log = (await takeLog(device))
            .map((line) => line.replace(/^(.)\w*/, '$1'))
            .filter((event) => LOGGED[logged].includes(/\.(\w+)/.exec(event)[1]));
          for (const check of checks) expect.soft(project(log, check), name).toEqual(check.events);
          for (const each of DESTROYED[name] ?? [])
            expect.soft(log, name).toContain(`${each}.onDestroy`);
          await device.shell('am force-stop probe.app');
          await device.rotate('portrait');
        });
      }
    }
  });
}
