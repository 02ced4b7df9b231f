import type { Aidl, Stub } from '../os/aidl';
import type { ProcessRecord } from './am/process-record';

/**
 * The services that apps can call. Each process gets its own stubs, bound to its record, so that
 * a service always knows who is calling and no message has to say.
 */
export class ServiceManager {
  readonly #services = new Map<string, (caller: ProcessRecord) => void>();
  readonly #callers = new Set<ProcessRecord>();

  addService<I extends Aidl>(service: I, stubFor: (caller: ProcessRecord) => Stub<I>): void {
    const serve = (caller: ProcessRecord): void =>
      void caller.binder.serve(service, stubFor(caller));
    this.#services.set(service.name, serve);
    this.#callers.forEach(serve);
  }

  listServices(): string[] {
    return [...this.#services.keys()].sort();
  }

  /** Makes every service available to a new process, those that are yet to be added too. */
  connect(caller: ProcessRecord): void {
    this.#callers.add(caller);
    caller.binder.linkToDeath(() => this.#callers.delete(caller));
    for (const serve of this.#services.values()) serve(caller);
  }
}
