import { BehaviorSubject, Observable, share, shareReplay, Subject } from 'rxjs';
import type { ManifestInput } from '../content/pm/manifest';
import { Display } from '../display/display';
import type { Proxy } from '../os/aidl';
import {
  IBoot,
  IDevice,
  IDeviceListener,
  type InstallOptions,
  type PreinstalledApp,
  type ShellResult,
  type Snapshot,
  type Stream,
  type SystemState,
} from '../protocol/device';
import { type DisplayInfo, IWindowManager } from '../protocol/display';
import type { LogEntry } from '../protocol/log';
import {
  ISystemUi,
  ISystemUiHost,
  type RecentTask,
  type SystemDialog,
} from '../protocol/system-ui';
import type { TraceEvent } from '../protocol/trace';
import type { Device } from './device';
import { Init, type InitOptions } from './init';

export interface DeviceOptions extends InitOptions {
  readonly storageName: string;
  /** Resolves to the apps that come with the device. */
  readonly apps: Promise<readonly PreinstalledApp[]>;
  readonly pagePackages: readonly ManifestInput[];
  readonly display: DisplayInfo;
}

/** A running phone: the `Device` handle, and beyond it what the launcher and the inspector need. */
export class DeviceHost implements Device {
  readonly ready: Promise<void>;
  readonly display = new Display();
  readonly dialogs$ = new BehaviorSubject<readonly SystemDialog[]>([]);
  readonly recentTasks$ = new BehaviorSubject<readonly RecentTask[]>([]);
  readonly logs$: Observable<LogEntry>;
  readonly trace$: Observable<TraceEvent>;
  /** The tasks and processes, at once and then at every change. */
  readonly state$: Observable<SystemState>;
  readonly #init: Init;
  /** Resolves once the server takes calls, which is before it is ready. */
  readonly #booting: Promise<void>;

  constructor(options: DeviceOptions) {
    const { storageName, pagePackages, display } = options;
    const [logs, trace, state] = [
      new Subject<LogEntry>(),
      new Subject<TraceEvent>(),
      new Subject<SystemState>(),
    ];
    this.#init = new Init(options);
    const { server, failed } = this.#init;
    this.display.connect(server);
    server.serve(ISystemUi, {
      setDialogs: (dialogs) => this.dialogs$.next(dialogs),
      setRecentTasks: (tasks) => this.recentTasks$.next(tasks),
    });
    server.serve(IDeviceListener, {
      onLog: (entry) => logs.next(entry),
      onTrace: (event) => trace.next(event),
      onState: (value) => state.next(value),
    });
    const booted = options.apps.then((apps) =>
      server.proxy(IBoot).boot({ storageName, pagePackages, display, apps }),
    );
    this.#booting = options.apps.then(
      () => undefined,
      () => undefined,
    );
    this.ready = Promise.race([booted, failed]);
    this.logs$ = this.#watch('logs', logs).pipe(share());
    this.trace$ = this.#watch('trace', trace).pipe(share());
    this.state$ = this.#watch('state', state).pipe(shareReplay({ bufferSize: 1, refCount: true }));
  }

  /** system_server's own interface. Use it once the device is ready. */
  get service(): Proxy<typeof IDevice> {
    return this.#init.server.proxy(IDevice);
  }

  get systemUi(): Proxy<typeof ISystemUiHost> {
    return this.#init.server.proxy(ISystemUiHost);
  }

  async install(tapk: Uint8Array, options: InstallOptions = {}): Promise<void> {
    await this.ready;
    await this.service.install(tapk, options);
  }

  async shell(command: string): Promise<ShellResult> {
    await this.ready;
    return this.service.shell(String(command));
  }

  async idle(): Promise<void> {
    await this.ready;
    await this.service.idle();
  }

  async snapshot(): Promise<Snapshot> {
    await this.ready;
    const { tasks, processes } = await this.service.getState();
    return {
      tasks: tasks.map(({ id, home, activities }) => ({
        id,
        home,
        activities: activities.map(({ component, state, pid }) => ({ component, state, pid })),
      })),
      processes: processes.map(({ pid, name, adj }) => ({ pid, name, adj })),
    };
  }

  /** Presses a key of the navigation bar. */
  pressKey(keyCode: number): void {
    void this.#booting.then(() => this.#init.server.proxy(IWindowManager).injectKey(keyCode));
  }

  setDisplayInfo(info: DisplayInfo): void {
    void this.#booting.then(() => this.#init.server.proxy(IWindowManager).setDisplayInfo(info));
  }

  shutDown(): void {
    this.#init.shutDown();
  }

  /** The server sends a stream only while it has a subscriber. */
  #watch<T>(stream: Stream, values: Subject<T>): Observable<T> {
    const setWatching = (watching: boolean): void =>
      void this.#booting.then(() => this.service.watch(stream, watching));
    return new Observable((subscriber) => {
      setWatching(true);
      subscriber.add(() => setWatching(false));
      return values.subscribe(subscriber);
    });
  }
}
