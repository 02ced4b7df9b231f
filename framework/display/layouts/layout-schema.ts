import * as v from 'valibot';

/** All that a view may ask of a parent of any kind. */
export const LayoutSchema = v.object({
  width: v.number(),
  height: v.number(),
  margins: v.optional(v.tuple([v.number(), v.number(), v.number(), v.number()])),
  gravity: v.optional(v.number()),
  weight: v.optional(v.number()),
});
