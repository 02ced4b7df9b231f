import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import type { Manifest } from '../../content/pm/manifest';
import { messageOf } from '../../os/throwable';
import { unpack, writeTapk } from '../../protocol/tapk';
import { bundleClasses } from './bundle';
import { type Diagnostic, Diagnostics, PackError } from './diagnostics';
import { compileManifest } from './manifest';
import { findPackageName } from './package-name';
import { fieldsOf, rModule, writeR } from './r-module';
import { compileResources } from './resources';
import { Symbols } from './symbols';
import { readXml, type SourceElement } from './xml';
import { checkViews } from './xml-resource';

const MANIFEST = 'AndroidManifest.xml';

export interface PackOptions {
  /** Default: true. */
  readonly minify?: boolean;
  /** For a manifest that names none. */
  readonly packageName?: string;
}

export interface PackResult {
  readonly tapk: Uint8Array;
  readonly manifest: Manifest;
  readonly warnings: readonly Diagnostic[];
}

/**
 * Turns an app's folder into a `.tapk`, and writes its `gen/R.ts` on the way.
 * @throws PackError
 */
export async function pack(appDirectory: string, options: PackOptions = {}): Promise<PackResult> {
  const directory = findApp(path.resolve(appDirectory));
  const diagnostics = new Diagnostics();
  const symbols = new Symbols(diagnostics);
  const root = await readManifest(path.join(directory, MANIFEST), diagnostics);
  const packageName = root && (await findPackageName(root, options.packageName, diagnostics));
  const xmlResources = await compileResources(path.join(directory, 'res'), symbols);

  // Without a package name the rest is still checked, so that one run shows all that is wrong.
  const sources = { directory, packageName: packageName ?? 'app' };
  const { manifest, classes = [] } = root
    ? compileManifest(root, sources.packageName, symbols)
    : {};
  const views = xmlResources.flatMap((resource) => checkViews(resource, symbols, sources));
  symbols.check();
  const resources = symbols.toTable();
  const fields = fieldsOf(resources, symbols.styleables);
  if (!symbols.incomplete) await writeR(directory, fields, diagnostics);
  if (!packageName) throw new PackError(diagnostics.errors, diagnostics.warnings);

  const named = new Map(
    [...views, ...classes].map((reference) => [reference.className, reference]),
  );
  const bundle = await bundleClasses(
    {
      ...sources,
      classes: [...named.values()],
      minify: options.minify ?? true,
      rModule: rModule(
        realpathSync(directory),
        fields,
        symbols.incomplete ? new Diagnostics() : diagnostics,
      ),
    },
    diagnostics,
  );
  if (!manifest) throw new PackError(diagnostics.errors, diagnostics.warnings);
  const tapk = writeTapk({ manifest, resources, ...bundle, files: symbols.files });
  try {
    unpack(tapk);
  } catch (error) {
    diagnostics.error(
      { file: path.join(directory, MANIFEST), line: 1 },
      `a phone would refuse this app: ${messageOf(error)}`,
    );
    diagnostics.throwIfFailed();
  }
  return { tapk, manifest, warnings: diagnostics.warnings };
}

/** The folder that has the manifest: this one, or its `src/main` if it is an Android Studio module. */
function findApp(directory: string): string {
  const found = [directory, path.join(directory, 'src', 'main')].find((each) =>
    existsSync(path.join(each, MANIFEST)),
  );
  if (found) return found;
  const message = "there is no such file; an app's folder has its manifest at the top";
  throw new PackError([{ file: path.join(directory, MANIFEST), line: 1, message }]);
}

async function readManifest(
  file: string,
  diagnostics: Diagnostics,
): Promise<SourceElement | undefined> {
  const root = await readXml(file, diagnostics);
  if (!root || root.tag === 'manifest') return root;
  diagnostics.error(root, `the root element must be <manifest>, not <${root.tag}>`);
  return undefined;
}
