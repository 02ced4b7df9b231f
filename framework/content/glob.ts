import { IllegalArgumentException } from '../os/exceptions';

// Android's two glob languages look like regular expressions, but neither ever backtracks, so
// `.*b` does not match "abab". Filters depend on that, and it keeps matching linear.

/** One character of a simple glob, and whether a `*` follows it. */
interface SimpleToken {
  readonly char: string;
  readonly escaped: boolean;
  readonly starred: boolean;
}

/** `android:pathPattern`: `.` is any character, `*` repeats the one before, `\` escapes. */
export function matchSimpleGlob(pattern: string, text: string): boolean {
  let at = 0;
  let rest = pattern;
  while (rest !== '' && at < text.length) {
    const { char, escaped, starred } = firstToken(rest);
    rest = rest.slice(1 + Number(escaped) + Number(starred));
    if (!starred) {
      // Android lets even an escaped dot stand for any character here.
      if (char !== '.' && text[at] !== char) return false;
      at++;
    } else if (char !== '.' || escaped) {
      while (text[at] === char) at++;
    } else {
      // `.*` runs up to the first occurrence of the next character, taken literally.
      if (rest === '') return true;
      const stop = firstToken(rest);
      rest = rest.slice(1 + Number(stop.escaped));
      at = text.indexOf(stop.char, at) + 1;
      if (at === 0) return false;
    }
  }
  return rest === '.*' || (rest === '' && at >= text.length);
}

function firstToken(pattern: string): SimpleToken {
  const escaped = pattern.startsWith('\\');
  const index = Number(escaped);
  return { char: pattern[index] ?? '\0', escaped, starred: pattern[index + 1] === '*' };
}

/** One term of an advanced glob: a set of characters, and how many of them to take. */
interface Term {
  readonly accepts: (char: string) => boolean;
  readonly min: number;
  readonly max: number;
}

const MAX_ADVANCED_GLOB_LENGTH = 2048;
const TERM = /(\[(?:\\[^]|[^\]\\])*\]|\\[^]|[^[\\*+{])(\*|\+|\{[^}]*\})?/y;

/**
 * `android:pathAdvancedPattern`: adds sets (`[a-z]`, `[^/]`), `+` and `{min,max}`.
 * @throws IllegalArgumentException if the pattern is malformed
 */
export function compileAdvancedGlob(pattern: string): (text: string) => boolean {
  const refuse = (cause: string): never => {
    throw new IllegalArgumentException(`The pattern "${pattern.slice(0, 80)}" is bad: ${cause}`);
  };
  if (pattern.length > MAX_ADVANCED_GLOB_LENGTH) refuse('it is too long');

  const terms: Term[] = [];
  for (let at = 0; at < pattern.length; at = TERM.lastIndex) {
    TERM.lastIndex = at;
    const [, atom = '', repeat] = TERM.exec(pattern) ?? refuse(faultAt(pattern[at]));
    if (atom === '[]' || atom === '[^]') refuse('a set has no characters');
    const [min, max] = boundsOf(repeat) ?? refuse(`${repeat} is not a range such as {1,3}`);
    terms.push({ accepts: acceptorOf(atom), min, max });
  }

  return (text) => {
    let at = 0;
    for (const { accepts, min, max } of terms) {
      const start = at;
      while (at < text.length && at - start < max && accepts(text.charAt(at))) at++;
      if (at - start < min) return false;
    }
    return at === text.length;
  };
}

function faultAt(char: string | undefined): string {
  if (char === '[') return 'a set is not closed with ]';
  if (char === '\\') return 'it ends in an escape';
  return `${char} must follow a character or a set, and { must be closed`;
}

function boundsOf(repeat: string | undefined): [min: number, max: number] | null {
  if (repeat === undefined) return [1, 1];
  if (repeat === '*') return [0, Infinity];
  if (repeat === '+') return [1, Infinity];
  const [, least, comma, most] = /^\{(\d+)(,?)(\d*)\}$/.exec(repeat) ?? [];
  const min = Number(least);
  const max = comma ? Number(most || Infinity) : min;
  return min <= max ? [min, max] : null;
}

function acceptorOf(atom: string): (char: string) => boolean {
  if (atom === '.') return () => true;
  if (!atom.startsWith('[')) return (char) => char === atom.at(-1);
  const inverse = atom[1] === '^';
  const body = atom.slice(inverse ? 2 : 1, -1);
  const ranges = [...body.matchAll(/\\?([^])(?:-\\?([^]))?/g)];
  return (char) =>
    ranges.some(([, low = '', high = low]) => low <= char && char <= high) !== inverse;
}
