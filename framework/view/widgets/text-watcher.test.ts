import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changeBetween } from './text-watcher';

test('the caret says which of several like letters is new', () => {
  expect(changeBetween('aaa', 'aaaa', 2)).toEqual({ start: 1, removed: 0, added: 1 });
  expect(changeBetween('aaa', 'aa', 0)).toEqual({ start: 0, removed: 1, added: 0 });
});

test('a change turns the old text into the new, wherever the caret is', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b') });
  fc.assert(
    fc.property(text, text, fc.nat(), (before, after, caret) => {
      const { start, removed, added } = changeBetween(before, after, caret % (after.length + 1));
      const inserted = after.slice(start, start + added);
      expect(before.slice(0, start) + inserted + before.slice(start + removed)).toBe(after);
    }),
    { seed: 1 },
  );
});
