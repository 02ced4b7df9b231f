import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';

const SITE = 'dist/site';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

interface BareRun {
  /** The command line, given a new profile's folder and the page's URL. */
  command(profile: string, url: string): string[];
  /** Files to put in the profile, by name. */
  profile?: Record<string, string>;
  /** Runs in the page once the phone is ready. Its source is sent, so it can close over nothing. */
  script(device, until: (isDone: () => unknown) => Promise<void>): Promise<unknown>;
  /** A `.tapk` to install first. */
  tapk?: Uint8Array;
  timeoutMs: number;
}

/**
 * Runs a script on the built site in a browser that Playwright does not drive, and returns its
 * result. The site is served from loopback, and the page posts the result back.
 */
export async function runInBareBrowser({
  command,
  profile = {},
  script,
  tapk,
  timeoutMs,
}: BareRun) {
  const harness = `<script type="module">
    const pause = () => new Promise((resolve) => setTimeout(resolve, 100));
    const until = async (isDone) => { while (!(await isDone())) await pause(); };
    const run = async () => {
      await until(() => window.tabdroid);
      await tabdroid.ready;
      if (${Boolean(tapk)}) await tabdroid.install(new Uint8Array(await (await fetch('test.tapk')).arrayBuffer()));
      return { value: await (${script})(tabdroid, until) };
    };
    const report = await run().catch((error) => ({ error: error + '\\n' + error.stack }));
    fetch('report', { method: 'POST', body: JSON.stringify(report) });
  </script>`;

  const server = createServer(async (request, response) => {
    const name = new URL(request.url, 'http://127.0.0.1').pathname.slice(1) || 'index.html';
    if (name === 'report') server.emit('report', JSON.parse(await text(request)));
    response.setHeader('Content-Type', TYPES[path.extname(name)] ?? 'application/octet-stream');
    try {
      const file = name === 'test.tapk' ? tapk : readFileSync(path.join(SITE, name));
      response.end(name === 'index.html' ? `${file}${harness}` : file);
    } catch {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const folder = mkdtempSync(path.join(tmpdir(), 'tabdroid-profile-'));
  for (const [name, content] of Object.entries(profile))
    writeFileSync(path.join(folder, name), content);
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const [program, ...args] = command(folder, url);
  // In a process group of its own, so that its children can be ended with it.
  const browser = spawn(program, args, {
    stdio: 'ignore',
    detached: true,
    env: { ...process.env, HOME: folder, MOZ_CRASHREPORTER_DISABLE: '1' },
  });
  const exited = once(browser, 'exit');
  try {
    const [{ value, error }] = await Promise.race([
      once(server, 'report', { signal: AbortSignal.timeout(timeoutMs) }),
      exited.then(([code]) => [{ error: `${program} exited with code ${code}` }]),
    ]);
    if (error) throw new Error(error);
    return value;
  } finally {
    if (browser.exitCode === null && browser.signalCode === null)
      process.kill(-browser.pid, 'SIGKILL');
    await exited;
    server.closeAllConnections();
    server.close();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
