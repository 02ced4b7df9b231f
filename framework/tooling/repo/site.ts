import type { Plugin } from 'vite';

/** What runs anywhere. The page and system_server share one chunk of it, which is fetched once. */
const PORTABLE =
  /[\\/](?:framework[\\/](?:os|content|protocol)|node_modules[\\/](?:rxjs|valibot|fflate))[\\/]/;

const IMPORT_HELPER = '\0vite/preload-helper.js';

/** Divides the static site into chunks. */
export function site(): Plugin {
  return {
    name: 'tabdroid:site',
    enforce: 'pre',
    apply: (_config, { command, mode }) => command === 'build' && mode !== 'lib',
    config: () => ({
      build: {
        modulePreload: { polyfill: false },
        rolldownOptions: {
          output: {
            codeSplitting: {
              groups: [
                {
                  name: 'shared',
                  test: (id) => id === IMPORT_HELPER || PORTABLE.test(id),
                  tags: ['$initial'],
                },
              ],
            },
          },
        },
      },
    }),
    // Vite wraps each `import()` in a helper that needs `document` and `window`. A worker has neither.
    load: (id) => (id === IMPORT_HELPER ? 'export const __vitePreload = (load) => load();' : null),
  };
}
