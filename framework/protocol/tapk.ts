import { strFromU8, strToU8, zipSync } from 'fflate';
import * as v from 'valibot';
import { Manifest } from '../content/pm/manifest';
import { ResourceTable } from '../content/res/resource-table';
import { RuntimeException } from '../os/exceptions';
import { messageOf } from '../os/throwable';
import { listZip } from './zip';

// A .tapk is a zip of:
//   manifest.json    { format, manifest }: the format's version and the compiled manifest
//   resources.json   the compiled res/
//   classes.js       one function expression, (require, exports) => void, which sets
//                    exports.classes to the app's components by full class name
//   classes.js.map   its source map
//   res/…            bitmaps

export const TAPK_FORMAT = 1;

const MEGABYTE = 2 ** 20;
export const MAX_TAPK_BYTES = 32 * MEGABYTE;
export const MAX_UNPACKED_BYTES = 96 * MEGABYTE;
/** Parsed JSON takes many times the memory of its text. */
export const MAX_JSON_BYTES = 16 * MEGABYTE;
export const MAX_TAPK_ENTRIES = 10_000;

export interface Tapk {
  readonly manifest: Manifest;
  readonly resources: ResourceTable;
  readonly code: string;
  readonly sourceMap: string;
  /** By path, such as `res/drawable/photo.png`. */
  readonly files: ReadonlyMap<string, Uint8Array>;
}

/** A package cannot be installed. The message starts with Android's code for the cause. */
export class InstallException extends RuntimeException {
  override name = 'InstallException';
}

/** A fixed date, so that the same app always packs to the same bytes. */
const ENTRY_DATE = new Date(2000, 0, 1);

export function writeTapk({ manifest, resources, code, sourceMap, files }: Tapk): Uint8Array {
  const entries = {
    'manifest.json': strToU8(JSON.stringify({ format: TAPK_FORMAT, manifest })),
    'resources.json': strToU8(JSON.stringify(resources)),
    'classes.js': strToU8(code),
    'classes.js.map': strToU8(sourceMap),
    ...Object.fromEntries(files),
  };
  return zipSync(entries, { mtime: ENTRY_DATE });
}

/** @throws InstallException, and nothing else, whatever the bytes */
export function readTapk(bytes: Uint8Array): Tapk {
  try {
    const entries = unpack(bytes);
    const text = (name: string): string => {
      const entry = entries.get(name);
      if (!entry) throw new Error(`it has no ${name}`);
      return strFromU8(entry);
    };
    const Head = v.object({ format: v.number(), manifest: v.unknown() });
    const head = check('manifest.json', Head, JSON.parse(text('manifest.json')));
    if (head.format !== TAPK_FORMAT) {
      throw new Error(`its format is ${head.format}, and this Tabdroid reads ${TAPK_FORMAT}`);
    }
    return {
      manifest: check('manifest.json', Manifest, head.manifest),
      resources: check('resources.json', ResourceTable, JSON.parse(text('resources.json'))),
      code: text('classes.js'),
      sourceMap: text('classes.js.map'),
      files: new Map([...entries].filter(([path]) => path.startsWith('res/'))),
    };
  } catch (cause) {
    throw new InstallException(
      `INSTALL_FAILED_INVALID_APK: this is not a usable .tapk: ${messageOf(cause).slice(0, 500)}`,
      { cause },
    );
  }
}

/** Unpacks an archive, if it is within the limits on size. */
export function unpack(bytes: Uint8Array): Map<string, Uint8Array> {
  const limit = (what: string, size: number, most: number): void => {
    if (size <= most) return;
    const megabytes = Math.ceil(size / MEGABYTE);
    throw new Error(
      `${what} is too large: ${megabytes} MB, and the limit is ${most / MEGABYTE} MB`,
    );
  };
  if (!ArrayBuffer.isView(bytes)) throw new Error('pass the bytes of the file, as a Uint8Array');
  limit('the package', bytes.length, MAX_TAPK_BYTES);
  const entries = listZip(bytes);
  if (entries.length > MAX_TAPK_ENTRIES)
    throw new Error(`it has ${entries.length} files, and the limit is ${MAX_TAPK_ENTRIES}`);
  const total = entries.reduce((sum, { size }) => sum + size, 0);
  limit('the unpacked package', total, MAX_UNPACKED_BYTES);
  for (const { name, size } of entries)
    if (name.endsWith('.json')) limit(name, size, MAX_JSON_BYTES);
  return new Map(entries.map((entry) => [entry.name, entry.read()]));
}

function check<T>(file: string, schema: v.GenericSchema<unknown, T>, value: unknown): T {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new Error(
    `${issue.message.slice(0, 200)}, in ${file} at ${v.getDotPath(issue) ?? 'the top'}`,
  );
}
