import { DOMRemoteReceiver } from '@remote-dom/core/receivers';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { bootPhone } from './phone';
import { describe, interleave, makeStage, rest, timeUntil, whenShown } from './timing';
import { build } from './workers/build';

/** Long enough for Zygote to have refilled its pool. */
const REFILL_MS = 250;

const helloIn = (root) =>
  [...root.querySelectorAll('.decor')].find(({ textContent }) =>
    textContent.includes('Hello, world!'),
  );

async function coldLaunch(phone) {
  const { screen } = phone;
  const icon = phone.button('Hello');
  icon.scrollIntoView({ block: 'nearest' });
  await rest(REFILL_MS);
  const start = performance.now();
  const drawn = whenShown(screen, () => helloIn(screen));
  const interactive = whenShown(screen, () => helloIn(screen)?.closest('[inert]') === null);
  icon.click();
  const times = { cold: (await drawn) - start, 'cold, to input': (await interactive) - start };
  await phone.device.idle();
  return times;
}

export async function launch(rounds) {
  const phone = await bootPhone();
  const { screen } = phone;
  await phone.run('am start com.example.hello');
  const hello = describe(helloIn(screen));
  await phone.run('am force-stop com.example.hello');
  const { container } = makeStage(screen);
  const css = screen.adoptedStyleSheets
    .flatMap(({ cssRules }) => [...cssRules].map(({ cssText }) => cssText))
    .join('');

  return interleave(
    {
      async tabdroid() {
        const cold = await coldLaunch(phone);
        await phone.run('input keyevent HOME');
        const icon = phone.button('Hello');
        await rest();
        const hot = await timeUntil(
          screen,
          () => icon.click(),
          () => !helloIn(screen).closest('[inert]'),
        );
        await phone.device.idle();
        await phone.run('am force-stop com.example.hello');
        return { ...cold, 'hot, to input': hot };
      },

      /** Another process takes the pool's worker, and the pool is not refilled until that launch ends. */
      async 'empty pool'() {
        await rest(REFILL_MS);
        const act = () =>
          ['bench', 'com.example.hello'].forEach((name) => phone.device.shell(`am start ${name}`));
        const time = await timeUntil(screen, act, () => helloIn(screen));
        await phone.device.idle();
        for (const name of ['bench', 'com.example.hello']) await phone.run(`am force-stop ${name}`);
        return time;
      },

      async 'remote-dom'() {
        let worker;
        await rest(REFILL_MS);
        const act = () => {
          const receiver = new DOMRemoteReceiver({ root: container });
          worker = new Worker(new URL('./workers/remote-dom.ts', import.meta.url));
          worker.onmessage = ({ data }) => receiver.connection.mutate(data);
          worker.postMessage({ screen: hello });
        };
        const time = await timeUntil(container, act, () => helloIn(container));
        worker.terminate();
        container.replaceChildren();
        return time;
      },

      async iframe() {
        const frame = document.createElement('iframe');
        const script = `const build = ${String(build)}; document.body.append(build(document, ${JSON.stringify(hello)}));
          document.body.getBoundingClientRect(); parent.postMessage('shown', '*');`;
        frame.sandbox.add('allow-scripts');
        frame.srcdoc = `<style>${css}</style><body><script>${script}</script>`;
        await rest(REFILL_MS);
        const shown = new Promise((resolve) =>
          addEventListener('message', resolve, { once: true }),
        );
        const start = performance.now();
        container.append(frame);
        await shown;
        const time = performance.now() - start;
        frame.remove();
        return time;
      },
    },
    rounds,
  );
}

/** The benchmark's app under another package name. */
function renamed(tapk, name) {
  const files = unzipSync(tapk);
  const head = JSON.parse(strFromU8(files['manifest.json']));
  head.manifest.package = name;
  return zipSync({ ...files, 'manifest.json': strToU8(JSON.stringify(head)) });
}

/** A phone with so many apps installed, and so many processes with ten activities each. */
export async function crowdedPhone(apps, processes, activitiesEach = 10) {
  const phone = await bootPhone();
  const tapk = new Uint8Array(await (await fetch('bench.tapk')).arrayBuffer());
  await phone.run('settings put global max_cached_processes 100');
  for (let index = 0; index < apps; index++)
    await phone.device.install(renamed(tapk, `copy.n${index}`));
  for (let index = 0; index < processes; index++)
    await phone.run(`am start -n copy.n${index}/bench.Stack --ei more ${activitiesEach - 1}`);
  await phone.run('input keyevent HOME');
  const { tasks } = await phone.device.snapshot();
  if (tasks.flatMap(({ activities }) => activities).length !== processes * activitiesEach + 1)
    throw new Error('The phone is not as crowded as it should be');
  return phone;
}

export async function scale(rounds) {
  const launchOn = (phone) => async () => {
    const { cold } = await coldLaunch(phone);
    await phone.run('am force-stop com.example.hello');
    return cold;
  };
  return interleave(
    { full: launchOn(await crowdedPhone(200, 30)), tenth: launchOn(await crowdedPhone(20, 3)) },
    rounds,
  );
}
