import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

export const LICENCES_FILE = 'THIRD-PARTY.md';

/** Vite lists the packages that it has bundled. This adds those that only a worker's script has. */
export function addLicences(outDir: string, moduleIds: Iterable<string>): void {
  const file = path.join(outDir, LICENCES_FILE);
  const listed = readFileSync(file, 'utf8');
  const folders = [...moduleIds].flatMap(
    (id) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? [],
  );
  for (const folder of [...new Set(folders)].sort()) {
    const read = (name: string): string => readFileSync(path.join(folder, name), 'utf8').trim();
    const { name, version, license } = JSON.parse(read('package.json')) as Record<string, string>;
    const heading = `## ${name} - ${version} (${license})`;
    const text = readdirSync(folder)
      .filter((each) => /^licen[cs]e/i.test(each))
      .map(read);
    if (!listed.includes(heading)) appendFileSync(file, `\n${heading}\n\n${text.join('\n')}\n`);
  }
}
