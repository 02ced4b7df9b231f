import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { test as base, expect } from 'tabdroid/testing';
import { buttonApp, events, pidOf, press } from './support/faulty-apps';

const INTERNET = '<uses-permission android:name="android.permission.INTERNET" />';

/** A loopback server that allows any origin, and notes what reaches it. */
const test = base.extend<{ server: { url: string; requests: IncomingMessage[] } }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it.
  server: async ({}, use) => {
    const requests: IncomingMessage[] = [];
    const server = createServer((request, response) => {
      requests.push(request);
      response.setHeader('Access-Control-Allow-Origin', '*');
      response.setHeader('Cache-Control', 'max-age=3600');
      if (request.url === '/moved') response.writeHead(302, { Location: '/echo' }).end();
      else if (request.url === '/empty') response.writeHead(204).end();
      else if (request.url === '/large') response.end(Buffer.alloc(11 * 2 ** 20));
      else if (request.url === '/never') response.flushHeaders();
      else request.pipe(response.setHeader('Set-Cookie', 'planted=1'));
    });
    server.on('upgrade', (request, socket) => (requests.push(request), socket.destroy()));
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    await use({ url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests });
    server.closeAllConnections();
    server.close();
  },
});

/** Runs each expression in an app, and returns what it gave or what it threw. */
async function attempt(device, attempts: Record<string, string>, spec = {}) {
  const entries = Object.entries(attempts).map(
    ([name, code]) => `['${name}', async () => ${code}]`,
  );
  const run = `const results = {};
    const opened = (source) => new Promise((resolve, reject) => {
      source.onopen = source.onload = source.onsuccess = () => resolve('opened');
      source.onerror = () => reject(new Error('refused'));
      source.send?.call && source instanceof XMLHttpRequest && source.send();
    });
    for (const [name, work] of [${entries}])
      results[name] = await work().then((value) => value, (error) => 'threw ' + error);
    T.Log.i('results', JSON.stringify(results));`;
  await device.install(buttonApp({ Try: run }, spec));
  await device.tapIcon('Test');
  await press(device.page, 'Try');
  await expect.poll(() => device.logcat('results'), { timeout: 20_000 }).toHaveLength(1);
  return JSON.parse((await device.logcat('results'))[0]);
}

test('an app reaches neither the page, nor storage, nor the network', async ({
  device,
  page,
  server,
}) => {
  const { url } = server;
  const heard = await page.evaluateHandle(() => {
    const messages: unknown[] = [];
    window.addEventListener('message', ({ data }) => messages.push(data));
    const channel = new BroadcastChannel('tabdroid:tabdroid');
    channel.onmessage = ({ data }) => messages.push(data);
    return Object.assign(messages, { channel });
  });
  const { origin, post, ...refused } = await attempt(device, {
    origin: 'self.origin',
    post: `(postMessage('hello'), new BroadcastChannel('tabdroid:tabdroid').postMessage('hand over'), 'sent')`,
    document: 'document.title',
    parent: 'parent.location.href',
    localStorage: 'localStorage.length',
    indexedDB: `opened(indexedDB.open('tabdroid'))`,
    caches: 'caches.keys()',
    files: 'navigator.storage.getDirectory()',
    locks: 'navigator.locks.query()',
    fetch: `fetch('${url}/fetch')`,
    xhr: `{ const xhr = new XMLHttpRequest(); xhr.open('GET', '${url}/xhr'); return opened(xhr); }`,
    webSocket: `opened(new WebSocket('${url.replace('http', 'ws')}/socket'))`,
    eventSource: `opened(new EventSource('${url}/events'))`,
    import: `(0, eval)('import("${url}/module.js")')`,
    importScripts: `importScripts('${url}/script.js')`,
    font: `new FontFace('f', 'url(${url}/font)').load()`,
    worker: `new Worker('data:text/javascript,')`,
  });
  expect([origin, post]).toEqual(['null', 'sent']);
  expect(Object.entries(refused).filter(([, result]) => !/^threw /.test(`${result}`))).toEqual([]);
  expect(Object.keys(refused)).toHaveLength(15);
  expect(refused.fetch).toMatch(/SecurityException: Permission denied.*<uses-permission/);
  expect(refused.worker).toContain('android:process');
  expect([server.requests, await heard.evaluate((messages) => [...messages])]).toEqual([[], []]);
});

test("one app cannot read another's data", async ({ device, page }) => {
  const prefs = `this.getSharedPreferences('shared', 0)`;
  const write = `await ${prefs}.edit().putString('secret', 'mine').commit(); globalThis.secret = 1; text.setText('written');`;
  await device.install(buttonApp({ Write: write }, { package: 'other.app', label: 'Other' }));
  await device.tapIcon('Other');
  await press(page, 'Write');
  await expect(page.getByText('written')).toBeVisible();
  await device.pressHome();
  expect(
    await attempt(device, {
      prefs: `${prefs}.getString('secret', 'none')`,
      global: 'typeof secret',
    }),
  ).toEqual({ prefs: 'none', global: 'undefined' });
});

test("with INTERNET, fetch works, without the page's credentials", async ({
  device,
  page,
  context,
  server,
}) => {
  const { url, requests } = server;
  // Cookies belong to a host, whatever its port, so the page's own would go to this server too.
  await context.addCookies([{ name: 'session', value: 'secret', url }]);
  await page.evaluate(
    (cached) => fetch(cached).then((response) => response.text()),
    `${url}/cached`,
  );
  requests.length = 0;
  const results = await attempt(
    device,
    {
      post: `(await fetch('${url}/echo', { method: 'POST', body: 'héllo', credentials: 'include' })).text()`,
      cached: `(await fetch(new Request('${url}/cached'))).status`,
      moved: `fetch('${url}/moved').then(({ url, redirected }) => [url, redirected])`,
      empty: `(await fetch('${url}/empty')).status`,
      many: `(await Promise.all(Array.from({ length: 30 }, () => fetch('${url}/echo')))).length`,
      large: `fetch('${url}/large')`,
      aborted: `fetch('${url}/never', { signal: AbortSignal.timeout(500) })`,
      scheme: `fetch('data:text/plain,hello')`,
      xhr: `{ const xhr = new XMLHttpRequest(); xhr.open('GET', '${url}/xhr'); return opened(xhr); }`,
    },
    { manifest: INTERNET },
  );
  expect(results).toEqual({
    post: 'héllo',
    cached: 200,
    moved: [`${url}/echo`, true],
    empty: 204,
    many: 30,
    large: expect.stringMatching(/^threw TypeError: .* larger than the limit/),
    aborted: expect.stringMatching(/^threw TimeoutError/),
    scheme: expect.stringMatching(/^threw TypeError: .* only http and https/),
    xhr: expect.stringMatching(/^threw/),
  });
  expect(requests.map((request) => request.url)).toContain('/cached');
  expect(requests.filter(({ headers }) => headers.cookie || headers.referer)).toEqual([]);
  expect((await context.cookies(url)).map(({ name }) => name)).toEqual(['session']);
  await expect.poll(() => requests.find((each) => each.url === '/never').socket.closed).toBe(true);
});

test('honest bursts pass, and a chatty app is throttled', async ({ device }) => {
  const results = await attempt(device, {
    writes: `{ const prefs = this.getSharedPreferences('p', 0);
      for (let n = 0; n < 10000; n++) prefs.edit().putInt('n', n).apply();
      return prefs.edit().commit(); }`,
    frames: `{ for (let n = 1; n <= 10000; n++) { text.setText('frame ' + n); await null; } return true; }`,
    large: `this.startActivity(new T.Intent(this, this.constructor).putExtra('x', 'x'.repeat(600000)))`,
    logs: `{ for (let n = 0; n < 100000; n++) T.Log.d('noise', 'line ' + n); return true; }`,
  });
  expect(results).toEqual({
    writes: true,
    frames: true,
    large: expect.stringMatching(/^threw TransactionTooLargeException/),
    logs: true,
  });
  await expect(device.page.getByText('frame 10000')).toBeVisible();
  expect(await device.logcat('chatty')).toEqual([expect.stringMatching(/^expire 9\d{4} lines/)]);
  expect(await events(device, 'am_kill')).toBe('');
});

test.describe('an app that writes to its ports', () => {
  test.use({ allowCrashes: true });

  /** Notes each port as the framework first uses it. */
  const preamble = `const ports = {};
    const post = MessagePort.prototype.postMessage;
    MessagePort.prototype.postMessage = function (message, ...rest) {
      if (typeof message?.[0] === 'string') ports[message[0].startsWith('surface.') ? 'display' : 'server'] = this;
      post.call(this, message, ...rest);
    };`;

  async function expectEachIsKilled(
    device,
    forgeries: Record<string, [code: string, reason: RegExp]>,
  ) {
    await device.launch('com.example.hello');
    const bystander = await pidOf(device, 'com.example.hello');
    for (const [name, [code, reason]] of Object.entries(forgeries)) {
      await test.step(name, async () => {
        await device.install(buttonApp({ Forge: code }, { preamble }));
        await device.launch('test.app');
        await device.shell('logcat -c');
        await press(device.page, 'Forge');
        await expect.poll(() => events(device, 'am_kill'), { timeout: 30_000 }).toMatch(reason);
        await device.idle();
        expect(await pidOf(device)).toBeUndefined();
      });
    }
    await device.launch('com.example.hello');
    await expect(device.page.getByText('Hello, world!')).toBeVisible();
    expect(await pidOf(device, 'com.example.hello')).toBe(bystander);
  }

  test('is killed at the server’s door', ({ device }) =>
    expectEachIsKilled(device, {
      noise: [`ports.server.postMessage({ any: 'thing' });`, /not a Binder message/],
      "finishing another's activity": [
        `for (let token = 1; token < 9; token++)
          ports.server.postMessage(['activity_client.finishActivity', 0, [token, { resultCode: 0, data: null }]]);`,
        /another app's activity/,
      ],
      'using the shell': [
        `ports.server.postMessage(['device.shell', 1, ['ps']]);`,
        /unknown method/,
      ],
      'a huge message': [
        `ports.server.postMessage(['logd.write', 0, ['I', 't', 'x'.repeat(2e7)]]);`,
        /more than \d+ bytes/,
      ],
    }));

  test('is killed at the display’s door', ({ device }) =>
    expectEachIsKilled(device, {
      noise: [`ports.display.postMessage(null);`, /not a Binder message/],
      'a frame that is not one': [
        `ports.display.postMessage(['surface.frame', 0, ['<img>', false]]);`,
        /protocol violation/,
      ],
      "drawing in a view that is not its window's": [
        `ports.display.postMessage(['surface.frame', 0, ['[["update",987654,{"text":"x"}]]', false]]);`,
        /protocol violation/,
      ],
      "the system's interface": [
        `ports.display.postMessage(['display.removeSurface', 0, [1]]);`,
        /unknown method/,
      ],
    }));

  test('is killed for a flood, and the page keeps drawing', async ({ device, page }) => {
    const frames = await page.evaluateHandle(() => {
      const counter = { count: 0 };
      const tick = () => (counter.count++, requestAnimationFrame(tick));
      tick();
      return counter;
    });
    await expectEachIsKilled(device, {
      server: [
        `for (;;) ports.server.postMessage(['logd.write', 0, ['I', 'flood', '']]);`,
        /flooded its port/,
      ],
      display: [
        `for (;;) ports.display.postMessage(['surface.frame', 0, ['[]', false]]);`,
        /flooded its port/,
      ],
    });
    expect(await frames.evaluate(({ count }) => count)).toBeGreaterThan(20);
  });
});
