// What `onDraw` records and the display plays back. It is numbers, text and names from fixed sets.

/** The most that one `onDraw` may record, counting each call and each segment of a path. */
export const MAX_DRAW_OPERATIONS = 100_000;
export const MAX_DRAWN_TEXT_LENGTH = 10_000;
export const MAX_GRADIENT_STOPS = 64;

/** The font families that an app may name, and what each is in CSS. */
export const FONT_FAMILIES = {
  'sans-serif': 'Roboto, system-ui, sans-serif',
  'sans-serif-condensed': "'Roboto Condensed', 'Arial Narrow', sans-serif",
  serif: "'Noto Serif', Georgia, serif",
  monospace: "'Roboto Mono', ui-monospace, monospace",
  cursive: 'cursive',
} as const;

export interface Font {
  readonly family: keyof typeof FONT_FAMILIES;
  readonly weight: number;
  readonly italic: boolean;
}

/** The app measures text and the display draws it, so this names only fonts that both can see. */
export function cssFont({ family, weight, italic }: Font, size: number): string {
  return `${italic ? 'italic ' : ''}${weight} ${size}px ${FONT_FAMILIES[family]}`;
}

export interface Gradient {
  readonly kind: 'linear' | 'radial' | 'sweep';
  /** From x, y to x, y; or a centre's x, y, then a radius and nothing. */
  readonly geometry: readonly [number, number, number, number];
  readonly stops: readonly (readonly [offset: number, color: number])[];
}

export interface PaintSpec {
  readonly color: number;
  readonly style: 'FILL' | 'STROKE' | 'FILL_AND_STROKE';
  readonly strokeWidth: number;
  readonly cap: 'BUTT' | 'ROUND' | 'SQUARE';
  readonly join: 'MITER' | 'ROUND' | 'BEVEL';
  readonly textSize: number;
  readonly align: 'LEFT' | 'CENTER' | 'RIGHT';
  readonly font: Font;
  readonly gradient: Gradient | null;
  readonly dash: readonly [intervals: readonly number[], phase: number] | null;
  readonly shadow: readonly [radius: number, dx: number, dy: number, color: number] | null;
}

/** How many numbers each operation takes. Angles are in degrees, clockwise from three o'clock. */
export const DRAW_ARITY = {
  save: 0,
  restore: 0,
  translate: 2,
  scale: 2,
  rotate: 1,
  skew: 2,
  /** Covers the clip with a colour. */
  color: 1,
  // These build a shape...
  move: 2,
  line: 2,
  quad: 4,
  cubic: 6,
  /** Centre, radii, start and sweep. */
  arc: 6,
  /** Left, top, right, bottom. */
  rect: 4,
  roundRect: 6,
  close: 0,
  // ...and these use it up. The number is 1 for the even-odd rule.
  draw: 1,
  clip: 1,
  /** Strokes the shape, whatever the paint's style. */
  stroke: 0,
} as const;

export type NumericOperation = readonly [keyof typeof DRAW_ARITY, ...number[]];

export type DrawOperation =
  | NumericOperation
  | readonly ['paint', PaintSpec]
  | readonly ['text', text: string, x: number, y: number];

export type DisplayList = readonly DrawOperation[];
