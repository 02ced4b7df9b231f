import { statSync } from 'node:fs';
import { cp, readdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { ownPackage } from '../own-package';
import { pack } from '../pack/pack';
import { originOf } from './origin';

const TOOLS = ['@playwright/test', '@types/node', 'typescript', 'vite'];

/** What a folder may hold and still count as empty. */
const HARMLESS = ['.git', '.DS_Store'];

/** Makes a project from `template/`, which depends on the copy of Tabdroid that is running. */
export async function createProject(folder: string): Promise<void> {
  await requireEmpty(folder);
  const own = ownPackage();
  const origin = originOf(own);
  const manifest = {
    name: packageNameOf(folder),
    private: true,
    type: 'module',
    scripts: {
      start: 'vite',
      // Vite goes first, since it writes each app's gen/R.ts.
      build: 'vite build && tsc -p apps && tsc',
      test: 'tabdroid browser && playwright test',
    },
    dependencies: { tabdroid: origin.specifier },
    devDependencies: Object.fromEntries(TOOLS.map((name) => [name, own.devDependencies[name]])),
  };
  // npm leaves dot files like these out of a package, so they cannot be in the template.
  const files = {
    'package.json': `${JSON.stringify(manifest, null, 2)}\n`,
    '.gitignore': 'node_modules\ndist\ngen\ntest-results\n*.tapk\n',
    ...(origin.isFolder && {
      '.npmrc':
        '# Copy Tabdroid in. Through a link it would load a second Playwright, which refuses to run.\n' +
        'install-links=true\n',
    }),
  };

  await cp(path.join(own.directory, 'framework/tooling/cli/template'), folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) await writeFile(path.join(folder, name), text);
  // So that an editor finds gen/R.ts from the start.
  await pack(path.join(folder, 'apps/hello'));
}

async function requireEmpty(folder: string): Promise<void> {
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (!stats) return;
  if (!stats.isDirectory()) throw new Error(`${folder} is a file. Name a new or empty folder.`);
  const [first] = (await readdir(folder)).filter((name) => !HARMLESS.includes(name));
  if (first)
    throw new Error(`${folder} is not empty: it has ${first}. Name a new or empty folder.`);
}

function packageNameOf(folder: string): string {
  const words = path
    .basename(path.resolve(folder))
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  const name = words?.join('-') ?? 'tabdroid';
  return name === 'tabdroid' ? 'tabdroid-project' : name;
}
