import { compileAdvancedGlob, matchSimpleGlob } from './glob';

/** A pattern for a URI's path or scheme-specific part, as an intent filter holds it. */
export class PatternMatcher {
  static readonly PATTERN_LITERAL = 0;
  static readonly PATTERN_PREFIX = 1;
  /** `.` is any character, `*` repeats the one before, and `\` escapes. */
  static readonly PATTERN_SIMPLE_GLOB = 2;
  /** Also sets (`[a-z]`, `[^/]`), `+` and `{min,max}`. */
  static readonly PATTERN_ADVANCED_GLOB = 3;
  static readonly PATTERN_SUFFIX = 4;

  readonly #pattern: string;
  readonly #type: number;
  readonly #matches: (text: string) => boolean;

  /** @throws IllegalArgumentException if an advanced glob is malformed */
  constructor(pattern: string, type: number) {
    this.#pattern = pattern;
    this.#type = type;
    this.#matches = compile(pattern, type);
  }

  getPath(): string {
    return this.#pattern;
  }

  getType(): number {
    return this.#type;
  }

  match(text: string | null): boolean {
    return text !== null && this.#matches(text);
  }

  toString(): string {
    const kind = ['LITERAL', 'PREFIX', 'GLOB', 'ADVANCED', 'SUFFIX'][this.#type] ?? '?';
    return `PatternMatcher{${kind}: ${this.#pattern}}`;
  }
}

function compile(pattern: string, type: number): (text: string) => boolean {
  switch (type) {
    case PatternMatcher.PATTERN_LITERAL:
      return (text) => text === pattern;
    case PatternMatcher.PATTERN_PREFIX:
      return (text) => text.startsWith(pattern);
    case PatternMatcher.PATTERN_SUFFIX:
      return (text) => text.endsWith(pattern);
    case PatternMatcher.PATTERN_SIMPLE_GLOB:
      return (text) => matchSimpleGlob(pattern, text);
    case PatternMatcher.PATTERN_ADVANCED_GLOB:
      return compileAdvancedGlob(pattern);
    default:
      return () => false;
  }
}
