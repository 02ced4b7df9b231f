import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import * as v from 'valibot';
import { Manifest } from '../content/pm/manifest';
import { ResourceTable } from '../content/res/resource-table';
import { RuntimeException } from '../os/exceptions';
import { messageOf } from '../os/throwable';

// A .tapk is a zip of:
//   manifest.json    { format, manifest }: the format's version and the compiled manifest
//   resources.json   the compiled res/
//   classes.js       one function expression, (require, exports) => void, which sets
//                    exports.classes to the app's components by full class name
//   classes.js.map   its source map
//   res/…            bitmaps

export const TAPK_FORMAT = 1;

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

/** @throws InstallException */
export function readTapk(bytes: Uint8Array): Tapk {
  try {
    const entries = unzipSync(bytes);
    const text = (name: string): string => {
      const entry = entries[name];
      if (!entry) throw new Error(`it has no ${name}`);
      return strFromU8(entry);
    };
    const head = v.parse(
      v.object({ format: v.number(), manifest: v.unknown() }),
      JSON.parse(text('manifest.json')),
    );
    if (head.format !== TAPK_FORMAT) {
      throw new Error(`its format is ${head.format}, and this Tabdroid reads ${TAPK_FORMAT}`);
    }
    return {
      manifest: v.parse(Manifest, head.manifest),
      resources: v.parse(ResourceTable, JSON.parse(text('resources.json'))),
      code: text('classes.js'),
      sourceMap: text('classes.js.map'),
      files: new Map(Object.entries(entries).filter(([path]) => path.startsWith('res/'))),
    };
  } catch (cause) {
    throw new InstallException(
      `INSTALL_FAILED_INVALID_APK: this is not a usable .tapk: ${messageOf(cause)}`,
      { cause },
    );
  }
}
