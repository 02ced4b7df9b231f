import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitWords } from './words';

test.each([
  ['  am  start ', ['am', 'start']],
  [`a?b&c '|' <b>`, ['a?b&c', '|', '<b>']],
  [`a '' "" b`, ['a', '', '', 'b']],
  [String.raw`a\ b "c \"d\" \n"`, ['a b', String.raw`c "d" \n`]],
  [String.raw`'a\"b'"'"'c'`, [String.raw`a\"b'c`]],
])('%s', (line, words) => {
  expect(splitWords(line)).toEqual(words);
});

test.each([
  [`a 'b`, "no closing '"],
  ['a "b\\"', 'no closing "'],
  ['a\\', 'nothing to escape'],
  ['ps | grep a', 'no pipes'],
  ['ps >out', 'no pipes'],
  ['ps && ps', 'no pipes'],
])('%s is refused', (line, message) => {
  expect(() => splitWords(line)).toThrow(message);
});

test('any words survive quoting', () => {
  const quote = (word) => `'${word.replaceAll("'", `'"'"'`)}'`;
  const word = fc.string({ unit: fc.constantFrom(...`a '"\\$\n`) });
  fc.assert(
    fc.property(fc.array(word), (words) => {
      expect(splitWords(words.map(quote).join(' '))).toEqual(words);
    }),
    { seed: 1 },
  );
});
