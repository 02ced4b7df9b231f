import { parseHexColor } from './color';
import { ColorStateList, type Drawable } from './drawable';
import { colorOf, drawableOf } from './inflate-drawable';
import type { Resolved } from './resources';
import type { Style, Theme } from './theme';
import { parseDimension, parseNumber, pixelSize } from './typed-value';

/**
 * An element's attributes, or the items of a typed array. Read one by its index, as in
 * `getColor(R.styleable.Dial_needleColor, 0)`, or by its name with no prefix: `getString('text')`.
 */
export class TypedArray {
  readonly #theme: Theme;
  readonly #style: Style;
  readonly #names: readonly string[];

  /** @internal */
  constructor(theme: Theme, style: Style, names: readonly string[] = []) {
    this.#theme = theme;
    this.#style = style;
    this.#names = names;
  }

  /** @internal The built-in style that its own descends from, such as `Widget.Material3.Button`. */
  get baseStyle(): string {
    return this.#style.base;
  }

  /** How many indexes it has. */
  length(): number {
    return this.#names.length;
  }

  /** How many of its indexes have a value. */
  getIndexCount(): number {
    return this.#filled().length;
  }

  /** The index of the nth value. */
  getIndex(at: number): number {
    return this.#filled()[at] ?? -1;
  }

  /** By name, `@null` counts as a value, so that a view can tell it from an attribute left out. */
  hasValue(key: number | string): boolean {
    const found = this.#find(key);
    return found !== undefined && (typeof key === 'string' || found.text !== null);
  }

  /** The value as text. Enums and flags read as written: `center|top`. */
  getString(key: number | string): string | null {
    return this.#find(key)?.text ?? null;
  }

  getText(key: number | string): string | null {
    return this.getString(key);
  }

  /** The items of a string array, such as `android:entries`. */
  getTextArray(key: number | string): string[] | null {
    const value = this.#find(key)?.value;
    if (value?.kind !== 'array') return null;
    return value.items.map((item) => this.#theme.resolve(item)?.text ?? '');
  }

  getBoolean(key: number | string, defaultValue: boolean): boolean {
    const text = this.getString(key);
    return text === null ? defaultValue : text.toLowerCase() === 'true';
  }

  /** A percentage reads as a fraction. */
  getFloat(key: number | string, defaultValue: number): number {
    const text = this.getString(key);
    return text === null ? defaultValue : orElse(parseNumber(text), defaultValue);
  }

  /** A number, or the value of a custom attribute's enum or flags. */
  getInt(key: number | string, defaultValue: number): number {
    const text = this.getString(key);
    if (text === null) return defaultValue;
    const number = parseHexColor(text) ?? parseNumber(text);
    if (!Number.isNaN(number)) return Math.trunc(number);
    const name = typeof key === 'string' ? key : this.#names[key];
    const declared = this.#theme.resolve(`@attr/${name}`)?.value;
    if (declared?.kind !== 'attr') return defaultValue;
    return text.split('|').reduce((bits, word) => bits | (declared.symbols[word.trim()] ?? 0), 0);
  }

  getInteger(key: number | string, defaultValue: number): number {
    return this.getInt(key, defaultValue);
  }

  /** `50%` is half of `base`, and `50%p` half of `parentBase`. */
  getFraction(
    key: number | string,
    base: number,
    parentBase: number,
    defaultValue: number,
  ): number {
    const whole = this.getString(key)?.endsWith('p') ? parentBase : base;
    return orElse(this.getFloat(key, NaN) * whole, defaultValue);
  }

  /** In pixels. A pixel is a dp, and a CSS pixel; `sp` follows the font scale. */
  getDimension(key: number | string, defaultValue: number): number {
    const text = this.getString(key);
    if (text === null) return defaultValue;
    const { fontScale } = this.#theme.getResources().configuration;
    return orElse(parseDimension(text, fontScale), defaultValue);
  }

  /** Rounded, and at least 1 unless it is 0. */
  getDimensionPixelSize(key: number | string, defaultValue: number): number {
    return orElse(pixelSize(this.getDimension(key, NaN)), defaultValue);
  }

  /** Truncated. */
  getDimensionPixelOffset(key: number | string, defaultValue: number): number {
    return orElse(Math.trunc(this.getDimension(key, NaN)), defaultValue);
  }

  /** As {@link TypedArray.getDimension}, with -1 for `match_parent` and -2 for `wrap_content`. */
  getLayoutDimension(key: number | string, defaultValue: number): number {
    const text = this.getString(key);
    if (text === 'match_parent' || text === 'fill_parent') return -1;
    return text === 'wrap_content' ? -2 : this.getDimension(key, defaultValue);
  }

  getColor(key: number | string, defaultValue: number): number {
    return this.getColorStateList(key)?.getDefaultColor() ?? defaultValue;
  }

  getColorStateList(key: number | string): ColorStateList | null {
    const spec = colorOf(this.#find(key), this.#theme);
    return spec === undefined ? null : ColorStateList.of(spec);
  }

  getDrawable(key: number | string): Drawable | null {
    return drawableOf(this.#find(key), this.#theme);
  }

  getResourceId(key: number | string, defaultValue: number): number {
    const reference = this.#find(key)?.reference;
    return (reference && this.#theme.getResources().idOf(reference)) || defaultValue;
  }

  /** Does nothing: there is no pool. */
  recycle(): void {}

  #find(key: number | string): Resolved | undefined {
    const name = typeof key === 'string' ? key : this.#names[key];
    if (name === undefined) return undefined;
    // Views ask by name, and leave the platform's defaults to the display's style sheets.
    const raw = this.#style.items.get(name) ?? (name === key ? undefined : `?${name}`);
    return raw === undefined ? undefined : this.#theme.resolve(raw);
  }

  #filled(): number[] {
    return [...this.#names.keys()].filter((index) => this.hasValue(index));
  }
}

function orElse(value: number, fallback: number): number {
  return Number.isFinite(value) ? value : fallback;
}
