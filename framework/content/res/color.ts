import { IllegalArgumentException } from '../../os/exceptions';

/** Colours are numbers, 0xAARRGGBB, signed as in Java. */
export class Color {
  static readonly TRANSPARENT = 0;
  static readonly BLACK: number = 0xff000000 | 0;
  static readonly WHITE: number = 0xffffffff | 0;

  private constructor() {}

  /** Reads `#RGB`, `#ARGB`, `#RRGGBB` or `#AARRGGBB`. */
  static parseColor(text: string): number {
    const digits = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(text)?.[1];
    if (!digits) throw new IllegalArgumentException(`Unknown color "${text}"; write it as #RRGGBB`);
    const long = digits.length <= 4 ? digits.replace(/./g, '$&$&') : digits;
    return parseInt(long.padStart(8, 'f'), 16) | 0;
  }
}
