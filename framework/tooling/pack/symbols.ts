import { ROLE_OF_ATTRIBUTE } from '../../content/res/color-scheme';
import {
  builtInValue,
  LIBRARY_STYLE,
  THEME_DEFAULTS,
  themeDefault,
} from '../../content/res/library';
import { android, platformId } from '../../content/res/platform';
import type { ResourceTable, ResourceValue } from '../../content/res/resource-table';
import { type Diagnostics, didYouMean, nearestName, type Position } from './diagnostics';
import { attributeText, parseReference, type Reference } from './text';

/** A type's place here is the second byte of its ids. */
export const RESOURCE_TYPES = (
  'anim animator array attr bool color dimen drawable font fraction id integer interpolator ' +
  'layout menu mipmap navigation plurals raw string style transition xml'
).split(' ');

/** How the libraries that an app would have in Gradle name their resources. */
const LIBRARY_NAME = /^(abc|design|m3|mtrl|material|cardview)_|_behavior$/;
/** Theme attributes that exist on Android. Where Tabdroid gives one no value, a view keeps its own look. */
const LIBRARY_ATTRIBUTE =
  /Style(?:[A-Z]\w*)?$|Theme$|^(isLightTheme|shapeAppearance|listChoice|homeAsUp)/;

const THEME_WORDS =
  'Light Dark DayNight NoActionBar NoTitleBar DarkActionBar Dialog Translucent NoDisplay'.split(
    ' ',
  );

interface Definition extends Position {
  readonly qualifiers: string;
  readonly value: ResourceValue;
}

/** The resources that an app defines, and its uses of them. */
export class Symbols {
  /** The attributes of each `<declare-styleable>`, as written. */
  readonly styleables = new Map<string, string[]>();
  /** Bitmaps, by their paths in the package. */
  readonly files = new Map<string, Uint8Array>();
  /** Set when a file could not be read, as then any name might have been in it. */
  incomplete = false;
  readonly #definitions = new Map<string, Definition[]>();
  readonly #uses: (Position & Reference)[] = [];

  constructor(readonly diagnostics: Diagnostics) {}

  has(key: string): boolean {
    return this.#definitions.has(key);
  }

  namesOf(type: string): string[] {
    const keys = [...this.#definitions.keys()].filter((key) => key.startsWith(`${type}/`));
    return keys.map((key) => key.slice(type.length + 1));
  }

  /** Gives a name an id, and no value. */
  declare(key: string): void {
    if (!this.has(key)) this.#definitions.set(key, []);
  }

  define({ file, line }: Position, key: string, qualifiers: string, value: ResourceValue): void {
    const others = this.#definitions.get(key) ?? [];
    const twin = others.find((other) => other.qualifiers === qualifiers);
    if (twin)
      this.diagnostics.error(
        { file, line },
        `@${key} is defined already, at ${twin.file}:${twin.line}; remove one`,
      );
    else this.#definitions.set(key, [...others, { file, line, qualifiers, value }]);
  }

  /** Compiles a value, and notes it if it is a reference. */
  use({ file, line }: Position, raw: string, asText = attributeText): string {
    if (/^\s*@(null|empty)\s*$/.test(raw)) return raw.trim();
    const reference = parseReference(raw);
    if (!reference) return asText(raw);
    if (reference.creates) this.declare(`id/${reference.name}`);
    else this.#uses.push({ file, line, ...reference });
    return reference.text;
  }

  /** Reports each use of a resource that does not exist, and each value that leads back to itself. */
  check(): void {
    for (const use of this.#uses) {
      if (!use.platform && this.has(`${use.type}/${use.name}`)) continue;
      if (use.text.startsWith('?')) this.#checkAttribute(use);
      else this.#checkResource(use);
    }
    for (const [key, definitions] of this.#definitions)
      for (const definition of definitions) this.#checkCycle(key, definition);
  }

  /** An id comes from a hash of the name, so that it outlives edits to the app, as saved state does. */
  toTable(): ResourceTable {
    const taken = new Set<number>();
    const entries = [...this.#definitions.keys()].sort().map((key) => {
      const base = 0x7f010000 + RESOURCE_TYPES.indexOf(key.split('/')[0] ?? '') * 0x10000;
      let id = base + [...key].reduce((hash, char) => (hash * 257 + char.charCodeAt(0)) % 65521, 0);
      while (taken.has(id)) id++;
      taken.add(id);
      const values = this.#definitions
        .get(key)
        ?.map(({ qualifiers, value }) => ({ qualifiers, value }));
      return [key, { id, values: values ?? [] }] as const;
    });
    return Object.fromEntries(entries);
  }

  #checkAttribute(use: Position & Reference): void {
    const { name } = use;
    if (ROLE_OF_ATTRIBUTE.has(name) || themeDefault(name) || LIBRARY_ATTRIBUTE.test(name)) return;
    const setByStyle = [...this.#definitions.values()]
      .flat()
      .some(({ value }) => value.kind === 'style' && name in value.items);
    if (setByStyle) return;
    const known = [...this.namesOf('attr'), ...ROLE_OF_ATTRIBUTE.keys(), ...THEME_DEFAULTS.keys()];
    this.diagnostics.warn(
      use,
      `no theme has the attribute ?attr/${name}, so this is ignored${didYouMean(name, known, '?attr/')}`,
    );
  }

  #checkResource(use: Position & Reference): void {
    const { type, name, platform, text } = use;
    const key = `${type}/${name}`;
    const fromLibrary = platform || (type === 'style' ? LIBRARY_STYLE : LIBRARY_NAME).test(name);
    if (fromLibrary && type === 'style') this.#checkThemeName(use);
    if (fromLibrary && (builtInValue(key) ?? platformId(key))) return;
    if (fromLibrary) {
      const known = Object.keys((android.R as Partial<Record<string, object>>)[type] ?? {});
      const hint = didYouMean(name, known, `@android:${type}/`);
      this.diagnostics.warn(
        use,
        `the resource ${text} is not built into Tabdroid, so this is ignored${hint}`,
      );
    } else if (!this.incomplete) {
      const otherType = RESOURCE_TYPES.find((each) => each !== 'id' && this.has(`${each}/${name}`));
      const nearest = nearestName(name, this.namesOf(type));
      const hint =
        didYouMean(name, this.namesOf(type), `@${type}/`) ||
        (otherType ? `; did you mean @${otherType}/${name}?` : '') ||
        (nearest
          ? `; the nearest name is @${type}/${nearest}`
          : `; the app has no ${type} resources`);
      this.diagnostics.error(use, `the resource ${text} is not found${hint}`);
    }
  }

  /** A library theme is known only by the words of its name, so a slip in one changes its look. */
  #checkThemeName(use: Position & Reference): void {
    const [first, ...words] = use.name.split('.');
    for (const word of first === 'Theme' ? words : []) {
      const hint = THEME_WORDS.some((each) => word.startsWith(each))
        ? ''
        : didYouMean(word, THEME_WORDS);
      if (hint) this.diagnostics.warn(use, `"${word}" means nothing in the name of a theme${hint}`);
    }
  }

  #checkCycle(key: string, start: Definition): void {
    const chain = [`@${key}`];
    for (let step: Definition | undefined = start; step;) {
      const value: ResourceValue = step.value;
      const next: string | undefined =
        value.kind === 'text' ? value.text : value.kind === 'style' ? value.parent : undefined;
      if (next === chain[0])
        this.diagnostics.error(
          start,
          `${next} leads back to itself: ${[...chain, next].join(' → ')}`,
        );
      if (!next?.startsWith('@') || chain.includes(next)) return;
      chain.push(next);
      step = this.#definitions
        .get(next.slice(1))
        ?.find(({ qualifiers }) => qualifiers === start.qualifiers);
    }
  }
}
