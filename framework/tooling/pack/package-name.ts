import { readFile } from 'node:fs/promises';
import path from 'node:path';
import * as v from 'valibot';
import { PackageName } from '../../content/pm/manifest';
import type { Diagnostics } from './diagnostics';
import { positionOf, type SourceElement } from './xml';

/** The manifest's `package`, or else the one given, or else Gradle's `namespace`. */
export async function findPackageName(
  root: SourceElement,
  given: string | undefined,
  diagnostics: Diagnostics,
): Promise<string | undefined> {
  const at = positionOf(root, 'package');
  const own = root.attributes['package']?.trim();
  const name = own ?? given ?? (await gradleNamespace(path.dirname(root.file)));
  if (own !== undefined && given !== undefined && own !== given)
    diagnostics.warn(at, `the manifest names the package ${own}, so --package ${given} is ignored`);
  if (v.is(PackageName, name)) return name;
  diagnostics.error(
    at,
    name === undefined
      ? '<manifest> has no package, and no build.gradle gives a namespace; add package="com.example.app", or pass --package com.example.app'
      : `"${name}" is not a package name; write one such as com.example.app`,
  );
  return undefined;
}

/** Android Studio keeps a module's build file two folders above its `src/main`. */
async function gradleNamespace(directory: string): Promise<string | undefined> {
  const inModule = path.basename(path.dirname(directory)) === 'src';
  for (const folder of inModule ? ['.', '../..'] : ['.']) {
    for (const name of ['build.gradle.kts', 'build.gradle']) {
      const script = await readFile(path.join(directory, folder, name), 'utf8').catch(() => '');
      const code = script.replace(/\/\*[^]*?\*\/|\/\/.*/g, '');
      const namespace = /\bnamespace\s*[=(]?\s*["']([^"']+)["']/.exec(code)?.[1];
      if (namespace) return namespace;
    }
  }
  return undefined;
}
