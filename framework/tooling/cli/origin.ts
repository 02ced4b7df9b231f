import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { OwnPackage } from '../own-package';

/** How another project can depend on a copy of Tabdroid. */
export interface Origin {
  /** For `dependencies`. */
  readonly specifier: string;
  /** It names a folder, and not a tarball, a repository or a version. */
  readonly isFolder: boolean;
}

interface LockFile {
  readonly packages?: Partial<Record<string, { readonly resolved?: string }>>;
}

/** Where this copy came from, as npm noted when it installed it. */
export function originOf({
  directory,
  version,
}: Pick<OwnPackage, 'directory' | 'version'>): Origin {
  const modules = path.dirname(directory);
  const lockFile = path.join(modules, '.package-lock.json');
  const entry =
    path.basename(modules) === 'node_modules' && existsSync(lockFile)
      ? (JSON.parse(readFileSync(lockFile, 'utf8')) as LockFile).packages?.[
          `node_modules/${path.basename(directory)}`
        ]
      : undefined;
  if (!entry) return local(directory);

  const { resolved } = entry;
  if (!resolved || resolved.endsWith(`/tabdroid/-/tabdroid-${version}.tgz`))
    return { specifier: `^${version}`, isFolder: false };
  if (!resolved.startsWith('file:')) return { specifier: resolved, isFolder: false };
  const file = path.resolve(modules, '..', resolved.slice('file:'.length));
  // With the tarball gone, the installed copy is the only one that is sure to be the same.
  return local(existsSync(file) ? file : directory);
}

function local(file: string): Origin {
  return {
    specifier: `file:${file.replaceAll(path.sep, '/')}`,
    isFolder: existsSync(path.join(file, 'package.json')),
  };
}
