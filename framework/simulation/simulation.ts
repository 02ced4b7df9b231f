import * as v from 'valibot';
import { Activity } from '../app/activity/activity';
import { ActivityThread } from '../app/activity-thread';
import { AppComponents } from '../app/app-components';
import type { ClassTable } from '../app/loaded-apk';
import { ACTION_MAIN, CATEGORY_DEFAULT, CATEGORY_HOME } from '../content/intent-data';
import { Manifest, type ManifestInput } from '../content/pm/manifest';
import type { Proxy } from '../os/aidl';
import { Binder } from '../os/binder';
import { type BootOptions, IBoot, IDevice, IInit, type ShellResult } from '../protocol/device';
import { ACTION_SHOW_RECENTS, IDisplay, IWindowManager, type Scene } from '../protocol/display';
import {
  INotificationShade,
  INotificationShadeHost,
  type ShownNotification,
} from '../protocol/notification';
import { ISystemUi, type RecentTask, type SystemDialog } from '../protocol/system-ui';
import { writeTapk } from '../protocol/tapk';
import { ISurface } from '../protocol/view/surface';
import { IZygote } from '../protocol/zygote';
import { serveBoot } from '../server/boot';
import { type FullSystem, startOtherServices } from '../server/other-services';
import type { Platform } from '../server/system-server';
import { FakeClock } from './fake-clock';
import { type FakePort, FakePorts } from './fake-ports';
import { MemoryDatabase } from './memory-database';

const HOME: ManifestInput = {
  package: 'home',
  activities: [
    {
      name: 'home.Home',
      exported: true,
      launchMode: 'singleTask',
      stateNotNeeded: true,
      configChanges: 0x7fffffff,
      filters: [
        {
          actions: [ACTION_MAIN, ACTION_SHOW_RECENTS],
          categories: [CATEGORY_HOME, CATEGORY_DEFAULT],
        },
      ],
    },
  ],
};

/** More deliveries than this without coming to rest means that something goes round for ever. */
const MAX_DELIVERIES = 200_000;

/** A process that the simulation runs. */
export interface SimulatedProcess {
  readonly name: string;
  /** Null while `attaches` is off. */
  readonly thread: ActivityThread | null;
  /** The app's end of its connection. Hold it and the process hangs; write to it to forge a call. */
  readonly port: FakePort;
}

/**
 * The real server and the real app runtime in one Node process, with the page and Zygote stood in
 * for. Time and the delivery of messages are in the test's hands. Dispose of it with `using`.
 */
export class Simulation {
  readonly clock = new FakeClock();
  readonly ports = new FakePorts();
  /** By pid. Those that run in the page, such as home, are not here. */
  readonly processes = new Map<number, SimulatedProcess>();
  /** Each package's classes. Home's is a plain activity. */
  readonly classes = new Map<string, ClassTable>([['home', { 'home.Home': Activity }]]);
  system!: FullSystem;
  device!: Proxy<typeof IDevice>;
  scene: Scene | undefined;
  dialogs: readonly SystemDialog[] = [];
  recents: readonly RecentTask[] = [];
  notifications: readonly ShownNotification[] = [];
  windowManager!: Proxy<typeof IWindowManager>;
  shade!: Proxy<typeof INotificationShadeHost>;
  /** Turn it off for workers that never call `attachApplication`. */
  attaches = true;
  readonly #restorePorts = this.ports.install();

  static async boot(
    platform: Partial<Platform> = {},
    options: Partial<BootOptions> = {},
  ): Promise<Simulation> {
    const simulation = new Simulation();
    await simulation.start(platform, options);
    return simulation;
  }

  [Symbol.dispose](): void {
    this.#restorePorts();
  }

  /** Installs a package whose classes are given as they are, not as code. */
  async install(manifest: ManifestInput, classes: ClassTable): Promise<void> {
    this.classes.set(manifest.package, classes);
    const tapk = writeTapk({
      manifest: v.parse(Manifest, manifest),
      resources: {},
      code: '',
      sourceMap: '',
      files: new Map(),
    });
    await this.until(this.device.install(tapk, {}));
  }

  shell(command: string): Promise<ShellResult> {
    return this.until(this.device.shell(command));
  }

  /** Delivers messages until none is left. Time stands still. */
  async settle(choose?: (count: number) => number): Promise<void> {
    for (let count = 0; count < MAX_DELIVERIES; count++) {
      // A message's microtasks run before the next message, as they do in a browser.
      await new Promise((resolve) => setImmediate(resolve));
      if (!this.ports.deliverOne(choose)) return;
    }
    throw new Error('The system never comes to rest');
  }

  /** Lets time pass, settling after each timer. */
  async advance(ms: number): Promise<void> {
    const limit = this.clock.now() + ms;
    do await this.settle();
    while (this.clock.step(limit));
  }

  /** Keeps delivering until `promise` settles, which may take real work, such as storage's. */
  async until<T>(promise: Promise<T>): Promise<T> {
    let isPending = true;
    const done = (): void => void (isPending = false);
    promise.then(done, done);
    do await this.settle();
    while (isPending);
    return promise;
  }

  /** The back stacks, front and top first, without home: `[['B:RESUMED', 'A:STOPPED']]`. */
  stacks(): string[][] {
    return this.system.atm.root.tasks
      .filter(({ isHome }) => !isHome)
      .map(({ activities }) =>
        activities
          .map(({ className, state }) => `${className.split('.').at(-1)}:${state}`)
          .reverse(),
      );
  }

  /** The messages that have been logged under a tag. */
  logged(tag: string): string[] {
    return this.system.log
      .read(['main', 'events'])
      .flatMap((entry) => (entry.tag === tag ? [entry.message] : []));
  }

  /** Kills a process, as the low-memory killer would, and settles. */
  async kill(name: string): Promise<void> {
    const process = this.system.am.allProcesses().find((each) => each.name === name);
    if (!process) throw new Error(`${name} is not running`);
    this.system.am.kill(process, 'test');
    await this.settle();
  }

  /** A process's oom_adj. */
  adjOf(name: string): number | undefined {
    return [...this.system.am.oomAdjuster.compute()].find(([each]) => each.name === name)?.[1].adj;
  }

  processNamed(name: string): SimulatedProcess | undefined {
    return [...this.processes.values()].find((process) => process.name === name);
  }

  /** Boots. Use it in place of `boot` to give the classes of stored packages first. */
  async start(platform: Partial<Platform> = {}, options: Partial<BootOptions> = {}): Promise<void> {
    const { port1, port2 } = new MessageChannel();
    const page = new Binder(port1);
    const booting = serveBoot(port2, {
      clock: this.clock,
      database: new MemoryDatabase(),
      download: (url) => Promise.reject(new Error(`No ${url}`)),
      loadOtherServices: () => Promise.resolve({ startOtherServices }),
      ...platform,
    });
    this.device = page.proxy(IDevice);
    this.windowManager = page.proxy(IWindowManager);
    this.shade = page.proxy(INotificationShadeHost);
    page.serve(INotificationShade, {
      setExpanded: () => undefined,
      setNotifications: (shown) => void (this.notifications = shown),
    });
    this.#serveInit(page);
    this.#serveDisplay(page);
    page.serve(ISystemUi, {
      setDialogs: (dialogs) => void (this.dialogs = dialogs),
      setRecentTasks: (tasks) => void (this.recents = tasks),
    });
    const display = {
      width: 390,
      height: 844,
      barsHeight: 80,
      pixelRatio: 1,
      prefersDark: false,
      locale: 'en-US',
    };
    await this.until(
      page
        .proxy(IBoot)
        .boot({ storageName: 'simulation', display, pagePackages: [HOME], apps: [], ...options }),
    );
    this.system = (await booting) as FullSystem;
    await this.system.whenOthersStarted();
  }

  #run(port: MessagePort): ActivityThread {
    return ActivityThread.main(port, {
      clock: this.clock,
      loadClasses: ({ manifest }) => this.classes.get(manifest.package) ?? {},
      createComponents: (thread) => new AppComponents(thread),
    });
  }

  #serveInit(page: Binder): void {
    page.serve(IInit, {
      startPageProcess: (_name, port) => void this.#run(port),
      startZygote: (zygotePort) =>
        void new Binder(zygotePort).serve(IZygote, {
          fork: (pid, name, port) => {
            this.processes.set(pid, {
              name,
              thread: this.attaches ? this.#run(port) : null,
              port: port as unknown as FakePort,
            });
            return { time: this.clock.now(), pooled: true };
          },
          kill: (pid) => {
            const process = this.processes.get(pid);
            process?.thread?.binder.close();
            process?.port.close();
            this.processes.delete(pid);
          },
          fillPool: () => undefined,
        }),
    });
  }

  #serveDisplay(page: Binder): void {
    const wm = this.windowManager;
    const surfaces = new Map<number, Binder>();
    page.serve(IDisplay, {
      setScene: (scene) => void (this.scene = scene),
      attachSurface(token, _packageName, port) {
        surfaces.set(
          token,
          new Binder(port).serve(ISurface, {
            frame: (_json, reportsDraw) => void (reportsDraw && wm.windowDrawn(token)),
          }),
        );
      },
      removeSurface(token) {
        surfaces.get(token)?.close();
        surfaces.delete(token);
      },
      showToast: () => undefined,
      forgetPackage: () => undefined,
      sync: () => undefined,
    });
  }
}
