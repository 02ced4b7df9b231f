import type { Context } from '../../content/context';
import type { ContentValues } from '../../content/database/content-values';
import type { Cursor } from '../../content/database/cursor';
import type { Uri } from '../../content/uri';
import type { Bundle } from '../../os/bundle';
import { IllegalStateException, UnsupportedOperationException } from '../../os/exceptions';
import { Binder } from '../service/binder';

/** @internal */
export const ATTACH_INFO = Symbol('attachInfo');

/**
 * Shares an app's data with others, by `content:` URI. Declare it with `<provider>`, and override
 * the methods that it supports. Each may be `async`.
 */
export abstract class ContentProvider {
  #context: Context | undefined;

  /** Runs when the process starts, before `Application.onCreate`. */
  onCreate(): boolean {
    return true;
  }

  query(
    _uri: Uri,
    _projection: string[] | null,
    _selection: string | null,
    _selectionArgs: string[] | null,
    _sortOrder: string | null,
  ): Cursor | null | Promise<Cursor | null> {
    throw this.#unsupported('query');
  }

  /** Returns the new row's URI. */
  insert(_uri: Uri, _values: ContentValues | null): Uri | null | Promise<Uri | null> {
    throw this.#unsupported('insert');
  }

  /** Returns the number of rows changed. */
  update(
    _uri: Uri,
    _values: ContentValues | null,
    _selection: string | null,
    _selectionArgs: string[] | null,
  ): number | Promise<number> {
    throw this.#unsupported('update');
  }

  /** Returns the number of rows deleted. */
  delete(
    _uri: Uri,
    _selection: string | null,
    _selectionArgs: string[] | null,
  ): number | Promise<number> {
    throw this.#unsupported('delete');
  }

  /** The MIME type of the data at `uri`. */
  getType(_uri: Uri): string | null | Promise<string | null> {
    return null;
  }

  /** A method of the provider's own. Either of its permissions lets a caller this far. */
  call(
    _method: string,
    _arg: string | null,
    _extras: Bundle | null,
  ): Bundle | null | Promise<Bundle | null> {
    return null;
  }

  getContext(): Context {
    if (this.#context) return this.#context;
    throw new IllegalStateException(
      `${this.constructor.name} has no context yet; move this to onCreate()`,
    );
  }

  /** The package whose call is being served. Ask before any `await`. */
  getCallingPackage(): string | null {
    return this.getContext().getPackageManager().getNameForUid(Binder.getCallingUid());
  }

  /** @internal */
  [ATTACH_INFO](context: Context): void {
    this.#context = context;
  }

  #unsupported(method: string): Error {
    return new UnsupportedOperationException(
      `${this.constructor.name} does not support ${method}()`,
    );
  }
}
