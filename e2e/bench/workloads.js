// Each workload gets a new browser and the servers' URLs, and resolves with its samples by name.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { findChromium } from 'tabdroid/testing';
import { tabdroid } from 'tabdroid/vite';
import { createServer } from 'vite';
import { scriptBytes } from './bytes.js';
import { withChromium } from './chromium.js';

const inPage =
  (name, rounds) =>
  ({ bench, effort }) =>
    withChromium(async ({ open }) =>
      (await open(bench)).evaluate(`bench.${name}(${Math.ceil(rounds * effort)})`),
    );

/** Visits the page, the frames and every worker, after a garbage collection in each. */
function sumOverHeaps(page, measure) {
  return page.withDescendants(async (targets) => {
    let sum = 0;
    for (const target of targets) {
      await target.send('HeapProfiler.collectGarbage');
      sum += await measure(target);
    }
    return sum;
  });
}

const heapOf = async (target) => (await target.send('Runtime.getHeapUsage')).usedSize / 1e6;

async function portsOf(target) {
  const { result } = await target.send('Runtime.evaluate', { expression: 'MessagePort.prototype' });
  const { objects } = await target.send('Runtime.queryObjects', {
    prototypeObjectId: result.objectId,
  });
  return Number(/\d+/.exec(objects.description));
}

async function renderers({ send }) {
  return (await send('SystemInfo.getProcessInfo')).processInfo.filter(
    ({ type }) => type === 'renderer',
  );
}

/** The resident memory of all renderer processes, in MB. */
async function residentMemory(browser, page) {
  await sumOverHeaps(page, () => 0);
  await pause(2000);
  const pids = (await renderers(browser)).map(({ id }) => id).join(',');
  const sizes = execFileSync('ps', ['-o', 'rss=', '-p', pids], { encoding: 'utf8' })
    .trim()
    .split(/\s+/);
  return sizes.reduce((sum, size) => sum + Number(size), 0) / 1000;
}

/** What one more costs: the slope from 5 to 25, so that what they all share does not count. */
async function memory({ bench, effort }) {
  const samples = { app: [], worker: [] };
  for (let round = 0; round < 3 * effort; round++) {
    for (const [name, hold] of Object.entries({ app: 'holdApps', worker: 'holdEmptyWorkers' })) {
      await withChromium(async (browser) => {
        const page = await browser.open(bench);
        const at = async (count) => (
          await page.evaluate(`bench.${hold}(${count})`),
          residentMemory(browser, page)
        );
        samples[name].push((-(await at(5)) + (await at(25))) / 20);
      });
    }
  }
  return samples;
}

function leaks({ bench, effort }) {
  const run = async (browser) => {
    const page = await browser.open(bench);
    const samples = {};
    for (const [name, cycles] of Object.entries({
      early: 50,
      late: Math.ceil(450 * Math.min(effort, 1)),
    })) {
      await page.evaluate(`bench.cycle(${cycles})`);
      // A terminated worker takes a moment to go.
      await pause(3000);
      samples[`${name} heap`] = [await sumOverHeaps(page, heapOf)];
      samples[`${name} ports`] = [await sumOverHeaps(page, portsOf)];
      samples[`${name} workers`] = [
        await sumOverHeaps(page, ({ type }) => Number(type === 'worker')),
      ];
      samples[`${name} nodes`] = [(await page.send('Memory.getDOMCounters')).nodes];
    }
    return samples;
  };
  return withChromium(run, ['--force-prefers-reduced-motion']);
}

/** The site as a visitor gets it: the time to home with an empty cache, and then the CPU at rest. */
async function boot({ site, effort }) {
  const setUp = `window.booted = new Promise((resolve) => addEventListener('DOMContentLoaded', () => tabdroid.ready.then(() => resolve(performance.now()))))`;
  const samples = { boot: [] };
  for (let round = 0; round < 5 * effort; round++) {
    await withChromium(async (browser) => {
      // Not in the midst of the browser's own start.
      await pause(6000);
      const page = await browser.open(site, setUp);
      samples.boot.push(await page.evaluate('booted'));
      if (samples.cpu) return;
      await page.evaluate(`tabdroid.shell('am start -W com.example.counter')`);
      await pause(5000);
      const cpuSeconds = async () =>
        (await renderers(browser)).reduce((sum, { cpuTime }) => sum + cpuTime, 0);
      const before = await cpuSeconds();
      await pause(20_000);
      samples.cpu = [(100 * ((await cpuSeconds()) - before)) / 20];
    });
  }
  return samples;
}

/** From writing a class to its new text on screen, under the development server. */
async function save({ effort }) {
  const root = 'dist/bench-dev';
  const source = `${root}/apps/hello/src/MainActivity.ts`;
  cpSync('sample-apps/hello', `${root}/apps/hello`, { recursive: true });
  writeFileSync(
    `${root}/index.html`,
    `<body><script type="module">
      import apps from 'virtual:tabdroid/apps';
      import 'tabdroid/device';
      window.phone = document.body.appendChild(Object.assign(document.createElement('tabdroid-device'), { apps, open: 'com.example.hello' }));
    </script>`,
  );
  const original = readFileSync(source, 'utf8');
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [tabdroid()],
    server: { host: '127.0.0.1' },
  });
  await server.listen();
  const run = async ({ open }) => {
    const page = await open(server.resolvedUrls.local[0]);
    await page.evaluate(`phone.ready.then((device) => device.idle()).then(() => {
      const find = (root) => root.querySelector('.decor')?.getRootNode() ?? [...root.querySelectorAll('*')].map((each) => each.shadowRoot && find(each.shadowRoot)).find(Boolean);
      window.display = find(phone.shadowRoot);
    })`);
    const samples = [];
    for (let round = 0; round < 10 * effort; round++) {
      await pause(700);
      const shown = page.evaluate(`new Promise((resolve) => new MutationObserver(() => {
        if ([...display.children].some(({ textContent }) => textContent.includes('Edit ${round}!'))) resolve(Date.now());
      }).observe(display, { subtree: true, childList: true }))`);
      const start = Date.now();
      writeFileSync(source, original.replace('Hello, world!', `Edit ${round}!`));
      samples.push((await shown) - start);
    }
    return { save: samples };
  };
  return withChromium(run).finally(() => server.close());
}

async function bytes({ site }) {
  const browser = await chromium.launch({ executablePath: findChromium() });
  const { bytes } = await scriptBytes(browser, site).finally(() => browser.close());
  return { bytes: [bytes / 1000] };
}

export const WORKLOADS = {
  launch: inPage('launch', 20),
  binder: inPage('binder', 40),
  rows: inPage('rows', 20),
  tap: inPage('tap', 40),
  list: inPage('list', 15),
  scale: inPage('scale', 15),
  responsiveness: inPage('responsiveness', 1),
  memory,
  leaks,
  boot,
  save,
  bytes,
};
