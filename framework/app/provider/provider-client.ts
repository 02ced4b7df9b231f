import { Observable } from 'rxjs';
import { ContentObserver, type ContentResolver } from '../../content/content-resolver';
import type { ContentValues } from '../../content/database/content-values';
import { Cursor } from '../../content/database/cursor';
import { resolveProvider } from '../../content/pm/resolve-component';
import { Uri } from '../../content/uri';
import type { Proxy } from '../../os/aidl';
import { Bundle } from '../../os/bundle';
import {
  IllegalArgumentException,
  IllegalStateException,
  SecurityException,
} from '../../os/exceptions';
import { readParcel, writeParcel } from '../../os/parcel';
import {
  IContentService,
  MAX_OBSERVERS_PER_PROCESS,
  type ProviderMethod,
  UriText,
} from '../../protocol/provider';
import type { ActivityThread } from '../activity-thread';
import { checked } from '../checked';

type Args = readonly string[] | null;

/** The process's `ContentResolver`. A provider's answer is another app's word, so its type is checked. */
export class ProviderClient implements ContentResolver {
  readonly #server: Proxy<typeof IContentService>;
  readonly #observers = new Map<number, ContentObserver>();
  #lastId = 0;

  constructor(readonly thread: ActivityThread) {
    this.#server = thread.getService(IContentService);
  }

  async query(
    uri: Uri,
    projection: Args = null,
    selection: string | null = null,
    selectionArgs: Args = null,
    sortOrder: string | null = null,
  ): Promise<Cursor | null> {
    const answer = await this.#call('query', uri, [
      projection,
      selection,
      selectionArgs,
      sortOrder,
    ]);
    return answer instanceof Cursor ? answer : null;
  }

  async insert(uri: Uri, values: ContentValues | null): Promise<Uri | null> {
    const answer = await this.#call('insert', uri, [values]);
    return answer instanceof Uri ? answer : null;
  }

  async update(
    uri: Uri,
    values: ContentValues | null,
    selection: string | null = null,
    selectionArgs: Args = null,
  ): Promise<number> {
    return Number(await this.#call('update', uri, [values, selection, selectionArgs]));
  }

  async delete(
    uri: Uri,
    selection: string | null = null,
    selectionArgs: Args = null,
  ): Promise<number> {
    return Number(await this.#call('delete', uri, [selection, selectionArgs]));
  }

  async getType(uri: Uri): Promise<string | null> {
    const answer = await this.#call('getType', uri, []);
    return typeof answer === 'string' ? answer : null;
  }

  async call(
    uri: Uri,
    method: string,
    arg: string | null = null,
    extras: Bundle | null = null,
  ): Promise<Bundle | null> {
    const answer = await this.#call('call', uri, [method, arg, extras]);
    return answer instanceof Bundle ? answer : null;
  }

  notifyChange(uri: Uri, observer: ContentObserver | null = null): void {
    const [id = null] = [...this.#observers].find(([, each]) => each === observer) ?? [];
    this.#server.notifyChange(this.#observable(uri), id);
  }

  registerContentObserver(
    uri: Uri,
    notifyForDescendants: boolean,
    observer: ContentObserver,
  ): void {
    const text = this.#observable(uri);
    if (this.#observers.size >= MAX_OBSERVERS_PER_PROCESS) {
      throw new IllegalStateException(
        `Too many observers: a process may register ${MAX_OBSERVERS_PER_PROCESS}`,
      );
    }
    this.#observers.set(++this.#lastId, observer);
    this.#server.registerContentObserver(this.#lastId, text, Boolean(notifyForDescendants));
  }

  unregisterContentObserver(observer: ContentObserver): void {
    for (const [id, each] of this.#observers) {
      if (each === observer && this.#observers.delete(id))
        this.#server.unregisterContentObserver(id);
    }
  }

  observe(uri: Uri, notifyForDescendants = true): Observable<Uri> {
    return new Observable((subscriber) => {
      const observer = Object.assign(new ContentObserver(), {
        onChange: (_self: boolean, changed: Uri) => subscriber.next(changed),
      });
      this.registerContentObserver(uri, notifyForDescendants, observer);
      return () => this.unregisterContentObserver(observer);
    });
  }

  dispatchChange(id: number, uri: string, selfChange: boolean): void {
    const observer = this.#observers.get(id);
    if (!selfChange || observer?.deliverSelfNotifications())
      observer?.onChange(selfChange, Uri.parse(uri));
  }

  async #call(method: ProviderMethod, uri: Uri, args: unknown[]): Promise<unknown> {
    const answer = await this.#server.callProvider(
      method,
      checked(UriText, String(uri), 'The URI'),
      writeParcel(args, `the arguments of ${method}`),
    );
    if (answer !== null) return readParcel(answer);
    const problem = `Unknown URL ${String(uri)}: no installed <provider> has that authority`;
    if (method !== 'query' && method !== 'getType') throw new IllegalArgumentException(problem);
    this.thread.log('E', 'ActivityThread', problem);
    return null;
  }

  #observable(uri: Uri): string {
    const { packages } = this.thread;
    const text = checked(UriText, String(uri), 'The URI');
    if (resolveProvider(packages, text, packages.self, 'any')) return text;
    throw new SecurityException(
      `Failed to find provider ${uri.getAuthority()}; expected to find a valid ContentProvider for this authority`,
    );
  }
}
