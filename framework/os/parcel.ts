import { BadParcelableException, TransactionTooLargeException } from './exceptions';

/** The size of Android's Binder buffer. */
export const BINDER_BUFFER_BYTES = 1_040_384;

/** The longest that a parcel's text may be. JSON can take more room than Android's format. */
export const MAX_PARCEL_LENGTH = 4 * BINDER_BUFFER_BYTES;

const MAX_DEPTH = 100;

/**
 * Values flattened to text. As on Android, system_server passes extras and saved state along
 * without opening them, so only their length needs checking there.
 */
export type Parcel = string;

/** How a framework class is written to a parcel and read back. */
interface Creator<T> {
  readonly type: { readonly prototype: T } & (abstract new (...args: never[]) => unknown);
  flatten(value: T): unknown;
  restore(flat: never): T;
}

const creators = new Map<string, Creator<unknown>>();

/** Lets instances of a class travel in a `Bundle`. The name is stored, so it must never change. */
export function registerParcelable<T>(name: string, creator: Creator<T>): void {
  creators.set(name, creator);
}

registerParcelable<Map<unknown, unknown>>('Map', {
  type: Map,
  flatten: (map) => [...map],
  restore: (entries: [unknown, unknown][]) => new Map(entries),
});
registerParcelable<Set<unknown>>('Set', {
  type: Set,
  flatten: (set) => [...set],
  restore: (items: unknown[]) => new Set(items),
});
registerParcelable('Date', {
  type: Date,
  flatten: (date) => date.getTime(),
  restore: (time: number) => new Date(time),
});

/**
 * Flattens a value. Whatever JSON cannot say, arrays included, becomes `[tag, content]`.
 * @param what names the value in an error
 */
export function writeParcel(value: unknown, what: string): Parcel {
  let bytes = 0;

  function flatten(item: unknown, depth: number): unknown {
    if (depth > MAX_DEPTH) {
      throw new BadParcelableException(`Cannot parcel ${what}: it is circular or nested too deep`);
    }
    const inner = (child: unknown): unknown => flatten(child, depth + 1);
    // Android's sizes: a word for each value, and two bytes for each character.
    bytes += typeof item === 'string' ? 4 + 2 * item.length : 4;
    if (item === null || item === undefined) return null;
    if (typeof item === 'string' || typeof item === 'boolean') return item;
    if (typeof item === 'number') return Number.isFinite(item) ? item : ['number', String(item)];
    if (typeof item === 'bigint') return ['bigint', String(item)];
    if (Array.isArray(item)) return ['array', Array.from(item, inner)];
    if (item instanceof Uint8Array) {
      bytes += item.length;
      return ['bytes', btoa(Array.from(item, (byte) => String.fromCharCode(byte)).join(''))];
    }
    for (const [name, creator] of creators) {
      if (item instanceof creator.type) return [name, inner(creator.flatten(item))];
    }
    if (typeof item === 'object') return mapValues(item, inner);
    throw new BadParcelableException(`Cannot parcel ${what}: it holds a ${typeof item}`);
  }

  const parcel = JSON.stringify(flatten(value, 0));
  if (bytes > BINDER_BUFFER_BYTES || parcel.length > MAX_PARCEL_LENGTH) {
    throw new TransactionTooLargeException(
      `data parcel size ${Math.max(bytes, parcel.length)} bytes: ${what} must fit in ` +
        `${BINDER_BUFFER_BYTES} bytes. Keep large data in a file, and pass its name.`,
    );
  }
  return parcel;
}

export function readParcel(parcel: Parcel): unknown {
  try {
    return restore(JSON.parse(parcel));
  } catch (cause) {
    throw new BadParcelableException('This parcel is damaged', { cause });
  }
}

function restore(flat: unknown): unknown {
  if (typeof flat !== 'object' || flat === null) return flat;
  if (!Array.isArray(flat)) return mapValues(flat, restore);
  const [tag, content] = flat as [string, never];
  switch (tag) {
    case 'number':
      return Number(content);
    case 'bigint':
      return BigInt(content);
    case 'array':
      return (content as unknown[]).map(restore);
    case 'bytes':
      return Uint8Array.from(atob(content), (char) => char.charCodeAt(0));
  }
  const creator = creators.get(tag);
  if (!creator) throw new TypeError(`Unknown type ${tag}`);
  return creator.restore(restore(content) as never);
}

function mapValues(object: object, map: (value: unknown) => unknown): object {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));
}
