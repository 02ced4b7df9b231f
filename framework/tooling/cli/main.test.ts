import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { readTapk } from '../../protocol/tapk';
import { LiveApps } from '../vite/live-apps';
import { main } from './main';
import { originOf } from './origin';

vi.setConfig({ testTimeout: 30_000 });
const root = mkdtempSync(path.join(tmpdir(), 'tabdroid-cli-'));
afterAll(() => rmSync(root, { recursive: true }));

async function tabdroid(...args: string[]) {
  const printed = { out: '', err: '' };
  vi.spyOn(console, 'log').mockImplementation((line) => (printed.out += line));
  vi.spyOn(console, 'error').mockImplementation((line) => (printed.err += line));
  const code = await main(args);
  vi.restoreAllMocks();
  return { code, ...printed };
}

test.each([
  ['--help', /create DIR[^]*pack DIR/],
  ['pack -h', /^Usage:\n {2}tabdroid pack DIR/],
  ['--version', /^\d+\.\d+\.\d+$/],
])('%s succeeds', async (line, out) => {
  expect(await tabdroid(...line.split(' '))).toEqual({
    code: 0,
    out: expect.stringMatching(out),
    err: '',
  });
});

test.each([
  ['', 'name a command'],
  ['constructor', 'there is no command "constructor"'],
  ['pack', 'name a folder'],
  ['pack a b', '"b" is one argument too many'],
  ['pack a --fast', 'there is no option --fast'],
  ['pack a -o', '-o needs a value'],
  ['create a -o b', 'there is no option -o'],
])('"%s" is a wrong command line', async (line, err) => {
  expect(await tabdroid(...line.split(' '))).toEqual({
    code: 2,
    out: '',
    err: expect.stringContaining(err),
  });
});

test('create makes an app that packs, and never writes over anything', async () => {
  const project = path.join(root, 'My Apps!');
  const [app, output] = [path.join(project, 'apps/hello'), path.join(root, 'out/hello.tapk')];
  expect((await tabdroid('create', project)).code).toBe(0);
  expect(JSON.parse(readFileSync(path.join(project, 'package.json'), 'utf8')).name).toBe('my-apps');
  expect(existsSync(path.join(app, 'gen/R.ts'))).toBe(true);
  expect(await tabdroid('pack', app, '-o', output)).toMatchObject({ code: 0, err: '' });
  expect(readTapk(readFileSync(output)).manifest.package).toBe('com.example.hello');

  const failure = (text: string) => ({ code: 1, out: '', err: expect.stringContaining(text) });
  expect(await tabdroid('create', project)).toEqual(failure('is not empty'));
  expect(await tabdroid('create', output)).toEqual(failure('is a file'));
  expect(await tabdroid('pack', project)).toEqual(failure('AndroidManifest.xml'));
  expect(await tabdroid('pack', app, '-o', project)).toEqual(failure(project));
});

test("in development, a new project's app carries its TypeScript for the debugger", async () => {
  const project = path.join(root, 'debugged');
  await tabdroid('create', project);
  const live = new LiveApps(path.join(project, 'apps'), () => undefined);
  await live.refresh();
  const { code } = readTapk(live.apps.get('hello')!.packed!.tapk);
  const map = JSON.parse(Buffer.from(code.split('base64,').at(-1)!, 'base64').toString());
  const index = map.sources.findIndex((source: string) => source.endsWith('src/MainActivity.ts'));
  expect(map.sourcesContent[index]).toContain('saved: Bundle | null');
  expect(live.touch(path.join(project, 'apps/hello/gen/R.ts'))).toBe(false);
  expect(live.touch(path.join(project, 'index.html'))).toBe(false);
});

test.each([
  ['file:../here.tgz', `file:${root}/here.tgz`],
  ['file:../gone.tgz', `file:${root}/user/node_modules/tabdroid`],
  ['git+file:///srv/tabdroid#abc', 'git+file:///srv/tabdroid#abc'],
  ['https://example.com/files/tabdroid.tgz', 'https://example.com/files/tabdroid.tgz'],
  ['https://registry.example.com/tabdroid/-/tabdroid-1.2.3.tgz', '^1.2.3'],
  [undefined, '^1.2.3'],
])('a copy from %s is depended on as it was installed', (resolved, specifier) => {
  const directory = path.join(root, 'user/node_modules/tabdroid');
  mkdirSync(directory, { recursive: true });
  writeFileSync(path.join(root, 'here.tgz'), '');
  const lock = { packages: { 'node_modules/tabdroid': { resolved } } };
  writeFileSync(path.join(directory, '../.package-lock.json'), JSON.stringify(lock));
  expect(originOf({ directory, version: '1.2.3' }).specifier).toBe(specifier);
});
