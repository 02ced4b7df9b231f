import type { TypedArray } from '../content/res/typed-array';
import { GravityBits } from '../protocol/view/props';

/** Where to put something in a larger space. Combine one for each axis with `|`. */
export class Gravity {
  static readonly NO_GRAVITY = 0;
  static readonly LEFT: number = GravityBits.left;
  static readonly RIGHT: number = GravityBits.right;
  static readonly START: number = GravityBits.start;
  static readonly END: number = GravityBits.end;
  static readonly TOP: number = GravityBits.top;
  static readonly BOTTOM: number = GravityBits.bottom;
  static readonly CENTER: number = GravityBits.center;
  static readonly CENTER_HORIZONTAL: number = GravityBits.center_horizontal;
  static readonly CENTER_VERTICAL: number = GravityBits.center_vertical;
  static readonly FILL: number = GravityBits.fill;
  static readonly FILL_HORIZONTAL: number = GravityBits.fill_horizontal;
  static readonly FILL_VERTICAL: number = GravityBits.fill_vertical;

  private constructor() {}
}

/** @internal Reads an attribute such as `center_vertical|end`. */
export function readGravity(attributes: TypedArray, name: string, fallback: number): number {
  const words = attributes.getString(name)?.split('|');
  const bits: Partial<Record<string, number>> = GravityBits;
  return words?.reduce((gravity, word) => gravity | (bits[word.trim()] ?? 0), 0) ?? fallback;
}
