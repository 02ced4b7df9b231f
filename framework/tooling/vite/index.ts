/**
 * The Vite plugin that packs and serves a folder of apps.
 *
 * @packageDocumentation
 */
import { existsSync } from 'node:fs';
import path from 'node:path';
import { normalizePath, type Plugin, type Rolldown } from 'vite';
import { ownPackage } from '../own-package';
import { formatDiagnostic, PackError } from '../pack/diagnostics';
import { pack } from '../pack/pack';
import { appNamesIn, duplicatePackage } from './app-folders';
import { EditLoop } from './edit-loop';

/** The options of {@link tabdroid}. */
export interface TabdroidOptions {
  /** The folder that holds one folder for each app, from Vite's root. Default: `apps`. */
  readonly apps?: string;
  /** The names of the folders whose apps are trusted with `signature` permissions. */
  readonly system?: readonly string[];
}

const MODULE = 'virtual:tabdroid/apps';
const MODULE_ID = `\0${MODULE}`;

/**
 * Packs each app in a folder, and lists them in the module `virtual:tabdroid/apps`. In development,
 * an app whose files change is reinstalled on the page's phones, and keeps its place and state.
 */
export function tabdroid({ apps = 'apps', system = [] }: TabdroidOptions = {}): Plugin {
  let root: string;
  let editLoop: EditLoop | undefined;

  return {
    name: 'tabdroid',
    // It is bundled already, and finds its worker and its sandbox beside its own script.
    config: () => ({ optimizeDeps: { exclude: ['tabdroid'] } }),
    configResolved: (config) => void (root = path.resolve(config.root, apps)),
    configureServer(server) {
      // A linked copy lies outside the project, and Vite would refuse to serve its worker.
      server.config.server.fs.allow.push(
        normalizePath(path.join(ownPackage().directory, 'dist/lib')),
      );
      editLoop = new EditLoop(server, { root, system, moduleId: MODULE_ID });
    },
    closeBundle: () => editLoop?.stop(),
    resolveId: (id) => (id === MODULE ? MODULE_ID : null),
    load(id) {
      if (id !== MODULE_ID) return null;
      if (!existsSync(root))
        this.warn(`There are no apps, since ${root} does not exist. Check the option "apps".`);
      return editLoop ? editLoop.moduleSource() : emitApps(this, root, system);
    },
  };
}

/** Packs every app into the build. Returns the source of the module that lists them. */
async function emitApps(
  context: Rolldown.PluginContext,
  root: string,
  system: readonly string[],
): Promise<string> {
  const packing = appNamesIn(root).map(async (name) => {
    const result = await pack(path.join(root, name)).catch((error: unknown) => {
      if (error instanceof PackError) return error;
      throw error;
    });
    return { name, result };
  });
  const owners = new Map<string, string>();
  const errors = [];
  const entries = [];
  for (const { name, result } of await Promise.all(packing)) {
    for (const warning of result.warnings) context.warn(formatDiagnostic(warning, 'warning'));
    if (result instanceof PackError) {
      errors.push(...result.errors);
      continue;
    }
    const { package: packageName } = result.manifest;
    const owner = owners.get(packageName);
    if (owner) errors.push(duplicatePackage(path.join(root, name), packageName, owner));
    owners.set(packageName, name);

    const fields = JSON.stringify({ name, package: packageName, system: system.includes(name) });
    const file = context.emitFile({ type: 'asset', name: `${name}.tapk`, source: result.tapk });
    entries.push(`{ ...${fields}, url: import.meta.ROLLUP_FILE_URL_${file} }`);
  }
  // A stack would be the plugin's, and would bury the lines that are the app's.
  if (errors.length > 0) context.error({ message: new PackError(errors).message, stack: '' });
  return `export default [${entries.join(', ')}];`;
}
