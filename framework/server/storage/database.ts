import { createStore, del, entries, setMany, type UseStore } from 'idb-keyval';

/** The least that the device needs of a database. Each call is one transaction. */
export interface Database {
  readAll(): Promise<[key: string, value: unknown][]>;
  write(records: [key: string, value: unknown][]): Promise<void>;
  delete(key: string): Promise<void>;
}

/** IndexedDB, with one database for each device. */
export function openDatabase(storageName: string): Database {
  let store: UseStore | undefined;

  async function run<T>(transaction: (store: UseStore) => Promise<T>): Promise<T> {
    try {
      return await transaction((store ??= createStore(`tabdroid:${storageName}`, 'device')));
    } catch (error) {
      // The connection may be what failed, so the next call makes a new one.
      store = undefined;
      throw error;
    }
  }

  return {
    readAll: () => run((each) => entries<string>(each)),
    write: (records) => run((each) => setMany(records, each)),
    delete: (key) => run((each) => del(key, each)),
  };
}
