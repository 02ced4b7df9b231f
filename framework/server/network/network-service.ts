import { IllegalStateException, SecurityException } from '../../os/exceptions';
import { messageOf } from '../../os/throwable';
import {
  type HttpRequest,
  type HttpResponse,
  INetwork,
  INTERNET_PERMISSION,
  MAX_CONCURRENT_REQUESTS,
  MAX_HTTP_BODY_BYTES,
} from '../../protocol/network';
import type { ProcessRecord } from '../am/process-record';
import type { SystemServer } from '../system-server';

/** Nothing that belongs to the host page goes out, and nothing that comes back is kept. */
const ANONYMOUS = {
  mode: 'cors',
  credentials: 'omit',
  referrerPolicy: 'no-referrer',
  cache: 'no-store',
} as const;

/** Makes HTTP requests for the apps that may use the network. */
export class NetworkService {
  constructor(private readonly system: SystemServer) {
    system.serviceManager.addService(INetwork, (caller) => {
      const requests = new Map<number, AbortController>();
      caller.binder.linkToDeath(() => requests.forEach((request) => request.abort()));
      return {
        fetch: async (id, request) => {
          this.#check(caller, request);
          if (requests.has(id) || requests.size >= MAX_CONCURRENT_REQUESTS) {
            throw new IllegalStateException(
              `A process may have ${MAX_CONCURRENT_REQUESTS} requests under way, each with its own id`,
            );
          }
          const controller = new AbortController();
          requests.set(id, controller);
          try {
            return await send(request, controller.signal);
          } finally {
            requests.delete(id);
          }
        },
        abort: (id) => requests.get(id)?.abort(),
      };
    });
  }

  #check({ pkg }: ProcessRecord, { url, body }: HttpRequest): void {
    if (!this.system.pm.requesterOf(pkg).holds(INTERNET_PERMISSION)) {
      throw new SecurityException(
        `Permission denied (missing INTERNET permission?): add <uses-permission android:name="${INTERNET_PERMISSION}" /> to the manifest of ${pkg.name}`,
      );
    }
    // With no slashes, the browser would read the rest as a path on the host page's site.
    if (!/^https?:\/\//i.test(url))
      throw new TypeError(`Cannot fetch ${url.slice(0, 200)}: only http and https URLs work`);
    if ((body?.length ?? 0) > MAX_HTTP_BODY_BYTES) throw tooLarge('request');
  }
}

async function send(
  { url, body, ...init }: HttpRequest,
  signal: AbortSignal,
): Promise<HttpResponse> {
  const options = { ...init, ...ANONYMOUS, signal, body: body as Uint8Array<ArrayBuffer> | null };
  const response = await fetch(url, options).catch((error: unknown) => {
    throw new TypeError(
      `Failed to fetch ${url.slice(0, 200)}: ${messageOf(error)}. The server must be reachable, and allow this page by CORS.`,
    );
  });
  const { redirected, status, statusText } = response;
  const headers: HttpResponse['headers'] = [];
  response.headers.forEach((value, name) => headers.push([name, value]));
  return {
    url: response.url,
    redirected,
    status,
    statusText,
    headers,
    body: response.body && (await readAll(response.body)),
  };
}

/** Counts as it reads, since a server need not say how much it will send, or ever stop. */
async function readAll(stream: ReadableStream<Uint8Array>): Promise<Uint8Array<ArrayBuffer>> {
  const reader = stream.getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    chunks.push(read.value);
    length += read.value.length;
    if (length <= MAX_HTTP_BODY_BYTES) continue;
    await reader.cancel();
    throw tooLarge('response');
  }
  const body = new Uint8Array(length);
  chunks.reduce((offset, chunk) => (body.set(chunk, offset), offset + chunk.length), 0);
  return body;
}

function tooLarge(what: string): TypeError {
  return new TypeError(
    `The body of this ${what} is larger than the limit of ${MAX_HTTP_BODY_BYTES} bytes. Transfer it in parts.`,
  );
}
