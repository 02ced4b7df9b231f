import * as v from 'valibot';
import {
  type DisplayList,
  DRAW_ARITY,
  type Font,
  FONT_FAMILIES,
  MAX_DRAW_OPERATIONS,
  MAX_DRAWN_TEXT_LENGTH,
  MAX_GRADIENT_STOPS,
} from '../../protocol/view/canvas';

// JSON can spell infinity, as 1e999, and the canvas throws on it in places.
const Finite = v.pipe(v.number(), v.finite());
const Four = v.tuple([Finite, Finite, Finite, Finite]);
const Offset = v.pipe(v.number(), v.minValue(0), v.maxValue(1));

export const FontSchema = v.object({
  family: v.picklist(Object.keys(FONT_FAMILIES) as Font['family'][]),
  weight: Finite,
  italic: v.boolean(),
});

const PaintSchema = v.object({
  color: Finite,
  style: v.picklist(['FILL', 'STROKE', 'FILL_AND_STROKE']),
  strokeWidth: Finite,
  cap: v.picklist(['BUTT', 'ROUND', 'SQUARE']),
  join: v.picklist(['MITER', 'ROUND', 'BEVEL']),
  textSize: Finite,
  align: v.picklist(['LEFT', 'CENTER', 'RIGHT']),
  font: FontSchema,
  gradient: v.nullable(
    v.object({
      kind: v.picklist(['linear', 'radial', 'sweep']),
      geometry: Four,
      stops: v.pipe(v.array(v.tuple([Offset, Finite])), v.maxLength(MAX_GRADIENT_STOPS)),
    }),
  ),
  dash: v.nullable(v.tuple([v.pipe(v.array(Finite), v.maxLength(MAX_GRADIENT_STOPS)), Finite])),
  shadow: v.nullable(Four),
});

const ARITIES = new Map<unknown, number>(Object.entries(DRAW_ARITY));

/** By hand, as a game sends thousands of these sixty times a second. */
function isOperation(operation: unknown): boolean {
  if (!Array.isArray(operation)) return false;
  const [name, first] = operation as unknown[];
  if (name === 'paint') return v.is(PaintSchema, first);
  const isText = name === 'text';
  if (isText && (typeof first !== 'string' || first.length > MAX_DRAWN_TEXT_LENGTH)) return false;
  if (operation.length - 1 !== (isText ? 3 : ARITIES.get(name))) return false;
  for (let index = isText ? 2 : 1; index < operation.length; index++)
    if (!Number.isFinite(operation[index])) return false;
  return true;
}

export const DisplayListSchema = v.custom<DisplayList>(
  (list) => Array.isArray(list) && list.length <= MAX_DRAW_OPERATIONS && list.every(isOperation),
);
