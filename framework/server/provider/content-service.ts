import * as v from 'valibot';
import { ParcelText } from '../../content/intent-data';
import { resolveProvider } from '../../content/pm/resolve-component';
import { Uri } from '../../content/uri';
import type { Stub } from '../../os/aidl';
import { DeadObjectException } from '../../os/exceptions';
import type { Parcel } from '../../os/parcel';
import {
  IContentService,
  IProviderHost,
  MAX_OBSERVERS_PER_PROCESS,
  PROVIDER_ACCESS,
  type ProviderMethod,
} from '../../protocol/provider';
import type { ProcessRecord } from '../am/process-record';
import { logRefusal } from '../refusals';
import type { FullSystem } from '../other-services';

export interface Observer {
  readonly process: ProcessRecord;
  readonly id: number;
  readonly uri: string;
  readonly descendants: boolean;
}

/** Passes calls on to providers, starting them if need be, and changes on to observers. */
export class ContentService {
  observers: Observer[] = [];
  readonly #calls = new Set<{ client: ProcessRecord; host: ProcessRecord }>();

  constructor(private readonly system: FullSystem) {
    const { serviceManager, am, idle } = system;
    serviceManager.addService(IContentService, (caller) => this.#stubFor(caller));
    am.died$.subscribe(
      ({ process }) => (this.observers = this.observers.filter((each) => each.process !== process)),
    );
    am.oomAdjuster.addSource(({ depend }) => {
      for (const { client, host } of this.#calls) depend(client, host, 'provider');
    });
    idle.require(() => [...this.#calls].every(({ host }) => idle.isHung(host)));
  }

  #stubFor(caller: ProcessRecord): Stub<typeof IContentService> {
    const { system } = this;
    const { pm, am, idle } = system;
    const mayUse = (uri: string): unknown =>
      logRefusal(system, () => resolveProvider(pm.table, uri, pm.requesterOf(caller.pkg), 'any'));
    return {
      callProvider: (method, uri, args) => this.#call(caller, method, uri, args),
      registerContentObserver: (id, uri, descendants) => {
        if (
          this.observers.filter(({ process }) => process === caller).length >=
          MAX_OBSERVERS_PER_PROCESS
        ) {
          return am.errors.violation(caller, 'registered too many content observers');
        }
        if (mayUse(uri)) this.observers.push({ process: caller, id, uri, descendants });
        idle.notify();
      },
      unregisterContentObserver: (id) => {
        this.observers = this.observers.filter((each) => each.process !== caller || each.id !== id);
        idle.notify();
      },
      notifyChange: (uri, sourceId) => {
        const changed = pathOf(uri);
        for (const { process, id, ...observed } of mayUse(uri) ? this.observers : []) {
          if (concerns(changed, pathOf(observed.uri), observed.descendants)) {
            process.binder
              .proxy(IProviderHost)
              .onChange(id, uri, process === caller && id === sourceId);
          }
        }
        idle.notify();
      },
    };
  }

  async #call(
    client: ProcessRecord,
    method: ProviderMethod,
    uri: string,
    args: Parcel,
  ): Promise<Parcel | null> {
    const { pm, am, processRequests, clock, idle } = this.system;
    const provider = resolveProvider(
      pm.table,
      uri,
      pm.requesterOf(client.pkg),
      PROVIDER_ACCESS[method],
    );
    if (!provider) return null;
    const host = processRequests.ensure(provider, 'content provider');
    const call = { client, host };
    const died = (): Error =>
      new DeadObjectException(`The provider ${provider.decl.name} died before it answered`);
    let unlink = (): void => undefined;
    this.#calls.add(call);
    try {
      const answer = await new Promise((resolve, reject) => {
        unlink = host.binder.linkToDeath(() => reject(died()));
        processRequests.whenAttached(host, () =>
          resolve(
            host.binder.proxy(IProviderHost).transact(provider.decl.name, method, uri, args, {
              uid: client.uid,
              pid: client.pid,
            }),
          ),
        );
      });
      if (v.is(ParcelText, answer)) return answer;
      am.errors.violation(host, 'answered for a provider with something that is not a parcel');
      throw died();
    } finally {
      unlink();
      host.lastUsed = clock.now();
      this.#calls.delete(call);
      idle.notify();
    }
  }
}

function pathOf(text: string): (string | null)[] {
  const uri = Uri.parse(text);
  return [uri.getAuthority(), ...uri.getPathSegments()];
}

/** A change concerns those who observe it or anything beneath it, and ancestors that asked. */
function concerns(
  changed: readonly unknown[],
  observed: readonly unknown[],
  descendants: boolean,
): boolean {
  const isOnOnePath = changed.every(
    (segment, index) => index >= observed.length || segment === observed[index],
  );
  return isOnOnePath && (descendants || observed.length >= changed.length);
}
