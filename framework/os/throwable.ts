import * as v from 'valibot';
import * as exceptions from './exceptions';

/** A thrown value and its causes, outermost first, in a form that crosses a port. */
export const Throwable = v.pipe(
  v.array(v.object({ name: v.string(), message: v.string(), stack: v.string() })),
  v.minLength(1),
);
export type Throwable = v.InferOutput<typeof Throwable>;

const MAX_CAUSES = 8;
const MAX_TEXT_LENGTH = 16_000;

export function toThrowable(thrown: unknown): Throwable {
  const chain: Throwable = [];
  let link = thrown;
  do {
    const { name, message, stack, cause } =
      link instanceof Error ? link : { name: 'Error', message: link, stack: '', cause: undefined };
    chain.push({ name: toText(name), message: toText(message), stack: toText(stack ?? '') });
    link = cause;
  } while (link !== undefined && chain.length < MAX_CAUSES);
  return chain;
}

function toText(value: unknown): string {
  try {
    return String(value).slice(0, MAX_TEXT_LENGTH);
  } catch {
    return '(a value that cannot be printed)';
  }
}

const TYPES = new Map<string, new (message: string, options?: ErrorOptions) => Error>(
  Object.entries({ ...exceptions, TypeError, RangeError }),
);

/** Rebuilds an error, as its own class where that is one of the framework's. */
export function fromThrowable([first, ...causes]: Throwable): Error {
  const { name = 'Error', message = '', stack = '' } = first ?? {};
  const Type = TYPES.get(name) ?? Error;
  const error = new Type(message, causes.length > 0 ? { cause: fromThrowable(causes) } : {});
  return Object.assign(error, { name, stack });
}

/** Prints as Java does: `Type: message`, the frames, then each cause. */
export function formatThrowable(throwable: Throwable): string {
  return throwable
    .map(({ name, message, stack }) => [`${name}: ${message}`, ...framesOf(stack)].join('\n'))
    .join('\nCaused by: ');
}

/** Chromium writes a frame as `at fn (place)`, Firefox and Safari as `fn@place`. */
function framesOf(stack: string): string[] {
  return stack.split('\n').flatMap((line) => {
    if (/^\s+at /.test(line)) return [`\t${line.trim()}`];
    const [, name, place] = /^([^\s@]*)@(.+:\d+:\d+)$/.exec(line) ?? [];
    return place ? [`\tat ${name || '<anonymous>'} (${place})`] : [];
  });
}

/** The message of whatever was thrown. */
export function messageOf(thrown: unknown): string {
  return toText(thrown instanceof Error ? thrown.message : thrown);
}
