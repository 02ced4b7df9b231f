import * as v from 'valibot';
import { type ChildLayout, MAX_TRACKS } from '../../protocol/view/layouts';

export const Finite = v.pipe(v.number(), v.finite());
export const Track = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(MAX_TRACKS));

const number = v.optional(Finite);
const flag = v.optional(v.boolean());
const Edge = v.picklist(['start', 'end']);
const anchor = v.optional(v.tuple([Finite, Edge]));
const both = <T extends v.GenericSchema>(axis: T) => v.optional(v.tuple([axis, axis]));

const Rules = v.object({
  before: number,
  after: number,
  alignStart: number,
  alignEnd: number,
  baseline: number,
  parentStart: flag,
  parentEnd: flag,
  center: flag,
  parentIfMissing: flag,
});

const Constraints = v.object({
  start: anchor,
  end: anchor,
  baseline: number,
  goneStart: number,
  goneEnd: number,
  bias: number,
  weight: number,
  chain: v.optional(v.picklist(['spread', 'spread_inside', 'packed'])),
  percent: number,
  limited: flag,
  min: number,
  max: number,
  guide: v.optional(v.tuple([v.picklist(['begin', 'end', 'percent']), Finite])),
  barrier: v.optional(v.object({ edge: Edge, ids: v.array(Finite), margin: Finite })),
});

/** All that a view may ask of a parent of any kind. */
export const LayoutSchema: v.GenericSchema<unknown, ChildLayout> = v.object({
  width: Finite,
  height: Finite,
  margins: v.optional(v.tuple([Finite, Finite, Finite, Finite])),
  gravity: number,
  weight: number,
  cell: both(
    v.object({ start: v.optional(Track), span: v.pipe(Track, v.minValue(1)), weight: number }),
  ),
  rules: both(Rules),
  constraints: both(Constraints),
  ratio: v.optional(
    v.tuple([v.pipe(Finite, v.gtValue(0)), v.picklist(['width', 'height', 'either'])]),
  ),
  behavior: v.optional(v.picklist(['appBar', 'scrolling'])),
  anchor: v.optional(v.tuple([Finite, Finite])),
});
