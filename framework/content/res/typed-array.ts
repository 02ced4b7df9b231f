import { Color } from './color';
import { ColorDrawable, ColorStateList, type Drawable } from './drawable';
import type { Resources } from './resources';

/** An element's attributes, read by name with no prefix: `getString('text')`. */
export class TypedArray {
  readonly #resources: Resources;
  readonly #attributes: Readonly<Record<string, string>>;

  /** @internal */
  constructor(resources: Resources, attributes: Readonly<Record<string, string>>) {
    this.#resources = resources;
    this.#attributes = attributes;
  }

  hasValue(name: string): boolean {
    return this.#raw(name) !== undefined;
  }

  /** The value as text. Enums and flags read as written: `center|top`. */
  getString(name: string): string | null {
    const raw = this.#raw(name);
    return raw === undefined ? null : this.#resources.resolveText(raw);
  }

  /** The items of a string array, such as `android:entries`. */
  getTextArray(name: string): string[] | null {
    const text = this.getString(name);
    return text === null ? null : [text];
  }

  getBoolean(name: string, defaultValue: boolean): boolean {
    const text = this.getString(name);
    return text === null ? defaultValue : text === 'true';
  }

  getFloat(name: string, defaultValue: number): number {
    const value = parseFloat(this.getString(name) ?? '');
    return Number.isNaN(value) ? defaultValue : value;
  }

  getInt(name: string, defaultValue: number): number {
    return Math.trunc(this.getFloat(name, defaultValue));
  }

  /** In pixels. A pixel is a dp, and a CSS pixel; `sp` follows the font scale. */
  getDimension(name: string, defaultValue: number): number {
    const scaled = this.getString(name)?.endsWith('sp');
    return (
      this.getFloat(name, defaultValue) * (scaled ? this.#resources.configuration.fontScale : 1)
    );
  }

  /** As {@link TypedArray.getDimension}, with -1 for `match_parent` and -2 for `wrap_content`. */
  getLayoutDimension(name: string, defaultValue: number): number {
    const text = this.getString(name);
    if (text === 'match_parent' || text === 'fill_parent') return -1;
    return text === 'wrap_content' ? -2 : this.getDimension(name, defaultValue);
  }

  getColor(name: string, defaultValue: number): number {
    return this.getColorStateList(name)?.getDefaultColor() ?? defaultValue;
  }

  getColorStateList(name: string): ColorStateList | null {
    const text = this.getString(name);
    return text?.startsWith('#') ? ColorStateList.valueOf(Color.parseColor(text)) : null;
  }

  getDrawable(name: string): Drawable | null {
    const color = this.getColorStateList(name);
    return color && new ColorDrawable(color.getDefaultColor());
  }

  getResourceId(name: string, defaultValue: number): number {
    return this.#resources.idOf(this.#raw(name) ?? '') || defaultValue;
  }

  /** Does nothing: there is no pool. */
  recycle(): void {}

  #raw(name: string): string | undefined {
    const attributes = this.#attributes;
    return attributes[`app:${name}`] ?? attributes[`android:${name}`] ?? attributes[name];
  }
}
