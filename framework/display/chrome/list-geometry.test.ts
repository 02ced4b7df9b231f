import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  type Geometry,
  rowsIn,
  spaceBefore,
  standInSize,
  startOf,
  wantedRows,
} from './list-geometry';

/** Rows of the given sizes from `first` on, with stand-ins of `standIn` around them. */
function geometryOf(count: number, first: number, sizes: number[], standIn: number): Geometry {
  let end = first * standIn;
  const rows = sizes.map((size) => ({ start: end, end: (end += size) }));
  return { count, first, rows, total: end + (count - first - sizes.length) * standIn };
}

test('rows in the DOM are where they were measured, and the others where they are guessed', () => {
  const geometry = geometryOf(100, 10, [20, 80, 50], 50);
  expect([0, 5, 10, 11, 12, 13, 100].map((index) => startOf(geometry, index))).toEqual([
    0, 250, 500, 520, 600, 650, 5000,
  ]);
  expect(rowsIn(geometry, { start: 520, end: 601 })).toEqual([11, 13]);
  expect(rowsIn(geometry, { start: 460, end: 760 })).toEqual([9, 16]);
  expect(rowsIn(geometry, { start: -100, end: 9000 })).toEqual([0, 100]);
});

test('however long the list, it wants about a screenful, and all that is on screen', () => {
  fc.assert(
    fc.property(fc.integer({ min: 100, max: 5_000_000 }), fc.nat(1000), (count, permille) => {
      const geometry = geometryOf(count, 0, Array(20).fill(50), standInSize(50, count));
      const start = ((geometry.total - 600) * permille) / 1000;
      const [from, to] = wantedRows(geometry, { start, end: start + 600 });
      expect(geometry.total).toBeLessThan(8_100_000);
      expect(to - from).toBeGreaterThanOrEqual(12);
      expect(to - from).toBeLessThanOrEqual(22);
      if (permille === 0) expect(from).toBe(0);
      if (permille === 1000) expect(to).toBe(count);
    }),
    { seed: 1 },
  );
});

test('rows keep their place without a scroll until the estimate is far off, or the top is reached', () => {
  expect(spaceBefore(900, 1000)).toBe(900);
  expect(spaceBefore(-20, 100)).toBe(100);
  expect(spaceBefore(30, 0)).toBe(0);
});
