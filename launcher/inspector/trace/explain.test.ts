import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import {
  IActivityManager,
  IInstrumentationWatcher,
} from '../../../framework/protocol/activity-manager';
import {
  IActivityClientController,
  IActivityTaskManager,
} from '../../../framework/protocol/activity-task-manager';
import { IApplicationThread } from '../../../framework/protocol/application-thread';
import { IWindowSession } from '../../../framework/protocol/display';
import { IStorage } from '../../../framework/protocol/storage';
import { APP_STEPS, SYSTEM_STEPS, UNTRACED_CALLS } from '../../../framework/protocol/trace';
import { IZygote } from '../../../framework/protocol/zygote';
import { explain, EXPLANATIONS } from './explain';

const ROOT = path.join(import.meta.dirname, '../../..');
const read = (file: string) => readFileSync(path.join(ROOT, file), 'utf8');

const TRACED_CALLS = [
  IActivityManager,
  IInstrumentationWatcher,
  IActivityTaskManager,
  IActivityClientController,
  IApplicationThread,
  IStorage,
  IWindowSession,
  IZygote,
]
  .flatMap(({ name, methods }) => Object.keys(methods).map((method) => `${name}.${method}`))
  .filter((name) => !UNTRACED_CALLS.test(name));

test('every step and every traced method has an explanation', () => {
  const missing = [...APP_STEPS, ...SYSTEM_STEPS, ...TRACED_CALLS].filter(
    (name) => !EXPLANATIONS.has(name),
  );
  expect(missing, 'add these to explained-steps.ts or explained-calls.ts').toEqual([]);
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
