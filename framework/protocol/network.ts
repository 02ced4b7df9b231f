import * as v from 'valibot';
import { Int } from '../content/intent-data';
import { aidl, call, oneway } from '../os/aidl';

export const INTERNET_PERMISSION = 'android.permission.INTERNET';

/** Of a request's body, and of a response's. */
export const MAX_HTTP_BODY_BYTES = 10 * 2 ** 20;
/** For each process. The app's `fetch` queues the rest. */
export const MAX_CONCURRENT_REQUESTS = 8;

/** The size of the whole message is limited, and the browser checks what the fields may hold. */
const HttpRequest = v.object({
  url: v.string(),
  method: v.string(),
  headers: v.array(v.tuple([v.string(), v.string()])),
  redirect: v.picklist(['follow', 'error', 'manual']),
  body: v.nullable(v.instance(Uint8Array)),
});
export type HttpRequest = v.InferOutput<typeof HttpRequest>;

export interface HttpResponse {
  /** After any redirects. */
  readonly url: string;
  readonly redirected: boolean;
  readonly status: number;
  readonly statusText: string;
  readonly headers: [name: string, value: string][];
  readonly body: Uint8Array<ArrayBuffer> | null;
}

/** An app's only way to the network. The app picks each request's id. */
export const INetwork = aidl('network', {
  fetch: call(Int, HttpRequest).returns<HttpResponse>(),
  abort: oneway(Int),
});
