import { expect, test } from 'vitest';
import { LogBuffer, MAX_ENTRIES } from './log-buffer';

const ALL = { text: '', level: 'V', pid: null, buffer: 'all' } as const;
const ENTRY = { time: 0, pid: 1, priority: 'I', tag: 'Tag', buffer: 'main' } as const;

test.each([
  [{}, ['one (1)', 'two', 'three']],
  [{ text: 'NET' }, ['two']],
  [{ text: 'tag -three' }, ['one (1)']],
  [{ text: '(1' }, ['one (1)']],
  [{ level: 'W' }, ['two']],
  [{ pid: 1, buffer: 'main' }, ['one (1)']],
] as const)('the filter %j', (filter, messages) => {
  const log = new LogBuffer([
    { ...ENTRY, message: 'one (1)' },
    { ...ENTRY, message: 'two', tag: 'Network', priority: 'E', pid: 2 },
    { ...ENTRY, message: 'three', buffer: 'events' },
  ]);
  expect(log.tail({ ...ALL, ...filter }, 10).map(({ message }) => message)).toEqual(messages);
});

test('the oldest entries make room', () => {
  const log = new LogBuffer();
  for (let count = 1; count <= 5 * MAX_ENTRIES; count++) log.add({ ...ENTRY, message: `${count}` });
  const kept = log.tail(ALL, Infinity);
  expect(kept.length).toBeLessThanOrEqual(1.2 * MAX_ENTRIES);
  expect(kept.at(-1).message).toBe(`${5 * MAX_ENTRIES}`);
});
