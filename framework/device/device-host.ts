import { BehaviorSubject, Observable, Subject } from 'rxjs';
import type { ManifestInput } from '../content/pm/manifest';
import { Display } from '../display/display';
import type { Aidl, Proxy } from '../os/aidl';
import type { Binder } from '../os/binder';
import {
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
import { IInputMonitor } from '../protocol/input';
import type { LogEntry } from '../protocol/log';
import {
  INotificationShade,
  INotificationShadeHost,
  type ShownNotification,
} from '../protocol/notification';
import {
  ISystemUi,
  ISystemUiHost,
  type RecentTask,
  type SystemDialog,
} from '../protocol/system-ui';
import type { TraceEvent } from '../protocol/trace';
import type { Device } from './device';
import { Init, type InitOptions } from './init';

/** The calls that only read, and so can be made again if the server is restarted under them. */
const REPEATABLE = ['idle', 'getState', 'getLogs'];

export interface DeviceOptions extends InitOptions {
  /** Resolves to the apps that come with the device. */
  readonly apps: Promise<readonly PreinstalledApp[]>;
  readonly pagePackages: readonly ManifestInput[];
  readonly display: DisplayInfo;
  /** Loads the system UI that home does without. No app starts before it is there. */
  loadSystemUi(): Promise<unknown>;
}

/** A running phone: the `Device` handle, and beyond it what the launcher and the inspector need. */
export class DeviceHost implements Device {
  readonly ready: Promise<void>;
  readonly display = new Display();
  readonly dialogs$ = new BehaviorSubject<readonly SystemDialog[]>([]);
  readonly recentTasks$ = new BehaviorSubject<readonly RecentTask[]>([]);
  readonly notifications$ = new BehaviorSubject<readonly ShownNotification[]>([]);
  readonly shadeExpanded$ = new BehaviorSubject(false);
  readonly logs$: Observable<LogEntry>;
  readonly trace$: Observable<TraceEvent>;
  /** The tasks and processes, at once and then at every change. */
  readonly state$: Observable<SystemState>;
  /** system_server's own interface. It outlasts a restart, and a call waits for the boot. */
  readonly service = this.#steady(IDevice);
  readonly shade = this.#steady(INotificationShadeHost);
  readonly systemUi: Proxy<typeof ISystemUiHost>;
  readonly #init: Init;
  readonly #serverDialogs$ = new BehaviorSubject<readonly SystemDialog[]>([]);
  readonly #streams = {
    logs: new Subject<LogEntry>(),
    trace: new Subject<TraceEvent>(),
    state: new Subject<SystemState>(),
  };
  readonly #watched = new Set<Stream>();
  #displayInfo: DisplayInfo;

  constructor(options: DeviceOptions) {
    const { storageName, pagePackages } = options;
    this.#displayInfo = options.display;
    const init = (this.#init = new Init(options, {
      connect: (server) => this.#connect(server),
      bootOptions: () =>
        options.apps.then((apps) => ({
          storageName,
          pagePackages,
          apps,
          display: this.#displayInfo,
        })),
      prepareForApps: () => Promise.all([this.display.loadViews(), options.loadSystemUi()]),
      onBooting: (server) => {
        for (const stream of this.#watched) server.proxy(IDevice).watch(stream, true);
      },
    }));
    const showDialogs = (): void =>
      this.dialogs$.next(this.#serverDialogs$.value.concat(init.dialog$.value ?? []));
    this.#serverDialogs$.subscribe(showDialogs);
    init.dialog$.subscribe(showDialogs);
    this.systemUi = {
      ...this.#steady(ISystemUiHost),
      answerDialog(id, button) {
        if (init.answerDialog(id)) return;
        init.prompt();
        init.server?.proxy(ISystemUiHost).answerDialog(id, button);
      },
    };
    this.logs$ = this.#watch('logs', this.#streams.logs);
    this.trace$ = this.#watch('trace', this.#streams.trace);
    this.state$ = this.#watch('state', this.#streams.state);
    this.display.element.addEventListener('pointerdown', () => this.#onTouch(), { capture: true });
    init.start();
    this.ready = init.running().then(() => undefined);
  }

  async install(tapk: Uint8Array, options: InstallOptions = {}): Promise<void> {
    await this.service.install(tapk, options);
  }

  shell(command: string): Promise<ShellResult> {
    return this.service.shell(String(command));
  }

  idle(): Promise<void> {
    return this.service.idle();
  }

  async snapshot(): Promise<Snapshot> {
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
    this.#init.prompt();
    this.#init.server?.proxy(IWindowManager).injectKey(keyCode);
  }

  setDisplayInfo(info: DisplayInfo): void {
    this.#displayInfo = info;
    this.#init.server?.proxy(IWindowManager).setDisplayInfo(info);
  }

  shutDown(): void {
    this.#init.shutDown();
  }

  /** Serves one system_server, for as long as it lives. */
  #connect(server: Binder): void {
    const { logs, trace, state } = this.#streams;
    this.display.connect(server);
    server.serve(ISystemUi, {
      setDialogs: (dialogs) => this.#serverDialogs$.next(dialogs),
      setRecentTasks: (tasks) => this.recentTasks$.next(tasks),
    });
    server.serve(INotificationShade, {
      setExpanded: (expanded) => this.shadeExpanded$.next(expanded),
      setNotifications: (notifications) => this.notifications$.next(notifications),
    });
    server.serve(IDeviceListener, {
      onLog: (entry) => logs.next(entry),
      onTrace: (event) => trace.next(event),
      onState: (value) => state.next(value),
    });
    server.linkToDeath(() => {
      this.#serverDialogs$.next([]);
      this.recentTasks$.next([]);
      this.notifications$.next([]);
      this.shadeExpanded$.next(false);
    });
  }

  /** A proxy that leads to whichever server is running. With none, a one-way call is dropped. */
  #steady<I extends Aidl>(service: I): Proxy<I> {
    type Methods = Record<string, (...args: unknown[]) => Promise<unknown>>;
    const entries = Object.entries(service.methods).map(([name, { oneway }]) => [
      name,
      (...args: unknown[]) => {
        const answer = this.#init.call(
          async (server) => (server.proxy(service) as Methods)[name]?.(...args),
          oneway || REPEATABLE.includes(name),
        );
        return oneway ? void answer.catch(() => undefined) : answer;
      },
    ]);
    return Object.fromEntries(entries) as Proxy<I>;
  }

  #onTouch(): void {
    this.#init.prompt();
    if (!this.display.scene$.value.windows.some(({ focused }) => focused))
      this.#init.server?.proxy(IInputMonitor).touchedWithoutFocus();
  }

  /** The server sends a stream only while it has a subscriber, and the state at once to each. */
  #watch<T>(stream: Stream, values: Subject<T>): Observable<T> {
    const setWatching = (watching: boolean): void => {
      if (watching) this.#watched.add(stream);
      else this.#watched.delete(stream);
      this.#init.server?.proxy(IDevice).watch(stream, watching);
    };
    return new Observable((subscriber) => {
      if (!values.observed || stream === 'state') setWatching(true);
      values.subscribe(subscriber);
      return () => values.observed || setWatching(false);
    });
  }
}
