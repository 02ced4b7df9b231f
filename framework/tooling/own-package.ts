import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

export interface OwnPackage {
  readonly directory: string;
  readonly version: string;
  readonly devDependencies: Readonly<Record<string, string>>;
}

/** The copy of Tabdroid that this code is part of, be it a checkout or in `node_modules`. */
export function ownPackage(): OwnPackage {
  const file = createRequire(import.meta.url).resolve('tabdroid/package.json');
  const fields = JSON.parse(readFileSync(file, 'utf8')) as Omit<OwnPackage, 'directory'>;
  return { ...fields, directory: path.dirname(file) };
}
