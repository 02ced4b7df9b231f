import type { Proxy } from '../../os/aidl';
import { type HttpResponse, type INetwork, MAX_CONCURRENT_REQUESTS } from '../../protocol/network';

/** The statuses whose responses may not have a body. */
const BODILESS = [204, 205, 304];

/** A `fetch` that asks system_server, since the sandbox has no network of its own. */
export function fetchThrough(network: Proxy<typeof INetwork>): typeof fetch {
  /** Those that wait for a turn, oldest first. */
  const queue = new Set<() => void>();
  let running = 0;
  let lastId = 0;

  function startNext(): void {
    const [start] = queue;
    if (start && running < MAX_CONCURRENT_REQUESTS && queue.delete(start)) start();
  }

  return async (input, init) => {
    const request = new Request(input, init);
    const { url, method, redirect, signal } = request;
    const headers: [string, string][] = [];
    request.headers.forEach((value, name) => headers.push([name, value]));
    const bytes = new Uint8Array(await request.arrayBuffer());
    const body = bytes.length > 0 ? bytes : null;
    signal.throwIfAborted();

    const id = ++lastId;
    return new Promise((resolve, reject) => {
      const abort = (): void => {
        if (!queue.delete(start)) network.abort(id);
        reject(signal.reason);
      };
      const start = (): void => {
        running++;
        void network
          .fetch(id, { url, method, headers, redirect, body })
          .then(toResponse)
          .then(resolve, reject)
          .finally(() => {
            // Holding the request keeps its signal following the caller's.
            request.signal.removeEventListener('abort', abort);
            running--;
            startNext();
          });
      };
      signal.addEventListener('abort', abort);
      queue.add(start);
      startNext();
    });
  };
}

function toResponse({ url, redirected, body, ...init }: HttpResponse): Response {
  // A redirect that was not followed has status 0, which the constructor refuses.
  const response =
    init.status === 0
      ? Response.error()
      : new Response(BODILESS.includes(init.status) ? null : body, init);
  return Object.defineProperties(response, {
    url: { value: url },
    redirected: { value: redirected },
  });
}
