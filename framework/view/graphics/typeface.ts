import type { TypedArray } from '../../content/res/typed-array';
import { type Font, FONT_FAMILIES } from '../../protocol/view/canvas';

const WEIGHTS: Partial<Record<string, number>> = { thin: 100, light: 300, medium: 500, black: 900 };
const REGULAR: Font = { family: 'sans-serif', weight: 400, italic: false };

/** A family that the system does not have, such as a font resource, is the default one. */
function fontNamed(name: string): Font {
  const [, base = name, suffix = ''] = /^(.*)-(thin|light|medium|black)$/.exec(name) ?? [];
  const family = Object.hasOwn(FONT_FAMILIES, base) ? (base as Font['family']) : REGULAR.family;
  return { family, weight: WEIGHTS[suffix] ?? 400, italic: false };
}

/** One of the system's fonts, in a style. */
export class Typeface {
  static readonly NORMAL = 0;
  static readonly BOLD = 1;
  static readonly ITALIC = 2;
  static readonly BOLD_ITALIC = 3;
  static readonly DEFAULT: Typeface = new Typeface(REGULAR);
  static readonly DEFAULT_BOLD: Typeface = new Typeface({ ...REGULAR, weight: 700 });
  static readonly SANS_SERIF: Typeface = Typeface.DEFAULT;
  static readonly SERIF: Typeface = new Typeface(fontNamed('serif'));
  static readonly MONOSPACE: Typeface = new Typeface(fontNamed('monospace'));

  /** @internal */
  readonly font: Font;

  /** @internal */
  constructor(font: Font) {
    this.font = font;
  }

  /** @param family a typeface, or a name such as `sans-serif-medium`, `serif` or `monospace` */
  static create(family: Typeface | string | null, style: number): Typeface {
    const base = typeof family === 'string' ? fontNamed(family) : (family?.font ?? REGULAR);
    const regular = base.weight === 700 ? 400 : base.weight;
    return new Typeface({
      family: base.family,
      weight: style & Typeface.BOLD ? Math.max(700, regular) : regular,
      italic: (style & Typeface.ITALIC) !== 0,
    });
  }

  static defaultFromStyle(style: number): Typeface {
    return Typeface.create(null, style);
  }

  getStyle(): number {
    return (this.isBold() ? Typeface.BOLD : 0) | (this.isItalic() ? Typeface.ITALIC : 0);
  }

  isBold(): boolean {
    return this.font.weight >= 600;
  }

  isItalic(): boolean {
    return this.font.italic;
  }
}

/** @internal Null if the attributes say nothing of the font. */
export function readFont(a: TypedArray): Font | null {
  const family = a.getString('fontFamily') ?? a.getString('typeface');
  const style = a.getString('textStyle');
  const weight = a.getInt('textFontWeight', 0);
  if (family === null && style === null && weight <= 0) return null;
  const bits = (style?.includes('bold') ? 1 : 0) | (style?.includes('italic') ? 2 : 0);
  const { font } = Typeface.create(family, bits);
  return weight > 0 ? { ...font, weight: Math.min(weight, 1000) } : font;
}
