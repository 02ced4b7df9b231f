import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import type { Plugin, ResolvedConfig } from 'vite';
import { pack } from '../pack/pack';

export interface TabdroidOptions {
  /** The folder that holds one folder for each app. Default: `apps`. */
  readonly apps?: string;
}

const MODULE = 'virtual:tabdroid/apps';

/** Packs each app in a folder, and lists them in the module `virtual:tabdroid/apps`. */
export function tabdroid({ apps = 'apps' }: TabdroidOptions = {}): Plugin {
  let config: ResolvedConfig;
  const folderOf = (name: string): string => path.resolve(config.root, apps, name);
  const appNames = (): string[] =>
    readdirSync(folderOf('')).filter((name) =>
      existsSync(path.join(folderOf(name), 'AndroidManifest.xml')),
    );

  return {
    name: 'tabdroid',
    configResolved: (resolved) => void (config = resolved),
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : null),
    async load(id) {
      if (id !== `\0${MODULE}`) return null;
      const urls = await Promise.all(
        appNames().map(async (name) => {
          if (config.command === 'serve')
            return JSON.stringify(`${config.base}@tabdroid/apps/${name}.tapk`);
          const { tapk } = await pack(folderOf(name));
          return `import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'asset', name: `${name}.tapk`, source: tapk })}`;
        }),
      );
      return `export default [${urls.map((url) => `{ url: ${url} }`).join(', ')}];`;
    },
    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        const name = appNames().find((each) =>
          request.url?.endsWith(`/@tabdroid/apps/${each}.tapk`),
        );
        if (name === undefined) return next();
        pack(folderOf(name), { minify: false }).then(({ tapk }) => response.end(tapk), next);
      });
    },
  };
}
