/** The most that one message from an app may hold, counted by {@link sizeOf}. */
export const MAX_MESSAGE_SIZE = 16 * 2 ** 20;

/** How far an app may get ahead of the process that reads its messages. */
export const MAX_BACKLOG = { messages: 50_000, size: 128 * 2 ** 20 } as const;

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
