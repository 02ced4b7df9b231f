import fc from 'fast-check';
import { expect, test } from 'vitest';
import { acceptable, moveCaret } from './caret';

test.each([
  ['abc|', 'a-b-c|'],
  ['ab|cd', 'AB|CD'],
  ['ab|cd', 'ab|cd!'],
  ['12345|6', '1234 5|6'],
  ['a b|c', 'ab|c'],
  ['ab|cd', '|'],
])('a rewrite takes the caret from %s to %s', (before, after) => {
  const text = (marked: string) => marked.replace('|', '');
  expect(moveCaret(text(before), text(after), before.indexOf('|'))).toBe(after.indexOf('|'));
});

test('whatever is typed wherever, a signed decimal field holds a number or the start of one', () => {
  const typing = fc.tuple(fc.string({ unit: fc.constantFrom(...'12.+-x') }), fc.nat());
  fc.assert(
    fc.property(fc.array(typing), (edits) => {
      let text = '';
      for (const [typed, place] of edits) {
        const caret = place % (text.length + 1);
        const around = { before: text.slice(0, caret), after: text.slice(caret) };
        const kept = acceptable(typed, around, { accepts: '0123456789+-.', isNumber: true });
        text = around.before + kept + around.after;
        expect(text).toMatch(/^[+-]?\d*\.?\d*$/);
      }
    }),
    { seed: 1 },
  );
});
