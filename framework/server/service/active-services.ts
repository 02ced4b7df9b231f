import type { IntentData } from '../../content/intent-data';
import { componentOf } from '../../content/pm/package-table';
import type { Requester } from '../../content/pm/resolve-activity';
import { resolveService } from '../../content/pm/resolve-component';
import type { Stub } from '../../os/aidl';
import {
  IActiveServices,
  IServiceClient,
  IServiceHost,
  MAX_CONNECTIONS_PER_PROCESS,
} from '../../protocol/service';
import type { ProcessDeath } from '../am/activity-manager-service';
import { type Claims, OomAdj } from '../am/oom-adjuster';
import type { ProcessRecord } from '../am/process-record';
import { logRefusal } from '../refusals';
import type { FullSystem } from '../other-services';
import type { Task } from '../wm/task';
import { ForegroundServices } from './foreground-services';
import { ServiceDriver } from './service-driver';
import { type Connection, ServiceRecord } from './service-record';

/** A service that has crashed this often is not restarted. */
const MAX_CRASHES = 2;

/** Keeps track of which services are started and bound, and brings them back when they die. */
export class ActiveServices {
  readonly foreground: ForegroundServices;
  readonly #driver: ServiceDriver;
  readonly #services = new Map<string, ServiceRecord>();
  readonly #connections = new Map<ProcessRecord, Map<number, Connection>>();

  constructor(private readonly system: FullSystem) {
    const { serviceManager, am, atm, pm, idle } = system;
    this.foreground = new ForegroundServices(system);
    this.#driver = new ServiceDriver(system);
    serviceManager.addService(IActiveServices, (caller) => this.#stubFor(caller));
    am.died$.subscribe((death) => this.#onDied(death));
    am.forceStopped$.subscribe((name) => this.#endAll(name));
    pm.changes$.subscribe(({ name }) => this.#endAll(name));
    atm.taskRemoved$.subscribe((task) => this.#onTaskRemoved(task));
    am.oomAdjuster.addSource((claims) => this.#claim(claims));
    idle.require(() => [...this.#driver.executing.keys()].every((process) => idle.isHung(process)));
  }

  all(): ServiceRecord[] {
    return [...this.#services.values()];
  }

  /**
   * False if there is no such service.
   * @throws IllegalArgumentException, SecurityException
   */
  start(
    intent: IntentData,
    requester: Requester,
    { foreground }: { foreground: boolean },
  ): boolean {
    const service = this.#recordFor(intent, requester);
    if (!service) return false;
    service.addStart(intent);
    this.foreground.allowBriefly(service.packageName);
    if (foreground) this.foreground.expect(service);
    this.#bringUp(service);
    return true;
  }

  /** False if it was not started. It lives on for as long as it is bound. */
  stop(intent: IntentData, requester: Requester): boolean {
    const resolved = resolveService(this.system.pm.table, intent, requester);
    const service = resolved && this.#services.get(componentOf(resolved));
    const wasStarted = service?.isStarted ?? false;
    service?.stop();
    if (service) this.update(service);
    return wasStarted;
  }

  /** Acts on a change to a record, and forgets the record once nothing refers to it. */
  update(service: ServiceRecord): void {
    this.#driver.update(service);
    if (!service.isNeeded && service.connections.length === 0)
      this.#services.delete(service.component);
    this.system.idle.notify();
  }

  #stubFor(caller: ProcessRecord): Stub<typeof IActiveServices> {
    const { pm, log } = this.system;
    const requester = pm.requesterOf(caller.pkg);
    /** A report about one of the caller's own services. One that has been destroyed since is ignored. */
    const own =
      <Args extends unknown[]>(act: (service: ServiceRecord, ...args: Args) => void) =>
      (name: string, ...args: Args): void => {
        const service = this.#services.get(`${caller.pkg.name}/${name}`);
        if (service?.process !== caller || !service.isCreated) return;
        act(service, ...args);
        this.update(service);
      };
    const done = (): void => {
      this.#driver.doneExecuting(caller);
      this.system.idle.notify();
    };
    this.foreground.tell(caller);

    return {
      startService: (intent, foreground) => {
        if (this.foreground.mayStartServices(caller))
          logRefusal(this.system, () => this.start(intent, requester, { foreground }));
        else
          log.write(
            'W',
            'ActivityManager',
            `Background start not allowed: ${caller.name} may not start a service`,
          );
      },
      stopService: (intent) => this.stop(intent, requester),
      bindService: (id, intent, autoCreate) => this.#bind(caller, id, intent, autoCreate),
      unbindService: (id) => this.#unbind(this.#connections.get(caller)?.get(id)),
      serviceDoneExecuting: done,
      serviceStarted(name, startId, mode) {
        own((service) => service.onStartCommandReturned(startId, mode))(name);
        done();
      },
      publishService: own((service, bindingId: number, hasBinder: boolean) => {
        const binding = service.bindings.find(({ id }) => id === bindingId);
        if (binding) binding.published ??= hasBinder ? 'binder' : 'null';
      }),
      stopSelf: own((service, startId: number | null) => {
        if (startId === null || startId === service.lastStartId) service.stop();
        else service.deliveredStarts = service.deliveredStarts.filter(({ id }) => id > startId);
      }),
      startForeground: own((service, ...args) => this.foreground.enter(service, ...args)),
      stopForeground: own((service, removeNotification: boolean) =>
        this.foreground.leave(service, { removeNotification }),
      ),
    };
  }

  #recordFor(intent: IntentData, requester: Requester): ServiceRecord | null {
    const resolved = resolveService(this.system.pm.table, intent, requester);
    if (!resolved) return null;
    const service = this.#services.get(componentOf(resolved)) ?? new ServiceRecord(resolved);
    this.#services.set(service.component, service);
    return service;
  }

  /** Someone wants it now, so it does not wait out a restart delay. */
  #bringUp(service: ServiceRecord): void {
    service.cancelRestart?.();
    service.cancelRestart = null;
    this.update(service);
  }

  #bind(client: ProcessRecord, id: number, intent: IntentData, autoCreate: boolean): void {
    const { pm, am } = this.system;
    const connections = this.#connections.get(client) ?? new Map<number, Connection>();
    if (connections.has(id) || connections.size >= MAX_CONNECTIONS_PER_PROCESS) {
      return am.errors.violation(client, 'bound too many services, or one connection twice');
    }
    const service = logRefusal(this.system, () =>
      this.#recordFor(intent, pm.requesterOf(client.pkg)),
    );
    if (!service) return client.binder.proxy(IServiceClient).disconnected(id, true);
    const connection = {
      id,
      client,
      autoCreate,
      service,
      binding: service.bindingFor(intent),
      link: null,
    };
    connection.binding.connections.add(connection);
    this.#connections.set(client, connections.set(id, connection));
    if (autoCreate) this.#bringUp(service);
    else this.update(service);
  }

  #unbind(connection: Connection | undefined): void {
    if (!connection) return;
    this.#release(connection, { forGood: false });
    this.update(connection.service);
  }

  #release(connection: Connection, how: { forGood: boolean }): void {
    this.#driver.disconnect(connection, how);
    this.#connections.get(connection.client)?.delete(connection.id);
    connection.binding.connections.delete(connection);
  }

  #onDied({ process, crashed, looping }: ProcessDeath): void {
    const { clock, log } = this.system;
    const hosted = this.all().filter((service) => service.process === process);
    const held = [...(this.#connections.get(process)?.values() ?? [])];
    this.#driver.doneExecuting(process, { all: true });
    for (const connection of held) this.#release(connection, { forGood: false });
    this.#connections.delete(process);

    for (const service of hosted) {
      this.#driver.onInstanceGone(service);
      service.requeueStarts();
      if (looping || (crashed && ++service.crashCount >= MAX_CRASHES)) {
        log.write(
          'W',
          'ActivityManager',
          `Service crashed too many times, stopping: ${service.shortName}`,
        );
        this.#end(service);
      } else if (service.isNeeded) {
        const delay = service.nextRestartDelay(clock.now());
        log.write(
          'W',
          'ActivityManager',
          `Scheduling restart of crashed service ${service.shortName} in ${delay}ms`,
        );
        log.event('am_schedule_service_restart', 0, service.shortName, delay);
        service.createdAt = clock.now() + delay;
        service.cancelRestart = clock.after(delay, () => this.#bringUp(service));
      }
    }
    for (const service of new Set([...hosted, ...held.map((each) => each.service)]))
      this.update(service);
  }

  #end(service: ServiceRecord): void {
    service.stop();
    for (const connection of service.connections) this.#release(connection, { forGood: true });
  }

  /** The package's processes are going, so its services get no callbacks. */
  #endAll(packageName: string): void {
    for (const service of this.all().filter((each) => each.packageName === packageName)) {
      this.#end(service);
      this.#driver.onInstanceGone(service);
      this.update(service);
    }
  }

  #onTaskRemoved({ identity }: Task): void {
    for (const service of this.all().filter(
      (each) => each.packageName === identity.package && each.isStarted,
    )) {
      if (service.resolved.decl.stopWithTask) service.stop();
      else if (service.isCreated)
        service.process?.binder
          .proxy(IServiceHost)
          .scheduleTaskRemoved(service.name, identity.intent);
      this.update(service);
    }
  }

  #claim({ raise, depend }: Claims): void {
    for (const process of this.#driver.executing.keys())
      raise(process, OomAdj.FOREGROUND, 'exec-service');
    for (const {
      process,
      isStarted,
      isCreated,
      foregroundId,
      connections,
    } of this.#services.values()) {
      if (!process) continue;
      if (!isCreated) raise(process, OomAdj.FOREGROUND, 'exec-service');
      if (foregroundId !== null) raise(process, OomAdj.PERCEPTIBLE, 'fg-service');
      if (isStarted) raise(process, OomAdj.SERVICE, 'started-services');
      for (const { client } of connections) depend(client, process, 'service');
    }
  }
}
