// npm run -s bench [-- --json] [-- --only launch,rows] [-- --effort 0.3]
import { execFileSync } from 'node:child_process';
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { build, preview } from 'vite';
import { withChromium } from './chromium.js';
import { formatTable, rowsOf } from './table.js';
import { WORKLOADS } from './workloads.js';

const { values } = parseArgs({
  options: {
    json: { type: 'boolean' },
    only: { type: 'string' },
    effort: { type: 'string', default: '1' },
  },
});
const names = values.only?.split(',') ?? Object.keys(WORKLOADS);
const unknown = names.find((name) => !(name in WORKLOADS));
if (unknown)
  throw new Error(
    `There is no workload ${unknown}. There are: ${Object.keys(WORKLOADS).join(', ')}`,
  );

const quiet = { configFile: false, logLevel: 'error', base: './' };
await build({
  ...quiet,
  root: 'e2e/bench/page',
  build: { outDir: '../../../dist/bench', emptyOutDir: true, assetsInlineLimit: 0 },
});
for (const [name, folder] of Object.entries({
  hello: 'sample-apps/hello',
  bench: 'e2e/bench/app',
})) {
  execFileSync(process.execPath, [
    'framework/tooling/bin.js',
    'pack',
    folder,
    '-o',
    `dist/bench/${name}.tapk`,
  ]);
}
const serve = (outDir) => preview({ ...quiet, build: { outDir }, preview: { host: '127.0.0.1' } });
const servers = [await serve('dist/bench'), await serve('dist/site')];
const [bench, site] = servers.map(({ resolvedUrls }) => resolvedUrls.local[0]);

const rows = [];
for (const name of names) {
  console.error(`Measuring ${name}…`);
  try {
    const samples = await WORKLOADS[name]({ bench, site, effort: Number(values.effort) });
    rows.push(...rowsOf(name, samples));
  } catch (error) {
    // The other workloads' minutes are not lost.
    console.error(error);
    process.exitCode = 1;
  }
}
const { product } = await withChromium(({ send }) => send('Browser.getVersion'));
const machine = `${product}, ${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
console.log(
  values.json ? JSON.stringify({ machine, rows }, null, 2) : `${formatTable(rows)}\n\n${machine}`,
);
await Promise.all(servers.map((server) => server.close()));
