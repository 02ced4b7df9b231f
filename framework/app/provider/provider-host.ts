import { Uri } from '../../content/uri';
import { readParcel, writeParcel } from '../../os/parcel';
import { IProviderHost } from '../../protocol/provider';
import type { ActivityThread } from '../activity-thread';
import { attempt } from '../attempt';
import { asCaller } from '../service/binder';
import { ATTACH_INFO, ContentProvider } from './content-provider';
import type { ProviderClient } from './provider-client';

/** Runs the providers of this process. What one throws goes to its caller, and is no crash. */
export class ProviderHost {
  readonly #providers = new Map<string, ContentProvider>();

  constructor(
    private readonly thread: ActivityThread,
    resolver: ProviderClient,
  ) {
    const { handler: h } = thread;
    thread.binder.serve(IProviderHost, {
      onChange: (...change) => h.schedule(() => resolver.dispatchChange(...change)),
      transact: (name, method, uri, parcel, caller) =>
        h.call(async () => {
          const provider = this.#providers.get(name) as ContentProvider;
          const rest = readParcel(parcel) as unknown[];
          const args = method === 'call' ? rest : [Uri.parse(uri), ...rest];
          return writeParcel(
            await asCaller(caller, () => Reflect.apply(provider[method], provider, args)),
            `the result of ${method}`,
          );
        }),
    });
  }

  /** Creates all that the manifest puts in this process, whether or not anyone has asked for them. */
  install(processName: string): void {
    const { apk, application } = this.thread;
    for (const { name, enabled, process = apk.manifest.package } of apk.manifest.providers) {
      if (!enabled || process !== processName) continue;
      attempt(`get provider ${name}`, () => {
        const provider = apk.instantiate(name, ContentProvider);
        provider[ATTACH_INFO](application);
        provider.onCreate();
        this.#providers.set(name, provider);
      });
    }
  }
}
