import path from 'node:path';
import { build } from 'rolldown';
import type { Plugin, ResolvedConfig } from 'vite';
import { pack } from '../pack/pack';
import { addLicences } from './licences';

const MODULE = 'tabdroid:assets';
const SERVER_ENTRY = 'server/main.ts';

/** No network, no frames, no forms. Workers inherit it, and so does every app. */
const SANDBOX_POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src data:; base-uri 'none'; form-action 'none'";

/**
 * Builds the runtimes that are not the page. Each is one classic script, in development too, since
 * the sandbox can import nothing. Zygote and the app runtime are inlined in the sandbox's page.
 *
 * The exception is system_server in the site: a module there, which shares code with the page.
 * It also packs Settings, which the library ships.
 */
export function runtimeAssets(): Plugin {
  let config: ResolvedConfig;
  const bundled = new Set<string>();
  const pathOf = (entry: string): string => path.join(config.root, 'framework', entry);

  async function script(entry: string): Promise<string> {
    const { output } = await build({
      input: pathOf(entry),
      platform: 'browser',
      resolve: { conditionNames: ['es2015', 'browser', 'import', 'default'] },
      write: false,
      // Class names appear in the errors that apps see.
      output: {
        format: 'iife',
        codeSplitting: false,
        minify: config.command === 'build',
        keepNames: entry.startsWith('app/'),
      },
    });
    for (const id of output[0].moduleIds) bundled.add(id);
    // With one other character, V8 would keep two bytes for each of the source's, in every worker.
    return output[0].code.replace(
      /[\u0080-\uffff]/g,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  }

  async function sandbox(): Promise<string> {
    const inline = async (id: string, entry: string): Promise<string> =>
      `<script type="application/json" id="${id}">${JSON.stringify(await script(entry)).replaceAll('<', '\\u003c')}</script>`;
    return [
      '<!doctype html><meta charset="utf-8"><title>Zygote</title>',
      `<meta http-equiv="Content-Security-Policy" content="${SANDBOX_POLICY}">`,
      await inline('zygote', 'zygote/main.ts'),
      await inline('runtime', 'app/worker/main.ts'),
      `<script>${await script('zygote/frame.ts')}</script>`,
    ].join('\n');
  }

  const assets = [
    {
      exported: 'systemServerUrl',
      name: 'system-server.js',
      type: 'text/javascript',
      make: () => script(SERVER_ENTRY),
    },
    { exported: 'sandboxUrl', name: 'sandbox.html', type: 'text/html', make: sandbox },
    {
      exported: 'settingsUrl',
      name: 'settings.tapk',
      type: 'application/zip',
      make: async () => (await pack(path.join(config.root, 'sample-apps/settings'))).tapk,
    },
  ];

  return {
    name: 'tabdroid:runtime-assets',
    configResolved: (resolved) => void (config = resolved),
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : null),
    async load(id) {
      if (id !== `\0${MODULE}`) return null;
      const emit = async ({ name, make }: (typeof assets)[number]): Promise<string> =>
        name === 'system-server.js' && !config.build.lib
          ? this.emitFile({ type: 'chunk', name: 'system-server', id: pathOf(SERVER_ENTRY) })
          : this.emitFile({ type: 'asset', name, source: await make() });
      const lines = assets.map(async (asset) => {
        const url =
          config.command === 'serve'
            ? JSON.stringify(`${config.base}@tabdroid/${asset.name}`)
            : `import.meta.ROLLUP_FILE_URL_${await emit(asset)}`;
        return `export const ${asset.exported} = ${url};`;
      });
      return (await Promise.all(lines)).join('\n');
    },
    writeBundle: ({ dir = '' }) => void (config.build.lib && addLicences(dir, bundled)),
    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        const asset = assets.find(({ name }) => request.url?.endsWith(`/@tabdroid/${name}`));
        if (!asset) return next();
        asset
          .make()
          .then((source) => response.setHeader('Content-Type', asset.type).end(source), next);
      });
    },
  };
}
