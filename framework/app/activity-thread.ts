import type { Context } from '../content/context';
import { Configuration, type ConfigurationData } from '../content/res/configuration';
import type { Aidl, Proxy } from '../os/aidl';
import { Binder } from '../os/binder';
import { bundleFromParcel } from '../os/bundle';
import type { Clock } from '../os/clock';
import { IllegalStateException, RuntimeException } from '../os/exceptions';
import type { LogPriority } from '../os/log';
import { Looper } from '../os/looper';
import type { CurrentProcess } from '../os/process';
import { toThrowable } from '../os/throwable';
import { IActivityManager } from '../protocol/activity-manager';
import { IActivityClientController } from '../protocol/activity-task-manager';
import {
  type BindData,
  IApplicationThread,
  type IntentMatcher,
  type PackagePayload,
} from '../protocol/application-thread';
import { IStorage } from '../protocol/storage';
import { type AppStep, ITracer, type TraceArgs } from '../protocol/trace';
import type { ActivityLifecycleCallbacks } from './activity/lifecycle-callbacks';
import type { AppComponents } from './app-components';
import type { Application } from './application';
import { applicationThread } from './application-thread';
import { ContextImpl } from './context-impl';
import { H } from './h';
import { InstalledPackages } from './installed-packages';
import { INIT, Instrumentation } from './instrumentation';
import { type ClassTable, LoadedApk } from './loaded-apk';
import { LogWriter } from './log-writer';
import { TransactionExecutor } from './servertransaction/transaction-executor';
import type { Service } from './service/service';
import { AppStorage } from './storage/app-storage';

/** What differs between a worker, the page and a test. */
export interface ProcessHost {
  readonly clock: Clock;
  /** Runs a package's code. */
  loadClasses(apk: PackagePayload): ClassTable;
  /** The page's own processes have only activities, and leave this out to spare its download. */
  createComponents?(thread: ActivityThread): AppComponents;
  /** The process has its identity, and is about to load the app. */
  onBind?(process: CurrentProcess, thread: ActivityThread): void;
}

/** What exists only after `bindApplication`. */
interface Bound {
  readonly packages: InstalledPackages;
  readonly apk: LoadedApk;
  readonly appContext: ContextImpl;
}

/** An app's process: its main loop, its connection to system_server, and all that it has loaded. */
export class ActivityThread {
  readonly looper: Looper;
  readonly handler: H;
  readonly binder: Binder;
  readonly executor = new TransactionExecutor(this);
  readonly activityClient: Proxy<typeof IActivityClientController>;
  readonly activityCallbacks = new Set<ActivityLifecycleCallbacks>();
  readonly storage: AppStorage;
  instrumentation = new Instrumentation();
  stubbedIntents: readonly IntentMatcher[] = [];
  isTracing = false;
  readonly #services = new Map<Aidl, unknown>();
  readonly #components: AppComponents | undefined;
  readonly #logWriter: LogWriter;
  readonly #startedAt: number;
  #bound: Bound | undefined;
  #application: Application | undefined;

  /** Where a process begins: prepares the looper and introduces itself to the server. */
  static main(port: MessagePort, host: ProcessHost): ActivityThread {
    const thread = new ActivityThread(port, host);
    thread.getService(IActivityManager).attachApplication();
    return thread;
  }

  private constructor(
    port: MessagePort,
    readonly host: ProcessHost,
  ) {
    const { clock } = host;
    this.#startedAt = clock.now();
    this.looper = new Looper({ clock, onUncaught: (error) => this.crash(error) });
    this.handler = new H(this.looper);
    this.binder = new Binder(port, { onError: (error) => this.crash(error) });
    this.binder.serve(IApplicationThread, applicationThread(this));
    this.binder.linkToDeath(() => this.#halt());
    this.activityClient = this.getService(IActivityClientController);
    this.storage = new AppStorage(this.getService(IStorage));
    this.#components = host.createComponents?.(this);
    this.#logWriter = new LogWriter(this.binder, clock);
  }

  get components(): AppComponents {
    if (this.#components) return this.#components;
    throw new IllegalStateException('A process that runs in the page has nothing but activities');
  }

  get packages(): InstalledPackages {
    return required(this.#bound).packages;
  }

  get apk(): LoadedApk {
    return required(this.#bound).apk;
  }

  get appContext(): ContextImpl {
    return required(this.#bound).appContext;
  }

  get application(): Application {
    return required(this.#application);
  }

  /** An instrumentation or a provider may ask for the application before there is one. */
  get applicationOrContext(): Context {
    return this.#application ?? this.appContext;
  }

  /** The app's half of `ServiceManager`. */
  getService<I extends Aidl>(service: I): Proxy<I> {
    if (!this.#services.has(service)) this.#services.set(service, this.binder.proxy(service));
    return this.#services.get(service) as Proxy<I>;
  }

  log(priority: LogPriority, tag: string, message: string): void {
    this.#logWriter.write(priority, tag, message);
  }

  logEvent(tag: string, message: string): void {
    this.#logWriter.writeEvent(tag, message);
  }

  trace(step: AppStep, args: TraceArgs = {}, time?: number): void {
    if (this.isTracing) this.getService(ITracer).step(step, time ?? this.host.clock.now(), args);
  }

  /** Reports what nobody caught. The server kills the process; until then it does nothing. */
  crash(error: unknown): void {
    this.getService(IActivityManager).handleApplicationCrash(toThrowable(error));
    this.#halt();
  }

  exit(): void {
    this.getService(IActivityManager).exit();
    this.#halt();
  }

  /** Turns this blank process into one app's: its code, its instrumentation, its `Application`. */
  handleBindApplication(data: BindData): void {
    const { pid, uid, processName, configuration } = data;
    this.isTracing = data.tracing;
    this.stubbedIntents = data.stubbedIntents;
    // Until now this process did not know whether anyone was watching.
    this.trace('ActivityThread.main', {}, this.#startedAt);
    this.trace('ActivityThread.handleBindApplication', { processName });
    const { looper } = this;
    this.host.onBind?.(
      {
        pid,
        uid,
        name: processName,
        looper,
        thread: this,
        log: this.log.bind(this),
        exit: () => this.exit(),
      },
      this,
    );

    const apk = this.#load(data.apk);
    const packages = new InstalledPackages(data.packageTable, apk.manifest.package, uid);
    this.#bound = { apk, packages, appContext: new ContextImpl(this, apk, { configuration }) };

    const run = data.instrumentation;
    const testApk = run?.apk ? this.#load(run.apk) : apk;
    if (run) this.instrumentation = testApk.instantiate(run.className, Instrumentation);
    this.instrumentation[INIT](
      this,
      run?.apk ? new ContextImpl(this, testApk, { configuration }) : this.appContext,
    );

    const application = (this.#application = apk.makeApplication(this));
    this.appContext.outer = application;
    this.#components?.providers.install(processName);
    if (run) this.instrumentation.onCreate(bundleFromParcel(run.arguments));
    this.trace('Application.onCreate');
    try {
      this.instrumentation.callApplicationOnCreate(application);
    } catch (cause) {
      if (this.instrumentation.onException(application, cause)) return;
      throw new RuntimeException(
        `Unable to create application ${apk.manifest.application.name}: ${String(cause)}`,
        { cause },
      );
    }
  }

  /** Activities hear of it apart from this, each when it is next visible. */
  handleConfigurationChanged(configuration: ConfigurationData): void {
    for (const each of this.#applicationAndServices()) {
      each.getResources().configuration = configuration;
      each.onConfigurationChanged(new Configuration(configuration));
    }
  }

  handleTrimMemory(level: number): void {
    for (const each of this.#applicationAndServices()) each.onTrimMemory(level);
    for (const { activity } of this.executor.records.values()) activity?.onTrimMemory(level);
  }

  #applicationAndServices(): (Application | Service)[] {
    return [this.application, ...(this.#components?.serviceHost.services ?? [])];
  }

  #load(payload: PackagePayload): LoadedApk {
    try {
      return new LoadedApk(payload, this.host.loadClasses(payload));
    } catch (cause) {
      throw new RuntimeException(
        `Unable to load the code of ${payload.manifest.package}: ${String(cause)}`,
        { cause },
      );
    }
  }

  #halt(): void {
    this.looper.quit();
    this.#components?.serviceHost.halt();
    for (const { viewRoot } of this.executor.records.values()) viewRoot.close();
  }
}

function required<T>(value: T | undefined): T {
  if (value === undefined)
    throw new IllegalStateException('The application has not been created yet');
  return value;
}
