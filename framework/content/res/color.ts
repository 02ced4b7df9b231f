import { IllegalArgumentException } from '../../os/exceptions';

const NAMED = new Map(
  (
    'black:000 darkgray:444 gray:888 lightgray:ccc white:fff red:f00 green:0f0 blue:00f ' +
    'yellow:ff0 cyan:0ff magenta:f0f aqua:0ff fuchsia:f0f lime:0f0 maroon:800000 navy:000080 ' +
    'olive:808000 purple:800080 silver:c0c0c0 teal:008080'
  )
    .split(' ')
    .map((pair) => pair.split(':') as [string, string]),
);

/** @internal Reads `#RGB`, `#ARGB`, `#RRGGBB` or `#AARRGGBB`. */
export function parseHexColor(text: string): number | undefined {
  const digits = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(text)?.[1];
  if (!digits) return undefined;
  const long = digits.length <= 4 ? digits.replace(/./g, '$&$&') : digits;
  return parseInt(long.padStart(8, 'f'), 16) | 0;
}

/** @internal The colour with its alpha multiplied by `factor`. */
export function fade(color: number, factor: number): number {
  const alpha = Math.round((color >>> 24) * clamp(factor));
  return (alpha << 24) | (color & 0xffffff);
}

/** @internal Red, green and blue as amounts of light, from 0 to 1. */
export function linearChannels(color: number): [number, number, number] {
  const linear = (shift: number): number => {
    const value = ((color >> shift) & 0xff) / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  };
  return [linear(16), linear(8), linear(0)];
}

function clamp(value: number): number {
  return Math.min(1, Math.max(0, value));
}

/** Colours are numbers, 0xAARRGGBB, signed as in Java. */
export class Color {
  static readonly TRANSPARENT = 0;
  static readonly BLACK: number = 0xff000000 | 0;
  static readonly DKGRAY: number = 0xff444444 | 0;
  static readonly GRAY: number = 0xff888888 | 0;
  static readonly LTGRAY: number = 0xffcccccc | 0;
  static readonly WHITE: number = 0xffffffff | 0;
  static readonly RED: number = 0xffff0000 | 0;
  static readonly GREEN: number = 0xff00ff00 | 0;
  static readonly BLUE: number = 0xff0000ff | 0;
  static readonly YELLOW: number = 0xffffff00 | 0;
  static readonly CYAN: number = 0xff00ffff | 0;
  static readonly MAGENTA: number = 0xffff00ff | 0;

  private constructor() {}

  /**
   * Reads `#RGB`, `#ARGB`, `#RRGGBB`, `#AARRGGBB`, or a name such as `red` or `teal`.
   * @throws IllegalArgumentException
   */
  static parseColor(text: string): number {
    const named = NAMED.get(String(text).toLowerCase().replace('grey', 'gray'));
    const color = parseHexColor(named ? `#${named}` : text);
    if (color !== undefined) return color;
    throw new IllegalArgumentException(`Unknown color "${text}"; write it as #RRGGBB`);
  }

  /** Each part is from 0 to 255. */
  static argb(alpha: number, red: number, green: number, blue: number): number {
    return (alpha << 24) | (red << 16) | (green << 8) | blue;
  }

  /** An opaque colour. Each part is from 0 to 255. */
  static rgb(red: number, green: number, blue: number): number {
    return Color.argb(0xff, red, green, blue);
  }

  static alpha(color: number): number {
    return color >>> 24;
  }

  static red(color: number): number {
    return (color >> 16) & 0xff;
  }

  static green(color: number): number {
    return (color >> 8) & 0xff;
  }

  static blue(color: number): number {
    return color & 0xff;
  }

  /** WCAG's relative luminance, from 0 for black to 1 for white. */
  static luminance(color: number): number {
    const [red, green, blue] = linearChannels(color);
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  }

  /** Fills `hsv` with a hue from 0 to 360, and a saturation and a value from 0 to 1. */
  static RGBToHSV(red: number, green: number, blue: number, hsv: number[]): void {
    const max = Math.max(red, green, blue);
    const range = max - Math.min(red, green, blue);
    const [offset, lean] =
      max === red ? [6, green - blue] : max === green ? [2, blue - red] : [4, red - green];
    hsv[0] = range && ((offset + lean / range) % 6) * 60;
    hsv[1] = max && range / max;
    hsv[2] = max / 255;
  }

  static colorToHSV(color: number, hsv: number[]): void {
    Color.RGBToHSV(Color.red(color), Color.green(color), Color.blue(color), hsv);
  }

  /** The reverse of {@link Color.colorToHSV}, with an alpha from 0 to 255 first if you like. */
  static HSVToColor(
    ...args: [hsv: readonly number[]] | [alpha: number, hsv: readonly number[]]
  ): number {
    const [alpha, [hue = 0, saturation = 0, value = 0]] =
      args.length === 1 ? [0xff, args[0]] : args;
    const channel = (offset: number): number => {
      const sector = (offset + (hue >= 0 && hue < 360 ? hue : 0) / 60) % 6;
      const dip = clamp(saturation) * clamp(Math.min(sector, 4 - sector));
      return Math.round(255 * clamp(value) * (1 - dip));
    };
    return Color.argb(alpha, channel(5), channel(3), channel(1));
  }
}
