import * as v from 'valibot';
import { Int } from '../../content/intent-data';
import { Manifest } from '../../content/pm/manifest';
import { IllegalArgumentException } from '../../os/exceptions';
import { Process } from '../../os/process';
import { messageOf } from '../../os/throwable';
import type { InstallOptions } from '../../protocol/device';
import { InstallException, readTapk, type Tapk } from '../../protocol/tapk';
import type { SystemServer } from '../system-server';
import { PackageRecord } from './package-record';

const KEY_PREFIX = 'package/';

/** What is stored of a package. An app that comes with the device is downloaded at each boot. */
const StoredPackage = v.object({
  uid: Int,
  /** The file, if the user installed it. */
  tapk: v.nullable(v.instance(Uint8Array)),
  /** It comes with the device, but the user has uninstalled it. */
  removed: v.boolean(),
});
type StoredPackage = v.InferOutput<typeof StoredPackage>;

/** Changes what is installed, and makes the change last. */
export class PackageInstaller {
  readonly #uids = new Map<string, number>([['android', Process.SYSTEM_UID]]);
  /** What came with the device, whether or not it is installed now. */
  readonly #preinstalled = new Map<string, { tapk: Tapk; system: boolean }>();
  /** Changes wait for storage, and must not overtake each other while they do. */
  #queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly system: SystemServer) {}

  /** Finds the packages at boot. One that is broken does not stop it. */
  async scan(storeOpened: Promise<void>): Promise<void> {
    const { options, store, pm, log } = this.system;
    await Promise.all([storeOpened, this.#download()]);
    const stored = new Map(
      store
        .keys(KEY_PREFIX)
        .map((key) => [key.slice(KEY_PREFIX.length), store.take(key, StoredPackage)]),
    );
    for (const [name, record] of stored) if (record) this.#uids.set(name, record.uid);

    for (const input of options.pagePackages) {
      const tapk = {
        manifest: v.parse(Manifest, input),
        resources: {},
        code: '',
        sourceMap: '',
        files: new Map(),
      };
      this.#register(tapk, { system: true, inPage: true });
    }
    for (const [name, { tapk, system }] of this.#preinstalled) {
      if (stored.get(name)?.removed)
        log.write(
          'I',
          'PackageManager',
          `${name} was uninstalled; "pm install-existing ${name}" brings it back`,
        );
      else if (!pm.get(name)) this.#register(tapk, { system });
    }
    for (const [name, record] of stored) if (record?.tapk) this.#loadStored(name, record.tapk);
    for (const { name } of pm.all())
      if (!stored.has(name)) void this.#store(name, { tapk: null, removed: false });
    pm.publishTable();
  }

  /**
   * Installs a package, in place of one of the same name, whose data it keeps. Returns the name.
   * @throws InstallException, having changed nothing
   */
  install(bytes: Uint8Array, { keepTasks = false }: InstallOptions = {}): Promise<string> {
    return this.#inTurn(async () => {
      const { pm, store, atm } = this.system;
      const tapk = readTapk(bytes);
      const name = tapk.manifest.package;
      const old = pm.get(name);
      this.#check(tapk);
      // A developer's reload is not stored: the next boot downloads the app as it is by then.
      if (
        (await this.#store(name, { tapk: keepTasks ? null : bytes.slice(), removed: false })) ===
        'failed'
      ) {
        store.abandon(KEY_PREFIX + name);
        throw new InstallException(
          `INSTALL_FAILED_INSUFFICIENT_STORAGE: ${name} could not be stored`,
        );
      }
      // Anyone can make a package of this name, so trust passes only to that reload.
      if (keepTasks)
        await atm.reloader.replaceInPlace(name, () =>
          this.#commit(tapk, { system: old?.system ?? false }),
        );
      else {
        if (old) this.system.am.forceStop(name, 'installPackage');
        this.#commit(tapk, { system: false });
      }
      return name;
    });
  }

  /** Brings back an app that came with the device. */
  installExisting(name: string): Promise<void> {
    return this.#inTurn(async () => {
      const original = this.#preinstalled.get(name);
      if (!original) throw new IllegalArgumentException(`${name} did not come with this device`);
      if (this.system.pm.get(name)) return;
      this.#commit(original.tapk, original);
      await this.#store(name, { tapk: null, removed: false });
    });
  }

  uninstall(name: string): Promise<void> {
    return this.#inTurn(async () => {
      const { pm, am, storage, log } = this.system;
      const { uid } = this.#requireApp(name);
      am.forceStop(name, 'deletePackage');
      const erased = storage.clear(name);
      pm.unregister(name);
      log.write('I', 'PackageManager', `Uninstalled ${name}`);
      pm.changes$.next({ type: 'removed', name, uid });
      await Promise.all([
        erased,
        this.#store(name, { tapk: null, removed: this.#preinstalled.has(name) }),
      ]);
    });
  }

  async withdraw(name: string): Promise<void> {
    this.#preinstalled.delete(name);
    if (this.system.pm.get(name)) await this.uninstall(name);
  }

  clearData(name: string): Promise<void> {
    return this.#inTurn(async () => {
      const { pm, am, storage } = this.system;
      const { uid } = this.#requireApp(name);
      am.forceStop(name, 'clear data');
      const erased = storage.clear(name);
      pm.changes$.next({ type: 'cleared', name, uid });
      await erased;
    });
  }

  async #download(): Promise<void> {
    const { options, platform, log } = this.system;
    const downloads = await Promise.allSettled(
      options.apps.map(async ({ url }) => readTapk(await platform.download(url))),
    );
    for (const [index, download] of downloads.entries()) {
      const { url, system = false } = options.apps[index] ?? {};
      if (download.status === 'fulfilled')
        this.#preinstalled.set(download.value.manifest.package, { tapk: download.value, system });
      else log.write('E', 'PackageManager', `Cannot install ${url}: ${messageOf(download.reason)}`);
    }
  }

  /** What the user installed wins, unless the device now comes with a later version. */
  #loadStored(name: string, bytes: Uint8Array): void {
    const { pm, log, dialogs } = this.system;
    try {
      const tapk = readTapk(bytes);
      const builtIn = pm.get(name);
      if (
        !builtIn?.inPage &&
        tapk.manifest.versionCode >= (builtIn?.manifest.versionCode ?? -Infinity)
      )
        this.#register(tapk, { system: false });
    } catch (error) {
      const message = `Its stored file cannot be read (${messageOf(error)}). Its data is kept; install it again.`;
      log.write('E', 'PackageManager', `${name} is damaged. ${message}`);
      dialogs.show({ kind: 'error', title: `${name} is damaged`, message, buttons: ['OK'] });
    }
  }

  #check({ manifest }: Tapk): void {
    const name = manifest.package;
    const others = this.system.pm.all().filter((pkg) => pkg.name !== name);
    const refuse = (code: string, cause: string): never => {
      throw new InstallException(`INSTALL_FAILED_${code}: ${cause}`);
    };
    if (name === 'android' || this.system.pm.get(name)?.inPage)
      refuse('UPDATE_INCOMPATIBLE', `${name} is part of the system; pick another package name`);
    for (const { manifest: other } of others) {
      const taken = other.providers.flatMap(({ authorities }) => authorities);
      const authority = manifest.providers
        .flatMap(({ authorities }) => authorities)
        .find((each) => taken.includes(each));
      const permission = manifest.permissions.find((own) =>
        other.permissions.some((each) => each.name === own.name),
      );
      if (authority)
        refuse(
          'CONFLICTING_PROVIDER',
          `the authority ${authority} is already used by ${other.package}`,
        );
      if (permission)
        refuse(
          'DUPLICATE_PERMISSION',
          `the permission ${permission.name} is already declared by ${other.package}`,
        );
    }
  }

  #requireApp(name: string): PackageRecord {
    const pkg = this.system.pm.require(name);
    if (pkg.inPage) throw new IllegalArgumentException(`${name} is part of the system`);
    return pkg;
  }

  #commit(tapk: Tapk, trust: { system: boolean }): void {
    const { pm, log } = this.system;
    const isUpdate = pm.get(tapk.manifest.package) !== undefined;
    const { name, uid } = this.#register(tapk, trust);
    pm.publishTable();
    log.write('I', 'PackageManager', `${isUpdate ? 'Replaced' : 'Installed'} ${name}`);
    pm.changes$.next({ type: isUpdate ? 'replaced' : 'added', name, uid });
  }

  #register(
    tapk: Tapk,
    { system, inPage = false }: { system: boolean; inPage?: boolean },
  ): PackageRecord {
    const pkg = new PackageRecord(tapk, {
      uid: this.#uidOf(tapk.manifest.package),
      system,
      inPage,
    });
    this.system.pm.register(pkg);
    return pkg;
  }

  /** A name keeps its uid for good. Stored tasks depend on that. */
  #uidOf(name: string): number {
    const uid =
      this.#uids.get(name) ??
      Math.max(Process.FIRST_APPLICATION_UID - 1, ...this.#uids.values()) + 1;
    this.#uids.set(name, uid);
    return uid;
  }

  #store(
    name: string,
    record: Omit<StoredPackage, 'uid'>,
  ): ReturnType<SystemServer['store']['write']> {
    const uid = this.#uidOf(name);
    return this.system.store.write(KEY_PREFIX + name, () => ({ uid, ...record }));
  }

  #inTurn<T>(change: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(change);
    this.#queue = result.catch(() => undefined);
    return result;
  }
}
