import { ColorStateList, Drawable } from './drawable';
import { bounded, type ColorSpec, type Gradient, type ShapeSpec } from './drawable-spec';

/** @internal In the order of their constants. */
export const SHAPES = ['rectangle', 'oval', 'line', 'ring'] as const;
/** @internal */
export const GRADIENT_TYPES = ['linear', 'radial', 'sweep'] as const;

/** @internal Where a gradient at this angle runs to. 0° is to the right, and 90° upwards. */
export function directionOf(degrees: number): [number, number] {
  const radians = (bounded(degrees) * Math.PI) / 180;
  return [Math.round(Math.cos(radians)) || 0, -Math.round(Math.sin(radians)) || 0];
}

function specOf(color: number | ColorStateList): ColorSpec {
  return color instanceof ColorStateList ? color.spec : color | 0;
}

/** A rectangle, oval, line or ring with a fill and a stroke: what `<shape>` describes. */
export class GradientDrawable extends Drawable {
  static readonly RECTANGLE = 0;
  static readonly OVAL = 1;
  static readonly LINE = 2;
  static readonly RING = 3;
  static readonly LINEAR_GRADIENT = 0;
  static readonly RADIAL_GRADIENT = 1;
  static readonly SWEEP_GRADIENT = 2;
  /** The directions of a linear gradient. */
  static readonly Orientation = {
    LEFT_RIGHT: 0,
    BL_TR: 45,
    BOTTOM_TOP: 90,
    BR_TL: 135,
    RIGHT_LEFT: 180,
    TR_BL: 225,
    TOP_BOTTOM: 270,
    TL_BR: 315,
  } as const;

  #gradient: Gradient = { type: 'linear', stops: [], from: [0.5, 0.5], to: [0, 1], radius: 0 };

  constructor(orientation?: number, colors?: readonly number[] | null);
  /** @internal */
  constructor(spec: ShapeSpec, padding: Drawable['padding']);
  constructor(first: number | ShapeSpec = 270, second?: readonly number[] | null) {
    const inflated = typeof first === 'object';
    super(
      inflated ? first : { kind: 'shape', shape: 'rectangle' },
      inflated ? (second as Drawable['padding']) : undefined,
    );
    if (inflated) this.#gradient = first.gradient ?? this.#gradient;
    else {
      this.setOrientation(first);
      if (second) this.setColors(second);
    }
  }

  /** One of `RECTANGLE`, `OVAL`, `LINE` and `RING`. */
  setShape(shape: number): void {
    this.#change({ shape: SHAPES[shape] ?? 'rectangle' });
  }

  getShape(): number {
    return SHAPES.indexOf(this.#shape.shape);
  }

  /** Fills it with one colour, in place of any gradient. */
  setColor(color: number | ColorStateList): void {
    this.#gradient = { ...this.#gradient, stops: [] };
    this.#change({ fill: specOf(color), gradient: undefined });
  }

  getColor(): ColorStateList | null {
    return this.#shape.fill === undefined ? null : ColorStateList.of(this.#shape.fill);
  }

  /** Fills it with a gradient through these colours, evenly spaced. */
  setColors(colors: readonly number[]): void {
    const last = Math.max(1, colors.length - 1);
    this.#changeGradient({ stops: colors.map((color, index) => [index / last, color | 0]) });
  }

  /** One of {@link GradientDrawable.Orientation}. */
  setOrientation(orientation: number): void {
    this.#changeGradient({ to: directionOf(orientation) });
  }

  setGradientType(type: number): void {
    this.#changeGradient({ type: GRADIENT_TYPES[type] ?? 'linear' });
  }

  setGradientRadius(radius: number): void {
    this.#changeGradient({ radius: bounded(radius) });
  }

  /** As fractions of the width and height. */
  setGradientCenter(x: number, y: number): void {
    this.#changeGradient({ from: [bounded(x), bounded(y)] });
  }

  setCornerRadius(radius: number): void {
    this.setCornerRadii(Array<number>(8).fill(radius));
  }

  getCornerRadius(): number {
    return this.#shape.corners?.[0] ?? 0;
  }

  /** An x and a y radius for each corner, clockwise from the top left. Only the x is used. */
  setCornerRadii(radii: readonly number[] | null): void {
    const at = (index: number): number => bounded(radii?.[index] ?? 0);
    this.#change({ corners: [at(0), at(2), at(4), at(6)] });
  }

  setStroke(width: number, color: number | ColorStateList, dashWidth = 0, _dashGap = 0): void {
    this.#change({
      stroke: { width: bounded(width), color: specOf(color), dashed: dashWidth > 0 },
    });
  }

  setSize(width: number, height: number): void {
    this.#change({ size: [bounded(width), bounded(height)] });
  }

  get #shape(): ShapeSpec {
    return this.content as ShapeSpec;
  }

  #change(fields: Partial<ShapeSpec>): void {
    this.content = { ...this.#shape, ...fields };
  }

  #changeGradient(fields: Partial<Gradient>): void {
    this.#gradient = { ...this.#gradient, ...fields };
    if (this.#gradient.stops.length > 0)
      this.#change({ gradient: this.#gradient, fill: undefined });
  }
}
