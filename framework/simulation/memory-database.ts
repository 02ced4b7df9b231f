import type { Database } from '../server/storage/database';

/** A database that a test can read, damage, hold up or fill. Boot with it again for a reboot. */
export class MemoryDatabase implements Database {
  readonly records = new Map<string, unknown>();
  /** Runs before each write or delete. It may throw, or take its time. */
  beforeWrite: (key: string) => unknown = () => undefined;

  async readAll(): Promise<[string, unknown][]> {
    return structuredClone([...this.records]);
  }

  async write(records: [string, unknown][]): Promise<void> {
    const copies = structuredClone(records);
    await this.beforeWrite(records[0]?.[0] ?? '');
    for (const [key, value] of copies) this.records.set(key, value);
  }

  async delete(key: string): Promise<void> {
    await this.beforeWrite(key);
    this.records.delete(key);
  }
}
