import { baselineColor, ROLE_OF_ATTRIBUTE } from './color-scheme';
import type { ConfigurationData } from './configuration';
import { hexOf, themeDefault } from './library';
import { bareName, type XmlElement } from './resource-table';
import type { Resolved, Resources } from './resources';
import { TypedArray } from './typed-array';
import type { TypedValue } from './typed-value';
import { isDarkTheme, type WindowStyle, windowStyleOf } from './window-style';

export { WindowStyle } from './window-style';

/** What a view's constructor is given of its element in a layout. */
export type AttributeSet = Pick<XmlElement, 'attributes'>;

/** @internal Values by attribute name, with no prefix. */
export interface Style {
  readonly items: ReadonlyMap<string, string>;
  /** The name of the platform's or a library's style that it descends from, or ''. */
  readonly base: string;
}

const NO_STYLE: Style = { items: new Map(), base: '' };
const NO_ATTRIBUTES = {};
const MAX_DEPTH = 50;

/** All that a theme has worked out for one configuration. */
class Cache {
  readonly resolved = new Map<string, Resolved | undefined>();
  readonly styles = new Map<string, Style>();
  readonly elements = new WeakMap<object, Map<string, Style>>();
  /** What inflating each drawable and colour selector gave. */
  readonly inflated = new Map<string, unknown>();
  own: Style | undefined;
  window: WindowStyle | undefined;
  /** Set while the scheme is being derived from the theme's colours, which may refer to it. */
  deriving = false;

  constructor(readonly configuration: ConfigurationData) {}
}

/** The values of `?attr` references, and the defaults of views' attributes. */
export class Theme {
  readonly #resources: Resources;
  /** References to styles, the weakest first. */
  #styles: readonly string[];
  #stale: Cache | undefined;

  /** @internal */
  constructor(resources: Resources, reference: string | undefined) {
    this.#resources = resources;
    this.#styles = reference ? [reference] : [];
  }

  getResources(): Resources {
    return this.#resources;
  }

  /** Adds a style's attributes. Those that the theme has already are replaced only with `force`. */
  applyStyle(styleId: number, force: boolean): void {
    const reference = this.#resources.referenceOf(styleId);
    this.#styles = force ? [...this.#styles, reference] : [reference, ...this.#styles];
    this.#stale = undefined;
  }

  /** Makes this theme a copy of another. */
  setTo(other: Theme): void {
    this.#styles = other.#styles;
    this.#stale = undefined;
  }

  /** Puts the value of an attribute, such as `R.attr.colorPrimary`, in `out`. False if it has none. */
  resolveAttribute(attributeId: number, out: TypedValue, _resolveRefs = true): boolean {
    const resources = this.#resources;
    const found = this.resolve(`?${resources.getResourceEntryName(attributeId)}`);
    if (!found || found.text === null) return false;
    out.read(found.text, resources.idOf(found.reference ?? ''), resources.configuration.fontScale);
    return true;
  }

  /**
   * An element's attributes, with references resolved. What it does not set comes from its `style`,
   * then the default style, then its `android:textAppearance`, then the theme.
   *
   * ```ts
   * const a = context.obtainStyledAttributes(attrs, R.styleable.Dial);
   * const color = a.getColor(R.styleable.Dial_needleColor, Color.RED); // or by name: 'needleColor'
   * ```
   *
   * @param source an element's attributes or a style's id; or just `attrs`, to read the theme
   * @param attrs attribute ids, whose positions are the result's indexes
   * @param defStyleAttr the theme attribute that names the default style, by id or name
   * @param defStyleRes the default style if the theme names none
   */
  obtainStyledAttributes(
    source: AttributeSet | number | readonly number[] | null,
    attrs: readonly number[] | null = null,
    defStyleAttr: number | string = 0,
    defStyleRes = 0,
  ): TypedArray {
    if (Array.isArray(source)) return this.obtainStyledAttributes(null, source);
    const resources = this.#resources;
    const nameOf = (id: number): string => resources.getResourceEntryName(id);
    const attribute =
      typeof defStyleAttr === 'string' ? defStyleAttr : defStyleAttr && nameOf(defStyleAttr);
    const fallback =
      (attribute && this.resolve(`?${attribute}`)?.reference) ||
      (defStyleRes ? resources.referenceOf(defStyleRes) : '');
    const attributes =
      typeof source === 'number'
        ? { style: resources.referenceOf(source) }
        : ((source as AttributeSet | null)?.attributes ?? NO_ATTRIBUTES);

    const { elements } = this.#cache;
    let known = elements.get(attributes);
    if (!known) elements.set(attributes, (known = new Map()));
    let style = known.get(fallback);
    if (!style) known.set(fallback, (style = this.#cascade(attributes, fallback)));
    return new TypedArray(this, style, attrs?.map(nameOf));
  }

  /** @internal */
  get windowStyle(): WindowStyle {
    const cache = this.#cache;
    if (cache.window) return cache.window;
    cache.deriving = true;
    const own = this.#own;
    cache.window = windowStyleOf(own.base, new TypedArray(this, own), cache.configuration.night);
    cache.deriving = false;
    return cache.window;
  }

  /** @internal Follows references. Undefined if one leads nowhere. */
  resolve(text: string): Resolved | undefined {
    if (text[0] !== '@' && text[0] !== '?')
      return { text: text[0] === '\\' ? text.slice(1) : text };
    const { resolved, deriving } = this.#cache;
    if (resolved.has(text)) return resolved.get(text);
    const result = this.#resources.follow(text, (name) => this.#attribute(name));
    if (!deriving) resolved.set(text, result);
    return result;
  }

  /** @internal Inflates a resource once. One that contains itself finds undefined there. */
  remember<T>(reference: string, inflate: () => T): T | undefined {
    const cache = this.#cache;
    const { inflated } = cache;
    if (inflated.has(reference)) return inflated.get(reference) as T | undefined;
    inflated.set(reference, undefined);
    let result: T | undefined;
    try {
      return (result = inflate());
    } finally {
      if (result === undefined || cache.deriving) inflated.delete(reference);
      else inflated.set(reference, result);
    }
  }

  get #cache(): Cache {
    const { configuration } = this.#resources;
    if (this.#stale?.configuration !== configuration) this.#stale = new Cache(configuration);
    return this.#stale;
  }

  get #own(): Style {
    const cache = this.#cache;
    if (cache.own) return cache.own;
    // A theme's parent cannot come from the theme.
    cache.own = NO_STYLE;
    const styles = this.#styles.map((reference) => this.#flatten(reference));
    const base = styles.findLast((style) => /^(Base\.)?Theme\b/.test(style.base))?.base ?? '';
    cache.resolved.clear();
    return (cache.own = { items: new Map(styles.flatMap(({ items }) => [...items])), base });
  }

  #attribute(name: string): string | undefined {
    const { items, base } = this.#own;
    const own = items.get(name);
    if (own !== undefined) return own;
    const dark = isDarkTheme(base, this.#resources.configuration.night);
    if (name === 'isLightTheme') return String(!dark);
    const role = ROLE_OF_ATTRIBUTE.get(name);
    if (role === undefined) return themeDefault(name);
    const derived = this.#cache.deriving ? undefined : this.windowStyle.colors[role];
    return hexOf(derived ?? baselineColor(role, dark));
  }

  /** A style with all that it inherits. */
  #flatten(reference: string | undefined): Style {
    if (!reference) return NO_STYLE;
    const { styles } = this.#cache;
    const known = styles.get(reference);
    if (known) return known;
    const items = new Map<string, string>();
    let base = '';
    let next: string | undefined = reference;
    for (let depth = 0; next && depth < MAX_DEPTH; depth++) {
      const found = this.resolve(next);
      if (found?.value?.kind !== 'style') break;
      for (const [name, value] of Object.entries(found.value.items))
        if (!items.has(bareName(name))) items.set(bareName(name), value);
      if (found.builtIn) base = found.reference?.split('/')[1] ?? '';
      next = found.value.parent;
    }
    styles.set(reference, { items, base });
    return { items, base };
  }

  #cascade(attributes: AttributeSet['attributes'], defaultStyle: string): Style {
    const [fallback, style] = [this.#flatten(defaultStyle), this.#flatten(attributes['style'])];
    const items = new Map([...fallback.items, ...style.items]);
    for (const [name, value] of Object.entries(attributes)) {
      const bare = bareName(name);
      items.set(bare, attributes[`app:${bare}`] ?? value);
    }
    const inherited = [this.#flatten(items.get('textAppearance')), this.#own];
    for (const [name, value] of inherited.flatMap((each) => [...each.items]))
      if (!items.has(name)) items.set(name, value);
    return { items, base: style.base || fallback.base };
  }
}
