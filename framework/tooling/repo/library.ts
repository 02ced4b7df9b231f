import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Plugin } from 'vite';
import { LICENCES_FILE } from './licences';

/**
 * Builds the package into `dist/lib`. All but the tools are bundled into it, so that `device.js`
 * runs in a page with no bundler.
 */
export function library(): Plugin {
  return {
    name: 'tabdroid:library',
    enforce: 'pre',
    apply: (_config, { mode }) => mode === 'lib',
    config: () => ({
      build: {
        outDir: 'dist/lib',
        minify: false,
        license: { fileName: LICENCES_FILE },
        lib: {
          formats: ['es'],
          entry: {
            index: 'framework/app/index.ts',
            device: 'launcher/index.ts',
            vite: 'framework/tooling/vite/index.ts',
            testing: 'framework/testing/index.ts',
            cli: 'framework/tooling/cli/main.ts',
          },
        },
        rolldownOptions: { external: /^(node:|(rolldown|vite|@playwright\/test)($|\/))/ },
      },
    }),
    // In a library Vite would inline a font, and the script for home would carry all of it.
    async load(id) {
      const file = /^(.*\.woff2)(\?url)?$/.exec(id)?.[1];
      if (!file) return null;
      const source = await readFile(file);
      const reference = this.emitFile({ type: 'asset', name: path.basename(file), source });
      return { code: `export default import.meta.ROLLUP_FILE_URL_${reference};`, moduleType: 'js' };
    },
  };
}
