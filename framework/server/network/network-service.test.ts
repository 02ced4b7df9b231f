import { afterEach, expect, test, vi } from 'vitest';
import { Activity } from '../../app/index';
import {
  INetwork,
  INTERNET_PERMISSION,
  MAX_CONCURRENT_REQUESTS,
  MAX_HTTP_BODY_BYTES,
} from '../../protocol/network';
import { Simulation } from '../../simulation/simulation';

const GET = {
  url: 'http://127.0.0.1/',
  method: 'GET',
  headers: [],
  redirect: 'follow',
  body: null,
};

afterEach(() => vi.unstubAllGlobals());

/** Nothing here reaches a network: `fetch` is stood in for. */
async function connect(sim: Simulation, answer, usesPermissions = [INTERNET_PERMISSION]) {
  const fetch = vi.fn(answer);
  vi.stubGlobal('fetch', fetch);
  const activities = [{ name: 'app.Main', exported: true }];
  await sim.install({ package: 'app', usesPermissions, activities }, { 'app.Main': Activity });
  await sim.shell('am start -n app/.Main');
  return { fetch, network: sim.processNamed('app').thread.getService(INetwork) };
}

const untilAborted = (_url, { signal }) =>
  new Promise((_resolve, reject) => (signal.onabort = () => reject(signal.reason)));

test('an app cannot ask for credentials, a referrer or the cache', async () => {
  using sim = await Simulation.boot();
  const { fetch, network } = await connect(sim, async () => new Response('hi', { status: 418 }));
  const response = await sim.until(
    network.fetch(1, { ...GET, credentials: 'include', referrer: '/' }),
  );
  expect([response.status, new TextDecoder().decode(response.body)]).toEqual([418, 'hi']);
  const [[, options]] = fetch.mock.calls;
  expect(options).toMatchObject({
    credentials: 'omit',
    referrerPolicy: 'no-referrer',
    cache: 'no-store',
  });
  expect(options).not.toHaveProperty('referrer');
});

test.each([
  ['no permission', GET, [], /missing INTERNET permission/],
  ['a blob', { ...GET, url: 'blob:http://127.0.0.1/1' }, undefined, /only http and https/],
  ["a path on the host's site", { ...GET, url: '/private' }, undefined, /only http and https/],
  ['a path in disguise', { ...GET, url: 'http:private' }, undefined, /only http and https/],
  ['a large body', { ...GET, body: new Uint8Array(MAX_HTTP_BODY_BYTES + 1) }, undefined, /limit/],
])('a request with %s is never made', async (_name, request, permissions, reason) => {
  using sim = await Simulation.boot();
  const { fetch, network } = await connect(sim, untilAborted, permissions);
  await expect(sim.until(network.fetch(1, request))).rejects.toThrow(reason);
  expect(fetch).not.toHaveBeenCalled();
});

test('a response that never ends is cut off', async () => {
  using sim = await Simulation.boot();
  const cancel = vi.fn();
  const pull = (controller) => controller.enqueue(new Uint8Array(2 ** 20));
  const { network } = await connect(
    sim,
    async () => new Response(new ReadableStream({ pull, cancel })),
  );
  await expect(sim.until(network.fetch(1, GET))).rejects.toThrow(/larger than the limit/);
  expect(cancel).toHaveBeenCalledOnce();
});

test('requests are limited in number, and end with their process', async () => {
  using sim = await Simulation.boot();
  const { fetch, network } = await connect(sim, untilAborted);
  const start = (id: number) => network.fetch(id, GET).catch(String);
  const [first] = Array.from({ length: MAX_CONCURRENT_REQUESTS }, (_, id) => start(id));
  expect(await sim.until(start(100))).toMatch(/may have 8 requests under way/);
  network.abort(0);
  expect(await sim.until(first)).toMatch(/aborted/);
  void start(100);
  await sim.shell('am force-stop app');
  expect(fetch.mock.calls.map(([, { signal }]) => signal.aborted)).toEqual(Array(9).fill(true));
});
