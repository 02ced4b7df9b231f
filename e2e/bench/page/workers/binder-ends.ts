import * as Comlink from 'comlink';
import * as v from 'valibot';
import { aidl, call } from '../../../../framework/os/aidl';
import { Binder } from '../../../../framework/os/binder';

const IEcho = aidl('echo', { echo: call(v.number(), v.string()).returns<number>() });
const CALLS = 500;

/** In a plain worker, as system_server is, and with its door: every argument is checked. */
function serve([bare, binder, comlink]) {
  bare.onmessage = ({ data: [id, value] }) => bare.postMessage([id, value]);
  new Binder(binder, { door: { onViolation: console.error } }).serve(IEcho, {
    echo: (value) => value,
  });
  Comlink.expose({ echo: (value) => value }, comlink);
}

/** In a worker in a sandboxed frame, as an app is. It answers a contender's name with its time. */
function measure([bare, binder, comlink, control]) {
  let answer;
  bare.onmessage = ({ data }) => answer(data[1]);
  const contenders = {
    bare: (value, text) =>
      new Promise((resolve) => {
        answer = resolve;
        bare.postMessage([value, value, text]);
      }),
    binder: new Binder(binder).proxy(IEcho).echo,
    comlink: Comlink.wrap(comlink).echo,
  };
  control.onmessage = async ({ data: name }) => {
    const start = performance.now();
    for (let count = 0; count < CALLS; count++) {
      if ((await contenders[name](count, 'com.example.hello')) !== count)
        throw new Error(`${name} gave a wrong answer`);
    }
    control.postMessage((performance.now() - start) / CALLS);
  };
}

self.onmessage = ({ ports }) => (ports.length === 3 ? serve(ports) : measure(ports));
