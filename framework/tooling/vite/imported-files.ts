import path from 'node:path';
import { rolldown } from 'rolldown';

/**
 * The files that a pack was made from, less npm packages. Its source map names most of them, but
 * not one that only re-exports, or whose constants were inlined.
 */
export async function importedFiles(folder: string, sourceMap: string): Promise<string[]> {
  const { sources = [] } = JSON.parse(sourceMap || '{}') as { sources?: string[] };
  const input = sources
    .filter((source) => !source.includes('node_modules') && !source.includes('\0'))
    .map((source) => path.resolve(folder, source));
  const files = new Set(input);
  const bundle = await rolldown({
    input,
    tsconfig: false,
    logLevel: 'silent',
    external: (id) => !id.startsWith('.') && !path.isAbsolute(id),
    plugins: [{ name: 'tabdroid:imported-files', load: (id) => void files.add(id) }],
  });
  // The app has packed. If this second look fails, the worst is a file that is not watched.
  await bundle.generate().catch(() => undefined);
  await bundle.close();
  return [...files].filter((file) => path.isAbsolute(file));
}
