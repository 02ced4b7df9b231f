import * as v from 'valibot';
import { IOException } from '../../os/exceptions';
import { BINDER_BUFFER_BYTES } from '../../os/parcel';
import {
  MAX_FILES_PER_APP,
  MAX_STORAGE_BYTES_PER_APP,
  type Preferences,
  PreferenceValue,
  sizeOfPreference,
} from '../../protocol/storage';
import { dataPrefix, type DeviceStore, type WriteOutcome } from './device-store';

const StoredPreferences = v.array(v.tuple([v.string(), PreferenceValue]));

/** One package's preferences and files, within its limits. */
export class AppData {
  readonly preferences: Preferences = new Map();
  readonly files = new Map<string, Uint8Array>();
  bytes = 0;
  readonly #prefix: string;

  constructor(
    private readonly store: DeviceStore,
    private readonly packageName: string,
  ) {
    this.#prefix = dataPrefix(packageName);
    for (const [name, entries] of this.#load('prefs/', StoredPreferences)) {
      this.preferences.set(name, new Map(entries));
      this.bytes += sizeOfAll(entries);
    }
    for (const [name, content] of this.#load('files/', v.instance(Uint8Array))) {
      this.files.set(name, content);
      this.bytes += content.length;
    }
  }

  /** @throws IOException, having changed nothing, if the edit does not fit */
  editPreferences(
    name: string,
    clear: boolean,
    edits: readonly [string, PreferenceValue | null][],
  ): Promise<WriteOutcome> {
    const values = this.preferences.get(name) ?? new Map<string, PreferenceValue>();
    const changes = [...new Map(edits)];
    const replaced = clear
      ? values
      : changes.map(([key]) => [key, values.get(key) ?? null] as const);
    this.#reserve(sizeOfAll(changes) - sizeOfAll(replaced), !this.preferences.has(name));
    if (clear) values.clear();
    for (const [key, value] of changes) {
      if (value === null) values.delete(key);
      else values.set(key, value);
    }
    this.preferences.set(name, values);
    return this.store.write(`${this.#prefix}prefs/${name}`, () => [...values]);
  }

  /** @throws IOException, having changed nothing, if the file does not fit */
  writeFile(name: string, bytes: Uint8Array, append: boolean): Promise<WriteOutcome> {
    const old = this.files.get(name);
    const head = (append && old) || new Uint8Array();
    if (head.length + bytes.length > BINDER_BUFFER_BYTES) {
      throw new IOException(
        `${name} would be larger than ${BINDER_BUFFER_BYTES} bytes, the most that a file may be`,
      );
    }
    // A copy, since a view of a larger buffer would bring all of that buffer along.
    const content = new Uint8Array(head.length + bytes.length);
    content.set(head);
    content.set(bytes, head.length);
    this.#reserve(content.length - (old?.length ?? 0), !old);
    this.files.set(name, content);
    return this.store.write(`${this.#prefix}files/${name}`, () => content);
  }

  async deleteFile(name: string): Promise<boolean> {
    this.bytes -= this.files.get(name)?.length ?? 0;
    return (
      this.files.delete(name) &&
      (await this.store.delete(`${this.#prefix}files/${name}`)) !== 'failed'
    );
  }

  #reserve(moreBytes: number, isNewFile: boolean): void {
    if (moreBytes > 0 && this.bytes + moreBytes > MAX_STORAGE_BYTES_PER_APP) {
      throw new IOException(
        `${this.packageName} would have more than ${MAX_STORAGE_BYTES_PER_APP} bytes, the most that an app may store`,
      );
    }
    if (isNewFile && this.files.size + this.preferences.size >= MAX_FILES_PER_APP) {
      throw new IOException(
        `${this.packageName} already has ${MAX_FILES_PER_APP} files, the most that an app may`,
      );
    }
    this.bytes += moreBytes;
  }

  #load<T>(folder: string, schema: v.GenericSchema<unknown, T>): [name: string, content: T][] {
    const prefix = this.#prefix + folder;
    return this.store.keys(prefix).flatMap((key): [string, T][] => {
      const content = this.store.take(key, schema);
      return content === undefined ? [] : [[key.slice(prefix.length), content]];
    });
  }
}

function sizeOfAll(entries: Iterable<readonly [string, PreferenceValue | null]>): number {
  return [...entries].reduce(
    (bytes, [key, value]) => bytes + (value === null ? 0 : sizeOfPreference(key, value)),
    0,
  );
}
