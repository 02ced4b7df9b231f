import { registerParcelable } from '../os/parcel';

/** RFC 3986's split into parts, except that Android ends a scheme at the first colon anywhere. */
const PARTS = /^(?:([^:]*):)?((?:\/\/([^/\\?#]*))?([^?#]*)(?:\?([^#]*))?)(?:#(.*))?$/s;

interface EncodedParts {
  scheme: string | null;
  /** Set for a URI with no hierarchy, such as `mailto:a@b`. The next three are then null. */
  opaquePart: string | null;
  authority: string | null;
  path: string | null;
  query: string | null;
  fragment: string | null;
}

/**
 * An immutable URI. As on Android, parsing never fails and nothing is normalised, which is why
 * this does not build on `URL`.
 */
export class Uri {
  static readonly EMPTY: Uri = new Uri('');

  static get Builder(): typeof UriBuilder {
    return UriBuilder;
  }

  readonly #text: string;
  readonly #schemeSpecificPart: string;
  readonly #parts: EncodedParts;

  /** @internal */
  constructor(text: string) {
    const [, scheme = null, ssp = '', authority = null, path = '', query = null, fragment = null] =
      PARTS.exec(text) ?? [];
    this.#text = text;
    this.#schemeSpecificPart = ssp;
    this.#parts =
      scheme !== null && !ssp.startsWith('/')
        ? { scheme, opaquePart: ssp, authority: null, path: null, query: null, fragment }
        : { scheme, opaquePart: null, authority, path, query, fragment };
  }

  static parse(text: string): Uri {
    return new Uri(text);
  }

  /** An opaque URI, such as `tel:555`, from parts that are not yet encoded. */
  static fromParts(scheme: string, schemeSpecificPart: string, fragment: string | null): Uri {
    return new UriBuilder()
      .scheme(scheme)
      .opaquePart(schemeSpecificPart)
      .fragment(fragment)
      .build();
  }

  static withAppendedPath(base: Uri, encodedSegment: string): Uri {
    return base.buildUpon().appendEncodedPath(encodedSegment).build();
  }

  /** Escapes all but letters, digits, `_-!.~'()*` and the characters in `allow`. */
  static encode(text: string, allow = ''): string {
    return text.replace(/[^\w\-!.~'()*]/gu, (char) =>
      allow.includes(char) ? char : Array.from(new TextEncoder().encode(char), escapeByte).join(''),
    );
  }

  /** Undoes `%` escapes. Bytes that are not UTF-8 become U+FFFD. */
  static decode(text: string): string {
    return text.replace(/(?:%[0-9a-f]{2})+/gi, (run) =>
      new TextDecoder().decode(
        Uint8Array.from(run.slice(1).split('%'), (hex) => parseInt(hex, 16)),
      ),
    );
  }

  getScheme(): string | null {
    return this.#parts.scheme;
  }

  getSchemeSpecificPart(): string {
    return Uri.decode(this.#schemeSpecificPart);
  }

  getEncodedSchemeSpecificPart(): string {
    return this.#schemeSpecificPart;
  }

  getAuthority(): string | null {
    return decoded(this.#parts.authority);
  }

  getEncodedAuthority(): string | null {
    return this.#parts.authority;
  }

  getUserInfo(): string | null {
    return decoded(/^(.*)@/s.exec(this.#parts.authority ?? '')?.[1] ?? null);
  }

  getHost(): string | null {
    return decoded(this.#parts.authority?.replace(/^.*@/s, '').replace(/:\d*$/, '') ?? null);
  }

  /** The port, or -1. */
  getPort(): number {
    return Number(/:(\d+)$/.exec(this.#parts.authority ?? '')?.[1] ?? -1);
  }

  getPath(): string | null {
    return decoded(this.#parts.path);
  }

  getEncodedPath(): string | null {
    return this.#parts.path;
  }

  getPathSegments(): string[] {
    return (this.#parts.path ?? '').split('/').filter(Boolean).map(Uri.decode);
  }

  getLastPathSegment(): string | null {
    return this.getPathSegments().at(-1) ?? null;
  }

  getQuery(): string | null {
    return decoded(this.#parts.query);
  }

  getEncodedQuery(): string | null {
    return this.#parts.query;
  }

  getQueryParameter(name: string): string | null {
    const value = this.#parameters().find(([key]) => key === name)?.[1];
    return decoded(value?.replaceAll('+', ' ') ?? null);
  }

  getQueryParameters(name: string): string[] {
    return this.#parameters().flatMap(([key, value]) => (key === name ? [Uri.decode(value)] : []));
  }

  getQueryParameterNames(): Set<string> {
    return new Set(this.#parameters().map(([key]) => key));
  }

  /** Any value but `false` and `0` is true. */
  getBooleanQueryParameter(name: string, defaultValue: boolean): boolean {
    const value = this.getQueryParameter(name)?.toLowerCase();
    return value === undefined ? defaultValue : value !== 'false' && value !== '0';
  }

  getFragment(): string | null {
    return decoded(this.#parts.fragment);
  }

  getEncodedFragment(): string | null {
    return this.#parts.fragment;
  }

  isOpaque(): boolean {
    return this.#parts.opaquePart !== null;
  }

  isHierarchical(): boolean {
    return !this.isOpaque();
  }

  isAbsolute(): boolean {
    return this.#parts.scheme !== null;
  }

  isRelative(): boolean {
    return !this.isAbsolute();
  }

  /** The same URI with its scheme in lower case. Filters match schemes by case. */
  normalizeScheme(): Uri {
    const { scheme } = this.#parts;
    return scheme ? new Uri(scheme.toLowerCase() + this.#text.slice(scheme.length)) : this;
  }

  buildUpon(): UriBuilder {
    return new UriBuilder().copy(this.#parts);
  }

  equals(other: unknown): boolean {
    return other instanceof Uri && other.#text === this.#text;
  }

  toString(): string {
    return this.#text;
  }

  #parameters(): [name: string, encodedValue: string][] {
    return (this.#parts.query?.split('&') ?? []).map((pair) => {
      const [name = '', ...value] = pair.split('=');
      return [Uri.decode(name), value.join('=')];
    });
  }
}

/** Builds a {@link Uri} from parts. Also known as `Uri.Builder`. */
export class UriBuilder {
  #parts: Partial<EncodedParts> = {};

  /** @internal */
  copy(parts: Partial<EncodedParts>): this {
    this.#parts = { ...this.#parts, ...parts };
    return this;
  }

  scheme(scheme: string | null): this {
    return this.copy({ scheme });
  }

  opaquePart(part: string): this {
    return this.copy({ opaquePart: Uri.encode(part) });
  }

  authority(authority: string | null): this {
    return this.encodedAuthority(authority && Uri.encode(authority));
  }

  encodedAuthority(authority: string | null): this {
    return this.copy({ authority, opaquePart: null });
  }

  path(path: string | null): this {
    return this.encodedPath(path && Uri.encode(path, '/'));
  }

  encodedPath(path: string | null): this {
    return this.copy({ path, opaquePart: null });
  }

  appendPath(segment: string): this {
    return this.appendEncodedPath(Uri.encode(segment));
  }

  appendEncodedPath(segment: string): this {
    return this.encodedPath(`${this.#parts.path?.replace(/\/$/, '') ?? ''}/${segment}`);
  }

  encodedQuery(query: string | null): this {
    return this.copy({ query, opaquePart: null });
  }

  appendQueryParameter(name: string, value: string): this {
    const pair = `${Uri.encode(name)}=${Uri.encode(value)}`;
    return this.encodedQuery(this.#parts.query ? `${this.#parts.query}&${pair}` : pair);
  }

  clearQuery(): this {
    return this.encodedQuery(null);
  }

  fragment(fragment: string | null): this {
    return this.copy({ fragment: fragment && Uri.encode(fragment) });
  }

  build(): Uri {
    return new Uri(this.toString());
  }

  toString(): string {
    const { scheme, opaquePart, authority, path, query, fragment } = this.#parts;
    const rooted = path && (scheme || authority) && !path.startsWith('/') ? `/${path}` : path;
    const hierarchy = [
      typeof authority === 'string' && `//${authority}`,
      rooted,
      query && `?${query}`,
    ];
    return [
      scheme && `${scheme}:`,
      ...(opaquePart ? [opaquePart] : hierarchy),
      fragment && `#${fragment}`,
    ]
      .filter(Boolean)
      .join('');
  }
}

function decoded(text: string | null): string | null {
  return text === null ? null : Uri.decode(text);
}

function escapeByte(byte: number): string {
  return `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
}

registerParcelable('Uri', {
  type: Uri,
  flatten: (uri) => uri.toString(),
  restore: (text: string) => Uri.parse(text),
});
