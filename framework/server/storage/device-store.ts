import * as v from 'valibot';
import { messageOf } from '../../os/throwable';
import type { SystemServer } from '../system-server';
import { type Database, openDatabase } from './database';

/** Every record is `{ version, data }`. A change to any record's data needs a new version. */
export const STORAGE_VERSION = 1;

const Envelope = v.object({
  version: v.pipe(v.number(), v.integer(), v.minValue(1)),
  data: v.unknown(),
});

/** Where a record that could not be read is put before its key is used again. */
const DAMAGED_PREFIX = 'damaged/';

/** `unavailable`: this run keeps everything in memory, and the user has been told. */
export type WriteOutcome = 'stored' | 'failed' | 'unavailable';

interface PendingWrite {
  /** Called when the write's turn comes, so that a burst of changes costs one copy. Null deletes. */
  content: (() => unknown) | null;
  readonly waiters: ((outcome: WriteOutcome) => void)[];
}

/**
 * All that the device keeps, read once at boot and written behind. Trouble is reported, and never
 * answered by erasing anything.
 */
export class DeviceStore {
  /** Null when nothing may be written. */
  #database: Database | null = null;
  /** As found at boot, until a service takes them. */
  readonly #found = new Map<string, unknown>();
  readonly #keys = new Set<string>();
  readonly #damaged = new Map<string, unknown>();
  #pending = new Map<string, PendingWrite>();
  /** Writes that failed. They get another try with the next write. */
  readonly #unsaved = new Map<string, PendingWrite['content']>();
  readonly #reported = new Set<string>();
  #isWriting = false;

  constructor(private readonly system: SystemServer) {
    system.idle.require(() => !this.#isWriting);
  }

  async open(): Promise<void> {
    const { platform, options } = this.system;
    const database = platform.database ?? openDatabase(options.storageName);
    const consequence = 'The phone works, but what you do now will be gone when this page closes.';
    let records;
    try {
      records = (await database.readAll()).filter(([key]) => typeof key === 'string');
    } catch (error) {
      return this.#report(
        'Storage is not available',
        `IndexedDB cannot be opened (${messageOf(error)}). ${consequence}`,
      );
    }
    const newer = records.find(
      ([, value]) => v.is(v.pick(Envelope, ['version']), value) && value.version > STORAGE_VERSION,
    );
    if (newer) {
      return this.#report(
        'Stored data is from a newer Tabdroid',
        `It is left as it is, for that version to open. ${consequence}`,
      );
    }
    this.#database = database;
    for (const [key, value] of records) {
      this.#found.set(key, value);
      this.#keys.add(key);
    }
  }

  keys(prefix: string): string[] {
    return [...this.#keys].filter((key) => key.startsWith(prefix));
  }

  /** What was stored at boot. It is handed out once: the service keeps it from then on. */
  take<T>(key: string, schema: v.GenericSchema<unknown, T>): T | undefined {
    if (!this.#found.has(key)) return undefined;
    const value = this.#found.get(key);
    this.#found.delete(key);
    const result = v.safeParse(v.object({ ...Envelope.entries, data: schema }), value);
    if (result.success) return (result.output as { data: T }).data;
    this.#damaged.set(key, value);
    this.system.log.write(
      'E',
      'Storage',
      `The record ${key} is damaged: ${result.issues[0].message.slice(0, 200)}`,
    );
    this.#report(
      'Some stored data is damaged',
      `The record "${key}" cannot be read. It is kept, and the phone carries on without it.`,
    );
    return undefined;
  }

  write(key: string, content: () => unknown): Promise<WriteOutcome> {
    this.#keys.add(key);
    return this.#enqueue(key, content);
  }

  async deleteAll(prefix: string): Promise<void> {
    const keys = [...this.keys(prefix), ...this.keys(DAMAGED_PREFIX + prefix)];
    for (const key of keys)
      for (const table of [this.#keys, this.#found, this.#damaged]) table.delete(key);
    await Promise.all(keys.map((key) => this.#enqueue(key, null)));
  }

  delete(key: string): Promise<WriteOutcome> {
    this.#keys.delete(key);
    return this.#enqueue(key, null);
  }

  /** Gives up on a write that failed. */
  abandon(key: string): void {
    this.#unsaved.delete(key);
  }

  #enqueue(key: string, content: PendingWrite['content']): Promise<WriteOutcome> {
    const database = this.#database;
    if (!database) return Promise.resolve('unavailable');
    const write = this.#pending.get(key) ?? { content, waiters: [] };
    write.content = content;
    this.#pending.set(key, write);
    if (!this.#isWriting) void this.#drain(database);
    return new Promise((resolve) => write.waiters.push(resolve));
  }

  async #drain(database: Database): Promise<void> {
    this.#isWriting = true;
    // Let the caller finish its changes first.
    await Promise.resolve();
    while (this.#pending.size > 0) {
      const batch = this.#pending;
      this.#pending = new Map();
      for (const [key, content] of this.#unsaved)
        if (!batch.has(key)) batch.set(key, { content, waiters: [] });
      this.#unsaved.clear();
      // A transaction for each, so that one record that does not fit holds up no other.
      await Promise.all([...batch].map(([key, write]) => this.#commit(database, key, write)));
    }
    this.#isWriting = false;
    this.system.idle.changes$.next();
  }

  async #commit(
    database: Database,
    key: string,
    { content, waiters }: PendingWrite,
  ): Promise<void> {
    let outcome: WriteOutcome = 'stored';
    try {
      const records: [string, unknown][] = content
        ? [[key, { version: STORAGE_VERSION, data: content() }]]
        : [];
      const aside = `${DAMAGED_PREFIX}${key}/${this.system.clock.now()}`;
      if (this.#damaged.has(key)) records.push([aside, this.#damaged.get(key)]);
      await (content ? database.write(records) : database.delete(key));
      if (this.#damaged.delete(key)) this.#keys.add(aside);
    } catch (error) {
      outcome = 'failed';
      this.#unsaved.set(key, content);
      const advice =
        'What was stored before is safe. Recent changes are in memory, and are tried again with the next.';
      if (error instanceof Error && error.name === 'QuotaExceededError') {
        this.#report(
          'Storage is full',
          `The browser allows this site no more room. Uninstall an app or clear its data. ${advice}`,
        );
      } else {
        this.#report(
          'Storage cannot be written',
          `The connection to IndexedDB failed (${messageOf(error)}). ${advice}`,
        );
      }
    }
    for (const resolve of waiters) resolve(outcome);
  }

  /** Once for each kind of trouble, or a full disk would bury the phone in dialogs. */
  #report(title: string, message: string): void {
    if (this.#reported.has(title)) return;
    this.#reported.add(title);
    this.system.log.write('E', 'Storage', `${title}. ${message}`);
    this.system.dialogs.show({ kind: 'error', title, message, buttons: ['OK'] });
  }
}

/** The prefix of all that belongs to a package's data, and goes with `pm clear`. */
export function dataPrefix(packageName: string): string {
  return `app/${packageName}/`;
}
