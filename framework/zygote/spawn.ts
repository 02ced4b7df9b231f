/**
 * A worker from a `data:` URL has an opaque origin of its own, and so no storage and nothing in
 * common with any other. Its source comes by message, which keeps the URL out of stack traces.
 */
const BOOTSTRAP = 'data:text/javascript,onmessage=e=>{onmessage=null;(0,eval)(e.data)}';

export function spawn(name: string, source: string): Worker {
  const worker = new Worker(BOOTSTRAP, { name });
  worker.postMessage(`${source}\n//# sourceURL=tabdroid://framework/${name}.js`);
  return worker;
}
