import { BadParcelableException } from './exceptions';
import { type Parcel, readParcel, registerParcelable } from './parcel';

/**
 * Named values that can travel to another process: an intent's extras, or saved state.
 *
 * A getter returns its default when the key is missing or holds another type. JavaScript has one
 * kind of number, so `getInt`, `getLong`, `getFloat` and `getDouble` read each other's values.
 */
export class Bundle {
  readonly #values: Map<string, unknown>;

  /** An empty bundle, or a shallow copy of `source`. */
  constructor(source?: Bundle | null) {
    this.#values = new Map(source ? source.#values : []);
  }

  size(): number {
    return this.#values.size;
  }

  isEmpty(): boolean {
    return this.#values.size === 0;
  }

  containsKey(key: string): boolean {
    return this.#values.has(key);
  }

  keySet(): Set<string> {
    return new Set(this.#values.keys());
  }

  get(key: string): unknown {
    return this.#values.get(key) ?? null;
  }

  remove(key: string): void {
    this.#values.delete(key);
  }

  clear(): void {
    this.#values.clear();
  }

  putAll(source: Bundle): void {
    for (const [key, value] of source.#values) this.#values.set(key, value);
  }

  putBoolean(key: string, value: boolean): void {
    this.#values.set(key, value);
  }

  getBoolean(key: string, defaultValue = false): boolean {
    return this.#read(key, isBoolean) ?? defaultValue;
  }

  putInt(key: string, value: number): void {
    this.#values.set(key, value);
  }

  getInt(key: string, defaultValue = 0): number {
    return this.#read(key, isNumber) ?? defaultValue;
  }

  putLong(key: string, value: number): void {
    this.#values.set(key, value);
  }

  getLong(key: string, defaultValue = 0): number {
    return this.#read(key, isNumber) ?? defaultValue;
  }

  putFloat(key: string, value: number): void {
    this.#values.set(key, value);
  }

  getFloat(key: string, defaultValue = 0): number {
    return this.#read(key, isNumber) ?? defaultValue;
  }

  putDouble(key: string, value: number): void {
    this.#values.set(key, value);
  }

  getDouble(key: string, defaultValue = 0): number {
    return this.#read(key, isNumber) ?? defaultValue;
  }

  putString(key: string, value: string | null): void {
    this.#values.set(key, value);
  }

  getString(key: string): string | null;
  getString(key: string, defaultValue: string): string;
  getString(key: string, defaultValue: string | null = null): string | null {
    return this.#read(key, isString) ?? defaultValue;
  }

  putCharSequence(key: string, value: string | null): void {
    this.#values.set(key, value);
  }

  getCharSequence(key: string): string | null;
  getCharSequence(key: string, defaultValue: string): string;
  getCharSequence(key: string, defaultValue: string | null = null): string | null {
    return this.#read(key, isString) ?? defaultValue;
  }

  putStringArray(key: string, value: readonly string[] | null): void {
    this.#values.set(key, value);
  }

  getStringArray(key: string): string[] | null {
    return this.#read(key, arrayOf(isString));
  }

  putStringArrayList(key: string, value: readonly string[] | null): void {
    this.#values.set(key, value);
  }

  getStringArrayList(key: string): string[] | null {
    return this.#read(key, arrayOf(isString));
  }

  putIntArray(key: string, value: readonly number[] | null): void {
    this.#values.set(key, value);
  }

  getIntArray(key: string): number[] | null {
    return this.#read(key, arrayOf(isNumber));
  }

  putIntegerArrayList(key: string, value: readonly number[] | null): void {
    this.#values.set(key, value);
  }

  getIntegerArrayList(key: string): number[] | null {
    return this.#read(key, arrayOf(isNumber));
  }

  putLongArray(key: string, value: readonly number[] | null): void {
    this.#values.set(key, value);
  }

  getLongArray(key: string): number[] | null {
    return this.#read(key, arrayOf(isNumber));
  }

  putFloatArray(key: string, value: readonly number[] | null): void {
    this.#values.set(key, value);
  }

  getFloatArray(key: string): number[] | null {
    return this.#read(key, arrayOf(isNumber));
  }

  putDoubleArray(key: string, value: readonly number[] | null): void {
    this.#values.set(key, value);
  }

  getDoubleArray(key: string): number[] | null {
    return this.#read(key, arrayOf(isNumber));
  }

  putBooleanArray(key: string, value: readonly boolean[] | null): void {
    this.#values.set(key, value);
  }

  getBooleanArray(key: string): boolean[] | null {
    return this.#read(key, arrayOf(isBoolean));
  }

  putByteArray(key: string, value: Uint8Array | null): void {
    this.#values.set(key, value);
  }

  getByteArray(key: string): Uint8Array | null {
    return this.#read(key, (value) => value instanceof Uint8Array);
  }

  putBundle(key: string, value: Bundle | null): void {
    this.#values.set(key, value);
  }

  getBundle(key: string): Bundle | null {
    return this.#read(key, (value) => value instanceof Bundle);
  }

  /** Stores an `Intent`, `Uri`, `ComponentName` or other framework value. */
  putParcelable(key: string, value: object | null): void {
    this.#values.set(key, value);
  }

  /** With `type`, a value of any other class reads as null. */
  getParcelable<T extends object>(key: string, type?: { readonly prototype: T }): T | null {
    return this.#read(key, (value): value is T =>
      type
        ? Object.prototype.isPrototypeOf.call(type.prototype, value as object)
        : typeof value === 'object',
    );
  }

  /** Stores plain data: objects, arrays, maps, sets and dates. It arrives without its methods. */
  putSerializable(key: string, value: unknown): void {
    this.#values.set(key, value);
  }

  getSerializable<T>(key: string): T | null {
    return this.get(key) as T | null;
  }

  toString(): string {
    const entries = [...this.#values].map(([key, value]) => `${key}=${String(value)}`);
    return `Bundle[{${entries.join(', ')}}]`;
  }

  #read<T>(key: string, is: (value: unknown) => value is T): T | null {
    const value = this.#values.get(key);
    return is(value) ? value : null;
  }
}

const isBoolean = (value: unknown): value is boolean => typeof value === 'boolean';
const isNumber = (value: unknown): value is number => typeof value === 'number';
const isString = (value: unknown): value is string => typeof value === 'string';

function arrayOf<T>(is: (item: unknown) => item is T): (value: unknown) => value is T[] {
  return (value): value is T[] => Array.isArray(value) && value.every(is);
}

registerParcelable('Bundle', {
  type: Bundle,
  flatten: (bundle) => [...bundle.keySet()].map((key) => [key, bundle.get(key)]),
  restore(entries: [string, unknown][]) {
    const bundle = new Bundle();
    for (const [key, value] of entries) bundle.putSerializable(key, value);
    return bundle;
  },
});

/** @internal */
export function bundleFromParcel(parcel: Parcel): Bundle {
  const value = readParcel(parcel);
  if (value instanceof Bundle) return value;
  throw new BadParcelableException('This parcel does not hold a Bundle');
}
