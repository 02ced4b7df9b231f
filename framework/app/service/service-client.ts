import { ComponentName } from '../../content/component-name';
import type { Intent } from '../../content/intent';
import type { IntentData } from '../../content/intent-data';
import { resolveService } from '../../content/pm/resolve-component';
import type { ServiceConnection } from '../../content/service-connection';
import type { Proxy } from '../../os/aidl';
import { IllegalArgumentException, IllegalStateException } from '../../os/exceptions';
import {
  IActiveServices,
  IServiceClient,
  MAX_CONNECTIONS_PER_PROCESS,
} from '../../protocol/service';
import type { ActivityThread } from '../activity-thread';
import type { ContextImpl } from '../context-impl';
import { BinderProxy } from './binder';
import type { ServiceHost } from './service-host';

/** The user has not been using this app, so it may not start a service. */
export class BackgroundServiceStartNotAllowedException extends IllegalStateException {
  override name = 'BackgroundServiceStartNotAllowedException';
}

/** The user has not been using this app, so it may not start a foreground service. */
export class ForegroundServiceStartNotAllowedException extends IllegalStateException {
  override name = 'ForegroundServiceStartNotAllowedException';
}

interface Bound {
  readonly context: ContextImpl;
  readonly connection: ServiceConnection;
  readonly name: ComponentName;
  isConnected: boolean;
  proxy: BinderProxy | null;
}

/** Starts, stops and binds to services for this process. */
export class ServiceClient {
  readonly #server: Proxy<typeof IActiveServices>;
  readonly #bound = new Map<number, Bound>();
  #lastId = 0;
  #foregroundUntil = 0;

  constructor(
    private readonly thread: ActivityThread,
    host: ServiceHost,
  ) {
    this.#server = thread.getService(IActiveServices);
    /** News of a connection that has been unbound meanwhile is dropped. */
    const ifBound = (id: number, act: (bound: Bound) => unknown) => (): unknown => {
      const bound = this.#bound.get(id);
      return bound && act(bound);
    };
    const tell = (id: number, act: (bound: Bound) => unknown): void =>
      thread.handler.schedule(ifBound(id, act));
    thread.binder.serve(IServiceClient, {
      setForegroundUntil: (time) => void (this.#foregroundUntil = time),
      connected: (id, binding, port) =>
        tell(id, (bound) => {
          const binder = port
            ? (bound.proxy = new BinderProxy(port))
            : host.binderOf(bound.name.getClassName(), binding);
          bound.isConnected = Boolean(binder);
          return binder && bound.connection.onServiceConnected(bound.name, binder);
        }),
      nullBinding: (id) => tell(id, ({ connection, name }) => connection.onNullBinding?.(name)),
      disconnected(id, forGood) {
        tell(id, ({ proxy }) => proxy?.close());
        // A later message, so that calls in flight always fail first, whoever reports the death.
        thread.handler.post(
          ifBound(id, (bound) => {
            const { connection, name, isConnected } = bound;
            Object.assign(bound, { isConnected: false, proxy: null });
            if (isConnected) connection.onServiceDisconnected?.(name);
            if (forGood) connection.onBindingDied?.(name);
          }),
        );
      },
    });
  }

  start(intent: Intent, { foreground }: { foreground: boolean }): ComponentName | null {
    const data = intent.toData();
    const name = this.#resolve(data);
    if (name && this.thread.host.clock.now() >= this.#foregroundUntil) {
      const Refusal = foreground
        ? ForegroundServiceStartNotAllowedException
        : BackgroundServiceStartNotAllowedException;
      throw new Refusal(
        `Not allowed to start service ${String(intent)}: app is in background. Start it while the app is visible.`,
      );
    }
    if (name) this.#server.startService(data, foreground);
    return name;
  }

  stop(intent: Intent): Promise<boolean> {
    const data = intent.toData();
    return this.#resolve(data) ? this.#server.stopService(data) : Promise.resolve(false);
  }

  bind(
    context: ContextImpl,
    intent: Intent,
    connection: ServiceConnection,
    { autoCreate }: { autoCreate: boolean },
  ): boolean {
    if (typeof connection?.onServiceConnected !== 'function')
      throw new IllegalArgumentException(
        'bindService needs a connection with onServiceConnected()',
      );
    const data = intent.toData();
    const name = this.#resolve(data);
    // Even a failed bind is to be unbound, as on Android.
    context.registered.set(connection, {
      kind: 'ServiceConnection',
      release: () => this.unbind(context, connection),
      isLive: name !== null,
    });
    if (!name) return false;
    if (
      [...this.#bound.values()].some(
        (each) =>
          each.context === context && each.connection === connection && each.name.equals(name),
      )
    )
      return true;
    if (this.#bound.size >= MAX_CONNECTIONS_PER_PROCESS) {
      throw new IllegalStateException(
        `This process already has ${MAX_CONNECTIONS_PER_PROCESS} bindings, the most that one may`,
      );
    }
    this.#bound.set(++this.#lastId, { context, connection, name, isConnected: false, proxy: null });
    this.#server.bindService(this.#lastId, data, autoCreate);
    return true;
  }

  unbind(context: ContextImpl, connection: ServiceConnection): void {
    if (!context.registered.delete(connection)) {
      throw new IllegalArgumentException(
        'Service not registered: this context has not bound with that connection',
      );
    }
    for (const [id, bound] of this.#bound) {
      if (bound.context !== context || bound.connection !== connection) continue;
      this.#bound.delete(id);
      bound.proxy?.release();
      this.#server.unbindService(id);
    }
  }

  #resolve(intent: IntentData): ComponentName | null {
    const { packages } = this.thread;
    const service = resolveService(packages, intent, packages.self);
    if (service) return new ComponentName(service.pkg.package, service.decl.name);
    this.thread.log(
      'W',
      'ActivityManager',
      `Unable to start service ${intent.component ?? intent.action}: not found. Is it declared with <service>?`,
    );
    return null;
  }
}
