/** The most that one message from an app may hold, counted by {@link sizeOf}. */
export const MAX_MESSAGE_SIZE = 16 * 2 ** 20;

/** How far an app may get ahead of the process that reads its messages. */
export const MAX_BACKLOG = { messages: 50_000, size: 128 * 2 ** 20 } as const;

/** The backlog is measured once this much has come since the last time. */
const PROBE_INTERVAL = { messages: 1000, size: 4 * 2 ** 20 } as const;

const MAX_NESTING = 200;
const WORD = 8;

/**
 * A character or a byte counts one, and every value a word. The walk ends as soon as `room` is
 * used up, so a value that is circular, or that repeats one object a billion times, costs little.
 */
export function sizeOf(value: unknown, room = MAX_MESSAGE_SIZE, depth = 0): number {
  if (typeof value === 'string') return WORD + value.length;
  if (typeof value !== 'object' || value === null) return WORD;
  if (depth > MAX_NESTING) return Infinity;
  let size = WORD;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length && size <= room; index++)
      size += sizeOf(value[index], room - size, depth + 1);
  } else if (Object.getPrototypeOf(value) === Object.prototype) {
    for (const key in value) {
      size += key.length + sizeOf(value[key as never], room - size, depth + 1);
      if (size > room) break;
    }
  } else if (ArrayBuffer.isView(value)) size += value.byteLength;
  else if (value instanceof ArrayBuffer) size += value.byteLength;
  else if (value instanceof Map || value instanceof Set)
    size += sizeOf([...value], room, depth + 1);
  return size;
}

/**
 * Tells a flood from a burst. A fixed rate would be too low for a fast machine and never reached
 * on a slow one, and a port does not say how much waits in it. So the peer is now and then sent a
 * number to echo: all that arrives before the echo is its backlog.
 */
export class Backlog {
  #messages = 0;
  #size = 0;
  #awaited: number | null = null;

  constructor(private readonly probe: (nonce: number) => void) {}

  /** Counts a message. Returns what is wrong, if it is one too many. */
  add(size: number): string | undefined {
    this.#messages++;
    this.#size += size;
    const limit = this.#awaited === null ? PROBE_INTERVAL : MAX_BACKLOG;
    if (this.#messages <= limit.messages && this.#size <= limit.size) return undefined;
    if (this.#awaited !== null) {
      const amount =
        this.#messages > limit.messages ? `${limit.messages} messages` : `${limit.size} bytes`;
      return `flooded its port: more than ${amount} were waiting to be read`;
    }
    this.#messages = this.#size = 0;
    this.#awaited = Math.random();
    this.probe(this.#awaited);
    return undefined;
  }

  /** False if that is not the number that was sent. */
  echo(nonce: number): boolean {
    if (nonce !== this.#awaited) return false;
    this.#awaited = null;
    return true;
  }
}
