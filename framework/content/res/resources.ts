import { RuntimeException } from '../../os/exceptions';
import { Configuration, type ConfigurationData } from './configuration';
import { defaultIcon } from './default-icon';
import { ColorStateList, Drawable } from './drawable';
import { formatString } from './format';
import { colorOf, drawableOf } from './inflate-drawable';
import { builtInValue } from './library';
import { platformId, platformReference } from './platform';
import { bestMatch } from './qualifiers';
import type { ResourceTable, ResourceValue, XmlElement } from './resource-table';
import { Theme } from './theme';
import { TypedArray } from './typed-array';
import { type DisplayMetrics, parseDimension, parseNumber, pixelSize } from './typed-value';

/** An id names no resource, or one of another kind. */
export class NotFoundException extends RuntimeException {
  override name = 'Resources$NotFoundException';
}

/** @internal Where a chain of references ends. */
export interface Resolved {
  /** The text, or the last reference if it is to a file or a style. Empty for an id, null for `@null`. */
  readonly text: string | null;
  /** The last resource on the way. */
  readonly reference?: string;
  readonly value?: ResourceValue;
  readonly qualifiers?: string;
  readonly builtIn?: boolean;
}

type Selected = Partial<Resolved>;

const MAX_REFERENCE_DEPTH = 20;

const referencesById = new WeakMap<ResourceTable, Map<number, string>>();
const pluralRules = new Map<string, Intl.PluralRules>();

/** A package's resources, as one configuration selects them. */
export class Resources {
  readonly #table: ResourceTable;
  readonly #selected = new Map<string, Selected | undefined>();
  /** For callers that give no theme. */
  readonly #plain = new Theme(this, undefined);
  #configuration: ConfigurationData;
  /** @internal */
  readonly packageName: string;

  /** @internal */
  constructor(packageName: string, table: ResourceTable, configuration: ConfigurationData) {
    this.packageName = packageName;
    this.#table = table;
    this.#configuration = configuration;
  }

  /** @internal */
  get configuration(): ConfigurationData {
    return this.#configuration;
  }

  /** @internal */
  set configuration(configuration: ConfigurationData) {
    this.#configuration = configuration;
    this.#selected.clear();
  }

  getConfiguration(): Configuration {
    return new Configuration(this.#configuration);
  }

  getDisplayMetrics(): DisplayMetrics {
    const { widthDp, heightDp, fontScale, densityDpi } = this.#configuration;
    return {
      widthPixels: widthDp,
      heightPixels: heightDp,
      density: 1,
      scaledDensity: fontScale,
      densityDpi,
    };
  }

  /** With arguments, the string is formatted as by Java's `String.format`. */
  getString(id: number, ...formatArgs: unknown[]): string {
    return this.#format(this.#get(id, 'a string', textOf), formatArgs);
  }

  /** The string as it is. Markup such as `<b>` has been taken out. */
  getText(id: number): string {
    return this.getString(id);
  }

  /** The item of a `<plurals>` that the language uses for `quantity`. */
  getQuantityString(id: number, quantity: number, ...formatArgs: unknown[]): string {
    const { locale } = this.#configuration;
    if (!pluralRules.has(locale)) pluralRules.set(locale, new Intl.PluralRules(locale));
    const category = pluralRules.get(locale)?.select(quantity) ?? 'other';
    const item = this.#get(
      id,
      `a <plurals> with an item for "${category}" or "other"`,
      ({ value }) =>
        value?.kind === 'plurals' ? (value.items[category] ?? value.items['other']) : undefined,
    );
    return this.#format(this.resolveText(item), formatArgs);
  }

  getStringArray(id: number): string[] {
    return this.#items(id).map((item) => this.resolveText(item));
  }

  getTextArray(id: number): string[] {
    return this.getStringArray(id);
  }

  /** Integers or colours. */
  getIntArray(id: number): number[] {
    const array = this.obtainTypedArray(id);
    return Array.from({ length: array.length() }, (_, index) => array.getInt(index, 0));
  }

  /** An array whose items may be of any type, such as drawables. */
  obtainTypedArray(id: number): TypedArray {
    const items = new Map(this.#items(id).map((item, index) => [String(index), item]));
    return new TypedArray(this.#plain, { items, base: '' }, [...items.keys()]);
  }

  getBoolean(id: number): boolean {
    return this.#get(id, 'a bool', ({ text }) =>
      text === 'true' || text === 'false' ? text === 'true' : undefined,
    );
  }

  getInteger(id: number): number {
    return Math.trunc(this.getFloat(id));
  }

  getFloat(id: number): number {
    return this.#get(id, 'a number', ({ text }) => parseNumber(text ?? ''));
  }

  /** `50%` is half of `base`, and `50%p` half of `parentBase`. */
  getFraction(id: number, base: number, parentBase: number): number {
    return this.getFloat(id) * (this.getString(id).endsWith('p') ? parentBase : base);
  }

  /** In pixels. A pixel is a dp, and a CSS pixel; `sp` follows the font scale. */
  getDimension(id: number): number {
    const { fontScale } = this.#configuration;
    return this.#get(id, 'a dimension', ({ text }) => parseDimension(text ?? '', fontScale));
  }

  /** Rounded, and at least 1 unless it is 0. */
  getDimensionPixelSize(id: number): number {
    return pixelSize(this.getDimension(id));
  }

  /** Truncated. */
  getDimensionPixelOffset(id: number): number {
    return Math.trunc(this.getDimension(id));
  }

  getColor(id: number, theme: Theme | null = null): number {
    return this.getColorStateList(id, theme).getDefaultColor();
  }

  getColorStateList(id: number, theme: Theme | null = null): ColorStateList {
    return ColorStateList.of(this.#get(id, 'a color', colorOf, theme));
  }

  getDrawable(id: number, theme: Theme | null = null): Drawable {
    return this.#get(id, 'a drawable', drawableOf, theme);
  }

  /** The bytes of a file in `res/raw`, where Android gives a stream. */
  openRawResource(id: number): Uint8Array {
    const base64 = this.#get(id, 'a file in res/raw', ({ value }) =>
      value?.kind === 'raw' ? value.base64 : undefined,
    );
    return Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
  }

  /** A resource's id, or 0. The name may hold its own type and package: `android:id/text1`. */
  getIdentifier(name: string, defType: string | null, defPackage: string | null): number {
    const [, owner = defPackage, type = defType, entry] =
      /^@?(?:([^:]*):)?(?:([^/]*)\/)?(.*)$/s.exec(name) ?? [];
    if (owner === 'android') return this.idOf(`@android:${type}/${entry}`);
    return owner === this.packageName ? this.idOf(`@${type}/${entry}`) : 0;
  }

  /** The `main` of `R.layout.main`. */
  getResourceEntryName(id: number): string {
    const reference = this.referenceOf(id);
    return reference.slice(reference.indexOf('/') + 1);
  }

  /** The `layout` of `R.layout.main`. */
  getResourceTypeName(id: number): string {
    return this.referenceOf(id).replace(/^@(android:)?|\/.*/g, '');
  }

  /** As in `com.example.app:layout/main`. */
  getResourceName(id: number): string {
    const key = this.referenceOf(id).slice(1);
    return key.startsWith('android:') ? key : `${this.packageName}:${key}`;
  }

  /** An empty theme, for `applyStyle` and `setTo`. */
  newTheme(): Theme {
    return new Theme(this, undefined);
  }

  /** @internal The root element of a layout or menu. */
  getXml(id: number): XmlElement {
    return this.#get(id, 'an XML resource', ({ value }) =>
      value?.kind === 'xml' ? value.root : undefined,
    );
  }

  /** @internal The theme that a manifest names, or the default one. */
  themeOf(reference: string | undefined): Theme {
    return new Theme(this, reference);
  }

  /** @internal The picture that a manifest's `android:icon` names, or the default icon. */
  iconOf(reference: string | undefined): Drawable {
    let icon: Drawable | null = null;
    try {
      icon = drawableOf(this.#plain.resolve(reference ?? '@null'), this.#plain);
    } catch {
      // system_server asks this of any package, and a broken icon must not stop a launch.
    }
    const spec = icon?.spec ?? defaultIcon(this.packageName);
    return new Drawable(
      spec.kind === 'color' ? { kind: 'shape', shape: 'oval', fill: spec.color } : spec,
    );
  }

  /** @internal `@type/name` or `@android:type/name` */
  referenceOf(id: number): string {
    let references = referencesById.get(this.#table);
    if (!references) {
      references = new Map(
        Object.entries(this.#table).map(([key, entry]) => [entry.id, `@${key}`]),
      );
      referencesById.set(this.#table, references);
    }
    const reference = references.get(id) ?? platformReference(id);
    if (reference !== undefined) return reference;
    throw new NotFoundException(
      typeof id === 'number'
        ? `Resource ID #0x${(id >>> 0).toString(16)}: no resource has it. To show a number as text, pass String(number)`
        : `Resource ID ${String(id)}: pass an id from R, such as R.string.app_name`,
    );
  }

  /** @internal The id of `@type/name`, or 0. */
  idOf(reference: string): number {
    const key = reference.slice(reference[1] === '+' ? 2 : 1);
    if (reference[0] !== '@') return 0;
    return this.#table[key]?.id ?? (key.startsWith('android:') ? platformId(key.slice(8)) : 0) ?? 0;
  }

  /** @internal Follows references until it reaches text, as for a manifest's label. */
  resolveText(text: string): string {
    return this.#plain.resolve(text)?.text ?? text;
  }

  /** @internal Follows `@` references here, and `?` ones through `attribute`. */
  follow(start: string, attribute: (name: string) => string | undefined): Resolved | undefined {
    let text: string | undefined = start;
    let reference: string | undefined;
    for (let depth = 0; text !== undefined && depth < MAX_REFERENCE_DEPTH; depth++) {
      if (text === '@null') return { text: null };
      if (text === '@empty') return { text: '' };
      if (text[0] === '?') text = attribute(text.replace(/^\?(.*[:/])?/, ''));
      else if (text[0] !== '@') return { text: text[0] === '\\' ? text.slice(1) : text, reference };
      else {
        reference = text;
        const selected = this.#select(reference);
        if (selected?.value?.kind !== 'text') return selected && { text, reference, ...selected };
        text = selected.value.text;
      }
    }
    return undefined;
  }

  #select(reference: string): Selected | undefined {
    if (this.#selected.has(reference)) return this.#selected.get(reference);
    const key = reference.replace(/^@\+?/, '');
    const values = this.#table[key]?.values;
    let selected: Selected | undefined;
    if (/^(android:)?id\//.test(key)) selected = { text: '' };
    else if (Array.isArray(values)) selected = bestMatch(values, this.#configuration);
    else {
      const value = builtInValue(key.replace(/^android:/, ''));
      selected = value && { value, builtIn: true };
    }
    this.#selected.set(reference, selected);
    return selected;
  }

  #get<T>(
    id: number,
    kind: string,
    read: (found: Resolved, theme: Theme) => T | null | undefined,
    theme: Theme | null = null,
  ): T {
    const reference = this.referenceOf(id);
    const found = (theme ?? this.#plain).resolve(reference);
    if (!found) {
      throw new NotFoundException(
        `${reference} has no value in this configuration; give it one in a folder with no qualifiers`,
      );
    }
    const result = read(found, theme ?? this.#plain);
    if (result !== null && result !== undefined && !Number.isNaN(result)) return result;
    throw new NotFoundException(`${reference} is not ${kind}`);
  }

  #items(id: number): string[] {
    return this.#get(id, 'an array', ({ value }) =>
      value?.kind === 'array' ? value.items : undefined,
    );
  }

  #format(text: string, args: readonly unknown[]): string {
    return args.length > 0 ? formatString(text, args, this.#configuration.locale) : text;
  }
}

function textOf({ text, value }: Resolved): string | undefined {
  return value ? undefined : (text ?? '');
}
