import { spawn } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { writeFolder } from './apps';

/** Writes files, by their relative paths, into a folder. */
export function writeFiles(folder: string, files: Record<string, string>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
}

/** A user's own shell: none of what `npm test` and Playwright have set for this repository. */
function plainEnvironment() {
  const isOurs =
    /^(npm_(package|lifecycle|config_(local_prefix|omit_lockfile))|PW_|TEST_|VITE_|FORCE_COLOR|INIT_CWD)/;
  const folders = (process.env['PATH'] ?? '').split(path.delimiter);
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOurs.test(name))),
    PATH: folders.filter((folder) => !folder.endsWith('.bin')).join(path.delimiter),
    NO_COLOR: '1',
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
  };
}

function start(cwd: string, command: string) {
  const child = spawn(command, {
    cwd,
    shell: true,
    detached: true,
    env: plainEnvironment(),
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const printed = { output: '' };
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (data) => (printed.output += data));
  const closed = new Promise<number | null>((resolve) => child.on('close', resolve));
  return { child, printed, closed };
}

/** Runs a command line to its end. */
export async function attempt(cwd: string, command: string) {
  const { printed, closed } = start(cwd, command);
  return { code: await closed, output: printed.output };
}

/** Runs a command line that must succeed, and gives what it printed. */
export async function run(cwd: string, command: string) {
  const { code, output } = await attempt(cwd, command);
  if (code !== 0) throw new Error(`"${command}" exited with ${code}:\n${output}`);
  return output;
}

/** Starts a Vite server on a free port, and stops it after `use`. */
export async function withServer(
  cwd: string,
  command: string,
  use: (url: string, printed: { output: string }) => Promise<void>,
) {
  const { child, printed, closed } = start(cwd, `${command} --host 127.0.0.1 --port 0`);
  try {
    const url = await new Promise<string>((resolve, reject) => {
      child.stdout.on('data', () => {
        const found = /Local: +(\S+)\s/.exec(printed.output)?.[1];
        if (found) resolve(found);
      });
      void closed.then(() => reject(new Error(`"${command}" ended:\n${printed.output}`)));
    });
    await use(url, printed);
  } finally {
    // Its whole process group, since npm does not pass a signal on.
    if (child.pid && child.exitCode === null) process.kill(-child.pid);
    await closed;
  }
}

export const REPOSITORY = path.resolve(import.meta.dirname, '../..');
export const TABDROID = `node "${REPOSITORY}/framework/tooling/bin.js"`;

/** A project from `tabdroid create`. It has links to this repository's packages, which is quick. */
export async function createLinkedProject() {
  const project = writeFolder({});
  await run(project, `${TABDROID} create .`);
  const modules = path.join(project, 'node_modules');
  mkdirSync(path.join(modules, '.bin'), { recursive: true });
  symlinkSync(REPOSITORY, path.join(modules, 'tabdroid'));
  symlinkSync('../tabdroid/framework/tooling/bin.js', path.join(modules, '.bin/tabdroid'));
  for (const name of ['@playwright', '@types', 'vite', '.bin/playwright', '.bin/tsc', '.bin/vite'])
    symlinkSync(path.join(REPOSITORY, 'node_modules', name), path.join(modules, name));
  return project;
}

/** Replaces text in a file, as an editor would. */
export function edit(file: string, from: string, to: string) {
  const text = readFileSync(file, 'utf8');
  if (!text.includes(from)) throw new Error(`${file} does not have "${from}"`);
  writeFileSync(file, text.replace(from, to));
}
