import { IllegalArgumentException } from '../../os/exceptions';
import { type Gradient, MAX_GRADIENT_STOPS, type PaintSpec } from '../../protocol/view/canvas';
import { argb, finite } from '../arguments';

/** Beyond its ends a gradient keeps its end colours. It cannot repeat. */
export type TileMode = 'CLAMP';

/** Two colours; or any number, with their positions from 0 to 1, or null to space them evenly. */
export type GradientColors =
  | [from: number, to: number, tileMode?: TileMode]
  | [colors: readonly number[], positions: readonly number[] | null, tileMode?: TileMode];

/** Colour that varies with place, for `Paint.setShader`. */
export abstract class Shader {
  static readonly TileMode = { CLAMP: 'CLAMP' } as const;

  /** @internal */
  readonly gradient: Gradient;

  /** @internal */
  constructor(kind: Gradient['kind'], geometry: Gradient['geometry'], [a, b]: GradientColors) {
    const colors = typeof a === 'number' ? [a, b as number] : a;
    const positions = typeof b === 'number' ? null : b;
    if (colors.length < 2 || colors.length > MAX_GRADIENT_STOPS)
      throw new IllegalArgumentException(`A gradient needs 2 to ${MAX_GRADIENT_STOPS} colours`);
    if (positions && positions.length !== colors.length)
      throw new IllegalArgumentException('A gradient needs a position for each colour, or null');
    for (const value of geometry) finite(value, "A gradient's coordinate");
    const stops = colors.map((color, index) => {
      const position = finite(positions?.[index] ?? index / (colors.length - 1), 'A position');
      return [Math.min(Math.max(position, 0), 1), argb(color)] as const;
    });
    this.gradient = { kind, geometry, stops };
  }
}

/** Colours along a line. */
export class LinearGradient extends Shader {
  constructor(x0: number, y0: number, x1: number, y1: number, ...colors: GradientColors) {
    super('linear', [x0, y0, x1, y1], colors);
  }
}

/** Colours outwards from a centre. */
export class RadialGradient extends Shader {
  constructor(x: number, y: number, radius: number, ...colors: GradientColors) {
    if (!(radius > 0)) throw new IllegalArgumentException("A gradient's radius must be above 0");
    super('radial', [x, y, radius, 0], colors);
  }
}

/** Colours clockwise round a centre. */
export class SweepGradient extends Shader {
  constructor(x: number, y: number, ...colors: GradientColors) {
    super('sweep', [x, y, 0, 0], colors);
  }
}

/** Dashes, for `Paint.setPathEffect`. */
export class DashPathEffect {
  /** @internal */
  readonly dash: PaintSpec['dash'];

  /** @param intervals lengths, on and off by turns */
  constructor(intervals: readonly number[], phase: number) {
    if (intervals.length < 2 || intervals.length > MAX_GRADIENT_STOPS)
      throw new IllegalArgumentException(`Dashes need 2 to ${MAX_GRADIENT_STOPS} intervals`);
    this.dash = [intervals.map((each) => finite(each, 'An interval')), finite(phase, 'The phase')];
  }
}
