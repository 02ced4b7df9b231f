import * as v from 'valibot';
import { aidl, call, oneway } from '../os/aidl';
import { BINDER_BUFFER_BYTES } from '../os/parcel';

/** Preferences and files together. Text counts two bytes a character. */
export const MAX_STORAGE_BYTES_PER_APP = 10 * 1024 * 1024;
export const MAX_FILES_PER_APP = 1000;

/** The name of a file, or of a set of preferences. */
export const FileName = v.pipe(v.string(), v.regex(/^[^/\0]{1,200}$/));

/** An array is a string set. */
export const PreferenceValue = v.union([
  v.string(),
  v.number(),
  v.nan(),
  v.boolean(),
  v.array(v.string()),
]);
export type PreferenceValue = v.InferOutput<typeof PreferenceValue>;

/** All of a package's preferences, by the name of the set and then by key. */
export type Preferences = Map<string, Map<string, PreferenceValue>>;

const FileBytes = v.pipe(v.instance(Uint8Array), v.maxLength(BINDER_BUFFER_BYTES));

/** A package's private storage. Which package is the port's to say, so no call names one. */
export const IStorage = aidl('storage', {
  /** The name of the set, whether to clear it first, and the changes. Null removes a key. */
  editPreferences: oneway(
    FileName,
    v.boolean(),
    v.array(v.tuple([v.string(), v.nullable(PreferenceValue)])),
  ),
  /** Answers once the edits since the last `sync` are stored: true, or false if any could not be. */
  sync: call().returns<boolean>(),
  readFile: call(FileName).returns<Uint8Array | null>(),
  /** The flag appends. Answers once stored, and throws if it cannot be. */
  writeFile: call(FileName, FileBytes, v.boolean()).returns(),
  deleteFile: call(FileName).returns<boolean>(),
  listFiles: call().returns<string[]>(),
});

/** What a preference counts against the limit. */
export function sizeOfPreference(key: string, value: PreferenceValue): number {
  const texts = [key, ...[value].flat().filter((item) => typeof item === 'string')];
  return texts.reduce((bytes, text) => bytes + 8 + 2 * text.length, 0);
}
