import { interleave } from './timing';
import endsUrl from './workers/binder-ends?worker&url';

/** A sandboxed frame that starts a `data:` worker for each message, as Zygote does. */
export async function makeSandbox() {
  const frame = document.createElement('iframe');
  frame.sandbox.add('allow-scripts');
  frame.srcdoc = `<script>
    const workers = [];
    onmessage = ({ data, ports }) => {
      const worker = new Worker('data:text/javascript,onmessage=e=>{onmessage=null;(0,eval)(e.data)}');
      worker.postMessage(data);
      worker.postMessage(null, ports);
      workers.push(worker);
    };
  </script>`;
  await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve));
  return (source, ports) => frame.contentWindow.postMessage(source, '*', ports);
}

export async function binder(rounds) {
  const channels = Array.from({ length: 4 }, () => new MessageChannel());
  const spawn = await makeSandbox();
  new Worker(endsUrl).postMessage(
    null,
    channels.slice(0, 3).map(({ port1 }) => port1),
  );
  spawn(
    await (await fetch(endsUrl)).text(),
    channels.map(({ port2 }) => port2),
  );

  const control = channels[3].port1;
  const contender = (name) => () =>
    new Promise((resolve) => {
      control.onmessage = ({ data }) => resolve(data);
      control.postMessage(name);
    });
  return interleave(
    Object.fromEntries(['bare', 'binder', 'comlink'].map((name) => [name, contender(name)])),
    rounds,
  );
}
