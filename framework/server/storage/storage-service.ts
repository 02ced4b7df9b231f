import * as v from 'valibot';
import type { Stub } from '../../os/aidl';
import { IOException } from '../../os/exceptions';
import type { SettingKey } from '../../protocol/settings';
import { IStorage } from '../../protocol/storage';
import type { ProcessRecord } from '../am/process-record';
import type { SystemServer } from '../system-server';
import { restoreTasks, SavedTasks, saveTasks } from '../wm/saved-tasks';
import { AppData } from './app-data';
import { dataPrefix, type WriteOutcome } from './device-store';

const StoredSettings = v.array(v.tuple([v.string(), v.string()]));

/** Serves each app its own data, and keeps the settings and the tasks stored. */
export class StorageService {
  readonly #apps = new Map<string, AppData>();

  constructor(private readonly system: SystemServer) {
    system.serviceManager.addService(IStorage, (caller) => {
      // Sent while the worker is still starting, so that reads are synchronous from the first.
      const { preferences } = this.dataOf(caller.pkg.name);
      if (preferences.size > 0) caller.thread.preloadPreferences(preferences);
      return this.#stubFor(caller);
    });
  }

  dataOf(packageName: string): AppData {
    const data = this.#apps.get(packageName) ?? new AppData(this.system.store, packageName);
    this.#apps.set(packageName, data);
    return data;
  }

  clear(packageName: string): Promise<void> {
    this.#apps.delete(packageName);
    return this.system.store.deleteAll(dataPrefix(packageName));
  }

  keepSettings(): void {
    const { store, settings } = this.system;
    settings.restore((store.take('settings', StoredSettings) ?? []) as [SettingKey, string][]);
    settings.changes$.subscribe(() => void store.write('settings', () => settings.entries()));
  }

  keepTasks(): void {
    const { system } = this;
    const { store, atm } = system;
    const saved = store.take('tasks', SavedTasks);
    if (saved) restoreTasks(system, saved);
    // Not in the midst of a launch, which has better things to spend its time on.
    atm.settled$.subscribe(
      () => atm.supervisor.isTopSettled && void store.write('tasks', () => saveTasks(system)),
    );
  }

  #stubFor({ pkg, pid }: ProcessRecord): Stub<typeof IStorage> {
    /** The latest write of each set of preferences, which covers the earlier ones. */
    const unsynced = new Map<string, Promise<WriteOutcome>>();
    let wasRefused = false;
    return {
      editPreferences: (name, clear, changes) => {
        try {
          unsynced.set(name, this.dataOf(pkg.name).editPreferences(name, clear, changes));
        } catch (error) {
          if (!(error instanceof IOException)) throw error;
          if (!wasRefused)
            this.system.log.write(
              'E',
              'SharedPreferences',
              `${name} was not saved: ${error.message}`,
              pid,
            );
          wasRefused = true;
        }
      },
      async sync() {
        const [writes, isRefused] = [[...unsynced.values()], wasRefused];
        unsynced.clear();
        wasRefused = false;
        return (await Promise.all(writes)).every((outcome) => outcome === 'stored') && !isRefused;
      },
      readFile: (name) => this.dataOf(pkg.name).files.get(name) ?? null,
      writeFile: async (name, bytes, append) => {
        if ((await this.dataOf(pkg.name).writeFile(name, bytes, append)) === 'stored') return;
        throw new IOException(`${name} is in memory, but the device's storage could not take it`);
      },
      deleteFile: (name) => this.dataOf(pkg.name).deleteFile(name),
      listFiles: () => [...this.dataOf(pkg.name).files.keys()].sort(),
    };
  }
}
