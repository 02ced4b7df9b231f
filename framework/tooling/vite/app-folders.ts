import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from '../pack/diagnostics';

export const manifestOf = (folder: string): string => path.join(folder, 'AndroidManifest.xml');

/** The names of the folders in `root` that are apps. */
export function appNamesIn(root: string): string[] {
  if (!existsSync(root)) return [];
  return readdirSync(root)
    .filter((name) => existsSync(manifestOf(path.join(root, name))))
    .sort();
}

/** What comes of copying an app's folder. One app would silently replace the other. */
export function duplicatePackage(folder: string, packageName: string, other: string): Diagnostic {
  return {
    file: manifestOf(folder),
    line: 1,
    message: `the app in "${other}" is already ${packageName}: give this one a package of its own`,
  };
}
