import { expect, test } from 'tabdroid/testing';
import { runIn, stacksOf, writeProbeApp } from '../support/probe';
import { inBatches, readReference } from './reference';

const reference = readReference('task-cases.json');

async function startFromOutside(device, { activity, flags = [], data = '' }) {
  const options = flags.map(
    (flag) => `--${flag.replace('FLAG_', '').toLowerCase().replaceAll('_', '-')}`,
  );
  const { stderr } = await device.shell(
    `am start -n probe.app/.${activity} ${options.join(' ')} ${data && `-d ${data}`}`,
  );
  expect(stderr).toBe('');
  await device.idle();
}

function startFromTop(device, { activity, flags = [], data = '', forResult = false }) {
  const bits = ['0', ...flags.map((flag) => `T.Intent.${flag}`)].join(' | ');
  const uri = data ? `T.Uri.parse('${data}')` : 'null';
  return runIn(
    device,
    null,
    `this.startActivityForResult(intent('${activity}', ${bits}).setData(${uri}), ${forResult ? 1 : -1})`,
  );
}

for (const [index, cases] of inBatches(reference?.cases ?? [], 12).entries()) {
  test(`Android's task cases, batch ${index + 1}`, async ({ device }) => {
    await device.install(writeProbeApp(reference.activities));
    for (const { name, setup, afterSetup, act, afterAct } of cases) {
      await test.step(name, async () => {
        await startFromOutside(device, setup[0]);
        for (const intent of setup.slice(1)) await startFromTop(device, intent);
        expect.soft(await stacksOf(device), `${name}: after the set-up`).toEqual(afterSetup);
        for (const intent of act) await startFromTop(device, intent);
        expect.soft(await stacksOf(device), name).toEqual(afterAct);
        await device.shell('am force-stop probe.app');
        await device.idle();
      });
    }
  });
}
