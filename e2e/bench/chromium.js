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

/** Runs `use` with a new browser, so that no workload inherits another's processes. */
export async function withChromium(use, flags = []) {
  const profile = mkdtempSync(path.join(tmpdir(), 'tabdroid-bench-'));
  const child = spawn(findChromium(), [...FLAGS, ...flags, `--user-data-dir=${profile}`], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
  });
  const exited = new Promise((resolve) => child.on('exit', resolve));
  const pending = new Map();
  let lastId = 0;
  let unread = '';
  child.stdio[4].setEncoding('utf8').on('data', (chunk) => {
    const messages = (unread + chunk).split('\0');
    unread = messages.pop();
    for (const { id, result, error } of messages.map((text) => JSON.parse(text))) {
      pending.get(id)?.(error ? Promise.reject(new Error(error.message)) : result);
      pending.delete(id);
    }
  });
  const send = (method, params = {}, sessionId) =>
    new Promise((resolve) => {
      pending.set(++lastId, resolve);
      child.stdio[3].write(`${JSON.stringify({ id: lastId, method, params, sessionId })}\0`);
    });

  async function attach(targetId) {
    const { sessionId } = await send('Target.attachToTarget', { targetId, flatten: true });
    return {
      send: (method, params) => send(method, params, sessionId),
      detach: () => send('Target.detachFromTarget', { sessionId }),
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

  /** Opens a page, and waits for it to load. `setUp` runs in it before any of its own scripts. */
  async function open(url, setUp = '') {
    const page = await attach((await send('Target.createTarget', { url: 'about:blank' })).targetId);
    await page.send('Page.enable');
    await page.send('Page.addScriptToEvaluateOnNewDocument', { source: setUp });
    await page.send('Page.navigate', { url });
    await page.evaluate(
      `document.readyState === 'complete' || new Promise((resolve) => addEventListener('load', () => resolve()))`,
    );
    return page;
  }

  try {
    return await use({ send, attach, open });
  } finally {
    void send('Browser.close');
    await exited;
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}
