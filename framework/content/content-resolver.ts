import type { Observable } from 'rxjs';
import type { Bundle } from '../os/bundle';
import type { Handler } from '../os/handler';
import type { ContentValues } from './database/content-values';
import type { Cursor } from './database/cursor';
import type { Uri } from './uri';

/** Hears of changes to a provider's data. Subclass it, or use `ContentResolver.observe`. */
export class ContentObserver {
  /** An app has one thread, so the handler makes no difference. */
  constructor(_handler: Handler | null = null) {}

  /** @param selfChange whether this observer was passed to `notifyChange` */
  onChange(_selfChange: boolean, _uri: Uri): void {}

  /** Return true to hear of the changes that this observer itself reports. */
  deliverSelfNotifications(): boolean {
    return false;
  }
}

/**
 * The way to any app's `ContentProvider`. Its process is started if need be. A call rejects with
 * `SecurityException` without the provider's permission, with `DeadObjectException` if the
 * provider dies, and otherwise with whatever the provider throws.
 */
export interface ContentResolver {
  /** Resolves with null if no provider has the URI's authority. */
  query(
    uri: Uri,
    projection?: readonly string[] | null,
    selection?: string | null,
    selectionArgs?: readonly string[] | null,
    sortOrder?: string | null,
  ): Promise<Cursor | null>;
  /** Resolves with the new row's URI. */
  insert(uri: Uri, values: ContentValues | null): Promise<Uri | null>;
  /** Resolves with the number of rows changed. */
  update(
    uri: Uri,
    values: ContentValues | null,
    selection?: string | null,
    selectionArgs?: readonly string[] | null,
  ): Promise<number>;
  /** Resolves with the number of rows deleted. */
  delete(
    uri: Uri,
    selection?: string | null,
    selectionArgs?: readonly string[] | null,
  ): Promise<number>;
  getType(uri: Uri): Promise<string | null>;
  /** Calls a method of the provider's own. */
  call(
    uri: Uri,
    method: string,
    arg?: string | null,
    extras?: Bundle | null,
  ): Promise<Bundle | null>;

  /** Tells the observers of `uri`, of all beneath it, and of its ancestors that asked for descendants. */
  notifyChange(uri: Uri, observer?: ContentObserver | null): void;
  registerContentObserver(uri: Uri, notifyForDescendants: boolean, observer: ContentObserver): void;
  unregisterContentObserver(observer: ContentObserver): void;
  /** The URIs that change at or beneath `uri`, for as long as it is subscribed to. */
  observe(uri: Uri, notifyForDescendants?: boolean): Observable<Uri>;
}
