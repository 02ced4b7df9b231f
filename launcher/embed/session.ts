import { DeviceHost } from '../../framework/device/device-host';
import type { PreinstalledApp } from '../../framework/protocol/device';
import { APPS_EVENT, type AppsChange } from '../../framework/protocol/hot-reload';
import { measureDisplay } from '../phone/screen';
import { loadLateUi } from '../system/load-late-ui';
import { PAGE_PACKAGES, startPageProcess } from '../system/page-processes';

/** What the element's user has set. */
interface Settings {
  readonly apps: readonly (string | PreinstalledApp)[] | null;
  readonly storage: string | null;
}

const running = new Set<Session>();

/** One phone, from its boot until its element is removed or set up differently. */
export class Session {
  readonly host: DeviceHost;
  readonly #storageName: string;
  readonly #storage: string | null;
  /** Undefined until the server is told of them. */
  #apps: readonly PreinstalledApp[] | undefined;
  /** The list as the user gave it. The dev server changes its own in place. */
  #given: Settings['apps'] = null;
  #reloads = Promise.resolve();

  constructor(
    private readonly settings: Settings,
    { container, screen }: { container: ParentNode; screen: HTMLElement },
  ) {
    this.#storage = settings.storage;
    this.#storageName = settings.storage || Session.#freeStorageName();
    running.add(this);
    this.host = new DeviceHost({
      container,
      storageName: this.#storageName,
      // A tag in the HTML boots as soon as it is defined, just before the script that sets its apps.
      apps: Promise.resolve().then(() => (this.#apps = resolveApps((this.#given = settings.apps)))),
      pagePackages: PAGE_PACKAGES.map(({ manifest }) => manifest),
      display: measureDisplay(screen),
      startPageProcess: (packageName, port) => void startPageProcess(this.host, packageName, port),
      loadSystemUi: loadLateUi,
    });
    addEventListener(APPS_EVENT, this.#onAppsChanged);
  }

  /** Whether it booted with settings that have changed since. */
  isOutdated(): boolean {
    const { apps, storage } = this.settings;
    if ((storage || null) !== (this.#storage || null)) return true;
    if (!this.#apps || apps === this.#given) return false;
    return JSON.stringify(resolveApps(apps)) !== JSON.stringify(this.#apps);
  }

  /** Starts a package or a component, if there is one to start. */
  async open(target: string | null): Promise<void> {
    if (!target) return;
    const failure = `Cannot open "${target}"`;
    if (!/^\w[\w.]*(\/[\w.$]+)?$/.test(target))
      throw new Error(`${failure}: name a package, or package/.Class`);
    const { code, stderr } = await this.host.shell(`am start -W '${target}'`);
    if (code === 0) return;
    const logs = await this.host.service.getLogs();
    const causes = logs.filter(({ tag, priority }) => tag === 'PackageManager' && priority === 'E');
    const lines = [
      `${failure}. Is its .tapk among the apps?`,
      ...causes.map(({ message }) => message),
      stderr.trim(),
    ];
    throw new Error(lines.join('\n'));
  }

  end(): void {
    running.delete(this);
    removeEventListener(APPS_EVENT, this.#onAppsChanged);
    this.host.shutDown();
  }

  readonly #onAppsChanged = (event: Event): void => {
    const { detail } = event as CustomEvent<AppsChange>;
    const reload = async (): Promise<void> => {
      const { hotReload } = await import('./hot-reload');
      await this.host.ready;
      this.#apps = await hotReload(this.host, this.#apps ?? [], detail);
    };
    this.#reloads = this.#reloads.then(reload).catch((error: unknown) => {
      if (running.has(this)) reportError(error);
    });
  };

  static #freeStorageName(): string {
    const taken = [...running].map((session) => session.#storageName);
    let name = 'tabdroid';
    for (let count = 2; taken.includes(name); count++) name = `tabdroid-${count}`;
    return name;
  }
}

function resolveApps(apps: Settings['apps']): PreinstalledApp[] {
  if (!Array.isArray(apps ?? []))
    throw new TypeError('The apps of a <tabdroid-device> must be an array of URLs');
  return (apps ?? []).map((app) => {
    const { url, system = false } = typeof app === 'string' ? { url: app } : app;
    return { url: new URL(url, document.baseURI).href, system };
  });
}
