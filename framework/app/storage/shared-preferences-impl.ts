import type {
  OnSharedPreferenceChangeListener,
  SharedPreferences,
  SharedPreferencesEditor,
} from '../../content/storage';
import {
  ClassCastException,
  IllegalArgumentException,
  TransactionTooLargeException,
} from '../../os/exceptions';
import { BINDER_BUFFER_BYTES } from '../../os/parcel';
import { type PreferenceValue, sizeOfPreference } from '../../protocol/storage';

type Changes = [key: string, value: PreferenceValue | null][];

/** Where a set of preferences sends its changes. */
export interface PreferenceWriter {
  write(clear: boolean, changes: Changes): void;
  sync(): Promise<boolean>;
}

/** The values came before `bindApplication`, so reading never waits. */
export class SharedPreferencesImpl implements SharedPreferences {
  readonly #listeners = new Set<OnSharedPreferenceChangeListener>();

  constructor(
    private readonly values: Map<string, PreferenceValue>,
    private readonly writer: PreferenceWriter,
  ) {}

  getString<D>(key: string, defaultValue: D): string | D {
    return this.#read<string>(key, 'string') ?? defaultValue;
  }

  getStringSet<D>(key: string, defaultValue: D): Set<string> | D {
    const items = this.#read<string[]>(key, 'string set');
    return items ? new Set(items) : defaultValue;
  }

  getInt(key: string, defaultValue: number): number {
    return this.#read<number>(key, 'number') ?? defaultValue;
  }

  getLong(key: string, defaultValue: number): number {
    return this.getInt(key, defaultValue);
  }

  getFloat(key: string, defaultValue: number): number {
    return this.getInt(key, defaultValue);
  }

  getBoolean(key: string, defaultValue: boolean): boolean {
    return this.#read<boolean>(key, 'boolean') ?? defaultValue;
  }

  getAll(): ReturnType<SharedPreferences['getAll']> {
    return new Map(
      [...this.values].map(([key, value]) => [key, Array.isArray(value) ? new Set(value) : value]),
    );
  }

  contains(key: string): boolean {
    return this.values.has(key);
  }

  edit(): SharedPreferencesEditor {
    return new Editor((clear, changes) => this.#apply(clear, changes), this.writer);
  }

  registerOnSharedPreferenceChangeListener(listener: OnSharedPreferenceChangeListener): void {
    this.#listeners.add(listener);
  }

  unregisterOnSharedPreferenceChangeListener(listener: OnSharedPreferenceChangeListener): void {
    this.#listeners.delete(listener);
  }

  #read<T extends PreferenceValue>(key: string, type: string): T | undefined {
    const value = this.values.get(key);
    if (value === undefined || typeOf(value) === type) return value as T | undefined;
    throw new ClassCastException(
      `The preference "${key}" is a ${typeOf(value)}, and was read as a ${type}`,
    );
  }

  #apply(clear: boolean, changes: Changes): void {
    const { values } = this;
    const bytes = changes.reduce(
      (sum, [key, value]) => sum + sizeOfPreference(key, value ?? false),
      0,
    );
    if (bytes > BINDER_BUFFER_BYTES) {
      throw new TransactionTooLargeException(
        `This edit is ${bytes} bytes, and one edit of preferences must fit in ${BINDER_BUFFER_BYTES}`,
      );
    }
    if (clear) values.clear();
    const changed = changes.filter(
      ([key, value]) => JSON.stringify(values.get(key) ?? null) !== JSON.stringify(value),
    );
    for (const [key, value] of changes) {
      if (value === null) values.delete(key);
      else values.set(key, value);
    }
    // Unchanged values go too: they may be ones that an earlier write failed to store.
    this.writer.write(clear, changes);
    for (const key of [...(clear ? [null] : []), ...changed.map(([name]) => name).reverse()]) {
      for (const listener of [...this.#listeners]) listener(this, key);
    }
  }
}

class Editor implements SharedPreferencesEditor {
  readonly #changes = new Map<string, PreferenceValue | null>();
  #clear = false;

  constructor(
    private readonly submit: (clear: boolean, changes: Changes) => void,
    private readonly writer: PreferenceWriter,
  ) {}

  putString(key: string, value: string | null): this {
    return this.#put(key, value ?? null, 'string');
  }

  putStringSet(key: string, value: Iterable<string> | null): this {
    return this.#put(key, value ? [...new Set(Array.from(value, String))] : null, 'string set');
  }

  putInt(key: string, value: number): this {
    return this.#put(key, value, 'number');
  }

  putLong(key: string, value: number): this {
    return this.putInt(key, value);
  }

  putFloat(key: string, value: number): this {
    return this.putInt(key, value);
  }

  putBoolean(key: string, value: boolean): this {
    return this.#put(key, value, 'boolean');
  }

  remove(key: string): this {
    return this.putString(key, null);
  }

  clear(): this {
    this.#clear = true;
    return this;
  }

  apply(): void {
    const [clear, changes] = [this.#clear, [...this.#changes]];
    this.#clear = false;
    this.#changes.clear();
    this.submit(clear, changes);
  }

  commit(): Promise<boolean> {
    this.apply();
    return this.writer.sync();
  }

  #put(key: string, value: PreferenceValue | null, type: string): this {
    if (value !== null && typeOf(value) !== type) {
      throw new IllegalArgumentException(
        `The preference "${key}" was put as a ${type}, but is a ${typeOf(value)}`,
      );
    }
    this.#changes.set(String(key), value);
    return this;
  }
}

function typeOf(value: PreferenceValue): string {
  return Array.isArray(value) ? 'string set' : typeof value;
}
