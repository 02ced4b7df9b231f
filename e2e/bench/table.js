// Turns samples into the benchmark's table.

const ratio = (work, own, baseline, target, unit = 'ms') => ({ work, own, baseline, target, unit });
const figure = (work, own, unit, target) => ({ work, own, unit, target });
const BEHIND_NONE = 1;

/** For each workload, its rows: what is compared with what, and the most that the ratio should be. */
const ROWS = {
  launch: [
    ratio('Cold launch, against a new remote-dom worker', 'tabdroid cold', 'remote-dom', 0.75),
    ratio('Cold launch, against a new sandboxed iframe', 'tabdroid cold', 'iframe', 0.75),
    ratio(
      'Hot launch against cold, both until input is taken',
      'tabdroid hot, to input',
      'tabdroid cold, to input',
      0.5,
    ),
    figure('Cold launch with an empty pool', 'empty pool', 'ms'),
  ],
  binder: [
    ratio('Binder round trip, against a bare port', 'binder', 'bare', 1.15),
    ratio('Binder round trip, against Comlink', 'binder', 'comlink', BEHIND_NONE),
  ],
  rows: Object.entries({
    create: 'Create 1,000 rows',
    update: 'Update every tenth',
    swap: 'Swap two',
    clear: 'Clear',
  }).flatMap(([action, work]) => [
    ratio(
      `${work}, against direct DOM`,
      `tabdroid ${action}`,
      `direct ${action}`,
      action === 'create' ? 1.3 : undefined,
    ),
    ...['remote-dom', 'worker-dom'].map((peer) =>
      ratio(`${work}, against ${peer}`, `tabdroid ${action}`, `${peer} ${action}`, BEHIND_NONE),
    ),
  ]),
  tap: [
    ratio('Tap to changed text, against a bare echo', 'tabdroid', 'echo', 1.5),
    ratio('The same, against an echo from a sandboxed frame', 'tabdroid', 'sandboxed echo'),
  ],
  list: [
    ratio('Open and scroll 100,000 rows, against 100', 'long time', 'short time', 1.5),
    ratio('Their DOM nodes', 'long nodes', 'short nodes', 1, 'nodes'),
  ],
  scale: [
    ratio(
      'Launch among 200 apps, 30 processes and 300 activities, against a tenth',
      'full',
      'tenth',
      1.5,
    ),
  ],
  responsiveness: Object.entries({
    idle: 'is idle',
    spin: 'spins',
    log: 'floods the log',
    draw: 'floods its views',
    port: 'floods its port',
  }).map(([name, misdeed]) =>
    figure(`Long tasks in the page while an app ${misdeed}`, name, 'tasks', 0),
  ),
  memory: [ratio('Memory of an idle app, against an empty worker', 'app', 'worker', 1.5, 'MB')],
  leaks: Object.entries({
    workers: 'Workers',
    ports: 'Ports',
    nodes: 'DOM nodes',
    heap: 'Heap',
  }).map(([name, what]) =>
    ratio(
      `${what} after 500 cycles, against 50`,
      `late ${name}`,
      `early ${name}`,
      1.1,
      name === 'heap' ? 'MB' : name,
    ),
  ),
  boot: [
    figure('Boot to home', 'boot', 'ms'),
    figure('CPU of an idle phone', 'cpu', '% of a core'),
  ],
  save: [figure('Save to screen in development', 'save', 'ms')],
  bytes: [figure('Script for a usable home screen, gzipped', 'bytes', 'kB', 120)],
};

function summarize(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  const quantile = (share) => {
    const at = share * (sorted.length - 1);
    return sorted[Math.floor(at)] + (sorted[Math.ceil(at)] - sorted[Math.floor(at)]) * (at % 1);
  };
  return {
    median: quantile(0.5),
    quartiles: [quantile(0.25), quantile(0.75)],
    runs: sorted.length,
  };
}

export function rowsOf(workload, samples) {
  return ROWS[workload].map(({ work, own, baseline, target, unit }) => {
    const [tabdroid, against] = [own, baseline].map((name) => name && summarize(samples[name]));
    const ratio = against && tabdroid.median / against.median;
    return {
      work,
      unit,
      tabdroid,
      baseline: against,
      ratio,
      target,
      met: target === undefined ? undefined : (ratio ?? tabdroid.median) <= target,
    };
  });
}

export function formatTable(rows) {
  const number = (value) => String(Number(value.toPrecision(3)));
  const cell = (summary, unit) => {
    if (!summary) return '';
    const spread = summary.runs > 1 ? ` (${summary.quartiles.map(number).join('–')})` : '';
    return `${number(summary.median)} ${unit}${spread}`;
  };
  const lines = rows.map(({ work, unit, tabdroid, baseline, ratio, target, met }) => [
    work,
    cell(tabdroid, unit),
    cell(baseline, unit),
    ratio === undefined ? '' : `${ratio.toFixed(2)}×`,
    target === undefined
      ? ''
      : `≤ ${target}${ratio === undefined ? '' : '×'}${met ? '' : ', missed'}`,
  ]);
  const head = ['Work', 'Tabdroid', 'Baseline', 'Ratio', 'Target'];
  const widths = head.map((_, column) =>
    Math.max(...[head, ...lines].map((line) => line[column].length)),
  );
  return [head, widths.map((width) => '-'.repeat(width)), ...lines]
    .map((line) => `| ${line.map((text, column) => text.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}
