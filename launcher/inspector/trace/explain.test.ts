import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { APP_STEPS, SYSTEM_STEPS, UNTRACED_CALLS } from '../../../framework/protocol/trace';
import { explain, EXPLANATIONS } from './explain';

const ROOT = path.join(import.meta.dirname, '../../..');
const read = (file: string) => readFileSync(path.join(ROOT, file), 'utf8');

/** The interfaces that lead to the page, or straight from one app to another, are not traced. */
const NOT_WITH_AN_APP =
  /^(boot|binder|device|device_listener|display|heartbeat|init|init_listener|input|shade|shade_host|system_ui|system_ui_host|window)$/;

const TRACED_CALLS = Object.values(
  import.meta.glob(['../../../framework/protocol/*.ts', '!**/*.test.ts'], { eager: true }),
)
  .flatMap((module) => Object.values(module))
  .filter((value) => value?.methods && !NOT_WITH_AN_APP.test(value.name))
  .flatMap(({ name, methods }) => Object.keys(methods).map((method) => `${name}.${method}`))
  .filter((name) => !UNTRACED_CALLS.test(name));

test('every step and every traced method has an explanation', () => {
  expect(TRACED_CALLS).toContain('app.bindApplication');
  const missing = [...APP_STEPS, ...SYSTEM_STEPS, ...TRACED_CALLS].filter(
    (name) => !EXPLANATIONS.has(name),
  );
  expect(missing, 'add these to launcher/inspector/trace/explained-*.ts').toEqual([]);
});

test('each explanation names a file that exists', () => {
  const files = [...EXPLANATIONS.values()].map(({ file }) => file);
  expect(files.filter((file) => !existsSync(path.join(ROOT, file)))).toEqual([]);
});

test('an unknown method is explained by its name and direction', () => {
  const [app, server] = [
    { pid: 1002, name: 'a' },
    { pid: 500, name: 'system_server' },
  ];
  const event = { name: 'weather.forecast', time: 0, args: {} };
  const explanations = [
    explain({ ...event, process: app, to: server }),
    explain({ ...event, process: server, to: app }),
    explain({ ...event, process: app }),
  ];
  expect(explanations.map(({ text }) => text)).toEqual([
    expect.stringContaining('The app calls forecast on system_server’s “weather” service.'),
    expect.stringContaining('system_server calls forecast on the process’s “weather” interface.'),
    'a runs forecast.',
  ]);
  for (const { file } of explanations) expect(read(file)).not.toBe('');
});

test.each(['docs/a-tap.md', 'docs/inspector.md'])('the links of %s lead somewhere', (page) => {
  const links = [...read(page).matchAll(/\]\(([^)#]+)/g)].map(([, link]) => link);
  expect(links).not.toEqual([]);
  expect(links.filter((link) => !existsSync(path.join(ROOT, 'docs', link)))).toEqual([]);
});
