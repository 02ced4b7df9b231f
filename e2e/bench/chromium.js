// Chromium over the DevTools pipe, with nothing in between. Playwright holds every new worker until
// it has attached to it, which would count against each contender that starts one.
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { findChromium } from 'tabdroid/testing';

const FLAGS = [
  '--headless',
  '--remote-debugging-pipe',
  '--window-size=1280,1000',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--disable-extensions',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

const AUTO_ATTACH = { autoAttach: true, waitForDebuggerOnStart: false, flatten: true };

/** Runs `use` with a new browser, so that no workload inherits another's processes. */
export async function withChromium(use, flags = []) {
  const profile = mkdtempSync(path.join(tmpdir(), 'tabdroid-bench-'));
  const child = spawn(findChromium(), [...FLAGS, ...flags, `--user-data-dir=${profile}`], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
  });
  const exited = new Promise((resolve) => child.on('exit', resolve));
  const pending = new Map();
  const attached = [];
  let lastId = 0;
  let unread = '';
  child.stdio[4].setEncoding('utf8').on('data', (chunk) => {
    const messages = (unread + chunk).split('\0');
    unread = messages.pop();
    for (const { id, result, error, method, params } of messages.map((text) => JSON.parse(text))) {
      if (method === 'Target.attachedToTarget') attached.push(params);
      pending.get(id)?.(error ? Promise.reject(new Error(error.message)) : result);
      pending.delete(id);
    }
  });
  const send = (method, params = {}, sessionId) =>
    new Promise((resolve) => {
      pending.set(++lastId, resolve);
      child.stdio[3].write(`${JSON.stringify({ id: lastId, method, params, sessionId })}\0`);
    });

  function sessionOf(sessionId, { type, url } = {}) {
    return {
      type,
      url,
      send: (method, params) => send(method, params, sessionId),
      /** Runs `visit` with this session and one for each frame and worker beneath it. */
      async withDescendants(visit) {
        const sessions = await attachBeneath(this);
        try {
          return await visit([this, ...sessions]);
        } finally {
          await this.send('Target.setAutoAttach', { ...AUTO_ATTACH, autoAttach: false });
        }
      },
      async evaluate(expression) {
        const { result, exceptionDetails } = await this.send('Runtime.evaluate', {
          expression,
          awaitPromise: true,
          returnByValue: true,
        });
        if (exceptionDetails)
          throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
        return result.value;
      },
    };
  }

  /** A dedicated worker answers only a session that was made through its parent. */
  async function attachBeneath(parent) {
    attached.length = 0;
    await parent.send('Target.setAutoAttach', AUTO_ATTACH);
    const sessions = attached.map(({ sessionId, targetInfo }) => sessionOf(sessionId, targetInfo));
    for (const child of [...sessions]) sessions.push(...(await attachBeneath(child)));
    return sessions;
  }

  /** Opens a page, and waits for it to load. `setUp` runs in it before any of its own scripts. */
  async function open(url, setUp = '') {
    const { targetId } = await send('Target.createTarget', { url: 'about:blank' });
    const page = sessionOf(
      (await send('Target.attachToTarget', { targetId, flatten: true })).sessionId,
    );
    await page.send('Page.enable');
    await page.send('Page.addScriptToEvaluateOnNewDocument', { source: setUp });
    await page.send('Page.navigate', { url });
    await page.evaluate(
      `document.readyState === 'complete' || new Promise((resolve) => addEventListener('load', () => resolve()))`,
    );
    return page;
  }

  try {
    return await use({ send, open });
  } finally {
    void send('Browser.close');
    await exited;
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}
