import { upgradeElement } from '@ampproject/worker-dom/dist/main.mjs';
import workerDomUrl from '@ampproject/worker-dom/dist/worker/worker.mjs?url';
import { DOMRemoteReceiver } from '@remote-dom/core/receivers';
import { makeSandbox } from './binder';
import { bootPhone } from './phone';
import { describe, interleave, makeStage, rest, timeUntil, whenShown } from './timing';
import { build, rowActions } from './workers/build';

const ACTIONS = ['create', 'update', 'swap', 'clear'];

/** How the second row reads, and the eleventh, after each action. */
const EXPECTED = {
  create: ['1Row number 1', '10Row number 10'],
  update: ['1Row number 1', '10Row number 10 !'],
  swap: ['998Row number 998', '10Row number 10 !'],
  clear: [undefined, undefined],
};

function contender(list, act) {
  return async () => {
    const times = {};
    for (const action of ACTIONS) {
      const isDone = () =>
        [1, 10].every((index, at) => list.children[index]?.textContent === EXPECTED[action][at]) &&
        list.children.length % 1000 === 0;
      await rest();
      times[action] = await timeUntil(list, () => act(action), isDone);
    }
    return times;
  };
}

async function remoteDom(container, column, row) {
  const receiver = new DOMRemoteReceiver({ root: container });
  const worker = new Worker(new URL('./workers/remote-dom.ts', import.meta.url));
  worker.onmessage = ({ data }) => receiver.connection.mutate(data);
  await timeUntil(container, () => worker.postMessage({ screen: column, row }));
  return contender(container.firstChild, (action) => worker.postMessage({ action }));
}

/** One round in a new worker. In a kept one, rounds grow slower until they pass ten seconds. */
async function workerDom({ host, container }, column, row) {
  const source = `const build = ${String(build)}, ${build.name} = build;
    const list = document.body.appendChild(build(document, ${JSON.stringify(column)}));
    const actions = (${String(rowActions)})(document, list, ${JSON.stringify(row)});
    for (const name in actions) document.body.appendChild(document.createElement('button')).addEventListener('click', actions[name]);`;
  container.setAttribute(
    'src',
    URL.createObjectURL(new Blob([source.replace(', build = build', '')])),
  );
  const ready = whenShown(container, () => container.querySelector('button'));
  // It would wait for the next animation frame before applying changes. Nobody else here does.
  const { requestAnimationFrame } = window;
  window.requestAnimationFrame = (callback) => callback(performance.now());
  const upgraded = upgradeElement(container, workerDomUrl);
  const [worker] = await Promise.all([upgraded, ready]);
  window.requestAnimationFrame = requestAnimationFrame;
  const buttons = container.querySelectorAll('button');
  const times = await contender(container.firstChild, (action) =>
    buttons[ACTIONS.indexOf(action)].click(),
  )();
  worker.terminate();
  host.remove();
  return times;
}

export async function rows(rounds) {
  const phone = await bootPhone();
  const { screen } = phone;
  await phone.run('am start -n bench/.Rows');
  const buttons = Object.fromEntries(ACTIONS.map((action) => [action, phone.button(action)]));

  // The peers get the DOM that Tabdroid makes.
  await timeUntil(
    screen,
    () => buttons.create.click(),
    () => screen.querySelectorAll('.text').length > 1000,
  );
  const list = [...screen.querySelectorAll('.view')].find(
    ({ children }) => children.length === 1000,
  );
  const [column, row] = [describe(list.cloneNode()), describe(list.firstChild)];
  await timeUntil(list, () => buttons.clear.click());

  const own = makeStage(screen).container.appendChild(build(document, column));
  const direct = rowActions(document, own, row);
  return interleave(
    {
      tabdroid: contender(list, (action) => buttons[action].click()),
      direct: contender(own, (action) => direct[action]()),
      'remote-dom': await remoteDom(makeStage(screen).container, column, row),
      'worker-dom': () => workerDom(makeStage(screen), column, row),
    },
    rounds,
    5,
  );
}

export async function tap(rounds) {
  const phone = await bootPhone();
  await phone.run('am start -n bench/.Rows');
  const status = [...phone.screen.querySelectorAll('.text')].find(
    ({ textContent }) => textContent === 'Tap 0',
  );
  const echoThrough = (port) => {
    const { container } = makeStage(phone.screen);
    container.append(build(document, describe(status.parentNode)));
    const button = container.querySelector('button');
    const text = [...container.querySelectorAll('.text')].at(-1);
    button.onclick = () => port.postMessage(null);
    port.onmessage = ({ data }) => (text.firstChild.data = data);
    return meanOf(text, button);
  };
  const { port1, port2 } = new MessageChannel();
  const echo = `let taps = 0; onmessage = ({ ports: [port] }) => (port.onmessage = () => port.postMessage('Tap ' + ++taps))`;
  (await makeSandbox())(echo, [port2]);

  // The page's clock is too coarse for one tap.
  const meanOf = (target, pressed) => async () => {
    await rest();
    const start = performance.now();
    for (let count = 0; count < 50; count++) await timeUntil(target, () => pressed.click());
    return (performance.now() - start) / 50;
  };
  return interleave(
    {
      tabdroid: meanOf(status, phone.button('tap')),
      echo: echoThrough(new Worker(new URL('./workers/echo.ts', import.meta.url))),
      'sandboxed echo': echoThrough(port1),
    },
    rounds,
    5,
  );
}
