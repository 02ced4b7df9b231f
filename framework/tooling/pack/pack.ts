import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Manifest } from '../../content/pm/manifest';
import { writeTapk } from '../../protocol/tapk';
import { bundleClasses } from './bundle';
import { type Diagnostic, Diagnostics, PackError } from './diagnostics';
import { compileManifest } from './manifest';
import { compileResources, generateR } from './resources';
import { readXml } from './xml';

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
export async function pack(
  appDirectory: string,
  { minify = true }: PackOptions = {},
): Promise<PackResult> {
  const directory = path.resolve(appDirectory);
  const manifestFile = path.join(directory, 'AndroidManifest.xml');
  if (!existsSync(manifestFile)) {
    throw new PackError([
      {
        file: manifestFile,
        line: 1,
        message: "there is no such file; an app's folder has its manifest at the top",
      },
    ]);
  }
  const diagnostics = new Diagnostics();
  const { manifest, classes } = compileManifest(await readXml(manifestFile), diagnostics);
  const resources = await compileResources(path.join(directory, 'res'));
  await writeIfChanged(path.join(directory, 'gen', 'R.ts'), generateR(resources));
  const bundle = await bundleClasses(
    { directory, packageName: manifest.package, classes, minify },
    diagnostics,
  );
  const tapk = writeTapk({ manifest, resources, ...bundle, files: new Map() });
  return { tapk, manifest, warnings: diagnostics.warnings };
}

/** Leaves an unchanged file alone, so that nothing that watches it wakes. */
async function writeIfChanged(file: string, text: string): Promise<void> {
  if ((await readFile(file, 'utf8').catch(() => null)) === text) return;
  await mkdir(path.dirname(file), { recursive: true });
  await writeFile(file, text);
}
