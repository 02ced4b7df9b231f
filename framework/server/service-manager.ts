import type { Aidl, Stub } from '../os/aidl';
import type { ProcessRecord } from './am/process-record';

/**
 * The services that apps can call. Each process gets its own stubs, bound to its record, so that
 * a service always knows who is calling and no message has to say.
 */
export class ServiceManager {
  readonly #services = new Map<string, (caller: ProcessRecord) => void>();

  addService<I extends Aidl>(service: I, stubFor: (caller: ProcessRecord) => Stub<I>): void {
    this.#services.set(service.name, (caller) => caller.binder.serve(service, stubFor(caller)));
  }

  listServices(): string[] {
    return [...this.#services.keys()].sort();
  }

  /** Makes every service available to a new process. */
  connect(caller: ProcessRecord): void {
    for (const serve of this.#services.values()) serve(caller);
  }
}
