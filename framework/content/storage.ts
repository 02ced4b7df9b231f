/** Runs after a key has changed. The key is null when all were cleared. */
export type OnSharedPreferenceChangeListener = (
  preferences: SharedPreferences,
  key: string | null,
) => unknown;

/**
 * A small set of named values that lasts until the app is cleared or uninstalled. Reads are
 * synchronous, and throw `ClassCastException` if the key holds another type.
 */
export interface SharedPreferences {
  getString(key: string, defaultValue: string): string;
  getString(key: string, defaultValue: string | null): string | null;
  getStringSet(key: string, defaultValue: Set<string>): Set<string>;
  getStringSet(key: string, defaultValue: Set<string> | null): Set<string> | null;
  getInt(key: string, defaultValue: number): number;
  getLong(key: string, defaultValue: number): number;
  getFloat(key: string, defaultValue: number): number;
  getBoolean(key: string, defaultValue: boolean): boolean;
  getAll(): Map<string, string | number | boolean | Set<string>>;
  contains(key: string): boolean;
  edit(): SharedPreferencesEditor;
  registerOnSharedPreferenceChangeListener(listener: OnSharedPreferenceChangeListener): void;
  unregisterOnSharedPreferenceChangeListener(listener: OnSharedPreferenceChangeListener): void;
}

/** Gathers changes, which take effect together at `apply` or `commit`. Putting null removes a key. */
export interface SharedPreferencesEditor {
  putString(key: string, value: string | null): this;
  putStringSet(key: string, value: Iterable<string> | null): this;
  putInt(key: string, value: number): this;
  putLong(key: string, value: number): this;
  putFloat(key: string, value: number): this;
  putBoolean(key: string, value: boolean): this;
  remove(key: string): this;
  /** Removes every key, before this editor's other changes, wherever in the chain it stands. */
  clear(): this;
  /** Changes the values now, and stores them behind. A stop waits for that. */
  apply(): void;
  /** As `apply`, and resolves once the values are stored: with false if they could not be. */
  commit(): Promise<boolean>;
}

/** A private file that is open for reading. Both methods reject with `FileNotFoundException`. */
export interface FileInputStream {
  readAllBytes(): Promise<Uint8Array>;
  /** As UTF-8. */
  readText(): Promise<string>;
}

/** A private file that is open for writing. Nothing changes until `close`. */
export interface FileOutputStream {
  /** Text is written as UTF-8. */
  write(data: Uint8Array | string): this;
  /** Resolves once the file is stored, and rejects with `IOException` if it cannot be. */
  close(): Promise<void>;
}
