import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { AxisConstraints, AxisRules, Both, CellSpec } from '../../../protocol/view/layouts';
import { assignCells } from './cells';
import { constraintSolver } from './constraints';
import { ruleSolver } from './rules';
import { dependencyOrder, type Item, smallestFit, type Solver } from './solver';
import { divideSpace } from './weights';

const [MATCH, WRAP] = [-1, -2];
const SEEDED = { seed: 4, numRuns: 150 };

/** Children get the ids 1, 2, 3 and so on. */
const items = <T extends Partial<Item>>(...specs: T[]) =>
  specs.map((spec, index) => ({
    id: index + 1,
    gone: false,
    size: 20,
    natural: 0,
    margins: [0, 0] as const,
    ...spec,
  }));
const boxes = (solve: Solver, extent = 100) =>
  solve(extent).boxes.map(({ start, size }) => [start, size]);

describe('weights', () => {
  const child = (size: number, weight: number, margins = 0) => ({ size, weight, margins });
  test.each([
    ['from nothing', [child(0, 1), child(0, 3)], 0, [25, 75]],
    [
      'on top of sizes, after margins',
      [child(30, 1, 10), child(0, 1), child(20, 0)],
      0,
      [50, 20, 20],
    ],
    ['a lack, by weight alone', [child(100, 1), child(40, 1)], 0, [80, 20]],
    ['never below nothing', [child(200, 1), child(10, 1)], 0, [145, 0]],
    ['part of a weightSum', [child(0, 1)], 4, [25]],
  ])('%s', (_, children, weightSum, sizes) => {
    expect(divideSpace(children, 100, weightSum)).toEqual(sizes);
  });
});

describe('rules', () => {
  type Spec = Partial<Item> & { rules: AxisRules };
  test.each<[string, Spec[], number[][]]>([
    [
      'both margins count between siblings',
      [
        { rules: { after: 2 }, margins: [3, 0] },
        { rules: {}, margins: [1, 2] },
      ],
      [
        [26, 20],
        [1, 20],
      ],
    ],
    [
      'two edges override a size',
      [{ rules: { parentStart: true, before: 2 } }, { rules: { parentEnd: true } }],
      [
        [0, 80],
        [80, 20],
      ],
    ],
    [
      'match_parent takes what is left',
      [{ rules: {} }, { rules: { after: 1 }, size: MATCH }],
      [
        [0, 20],
        [20, 80],
      ],
    ],
    [
      'content is held to what is left',
      [{ rules: {} }, { rules: { after: 1 }, size: WRAP, natural: 500 }],
      [
        [0, 20],
        [20, 80],
      ],
    ],
    [
      'centring yields to an edge',
      [{ rules: { center: true } }, { rules: { center: true, alignEnd: 1 }, size: 10 }],
      [
        [40, 20],
        [50, 10],
      ],
    ],
    [
      'a gone sibling passes the rule on',
      [{ rules: {} }, { rules: { after: 1 }, gone: true }, { rules: { after: 2 } }],
      [
        [0, 20],
        [0, 0],
        [20, 20],
      ],
    ],
    [
      'the parent can stand in',
      [{ rules: { before: 9, parentIfMissing: true } }, { rules: { before: 9 } }],
      [
        [80, 20],
        [0, 20],
      ],
    ],
    [
      'baselines',
      [
        { rules: {}, baseline: 15 },
        { rules: { baseline: 1 }, baseline: 5 },
      ],
      [
        [0, 20],
        [10, 20],
      ],
    ],
  ])('%s', (_, specs, expected) => expect(boxes(ruleSolver(items(...specs)))).toEqual(expected));

  test('gravity moves all together', () => {
    const children = items<Spec>({ rules: {} }, { rules: { after: 1 } });
    expect(boxes(ruleSolver(children, 0.5))).toEqual([
      [30, 20],
      [50, 20],
    ]);
  });

  test('a wrapping parent fits what hangs from its far edge', () => {
    const children = items<Spec>(
      { rules: { parentEnd: true } },
      { rules: { before: 1 }, size: WRAP, natural: 35 },
    );
    expect(smallestFit(children, ruleSolver(children))).toBe(55);
  });
});

describe('constraints', () => {
  type Spec = Partial<Item> & { constraints: AxisConstraints };
  const parent: AxisConstraints = { start: [0, 'start'], end: [0, 'end'] };
  const pair = (
    head: AxisConstraints,
    first: Partial<Item> = {},
    second: Partial<Spec> = {},
  ): Spec[] => [
    { ...first, constraints: { ...parent, end: [2, 'start'], ...head } },
    { ...second, constraints: { ...parent, start: [1, 'end'], ...second.constraints } },
  ];
  test.each<[string, Spec[], number[][]]>([
    ['a margin needs a constraint', [{ constraints: {}, margins: [9, 9] }], [[0, 20]]],
    [
      'bias, within margins',
      [{ constraints: { ...parent, bias: 0.25 }, margins: [10, 30] }],
      [[20, 20]],
    ],
    ['too large is still centred', [{ constraints: parent, size: 120 }], [[-10, 120]]],
    ['0dp fills', [{ constraints: parent, size: 0, margins: [5, 10] }], [[5, 85]]],
    [
      '0dp with one end wraps',
      [{ constraints: { end: [0, 'end'] }, size: 0, natural: 30 }],
      [[70, 30]],
    ],
    ['0dp stops at its maximum', [{ constraints: { ...parent, max: 40 }, size: 0 }], [[30, 40]]],
    [
      'percent is of the parent',
      [{ constraints: { ...parent, percent: 0.4 }, size: 0, margins: [20, 0] }],
      [[40, 40]],
    ],
    [
      'constrained content',
      [{ constraints: { ...parent, limited: true }, size: WRAP, natural: 95, margins: [10, 10] }],
      [[10, 80]],
    ],
    [
      'match_parent needs no constraints',
      [{ constraints: {}, size: MATCH, margins: [5, 5] }],
      [[5, 90]],
    ],
    [
      'a guideline',
      [{ constraints: { guide: ['end', 30] } }, { constraints: { end: [1, 'start'] } }],
      [
        [70, 0],
        [50, 20],
      ],
    ],
    [
      'a gone margin',
      [
        { constraints: { start: [0, 'start'] }, gone: true, margins: [50, 0] },
        { constraints: { start: [1, 'end'], goneStart: 7 }, margins: [1, 0] },
      ],
      [
        [0, 0],
        [7, 20],
      ],
    ],
    [
      'a barrier',
      [
        { constraints: { barrier: { edge: 'end', ids: [2, 3], margin: 2 } } },
        { constraints: {}, size: 45 },
        { constraints: {} },
      ],
      [
        [47, 0],
        [0, 45],
        [0, 20],
      ],
    ],
    [
      'a spread chain',
      pair({}),
      [
        [20, 20],
        [60, 20],
      ],
    ],
    [
      'spread inside',
      pair({ chain: 'spread_inside' }),
      [
        [0, 20],
        [80, 20],
      ],
    ],
    [
      'packed, with the bias of its head',
      pair({ chain: 'packed', bias: 1 }, { margins: [0, 4] }),
      [
        [56, 20],
        [80, 20],
      ],
    ],
    [
      'weighted',
      pair({ weight: 3 }, { size: 0 }, { size: 0, constraints: { weight: 1 } }),
      [
        [0, 75],
        [75, 25],
      ],
    ],
    [
      'a limit passes the rest on',
      pair({ max: 10 }, { size: 0 }, { size: 0 }),
      [
        [0, 10],
        [10, 90],
      ],
    ],
    [
      'a gone link leaves no gap',
      pair({}, { gone: true }),
      [
        [40, 0],
        [40, 20],
      ],
    ],
  ])('%s', (_, specs, expected) =>
    expect(boxes(constraintSolver(items(...specs)))).toEqual(expected),
  );

  test.each<[string, Spec[], number]>([
    ['margins on both sides', [{ constraints: parent, margins: [4, 6] }], 30],
    ['a chain with content at 0dp', pair({}, { size: 0, natural: 33 }), 53],
    [
      'half for a child',
      [{ constraints: { guide: ['percent', 0.5] } }, { constraints: { start: [1, 'end'] } }],
      40,
    ],
  ])('a wrapping parent: %s', (_, specs, size) => {
    expect(smallestFit(items(...specs), constraintSolver(items(...specs)))).toBe(size);
  });
});

describe('cells', () => {
  const cell = (span = 1, across = 1, start?: number, line?: number): Both<CellSpec> => [
    { span, start },
    { span: across, start: line },
  ];
  const starts = (specs: Both<CellSpec>[], length: number) =>
    assignCells(specs, length).map(([along, across]) => `${along.start},${across.start}`);

  test('children flow round spans, and follow one that says where it goes', () => {
    const specs = [cell(1, 2), cell(2), cell(), cell(2), cell(1, 1, 0), cell(1, 1, 1, 7), cell()];
    expect(starts(specs, 3)).toEqual(['0,0', '1,0', '1,1', '0,2', '0,3', '1,7', '2,7']);
  });

  test('with no count there is one line', () => {
    expect(starts([cell(), cell(2), cell()], 0)).toEqual(['0,0', '1,0', '3,0']);
  });
});

describe('hostile input', () => {
  const id = fc.integer({ min: 0, max: 6 });
  const number = fc.integer({ min: -50, max: 200 });
  const anchor = fc.tuple(id, fc.constantFrom('start' as const, 'end' as const));
  const some = { requiredKeys: [] };
  const child = fc.record({
    id,
    gone: fc.boolean(),
    size: fc.integer({ min: -2, max: 3 }),
    natural: fc.nat(200),
    margins: fc.tuple(number, number),
    rules: fc.record({ before: id, after: id, alignStart: id, alignEnd: id, baseline: id }, some),
    constraints: fc.record(
      {
        start: anchor,
        end: anchor,
        baseline: id,
        weight: number,
        min: number,
        max: number,
        limited: fc.boolean(),
      },
      some,
    ),
  });

  test('any tangle gives every child a finite box', () => {
    fc.assert(
      fc.property(fc.array(child), (children) => {
        for (const solve of [ruleSolver(children), constraintSolver(children)]) {
          const solved = boxes(solve, smallestFit(children, solve));
          expect(solved.flat().filter(Number.isFinite)).toHaveLength(2 * children.length);
          expect(solved.every(([, size]) => size! >= 0)).toBe(true);
        }
      }),
      SEEDED,
    );
  });

  test('a ring of 50,000 needs no deep stack', () => {
    const order = dependencyOrder(50_000, (index) => [(index + 1) % 50_000]);
    expect(order.slice(0, 3)).toEqual([0, 49_999, 49_998]);
    expect(new Set(order).size).toBe(50_000);
  });
});
