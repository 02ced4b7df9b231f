import type { Proxy } from '../../os/aidl';
import type { Cancel } from '../../os/clock';
import { IServiceClient, IServiceHost } from '../../protocol/service';
import type { ProcessRecord } from '../am/process-record';
import type { FullSystem } from '../other-services';
import type { Connection, ServiceRecord } from './service-record';

/** How long one callback of a service may take. */
const SERVICE_TIMEOUT_MS = 20_000;

/** Brings a service's instance in line with its record, one message at a time. */
export class ServiceDriver {
  /** For each process, the timeouts of the callbacks that it has not reported, oldest first. */
  readonly executing = new Map<ProcessRecord, Cancel[]>();
  #lastLink = 0;

  constructor(private readonly system: FullSystem) {}

  /** Does whatever is next: start its process, create it, bind it, start it, or destroy it. */
  update(service: ServiceRecord): void {
    const { processRequests } = this.system;
    if (service.isNeeded && !service.process && !service.cancelRestart) {
      const process = (service.process = processRequests.ensure(service.resolved, 'service'));
      return processRequests.whenAttached(process, () => this.update(service));
    }
    if (service.isNeeded && service.process?.state === 'attached')
      this.#run(service, service.process);
    if (!service.isNeeded) this.#destroy(service);
  }

  /** Ends a connection's link, at both ends. Calls that are in flight on it are rejected. */
  disconnect(connection: Connection, { forGood }: { forGood: boolean }): void {
    const { client, service, link, id } = connection;
    if (link !== null) service.process?.binder.proxy(IServiceHost).closeLink(link);
    if (link !== null || forGood) client.binder.proxy(IServiceClient).disconnected(id, forGood);
    connection.link = null;
  }

  /** The instance has been destroyed, or has died. */
  onInstanceGone(service: ServiceRecord): void {
    for (const connection of service.connections) this.disconnect(connection, { forGood: false });
    for (const binding of service.bindings)
      Object.assign(binding, { isBound: false, published: null });
    this.system.services.foreground.leave(service, { removeNotification: true });
    service.process = null;
    service.isCreated = false;
  }

  doneExecuting(process: ProcessRecord, { all = false } = {}): void {
    const timeouts = this.executing.get(process) ?? [];
    for (const cancel of timeouts.splice(0, all ? Infinity : 1)) cancel();
    if (timeouts.length === 0) this.executing.delete(process);
  }

  #run(service: ServiceRecord, process: ProcessRecord): void {
    const { name } = service;
    if (!service.isCreated) {
      service.isCreated = true;
      service.createdAt = this.system.clock.now();
      this.system.log.event('am_create_service', 0, service.shortName, process.uid, process.pid);
      this.#execute(service, process).scheduleCreateService(name);
    }
    this.#updateBindings(service, process);
    for (const start of service.pendingStarts.splice(0)) {
      service.deliveredStarts.push(start);
      this.#execute(service, process).scheduleServiceArgs(
        name,
        start.intent,
        start.flags,
        start.id,
      );
    }
  }

  #updateBindings(service: ServiceRecord, process: ProcessRecord): void {
    for (const binding of service.bindings) {
      const hasClients = service.isNeeded && binding.connections.size > 0;
      if (hasClients && !binding.isBound)
        this.#execute(service, process).scheduleBindService(
          service.name,
          binding.id,
          binding.intent,
        );
      if (!hasClients && binding.isBound)
        this.#execute(service, process).scheduleUnbindService(service.name, binding.id);
      binding.isBound = hasClients;
      if (!hasClients || !binding.published) continue;
      for (const connection of binding.connections)
        if (connection.link === null) this.#connect(connection, process);
    }
  }

  /** Gives the two processes the ends of a channel. The server sees none of their calls. */
  #connect(connection: Connection, host: ProcessRecord): void {
    const { client, service, binding, id } = connection;
    const link = (connection.link = ++this.#lastLink);
    const listener = client.binder.proxy(IServiceClient);
    if (binding.published === 'null') return listener.nullBinding(id);
    if (client === host) return listener.connected(id, binding.id, null);
    const { port1, port2 } = new MessageChannel();
    host.binder
      .proxy(IServiceHost)
      .openLink(service.name, binding.id, link, { uid: client.uid, pid: client.pid }, port1);
    listener.connected(id, binding.id, port2);
  }

  #destroy(service: ServiceRecord): void {
    const { process } = service;
    service.cancelRestart?.();
    service.cancelRestart = null;
    if (process && service.isCreated) {
      this.#updateBindings(service, process);
      this.system.log.event('am_destroy_service', 0, service.shortName, process.pid);
      this.#execute(service, process).scheduleStopService(service.name);
    }
    this.onInstanceGone(service);
  }

  /** The host, for a call that runs the service's code and must be reported in time. */
  #execute(service: ServiceRecord, process: ProcessRecord): Proxy<typeof IServiceHost> {
    const { clock, am } = this.system;
    let recover: (() => void) | undefined;
    const cancel = clock.after(
      SERVICE_TIMEOUT_MS,
      () => (recover = am.errors.notResponding(process, `executing service ${service.shortName}`)),
    );
    const timeouts = this.executing.get(process) ?? [];
    timeouts.push(() => (recover ?? cancel)());
    this.executing.set(process, timeouts);
    process.lastUsed = clock.now();
    return process.binder.proxy(IServiceHost);
  }
}
