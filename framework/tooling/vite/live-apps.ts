import { createHash } from 'node:crypto';
import path from 'node:path';
import { messageOf } from '../../os/throwable';
import { readTapk, writeTapk } from '../../protocol/tapk';
import { type Diagnostic, PackError } from '../pack/diagnostics';
import { pack } from '../pack/pack';
import { appNamesIn, duplicatePackage, manifestOf } from './app-folders';
import { importedFiles } from './imported-files';

/** The last good pack of an app. */
export interface Packed {
  readonly package: string;
  readonly tapk: Uint8Array;
  readonly version: string;
  /** The source files in it, wherever they lie. */
  readonly sources: readonly string[];
}

/** One app's folder. While it has errors, its last good pack stays in service. */
export interface LiveApp {
  readonly packed?: Packed;
  readonly errors: readonly Diagnostic[];
  readonly warnings: readonly Diagnostic[];
  /** It packs, but another app has its package. */
  readonly isDuplicate?: boolean;
}

/** Keeps a folder of apps packed while their files change. */
export class LiveApps {
  /** By folder name. */
  readonly apps = new Map<string, LiveApp>();
  readonly #stale = new Set<string>();
  #work = Promise.resolve();

  /** @param onPacked hears of each try at an app, good or bad */
  constructor(
    private readonly root: string,
    private readonly onPacked: (name: string, app: LiveApp) => void,
  ) {}

  /** Notes that a file has changed. Returns whether that may matter to any app. */
  touch(file: string): boolean {
    const [name = '', ...inside] = path.relative(this.root, file).split(path.sep);
    const isInRoot = name !== '..' && !path.isAbsolute(name);
    if (isInRoot && inside[0] === 'gen') return false;
    const affected = [...this.apps]
      .filter(([, app]) => filesOf(app).includes(file))
      .map(([each]) => each);
    if (isInRoot) affected.push(name);
    for (const each of affected) this.#stale.add(each);
    return affected.length > 0;
  }

  /** Packs what is new or stale, and forgets what is gone. Calls take their turns. */
  refresh(): Promise<void> {
    const round = (): Promise<void> => this.#refresh();
    return (this.#work = this.#work.then(round, round));
  }

  async #refresh(): Promise<void> {
    const names = appNamesIn(this.root);
    for (const name of this.apps.keys()) if (!names.includes(name)) this.apps.delete(name);
    const due = names.filter((name) => this.#stale.has(name) || !this.apps.has(name));
    this.#stale.clear();
    // Any change may have freed the package that a duplicate wants.
    due.push(...names.filter((name) => this.apps.get(name)?.isDuplicate && !due.includes(name)));

    const results = await Promise.all(due.map((name) => packForDebugging(this.#folderOf(name))));
    for (const [index, name] of due.entries()) {
      const result = this.#unlessDuplicate(name, results[index] as LiveApp);
      const app = { packed: this.apps.get(name)?.packed, ...result };
      this.apps.set(name, app);
      this.onPacked(name, app);
    }
  }

  #unlessDuplicate(name: string, app: LiveApp): LiveApp {
    const wanted = app.packed?.package;
    const [other] =
      [...this.apps].find(([each, { packed }]) => each !== name && packed?.package === wanted) ??
      [];
    if (!wanted || !other) return app;
    const errors = [duplicatePackage(this.#folderOf(name), wanted, other)];
    return { errors, warnings: [], isDuplicate: true };
  }

  #folderOf(name: string): string {
    return path.join(this.root, name);
  }
}

/** The files whose change calls for a new pack, besides those in the app's own folder. */
export function filesOf({ packed, errors }: LiveApp): string[] {
  return [...(packed?.sources ?? []), ...errors.map(({ file }) => file)];
}

/** DevTools cannot fetch a source map for code in the sandbox, so the code carries its own. */
async function packForDebugging(folder: string): Promise<LiveApp> {
  try {
    const { tapk: plain, manifest, warnings } = await pack(folder, { minify: false });
    const parts = readTapk(plain);
    const map = Buffer.from(parts.sourceMap).toString('base64');
    const comment = ['//# sourceMappingURL', `data:application/json;base64,${map}`].join('=');
    const tapk = map ? writeTapk({ ...parts, code: `${parts.code}\n${comment}` }) : plain;
    const packed = {
      package: manifest.package,
      tapk,
      version: createHash('sha256').update(tapk).digest('hex').slice(0, 16),
      sources: await importedFiles(folder, parts.sourceMap),
    };
    return { packed, errors: [], warnings };
  } catch (error) {
    if (error instanceof PackError) return { errors: error.errors, warnings: error.warnings };
    // Such as a file that was deleted while it was being read.
    const errors = [{ file: manifestOf(folder), line: 1, message: messageOf(error) }];
    return { errors, warnings: [] };
  }
}
