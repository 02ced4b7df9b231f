// Checks each runtime against its own globals, so that `document` is an error in a worker.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

const wanted = process.argv.slice(2);
const runtimes = readdirSync('framework/tsconfig').flatMap(
  (file) => /^(\w+)\.json$/.exec(file)?.[1] ?? [],
);

for (const runtime of runtimes.filter((each) => wanted.length === 0 || wanted.includes(each))) {
  const tsc = [
    'node_modules/typescript/bin/tsc',
    '-p',
    `framework/tsconfig/${runtime}.json`,
    '--incremental',
  ];
  if (spawnSync(process.execPath, tsc, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
