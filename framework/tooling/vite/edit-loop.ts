import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Connect, ViteDevServer } from 'vite';
import { messageOf } from '../../os/throwable';
import {
  APPS_EVENT,
  APPS_MESSAGE,
  type ServedApp,
  type ServedState,
} from '../../protocol/hot-reload';
import { ownPackage } from '../own-package';
import { formatDiagnostic } from '../pack/diagnostics';
import { filesOf, type LiveApp, LiveApps } from './live-apps';
import { overlayOf } from './overlay';

/** An editor's save, or a copied folder, is a burst of events. */
const SETTLE_MS = 30;

/** Runs in the page, after the list. The list changes in place, for phones that are made later. */
const CLIENT = `
if (import.meta.hot) {
  import.meta.hot.on('${APPS_MESSAGE}', ({ apps: after, hasErrors }) => {
    for (const overlay of hasErrors ? [] : document.querySelectorAll('vite-error-overlay'))
      if (overlay.shadowRoot.textContent.includes('[plugin:tabdroid]')) overlay.close();
    const before = apps.splice(0, apps.length, ...after);
    dispatchEvent(new CustomEvent('${APPS_EVENT}', { detail: { before, after } }));
  });
  import.meta.hot.send('${APPS_MESSAGE}');
}`;

export interface EditLoopOptions {
  /** The folder of apps. */
  readonly root: string;
  readonly system: readonly string[];
  /** The module that lists the apps. */
  readonly moduleId: string;
}

/** The dev server's side: it serves the apps, repacks one that changes, and tells the pages. */
export class EditLoop {
  readonly #live: LiveApps;
  /** Nothing is packed or watched until a page asks for the apps. */
  #started: Promise<void> | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly server: ViteDevServer,
    private readonly options: EditLoopOptions,
  ) {
    this.#live = new LiveApps(options.root, (name, app) => this.#onPacked(name, app));
    server.middlewares.use(this.#serve);
    server.ws.on(APPS_MESSAGE, (_data, client) => {
      void this.#start().then(() => this.#tell(client));
    });
  }

  /** The source of the module that lists the apps. */
  async moduleSource(): Promise<string> {
    await this.#start();
    return `const apps = ${JSON.stringify(this.#served())};\nexport default apps;${CLIENT}`;
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  #start(): Promise<void> {
    if (this.#started) return this.#started;
    this.server.watcher.add(this.options.root).on('all', (_event, file) => {
      if (!this.#live.touch(path.resolve(file))) return;
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => void this.#update(), SETTLE_MS);
    });
    return (this.#started = this.#live.refresh());
  }

  async #update(): Promise<void> {
    const { environments, ws, config } = this.server;
    await this.#live.refresh().catch((error: unknown) => config.logger.error(messageOf(error)));
    const { moduleGraph } = environments.client;
    const list = moduleGraph.getModuleById(this.options.moduleId);
    if (list) moduleGraph.invalidateModule(list);
    for (const client of ws.clients) this.#tell(client);
  }

  #tell(client: Pick<ViteDevServer['ws'], 'send'>): void {
    const overlay = overlayOf([...this.#live.apps.values()].flatMap(({ errors }) => errors));
    const state: ServedState = { apps: this.#served(), hasErrors: overlay !== null };
    client.send(APPS_MESSAGE, state);
    if (overlay) client.send(overlay);
  }

  #served(): ServedApp[] {
    return [...this.#live.apps].flatMap(([name, { packed }]) =>
      packed
        ? {
            name,
            package: packed.package,
            url: `${this.server.config.base}@tabdroid/apps/${encodeURIComponent(name)}.tapk`,
            system: this.options.system.includes(name),
            version: packed.version,
          }
        : [],
    );
  }

  #onPacked(name: string, app: LiveApp): void {
    const { config, watcher } = this.server;
    const { logger } = config;
    const isOutside = (file: string): boolean => path.relative(config.root, file).startsWith('..');
    watcher.add(filesOf(app).filter(isOutside));
    for (const warning of app.warnings) logger.warn(formatDiagnostic(warning, 'warning'));
    for (const error of app.errors) logger.error(formatDiagnostic(error, 'error'));
    if (this.#timer && app.errors.length === 0) logger.info(`packed ${name}`, { timestamp: true });
  }

  readonly #serve: Connect.NextHandleFunction = (request, response, next) => {
    const [url = ''] = (request.url ?? '').split('?');
    const send = (type: string, body: Uint8Array): void =>
      void response.writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-store' }).end(body);

    if (url.endsWith('/dist/lib/sandbox.html')) {
      // Vite would add its client to this page, which may load nothing.
      const file = path.join(ownPackage().directory, 'dist/lib/sandbox.html');
      readFile(file).then((page) => send('text/html', page), next);
    } else if (url.includes('/@tabdroid/apps/')) {
      this.#start().then(() => {
        const name = this.#served().find((app) => app.url === url)?.name ?? '';
        const packed = this.#live.apps.get(name)?.packed;
        if (packed) send('application/zip', packed.tapk);
        else response.writeHead(404).end('No app of that name has been packed');
      }, next);
    } else next();
  };
}
