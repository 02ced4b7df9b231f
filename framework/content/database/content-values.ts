import { registerParcelable } from '../../os/parcel';

/** What one column of one row can hold. */
export type CellValue = string | number | boolean | Uint8Array | null;

/** The columns to write in an insert or an update. */
export class ContentValues {
  readonly #values: Map<string, CellValue>;

  /** Empty, a copy, or from an object: `new ContentValues({ title: 'Milk' })`. */
  constructor(source: ContentValues | Readonly<Record<string, CellValue>> = {}) {
    this.#values = new Map(
      source instanceof ContentValues ? source.#values : Object.entries(source),
    );
  }

  put(key: string, value: CellValue): void {
    this.#values.set(key, value);
  }

  putNull(key: string): void {
    this.put(key, null);
  }

  get(key: string): CellValue {
    return this.#values.get(key) ?? null;
  }

  getAsString(key: string): string | null {
    const value = this.get(key);
    return value === null ? null : String(value);
  }

  getAsInteger(key: string): number | null {
    const value = this.getAsDouble(key);
    return value === null ? null : Math.trunc(value);
  }

  getAsLong(key: string): number | null {
    return this.getAsInteger(key);
  }

  getAsDouble(key: string): number | null {
    const value = Number(this.get(key) ?? NaN);
    return Number.isNaN(value) ? null : value;
  }

  getAsBoolean(key: string): boolean | null {
    const value = this.get(key);
    return value === null ? null : value === 'true' || Boolean(Number(value));
  }

  containsKey(key: string): boolean {
    return this.#values.has(key);
  }

  keySet(): Set<string> {
    return new Set(this.#values.keys());
  }

  remove(key: string): void {
    this.#values.delete(key);
  }

  size(): number {
    return this.#values.size;
  }
}

registerParcelable('ContentValues', {
  type: ContentValues,
  flatten: (values) =>
    Object.fromEntries([...values.keySet()].map((key) => [key, values.get(key)])),
  restore: (values: Record<string, CellValue>) => new ContentValues(values),
});
