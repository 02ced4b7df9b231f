import * as v from 'valibot';
import { type IntentData, Name } from './intent-data';
import { PatternMatcher } from './pattern-matcher';
import { Uri } from './uri';

const listOf = <T extends v.GenericSchema>(item: T) =>
  v.optional(v.pipe(v.array(item), v.maxLength(1000)), () => []);

const Pattern = v.pipe(
  v.object({ pattern: Name, type: v.picklist([0, 1, 2, 3, 4]) }),
  v.check(compiles, 'Malformed pattern'),
);
type Pattern = v.InferOutput<typeof Pattern>;

/** An intent filter as plain data: what a manifest declares and a port carries. */
export const FilterData = v.object({
  actions: listOf(Name),
  categories: listOf(Name),
  types: listOf(Name),
  schemes: listOf(Name),
  schemeSpecificParts: listOf(Pattern),
  /** A port of -1 stands for any. */
  authorities: listOf(v.object({ host: Name, port: v.number() })),
  paths: listOf(Pattern),
  priority: v.optional(v.pipe(v.number(), v.finite()), 0),
});
export type FilterData = v.InferOutput<typeof FilterData>;

/** How well a filter matched, or (negative) which test it failed. */
export const Match = {
  EMPTY: 0x100000,
  SCHEME: 0x200000,
  HOST: 0x300000,
  PORT: 0x400000,
  PATH: 0x500000,
  SCHEME_SPECIFIC_PART: 0x580000,
  TYPE: 0x600000,
  ADJUSTMENT_NORMAL: 0x8000,
  NO_TYPE: -1,
  NO_DATA: -2,
  NO_ACTION: -3,
  NO_CATEGORY: -4,
} as const;

/** The parts of an intent that a filter looks at. */
export interface MatchQuery {
  readonly action: string | null;
  readonly type: string | null;
  readonly scheme: string | null;
  readonly data: Uri | null;
  readonly categories: readonly string[];
}

export function queryOf({ action, type, data, categories }: IntentData): MatchQuery {
  const uri = data === undefined ? null : Uri.parse(data);
  return {
    action: action ?? null,
    type: type ?? null,
    scheme: uri?.getScheme() ?? null,
    data: uri,
    categories: categories ?? [],
  };
}

/** Android's three tests, in its order: action, data, categories. */
export function matchFilter(filter: FilterData, query: MatchQuery): number {
  if (query.action !== null && !filter.actions.includes(query.action)) return Match.NO_ACTION;
  const quality = matchData(filter, query);
  if (quality < 0) return quality;
  const hasAll = query.categories.every((category) => filter.categories.includes(category));
  return hasAll ? quality : Match.NO_CATEGORY;
}

export function matchData(
  filter: FilterData,
  { type, scheme, data }: Pick<MatchQuery, 'type' | 'scheme' | 'data'>,
): number {
  const wantsType = filter.types.length > 0;
  if (!wantsType && filter.schemes.length === 0) {
    return type === null && data === null ? Match.EMPTY + Match.ADJUSTMENT_NORMAL : Match.NO_DATA;
  }
  const quality = matchUri(filter, scheme ?? '', data);
  if (quality < 0) return quality;
  if (wantsType ? !hasType(filter, type) : type !== null) return Match.NO_TYPE;
  return (wantsType ? Match.TYPE : quality) + Match.ADJUSTMENT_NORMAL;
}

function matchUri(filter: FilterData, scheme: string, data: Uri | null): number {
  // A filter that names only a type is taken to handle local data of that type.
  if (filter.schemes.length === 0) {
    return ['', 'content', 'file'].includes(scheme) ? Match.EMPTY : Match.NO_DATA;
  }
  if (!filter.schemes.includes(scheme)) return Match.NO_DATA;

  const testsSsp = filter.schemeSpecificParts.length > 0 && data !== null;
  if (testsSsp && matchesAny(filter.schemeSpecificParts, data.getSchemeSpecificPart())) {
    return Match.SCHEME_SPECIFIC_PART;
  }
  // Paths count only beside an authority.
  if (filter.authorities.length === 0) return testsSsp ? Match.NO_DATA : Match.SCHEME;
  const quality = matchAuthority(filter, data);
  if (quality < 0 || filter.paths.length === 0) return quality;
  return matchesAny(filter.paths, data?.getPath() ?? null) ? Match.PATH : Match.NO_DATA;
}

export function matchAuthority({ authorities }: FilterData, data: Uri | null): number {
  const actual = data?.getHost()?.toLowerCase();
  if (actual === undefined) return Match.NO_DATA;
  const entry = authorities.find(({ host, port }) => {
    const wanted = host.toLowerCase();
    const sameHost = wanted.startsWith('*') ? actual.endsWith(wanted.slice(1)) : actual === wanted;
    return sameHost && (port < 0 || port === data?.getPort());
  });
  if (!entry) return Match.NO_DATA;
  return entry.port < 0 ? Match.HOST : Match.PORT;
}

/** Either side may have a wildcard: `image/*`, or a star on both sides of the slash. */
export function hasType({ types }: FilterData, type: string | null): boolean {
  if (type === null) return false;
  const [base, subtype] = type.split('/');
  return types.some((own) => {
    if (own === type || own === '*/*' || type === '*/*') return true;
    const [ownBase, ownSubtype] = own.split('/');
    return ownBase === base && (ownSubtype === '*' || subtype === '*');
  });
}

export function matchesAny(patterns: readonly Pattern[], text: string | null): boolean {
  return patterns.some(({ pattern, type }) => new PatternMatcher(pattern, type).match(text));
}

function compiles({ pattern, type }: { pattern: string; type: 0 | 1 | 2 | 3 | 4 }): boolean {
  try {
    new PatternMatcher(pattern, type);
    return true;
  } catch {
    return false;
  }
}
