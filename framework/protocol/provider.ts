import * as v from 'valibot';
import { Int, ParcelText } from '../content/intent-data';
import type { ProviderAccess } from '../content/pm/resolve-component';
import { aidl, call, oneway, trusted } from '../os/aidl';
import type { Parcel } from '../os/parcel';
import type { CallerIdentity } from './service';

export const MAX_OBSERVERS_PER_PROCESS = 1000;

/** A provider's methods, and the permission that each needs. */
export const PROVIDER_ACCESS = {
  query: 'read',
  insert: 'write',
  update: 'write',
  delete: 'write',
  getType: 'any',
  call: 'any',
} as const satisfies Record<string, ProviderAccess>;
export type ProviderMethod = keyof typeof PROVIDER_ACCESS;

export const UriText = v.pipe(v.string(), v.maxLength(8192));

/** Chosen by the app, and unique within its process. */
const ObserverId = Int;

/** Calls go through the server, which checks each against the permissions as they are by then. */
export const IContentService = aidl('content', {
  /** Answers with the provider's own answer, or null if there is no such provider. */
  callProvider: call(
    v.picklist(Object.keys(PROVIDER_ACCESS) as ProviderMethod[]),
    UriText,
    ParcelText,
  ).returns<Parcel | null>(),
  /** The flag asks for changes beneath the URI too. */
  registerContentObserver: oneway(ObserverId, UriText, v.boolean()),
  unregisterContentObserver: oneway(ObserverId),
  /** With the caller's own observer that made the change, if one did. */
  notifyChange: oneway(UriText, v.nullable(ObserverId)),
});

export const IProviderHost = aidl('provider_host', {
  /** The answer is the app's, so the server passes it on only if it is a parcel. */
  transact: trusted.call<
    [provider: string, method: ProviderMethod, uri: string, args: Parcel, caller: CallerIdentity],
    unknown
  >(),
  onChange: trusted.oneway<[observer: number, uri: string, selfChange: boolean]>(),
});
