import { Intent } from '../../content/intent';
import type { IntentData } from '../../content/intent-data';
import type { IBinder } from '../../content/service-connection';
import type { Binder } from '../../os/binder';
import { IActiveServices, IServiceHost, StartMode } from '../../protocol/service';
import type { ActivityThread } from '../activity-thread';
import { attempt } from '../attempt';
import { ContextImpl } from '../context-impl';
import { serveBinder } from './binder';
import { Service, SERVICE_STATE } from './service';

interface Hosted {
  readonly service: Service;
  readonly context: ContextImpl;
  readonly bindings: Map<
    number,
    { readonly intent: Intent; readonly binder: IBinder | null; wantsRebind: boolean }
  >;
}

/** Runs the services of this process, as the server tells it to. */
export class ServiceHost {
  readonly #hosted = new Map<string, Hosted>();
  readonly #links = new Map<number, Binder>();

  constructor(private readonly thread: ActivityThread) {
    const { handler: h } = thread;
    const server = thread.getService(IActiveServices);
    /** A callback on the main thread, whose end the server waits for. */
    const executing =
      <Args extends unknown[]>(verb: string, work: (name: string, ...args: Args) => void) =>
      (name: string, ...args: Args): void =>
        h.schedule(() => {
          attempt(`${verb} service ${name}`, () => work(name, ...args));
          server.serviceDoneExecuting(name);
        });

    thread.binder.serve(IServiceHost, {
      scheduleCreateService: executing('create', (name) => this.#create(name)),
      scheduleBindService: executing('bind to', (name, binding: number, intent: IntentData) =>
        this.#bind(name, binding, intent),
      ),
      scheduleUnbindService: executing('unbind from', (name, id: number) => {
        const hosted = this.#hosted.get(name);
        const binding = hosted?.bindings.get(id);
        if (hosted && binding)
          binding.wantsRebind = hosted.service.onUnbind(binding.intent) === true;
      }),
      scheduleStopService: executing('stop', (name) => this.#destroy(name)),
      scheduleServiceArgs: (name, intent, flags, startId) =>
        h.schedule(() => {
          const service = this.#hosted.get(name)?.service;
          if (service) service[SERVICE_STATE].lastStartId = startId;
          const mode = attempt(`start service ${name}`, () =>
            service?.onStartCommand(intent && Intent.fromData(intent), flags, startId),
          );
          const known = Object.values(StartMode).find((each) => each === mode) ?? StartMode.STICKY;
          thread.storage.afterPendingWrites(() => server.serviceStarted(name, startId, known));
        }),
      scheduleTaskRemoved: (name, intent) =>
        h.schedule(() => this.#hosted.get(name)?.service.onTaskRemoved(Intent.fromData(intent))),
      openLink: (name, binding, link, caller, port) =>
        h.schedule(() =>
          this.#links.set(link, serveBinder(this.binderOf(name, binding), port, caller)),
        ),
      closeLink: (link) =>
        h.schedule(() => {
          this.#links.get(link)?.close();
          this.#links.delete(link);
        }),
    });
  }

  get services(): Service[] {
    return [...this.#hosted.values()].map(({ service }) => service);
  }

  binderOf(name: string, binding: number): IBinder | null | undefined {
    return this.#hosted.get(name)?.bindings.get(binding)?.binder;
  }

  /** The process has crashed, and must answer no more calls. */
  halt(): void {
    for (const link of this.#links.values()) link.close();
  }

  #create(name: string): void {
    const { thread } = this;
    const service = thread.apk.instantiate(name, Service);
    const context = new ContextImpl(thread, thread.apk, {
      configuration: thread.appContext.getResources().configuration,
    });
    service[SERVICE_STATE].name = name;
    context.outer = service;
    service['attachBaseContext'](context);
    this.#hosted.set(name, { service, context, bindings: new Map() });
    service.onCreate();
  }

  #bind(name: string, id: number, data: IntentData): void {
    const hosted = this.#hosted.get(name);
    if (!hosted) return;
    const known = hosted.bindings.get(id);
    const intent = known?.intent ?? Intent.fromData(data);
    if (known?.wantsRebind) hosted.service.onRebind(intent);
    const binder = known ? known.binder : (hosted.service.onBind(intent) ?? null);
    hosted.bindings.set(id, { intent, binder, wantsRebind: false });
    this.thread.getService(IActiveServices).publishService(name, id, binder !== null);
  }

  #destroy(name: string): void {
    const hosted = this.#hosted.get(name);
    if (!hosted) return;
    this.#hosted.delete(name);
    hosted.service[SERVICE_STATE].isDestroyed = true;
    hosted.service.onDestroy();
    hosted.context.releaseLeaks(`Service ${name}`);
  }
}
