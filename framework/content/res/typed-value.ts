import { parseHexColor } from './color';

/** The screen as layout sees it: a pixel is a dp, and a CSS pixel. */
export interface DisplayMetrics {
  readonly widthPixels: number;
  readonly heightPixels: number;
  /** Always 1. */
  readonly density: number;
  /** The font scale. */
  readonly scaledDensity: number;
  /** The real screen's, by which bitmaps are chosen. */
  readonly densityDpi: number;
}

/** In the order of the `COMPLEX_UNIT_*` constants. An inch is 160 dp. */
const UNITS = ['px', 'dp', 'sp', 'pt', 'in', 'mm'];
const PIXELS = [1, 1, 1, 160 / 72, 160, 160 / 25.4];

/** @internal A number with a unit. */
export const DIMENSION = /^([+-]?(?:\d+\.?\d*|\.\d+))(px|di?p|sp|pt|in|mm)$/;

/** @internal In pixels, or NaN. A bare number is in pixels already. */
export function parseDimension(text: string, scaledDensity: number): number {
  const [, amount, unit = ''] = DIMENSION.exec(text) ?? [];
  if (amount === undefined) return parseFloat(text);
  const index = UNITS.indexOf(unit.replace('dip', 'dp'));
  return TypedValue.applyDimension(index, Number(amount), { scaledDensity });
}

/** @internal A decimal or `0x` integer, a float, or a percentage as a fraction. Else NaN. */
export function parseNumber(text: string): number {
  if (/^0x[\da-f]+$/i.test(text)) return Number(text) | 0;
  return parseFloat(text) / (/%p?$/.test(text) ? 100 : 1);
}

/** @internal Whole pixels, but never 0 for a size that is not. */
export function pixelSize(pixels: number): number {
  return Math.round(pixels) || Math.sign(pixels);
}

/** One value of any type, as `Theme.resolveAttribute` fills it in. */
export class TypedValue {
  static readonly TYPE_NULL = 0;
  static readonly TYPE_REFERENCE = 1;
  static readonly TYPE_STRING = 3;
  static readonly TYPE_FLOAT = 4;
  static readonly TYPE_DIMENSION = 5;
  static readonly TYPE_INT_DEC = 0x10;
  static readonly TYPE_INT_BOOLEAN = 0x12;
  static readonly TYPE_FIRST_COLOR_INT = 0x1c;
  static readonly TYPE_INT_COLOR_ARGB8 = 0x1c;
  static readonly TYPE_LAST_COLOR_INT = 0x1f;
  static readonly COMPLEX_UNIT_PX = 0;
  static readonly COMPLEX_UNIT_DIP = 1;
  static readonly COMPLEX_UNIT_SP = 2;
  static readonly COMPLEX_UNIT_PT = 3;
  static readonly COMPLEX_UNIT_IN = 4;
  static readonly COMPLEX_UNIT_MM = 5;

  type: number = TypedValue.TYPE_NULL;
  /** A colour or a number, -1 or 0 for a boolean, or a dimension in pixels. */
  data = 0;
  /** The resource that it came from, or 0. */
  resourceId = 0;
  string: string | null = null;

  /** Converts an amount in a `COMPLEX_UNIT_*` to pixels. */
  static applyDimension(
    unit: number,
    value: number,
    metrics: Pick<DisplayMetrics, 'scaledDensity'>,
  ): number {
    return (
      value * (unit === TypedValue.COMPLEX_UNIT_SP ? metrics.scaledDensity : (PIXELS[unit] ?? 0))
    );
  }

  /** A dimension's `data` in whole pixels. */
  static complexToDimensionPixelSize(data: number, _metrics?: DisplayMetrics): number {
    return pixelSize(data);
  }

  getDimension(_metrics?: DisplayMetrics): number {
    return this.data;
  }

  getFloat(): number {
    return this.data;
  }

  isColorType(): boolean {
    return this.type === TypedValue.TYPE_INT_COLOR_ARGB8;
  }

  /** @internal */
  read(text: string, resourceId: number, fontScale: number): void {
    const color = parseHexColor(text);
    this.resourceId = resourceId;
    this.string = text;
    if (color !== undefined) [this.type, this.data] = [TypedValue.TYPE_INT_COLOR_ARGB8, color];
    else if (DIMENSION.test(text))
      [this.type, this.data] = [TypedValue.TYPE_DIMENSION, parseDimension(text, fontScale)];
    else if (text === 'true' || text === 'false')
      [this.type, this.data] = [TypedValue.TYPE_INT_BOOLEAN, text === 'true' ? -1 : 0];
    else if (text.trim() !== '' && Number.isFinite(Number(text))) {
      this.type = text.includes('.') ? TypedValue.TYPE_FLOAT : TypedValue.TYPE_INT_DEC;
      this.data = Number(text);
    } else if (resourceId && text.startsWith('@'))
      [this.type, this.data] = [TypedValue.TYPE_REFERENCE, resourceId];
    else [this.type, this.data] = [TypedValue.TYPE_STRING, 0];
  }
}
