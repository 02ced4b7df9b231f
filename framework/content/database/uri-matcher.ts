import { IllegalArgumentException } from '../../os/exceptions';
import { Uri } from '../uri';

interface Branch {
  code: number;
  /** By segment, in the order added. */
  readonly children: Map<string, Branch>;
}

/** Sorts a provider's URIs into cases. In a path, `#` stands for a number and `*` for any segment. */
export class UriMatcher {
  static readonly NO_MATCH = -1;

  readonly #root: Branch;

  constructor(rootCode: number = UriMatcher.NO_MATCH) {
    this.#root = { code: rootCode, children: new Map() };
  }

  addURI(authority: string, path: string | null, code: number): void {
    if (code < 0)
      throw new IllegalArgumentException(`code ${code} is invalid: it must be positive`);
    let branch = this.#root;
    for (const segment of [authority, ...(path ?? '').split('/').filter(Boolean)]) {
      const child = branch.children.get(segment) ?? {
        code: UriMatcher.NO_MATCH,
        children: new Map(),
      };
      branch.children.set(segment, child);
      branch = child;
    }
    branch.code = code;
  }

  /** At each segment the first pattern that fits is taken, and as on Android there is no going back. */
  match(uri: Uri): number {
    const authority = uri.getAuthority();
    let branch: Branch | undefined = this.#root;
    for (const segment of [...(authority === null ? [] : [authority]), ...uri.getPathSegments()]) {
      const fits = (pattern: string): boolean =>
        pattern === '#' ? /^\d+$/.test(segment) : pattern === '*' || pattern === segment;
      const key: string | undefined = [...branch.children.keys()].find(fits);
      branch = key === undefined ? undefined : branch.children.get(key);
      if (!branch) return UriMatcher.NO_MATCH;
    }
    return branch.code;
  }
}

/** Works with URIs that end in a row's id. */
export class ContentUris {
  private constructor() {}

  static withAppendedId(base: Uri, id: number): Uri {
    return Uri.withAppendedPath(base, String(id));
  }

  /** -1 if the path is empty. */
  static parseId(uri: Uri): number {
    const last = uri.getLastPathSegment() ?? '-1';
    if (/^-?\d+$/.test(last)) return Number(last);
    throw new IllegalArgumentException(`${String(uri)} does not end in a number`);
  }
}
