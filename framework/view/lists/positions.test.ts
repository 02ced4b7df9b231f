import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GridLines } from './grid-lines';
import { anchorAfter, type DataChange, positionAfter } from './position-maps';

const index = fc.nat(9);
const change: fc.Arbitrary<DataChange> = fc.oneof(
  fc.record({ kind: fc.constantFrom('insert', 'remove'), start: index, count: index }),
  fc.record({ kind: fc.constant('move'), from: index, to: index }),
);

test('a position follows its item through any change', () => {
  fc.assert(
    fc.property(change, index, (change, position) => {
      const items = Array.from({ length: 10 }, (_, item) => item);
      if (change.kind === 'move') items.splice(change.to, 0, ...items.splice(change.from, 1));
      else if (change.kind === 'remove') items.splice(change.start, change.count);
      else items.splice(change.start, 0, ...Array(change.count).fill(NaN));
      expect(positionAfter(change, position)).toBe(items.indexOf(position));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('the list does not follow an anchor that is removed or moved away', () => {
  expect(anchorAfter({ kind: 'remove', start: 3, count: 5 }, 6)).toBe(3);
  expect(anchorAfter({ kind: 'move', from: 6, to: 90 }, 6)).toBe(6);
  expect(anchorAfter({ kind: 'insert', start: 0, count: 5 }, 6)).toBe(11);
});

test('an item that does not fit what is left of a line starts the next', () => {
  const sizes = [3, 1, 1, 2, 1, 1];
  const lines = new GridLines(3, (position) => sizes[position] ?? 4);
  expect(sizes.map((_, position) => Number(lines.startsLine(position)))).toEqual([
    1, 1, 0, 1, 0, 1,
  ]);
  expect(() => lines.spanOf(6)).toThrow('requires 4 spans but GridLayoutManager has 3');
});
