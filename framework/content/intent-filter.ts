import * as v from 'valibot';
import { RuntimeException } from '../os/exceptions';
import {
  FilterData,
  hasType,
  Match,
  matchAuthority,
  matchData,
  matchesAny,
  matchFilter,
} from './filter-data';
import { PatternMatcher } from './pattern-matcher';
import type { Uri } from './uri';

/** A MIME type is not of the form `type/subtype`. */
export class MalformedMimeTypeException extends RuntimeException {
  override name = 'MalformedMimeTypeException';
}

/** Describes the intents that a component accepts, by action, data and categories. */
export class IntentFilter {
  static readonly MATCH_CATEGORY_MASK = 0xfff0000;
  static readonly MATCH_ADJUSTMENT_MASK = 0xffff;
  static readonly MATCH_ADJUSTMENT_NORMAL: number = Match.ADJUSTMENT_NORMAL;
  static readonly MATCH_CATEGORY_EMPTY: number = Match.EMPTY;
  static readonly MATCH_CATEGORY_SCHEME: number = Match.SCHEME;
  static readonly MATCH_CATEGORY_HOST: number = Match.HOST;
  static readonly MATCH_CATEGORY_PORT: number = Match.PORT;
  static readonly MATCH_CATEGORY_PATH: number = Match.PATH;
  static readonly MATCH_CATEGORY_SCHEME_SPECIFIC_PART: number = Match.SCHEME_SPECIFIC_PART;
  static readonly MATCH_CATEGORY_TYPE: number = Match.TYPE;
  static readonly NO_MATCH_TYPE: number = Match.NO_TYPE;
  static readonly NO_MATCH_DATA: number = Match.NO_DATA;
  static readonly NO_MATCH_ACTION: number = Match.NO_ACTION;
  static readonly NO_MATCH_CATEGORY: number = Match.NO_CATEGORY;
  static readonly SYSTEM_HIGH_PRIORITY = 1000;
  static readonly SYSTEM_LOW_PRIORITY = -1000;

  /** @internal */
  readonly data: FilterData;

  /** An empty filter, one for an action and perhaps a type, or a copy of another. */
  constructor(actionOrFilter?: string | IntentFilter, dataType?: string) {
    this.data = v.parse(
      FilterData,
      actionOrFilter instanceof IntentFilter ? actionOrFilter.data : {},
    );
    if (typeof actionOrFilter === 'string') this.addAction(actionOrFilter);
    if (dataType !== undefined) this.addDataType(dataType);
  }

  addAction(action: string): void {
    addOnce(this.data.actions, action);
  }

  addCategory(category: string): void {
    addOnce(this.data.categories, category);
  }

  /** @throws MalformedMimeTypeException */
  addDataType(type: string): void {
    if (!/^[^/]+\/./s.test(type)) {
      throw new MalformedMimeTypeException(`"${type}" is not a MIME type such as text/plain`);
    }
    addOnce(this.data.types, type);
  }

  addDataScheme(scheme: string): void {
    addOnce(this.data.schemes, scheme);
  }

  /** @param type one of `PatternMatcher.PATTERN_*` */
  addDataSchemeSpecificPart(pattern: string, type: number): void {
    this.data.schemeSpecificParts.push(patternOf(pattern, type));
  }

  /** A host that starts with `*` matches by its end. With no port, any port matches. */
  addDataAuthority(host: string, port: string | number | null = null): void {
    this.data.authorities.push({ host, port: Number(port ?? -1) });
  }

  /** @param type one of `PatternMatcher.PATTERN_*` */
  addDataPath(pattern: string, type: number): void {
    this.data.paths.push(patternOf(pattern, type));
  }

  setPriority(priority: number): void {
    this.data.priority = priority;
  }

  getPriority(): number {
    return this.data.priority;
  }

  countActions(): number {
    return this.data.actions.length;
  }

  getAction(index: number): string | null {
    return this.data.actions[index] ?? null;
  }

  countCategories(): number {
    return this.data.categories.length;
  }

  getCategory(index: number): string | null {
    return this.data.categories[index] ?? null;
  }

  hasAction(action: string | null): boolean {
    return action !== null && this.data.actions.includes(action);
  }

  hasCategory(category: string): boolean {
    return this.data.categories.includes(category);
  }

  hasDataType(type: string | null): boolean {
    return hasType(this.data, type);
  }

  hasDataScheme(scheme: string): boolean {
    return this.data.schemes.includes(scheme);
  }

  hasDataSchemeSpecificPart(part: string): boolean {
    return matchesAny(this.data.schemeSpecificParts, part);
  }

  hasDataAuthority(data: Uri): boolean {
    return this.matchDataAuthority(data) >= 0;
  }

  hasDataPath(path: string): boolean {
    return matchesAny(this.data.paths, path);
  }

  matchAction(action: string | null): boolean {
    return this.hasAction(action);
  }

  /** The first of `categories` that the filter lacks, or null if it has them all. */
  matchCategories(categories: Iterable<string> | null): string | null {
    return [...(categories ?? [])].find((category) => !this.hasCategory(category)) ?? null;
  }

  matchDataAuthority(data: Uri | null): number {
    return matchAuthority(this.data, data);
  }

  matchData(type: string | null, scheme: string | null, data: Uri | null): number {
    return matchData(this.data, { type: type ?? null, scheme: scheme ?? null, data: data ?? null });
  }

  /**
   * Tests an intent's parts. `CATEGORY_DEFAULT` is not implied.
   * @returns a `MATCH_CATEGORY_*` plus an adjustment, or a negative `NO_MATCH_*`
   */
  match(
    action: string | null,
    type: string | null,
    scheme: string | null,
    data: Uri | null,
    categories: Iterable<string> | null,
    _logTag?: string | null,
  ): number {
    return matchFilter(this.data, {
      action: action ?? null,
      type: type ?? null,
      scheme: scheme ?? null,
      data: data ?? null,
      categories: [...(categories ?? [])],
    });
  }
}

function addOnce(list: string[], item: string): void {
  if (!list.includes(item)) list.push(item);
}

function patternOf(pattern: string, type: number): FilterData['paths'][number] {
  return { pattern, type: new PatternMatcher(pattern, type).getType() as 0 };
}
