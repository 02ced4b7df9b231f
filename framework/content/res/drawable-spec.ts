import * as v from 'valibot';

// Pictures as they cross to the display: numbers and names, with no place for markup or a URL.

/** The states of a view that the display can see for itself, as bits. */
export const StateBit = {
  pressed: 1,
  focused: 2,
  checked: 4,
  disabled: 8,
  selected: 16,
  hovered: 32,
} as const;
const ALL_STATES = Object.values(StateBit).reduce<number>((all, bit) => all | bit, 0);

const MAX_SPEC_NUMBER = 1e6;
const MAX_SPEC_DEPTH = 64;
/** A number counts as 1, as do 16 characters of a path. */
const MAX_SPEC_WEIGHT = 60_000;
export const MAX_STATES = 32;

/** What SVG and Android both read as a path. */
export const PATH_DATA = /^[\d\s,.+\-aechlmqstvz]*$/i;

/** A colour as Android packs it: 0xAARRGGBB, signed or not. */
export const Argb = v.pipe(v.number(), v.integer());
const Num = v.pipe(v.number(), v.minValue(-MAX_SPEC_NUMBER), v.maxValue(MAX_SPEC_NUMBER));
const Pair = v.tuple([Num, Num]);
const Four = v.tuple([Num, Num, Num, Num]);
const Name = v.pipe(v.string(), v.maxLength(1000));

/** Holds while a view is in all of the `on` states and none of the `off` ones. */
const condition = { on: Argb, off: Argb };
export interface Condition {
  readonly on: number;
  readonly off: number;
}

/** A colour for the display: one, or the first whose condition holds. */
export const ColorSpec = v.union([
  Argb,
  v.pipe(v.array(v.object({ ...condition, color: Argb })), v.maxLength(MAX_STATES)),
]);
export type ColorSpec = v.InferOutput<typeof ColorSpec>;

export function firstMatch<T extends Condition>(items: readonly T[], state: number): T | undefined {
  return items.find(({ on, off }) => (state & on) === on && (state & off) === 0);
}

export function colorInState(color: ColorSpec, state: number): number {
  return typeof color === 'number' ? color : ((firstMatch(color, state) ?? color[0])?.color ?? 0);
}

const Gradient = v.object({
  type: v.picklist(['linear', 'radial', 'sweep']),
  stops: v.array(v.tuple([Num, Argb])),
  /** In a vector: where it starts, or its centre. In a shape: its centre, as fractions. */
  from: Pair,
  /** In a vector: where it ends. In a shape: its direction, each part -1, 0 or 1. */
  to: Pair,
  radius: Num,
});
export type Gradient = v.InferOutput<typeof Gradient>;

const Shape = v.object({
  kind: v.literal('shape'),
  shape: v.picklist(['rectangle', 'oval', 'line', 'ring']),
  fill: v.optional(ColorSpec),
  gradient: v.optional(Gradient),
  stroke: v.optional(v.object({ width: Num, color: ColorSpec, dashed: v.boolean() })),
  /** Clockwise from the top left. */
  corners: v.optional(Four),
  /** A ring's inner radius and thickness. 0 is Android's default share of the width. */
  ring: v.optional(Pair),
  size: v.optional(Pair),
});
export type ShapeSpec = v.InferOutput<typeof Shape>;

const PathData = v.pipe(v.string(), v.regex(PATH_DATA));
const Paint = v.optional(v.union([ColorSpec, Gradient]));
const Path = v.object({
  kind: v.literal('path'),
  data: PathData,
  fill: Paint,
  stroke: Paint,
  fillAlpha: Num,
  strokeAlpha: Num,
  strokeWidth: Num,
  cap: v.picklist(['butt', 'round', 'square']),
  join: v.picklist(['miter', 'round', 'bevel']),
  evenOdd: v.boolean(),
});
export type VectorPath = v.InferOutput<typeof Path>;

export type VectorNode =
  | VectorPath
  /** Clips the siblings that follow it. */
  | { kind: 'clip'; data: string }
  | {
      kind: 'group';
      pivot: [number, number];
      scale: [number, number];
      translate: [number, number];
      rotation: number;
      children: VectorNode[];
    };

const VectorNodes: v.GenericSchema<VectorNode[]> = v.array(
  v.variant('kind', [
    Path,
    v.object({ kind: v.literal('clip'), data: PathData }),
    v.object({
      kind: v.literal('group'),
      pivot: Pair,
      scale: Pair,
      translate: Pair,
      rotation: Num,
      children: v.lazy(() => VectorNodes),
    }),
  ]),
);

const Vector = v.object({
  kind: v.literal('vector'),
  size: Pair,
  viewport: Pair,
  alpha: Num,
  tint: v.optional(ColorSpec),
  children: VectorNodes,
});
export type VectorSpec = v.InferOutput<typeof Vector>;

const Bitmap = v.object({
  kind: v.literal('bitmap'),
  package: Name,
  path: Name,
  size: Pair,
  /** How many dp one of its pixels takes. */
  scale: Num,
  tiled: v.optional(v.boolean()),
  tint: v.optional(ColorSpec),
});
export type BitmapSpec = v.InferOutput<typeof Bitmap>;

/** Where a layer lies along one axis. */
const Span = v.object({
  /** The space before and after it, in dp and then as fractions of the whole. */
  insets: Four,
  /** Without a size, it fills what the insets leave. */
  size: v.optional(Num),
  /** 0 at the start, 0.5 in the middle, 1 at the end. */
  align: Num,
});
export type Span = v.InferOutput<typeof Span>;

export interface Layer {
  drawable: DrawableSpec;
  x: Span;
  y: Span;
}

/** A picture described in numbers and names. */
export type DrawableSpec =
  | { kind: 'color'; color: ColorSpec }
  /** A package's icon, which the display gets from system_server. Without `icon`, the default. */
  | { kind: 'icon'; package: string; icon?: string }
  | BitmapSpec
  | ShapeSpec
  | VectorSpec
  | { kind: 'selector'; items: (Condition & { drawable: DrawableSpec })[] }
  | { kind: 'layers'; layers: Layer[] }
  | { kind: 'ripple'; color: ColorSpec; content?: DrawableSpec; mask?: DrawableSpec }
  | { kind: 'adaptive'; background: DrawableSpec; foreground: DrawableSpec };

const Inner = v.lazy(() => AnySize);
const AnySize: v.GenericSchema<DrawableSpec> = v.variant('kind', [
  v.object({ kind: v.literal('color'), color: ColorSpec }),
  v.object({ kind: v.literal('icon'), package: Name, icon: v.optional(Name) }),
  Bitmap,
  Shape,
  Vector,
  v.object({
    kind: v.literal('selector'),
    items: v.array(v.object({ ...condition, drawable: Inner })),
  }),
  v.object({
    kind: v.literal('layers'),
    layers: v.array(v.object({ drawable: Inner, x: Span, y: Span })),
  }),
  v.object({
    kind: v.literal('ripple'),
    color: ColorSpec,
    content: v.optional(Inner),
    mask: v.optional(Inner),
  }),
  v.object({ kind: v.literal('adaptive'), background: Inner, foreground: Inner }),
]);

/** The states, as bits, that any part of a colour or a drawable depends on. */
export function statesUsedBy(spec: unknown): number {
  if (typeof spec !== 'object' || spec === null) return 0;
  const { on = 0, off = 0, kind } = spec as { on?: number; off?: number; kind?: string };
  const stated = typeof on === 'number' && typeof off === 'number' ? on | off : 0;
  const own = kind === 'ripple' ? StateBit.pressed | StateBit.hovered : stated;
  return Object.values(spec).reduce<number>(
    (bits, part) => bits | statesUsedBy(part),
    own & ALL_STATES,
  );
}

/** Every combination of some bits, from none of them up. */
export function combinationsOf(bits: number): number[] {
  return Array.from({ length: bits + 1 }, (_, state) => state).filter((state) => !(state & ~bits));
}

/** A message can hold cycles and shared parts, so it is weighed before anything recurses on it. */
export function isWithinLimits(spec: unknown): boolean {
  let weight = 0;
  const fits = (value: unknown, depth: number): boolean => {
    weight += typeof value === 'string' ? 1 + value.length / 16 : 1;
    if (Array.isArray(value) && value.length > MAX_SPEC_WEIGHT) return false;
    if (weight > MAX_SPEC_WEIGHT || depth > MAX_SPEC_DEPTH) return false;
    if (typeof value !== 'object' || value === null) return true;
    return Object.values(value).every((part) => fits(part, depth + 1));
  };
  if (!fits(spec, 0)) return false;
  // The display paints it once for each combination of states.
  return weight * combinationsOf(statesUsedBy(spec)).length <= 4 * MAX_SPEC_WEIGHT;
}

export const DrawableSpec: v.GenericSchema<DrawableSpec> = v.pipe(
  v.custom<DrawableSpec>(isWithinLimits, 'The drawable is too large, or nested too deeply'),
  AnySize,
);

/** A picture's own width and height in dp, each -1 if it has none. */
export function intrinsicSize(spec: DrawableSpec | undefined): [number, number] {
  switch (spec?.kind) {
    case 'bitmap':
    case 'vector':
    case 'shape':
      return spec.size ?? [-1, -1];
    case 'icon':
    case 'adaptive':
      return [48, 48];
    case 'selector':
      return intrinsicSize((firstMatch(spec.items, 0) ?? spec.items[0])?.drawable);
    case 'ripple':
      return intrinsicSize(spec.content);
    case 'layers': {
      const outer = ({ size, insets }: Span, own: number): number =>
        (size ?? own) < 0 ? -1 : (size ?? own) + insets[0] + insets[1];
      return spec.layers.reduce<[number, number]>(
        ([width, height], { drawable, x, y }) => {
          const own = intrinsicSize(drawable);
          return [Math.max(width, outer(x, own[0])), Math.max(height, outer(y, own[1]))];
        },
        [-1, -1],
      );
    }
    default:
      return [-1, -1];
  }
}

/** The picture with all its paint replaced by one colour. */
export function tinted(spec: DrawableSpec, tint: ColorSpec): DrawableSpec {
  const each = <T extends { drawable: DrawableSpec }>(items: T[]): T[] =>
    items.map((item) => ({ ...item, drawable: tinted(item.drawable, tint) }));
  switch (spec.kind) {
    case 'color':
      return { kind: 'color', color: tint };
    case 'bitmap':
    case 'vector':
      return { ...spec, tint };
    case 'shape':
      return {
        ...spec,
        fill: spec.fill || spec.gradient ? tint : undefined,
        gradient: undefined,
        stroke: spec.stroke && { ...spec.stroke, color: tint },
      };
    case 'selector':
      return { ...spec, items: each(spec.items) };
    case 'layers':
      return { ...spec, layers: each(spec.layers) };
    case 'ripple':
      return { ...spec, content: spec.content && tinted(spec.content, tint) };
    default:
      return spec;
  }
}

/** A number that the display will accept, whatever the app passed. */
export function bounded(value: number): number {
  return Math.max(-MAX_SPEC_NUMBER, Math.min(MAX_SPEC_NUMBER, Number(value) || 0));
}
