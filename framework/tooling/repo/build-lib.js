// Builds dist/lib, unless it is newer than all of its sources. npm runs this at every install, and
// at every `npx tabdroid` in this repository.
import { existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const STAMP = 'dist/lib/.built';

// An installed copy has no sources, and npm prepares it again if a project names it as a folder.
if (!existsSync('launcher')) process.exit();

const modified = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const sources = ['framework', 'launcher', 'sample-apps/settings']
  .flatMap((top) => readdirSync(top, { recursive: true }).map((file) => path.join(top, file)))
  .filter((file) => path.extname(file) !== '' && !file.endsWith('.tsbuildinfo'))
  .concat('vite.config.ts', 'tsconfig.json', 'package.json', 'package-lock.json');

if (Math.max(...sources.map(modified)) >= modified(STAMP)) {
  process.env.VITE_CONFIG_NATIVE_IGNORE_WARNING = 'true';
  const [{ build }, { emitTypes }] = await Promise.all([import('vite'), import('./types.js')]);
  // It prints nothing, since what `npm pack` and `npx tabdroid` print is read by scripts.
  await build({ mode: 'lib', logLevel: 'warn' });
  emitTypes();
  writeFileSync(STAMP, '');
}
