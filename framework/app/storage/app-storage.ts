import * as v from 'valibot';
import type { FileInputStream, FileOutputStream, SharedPreferences } from '../../content/storage';
import type { Proxy } from '../../os/aidl';
import { FileNotFoundException, IllegalArgumentException, IOException } from '../../os/exceptions';
import { BINDER_BUFFER_BYTES } from '../../os/parcel';
import { FileName, type IStorage, type Preferences } from '../../protocol/storage';
import { SharedPreferencesImpl } from './shared-preferences-impl';

/** This process's way to its package's preferences and files, which system_server keeps. */
export class AppStorage {
  preferences: Preferences = new Map();
  readonly #open = new Map<string, SharedPreferences>();
  readonly #writes = new Set<Promise<unknown>>();
  #hasUnsyncedEdits = false;

  constructor(private readonly service: Proxy<typeof IStorage>) {}

  getSharedPreferences(name: string): SharedPreferences {
    const preferences =
      this.#open.get(name) ??
      new SharedPreferencesImpl(this.preferences.get(checked(name)) ?? new Map(), {
        write: (clear, changes) => {
          this.#hasUnsyncedEdits = true;
          this.service.editPreferences(name, clear, changes);
        },
        sync: () => this.#sync(),
      });
    this.#open.set(name, preferences);
    return preferences;
  }

  openFileInput(name: string): FileInputStream {
    checked(name);
    const readAllBytes = async (): Promise<Uint8Array> => {
      const bytes = await this.service.readFile(name);
      if (!bytes) throw new FileNotFoundException(`${name}: this app has no such file`);
      return bytes;
    };
    return { readAllBytes, readText: async () => new TextDecoder().decode(await readAllBytes()) };
  }

  openFileOutput(name: string, append: boolean): FileOutputStream {
    const chunks: Uint8Array[] = [];
    let closed: Promise<void> | undefined;
    checked(name);
    return {
      write(data) {
        if (closed) throw new IOException(`${name} has been closed`);
        chunks.push(typeof data === 'string' ? new TextEncoder().encode(data) : data.slice());
        return this;
      },
      close: () => (closed ??= this.#track(this.#writeFile(name, chunks, append))),
    };
  }

  deleteFile(name: string): Promise<boolean> {
    return this.#track(this.service.deleteFile(checked(name)));
  }

  fileList(): Promise<string[]> {
    return this.service.listFiles();
  }

  /** Runs `report` once all writes so far are stored: Android's `QueuedWork.waitToFinish`. */
  afterPendingWrites(report: () => void): void {
    if (this.#hasUnsyncedEdits) void this.#sync().catch(() => undefined);
    if (this.#writes.size === 0) report();
    else void Promise.allSettled(this.#writes).then(report);
  }

  #sync(): Promise<boolean> {
    this.#hasUnsyncedEdits = false;
    return this.#track(this.service.sync());
  }

  async #writeFile(name: string, chunks: readonly Uint8Array[], append: boolean): Promise<void> {
    const length = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
    if (length > BINDER_BUFFER_BYTES)
      throw new IOException(
        `${name} is ${length} bytes, and a file may have ${BINDER_BUFFER_BYTES}`,
      );
    const bytes = new Uint8Array(length);
    chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
    await this.service.writeFile(name, bytes, append);
  }

  #track<T>(write: Promise<T>): Promise<T> {
    this.#writes.add(write);
    return write.finally(() => this.#writes.delete(write));
  }
}

function checked(name: string): string {
  if (v.is(FileName, name)) return name;
  throw new IllegalArgumentException(
    `"${name}" cannot name a file: use 1 to 200 characters, and no path separator`,
  );
}
