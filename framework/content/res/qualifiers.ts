import type { ConfigurationData } from './configuration';

export const SDK_VERSION = 34;

const DENSITIES: Partial<Record<string, number>> = {
  l: 120,
  m: 160,
  tv: 213,
  h: 240,
  xh: 320,
  xxh: 480,
  xxxh: 640,
};
const SIZES = ['small', 'normal', 'large', 'xlarge'];

/** How well a qualifier suits the device: the higher the better, or false if it rules a folder out. */
type Score = (match: string[], device: ConfigurationData) => number | false;

const is =
  (actual: (device: ConfigurationData) => string): Score =>
  ([word], device) =>
    word === actual(device) && 1;
const atMost =
  (limit: (device: ConfigurationData) => number): Score =>
  ([, digits], device) =>
    Number(digits) <= limit(device) && Number(digits);
const sides = ({ widthDp, heightDp }: ConfigurationData): [number, number] => [
  Math.min(widthDp, heightDp),
  Math.max(widthDp, heightDp),
];

/** The codes that Java, and so many folders, still use for Hebrew, Indonesian and Yiddish. */
const OLD_LANGUAGES: Partial<Record<string, string>> = { iw: 'he', in: 'id', ji: 'yi' };

const scoreLocale: Score = ([word = ''], { locale }) => {
  const [language = '', ...rest] = word.replace(/^b\+/, '').split(/\+|-r/);
  const device = new Intl.Locale(locale).maximize();
  if ((OLD_LANGUAGES[language] ?? language) !== device.language) return false;
  const region = rest.find((part) => /^([a-z]{2}|\d{3})$/.test(part));
  const script = rest.find((part) => /^[a-z]{4}$/.test(part));
  const tag = [device.language, script, region].filter(Boolean).join('-');
  if (new Intl.Locale(tag).maximize().script !== device.script) return false;
  if (region === undefined) return 2;
  if (region === device.region?.toLowerCase()) return 3;
  // Another region's will do, except that the default resources are taken to be US English.
  return device.language === 'en' && device.region === 'US' ? -1 : 1;
};

/** Scaling down looks better than scaling up, so the least density that is enough wins. */
function scoreDensity(dpi: number, device: ConfigurationData): number {
  return dpi >= device.densityDpi ? 1e5 - dpi : dpi;
}

const DENSITY = /^(l|m|tv|x{0,3}h|no|any|\d{1,4})dpi/;

/** Every qualifier, in the order that a folder's name gives them, which is their precedence. */
const QUALIFIERS: [RegExp, Score][] = [
  [/^mcc\d+/, () => false],
  [/^mnc\d+/, () => false],
  [/^(b\+[a-z]{2,3}(\+[a-z\d]{2,8})*|(?!car\b|hdr\b)[a-z]{2,3}(-r[a-z]{2})?)/, scoreLocale],
  [/^ld(ltr|rtl)/, is(({ locale }) => (/^(ar|fa|he|ur|yi|ps)\b/.test(locale) ? 'ldrtl' : 'ldltr'))],
  [/^sw(\d+)dp/, atMost((device) => device.smallestWidthDp)],
  [/^w(\d+)dp/, atMost((device) => device.widthDp)],
  [/^h(\d+)dp/, atMost((device) => device.heightDp)],
  [
    /^(small|normal|x?large)/,
    ([word = ''], device) => {
      const [short, long] = sides(device);
      const size = short >= 720 && long >= 960 ? 3 : short >= 480 && long >= 640 ? 2 : 1;
      // A folder that names no size counts as a normal one.
      return SIZES.indexOf(word) <= size && SIZES.indexOf(word) - 0.5;
    },
  ],
  [
    /^(not)?long/,
    is((device) => (sides(device)[1] * 0.6 >= sides(device)[0] ? 'long' : 'notlong')),
  ],
  [/^(not)?round/, is(() => 'notround')],
  [/^(no)?widecg/, is(() => 'nowidecg')],
  [/^(high|low)dr/, is(() => 'lowdr')],
  [/^(port|land)/, is(({ orientation }) => orientation.slice(0, 4))],
  [/^(car|desk|television|appliance|watch|vrheadset)/, () => false],
  [/^(not)?night/, is(({ night }) => (night ? 'night' : 'notnight'))],
  [
    DENSITY,
    ([word = '', name], device) =>
      name === 'any'
        ? 1e6
        : scoreDensity(name === 'no' ? 0xffff : densityOf(word), device) -
          scoreDensity(160, device),
  ],
  [/^(notouch|stylus|finger)/, is(() => 'finger')],
  [/^keys(exposed|hidden|soft)/, is(() => 'keyssoft')],
  [/^(nokeys|qwerty|12key)/, is(() => 'nokeys')],
  [/^nav(exposed|hidden)/, is(() => 'navhidden')],
  [/^(nonav|dpad|trackball|wheel)/, is(() => 'nonav')],
  [/^v(\d+)/, atMost(() => SDK_VERSION)],
];

/** Each qualifier's match, or null if the name has a part that is unknown or out of order. */
export function parseQualifiers(qualifiers: string): (string[] | undefined)[] | null {
  let rest = qualifiers.toLowerCase();
  const matches = QUALIFIERS.map(([pattern]) => {
    const match = pattern.exec(rest);
    if (!match || (rest[match[0].length] ?? '-') !== '-') return undefined;
    rest = rest.slice(match[0].length + 1);
    return match;
  });
  return rest === '' ? matches : null;
}

/** The density that a folder's bitmaps were drawn for. */
export function densityOf(qualifiers: string): number {
  const [, name = ''] = qualifiers.split('-').flatMap((word) => DENSITY.exec(word) ?? []);
  return DENSITIES[name] ?? (Number(name) || 160);
}

const scored = new WeakMap<ConfigurationData, Map<string, number[] | null>>();

function scoresOf(qualifiers: string, device: ConfigurationData): number[] | null {
  let known = scored.get(device);
  if (!known) scored.set(device, (known = new Map()));
  if (!known.has(qualifiers)) {
    const scores = parseQualifiers(qualifiers)?.map((match, index) =>
      match ? (QUALIFIERS[index]?.[1](match, device) ?? false) : 0,
    );
    known.set(qualifiers, scores?.every((score) => score !== false) ? scores : null);
  }
  return known.get(qualifiers) ?? null;
}

/** The alternative that suits the device best. The first qualifier in which two differ decides. */
export function bestMatch<T extends { readonly qualifiers: string }>(
  alternatives: readonly T[],
  device: ConfigurationData,
): T | undefined {
  let best: { alternative: T; scores: number[] } | undefined;
  for (const alternative of alternatives) {
    const scores = scoresOf(alternative.qualifiers, device);
    const lead = scores?.map((score, index) => score - (best?.scores[index] ?? 0)).find(Boolean);
    if (scores && (!best || (lead ?? 0) > 0)) best = { alternative, scores };
  }
  return best?.alternative;
}
