import type { Binder } from '../os/binder';
import type { Clock } from '../os/clock';
import { formatThrowable, toThrowable } from '../os/throwable';
import type { BootOptions } from '../protocol/device';
import { ActivityManagerService } from './am/activity-manager-service';
import { InstrumentationRuns } from './am/instrumentation-runs';
import { DeviceService } from './device-service';
import { IdleWaiter } from './idle-waiter';
import { Logcat } from './logcat';
import { StatusBar } from './notification/status-bar';
import type { OtherServices, startOtherServices } from './other-services';
import { PermissionService } from './permission/permission-service';
import { PackageManagerService } from './pm/package-manager-service';
import { ServiceManager } from './service-manager';
import { Settings } from './settings';
import type { Database } from './storage/database';
import { DeviceStore } from './storage/device-store';
import { StorageService } from './storage/storage-service';
import { SystemDialogs } from './system-dialogs';
import { Tracer } from './tracer';
import { ActivityTaskManagerService } from './wm/activity-task-manager-service';
import { WindowManagerService } from './wm/window-manager-service';

/** All that the server takes from its surroundings, so that it can run in Node too. */
export interface Platform {
  readonly clock: Clock;
  /** Default: IndexedDB. */
  readonly database?: Database;
  download(url: string): Promise<Uint8Array>;
  loadOtherServices(): Promise<{ startOtherServices: typeof startOtherServices }>;
}

/**
 * The services, which reach each other through this object. A constructor may use only those that
 * are made before it.
 *
 * No service ever waits for an app. Each reacts to a message or a timeout, and returns.
 */
export class SystemServer {
  readonly clock: Clock;
  readonly serviceManager = new ServiceManager();
  readonly settings = new Settings();
  readonly idle: IdleWaiter = new IdleWaiter(this);
  readonly log: Logcat;
  readonly tracer: Tracer;
  readonly dialogs: SystemDialogs;
  readonly store: DeviceStore;
  readonly storage: StorageService;
  readonly pm: PackageManagerService;
  readonly am: ActivityManagerService;
  readonly wm: WindowManagerService;
  readonly atm: ActivityTaskManagerService;
  readonly instrumentation: InstrumentationRuns;
  readonly permissions: PermissionService;
  readonly statusBar: StatusBar;
  readonly device: DeviceService;
  /** Undefined until they have loaded. No app runs before then. */
  others: OtherServices | undefined;
  #loadingOthers: Promise<OtherServices> | undefined;

  constructor(
    /** The connection to the page, which is init, the display and the system UI. */
    readonly page: Binder,
    readonly platform: Platform,
    readonly options: BootOptions,
  ) {
    this.clock = platform.clock;
    this.log = new Logcat(this);
    this.tracer = new Tracer(this);
    this.dialogs = new SystemDialogs(this);
    this.store = new DeviceStore(this);
    this.storage = new StorageService(this);
    this.pm = new PackageManagerService(this);
    this.am = new ActivityManagerService(this);
    this.wm = new WindowManagerService(this);
    this.atm = new ActivityTaskManagerService(this);
    this.instrumentation = new InstrumentationRuns(this);
    this.permissions = new PermissionService(this);
    this.statusBar = new StatusBar(this);
    this.device = new DeviceService(this);
  }

  /** Resolves once the top activity is resumed and drawn. */
  async run(): Promise<void> {
    await this.pm.installer.scan(this.store.open());
    this.storage.keepSettings();
    this.storage.keepTasks();
    await this.atm.systemReady();
    // Home needs neither, so they do not compete with it for the network or the CPU.
    this.am.zygote.start();
    // A failure is reported to whoever needs them: a launch, or a command.
    this.whenOthersStarted().then(
      (others) => others.onBootCompleted(),
      () => undefined,
    );
  }

  /** Everyone waits on one promise, and so goes on in the order that they came. */
  whenOthersStarted(): Promise<OtherServices> {
    return (this.#loadingOthers ??= this.platform
      .loadOtherServices()
      .then(({ startOtherServices }) => (this.others = startOtherServices(this))));
  }

  /** A bug in the system itself. Tests fail on this tag. */
  reportFault(error: unknown, where: string): void {
    this.log.write('F', 'SystemServer', `${where} failed: ${formatThrowable(toThrowable(error))}`);
  }
}
