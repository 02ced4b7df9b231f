import { Subject } from 'rxjs';
import * as v from 'valibot';
import { Manifest } from '../../content/pm/manifest';
import type { PackageEntry, PackageTable } from '../../content/pm/package-table';
import type { Requester } from '../../content/pm/resolve-activity';
import { NameNotFoundException } from '../../os/exceptions';
import { Process } from '../../os/process';
import { messageOf } from '../../os/throwable';
import type { InstallOptions } from '../../protocol/device';
import { InstallException, readTapk, type Tapk } from '../../protocol/tapk';
import type { SystemServer } from '../system-server';
import { PackageRecord } from './package-record';

export interface PackageChange {
  readonly type: 'added' | 'replaced' | 'removed' | 'cleared';
  readonly name: string;
  readonly uid: number;
}

/** Knows what is installed, gives each package its uid, and keeps every process's table current. */
export class PackageManagerService {
  /** Fires after the change is in the table. Packages found at boot are not changes. */
  readonly changes$ = new Subject<PackageChange>();
  readonly #packages = new Map<string, PackageRecord>();
  #table: Map<string, PackageEntry> | undefined;
  #tableJson: string | undefined;
  #nextUid: number = Process.FIRST_APPLICATION_UID;

  constructor(private readonly system: SystemServer) {}

  get(name: string): PackageRecord | undefined {
    return this.#packages.get(name);
  }

  /** @throws NameNotFoundException */
  require(name: string): PackageRecord {
    const pkg = this.get(name);
    if (!pkg) throw new NameNotFoundException(`No package ${name} is installed`);
    return pkg;
  }

  all(): PackageRecord[] {
    return [...this.#packages.values()];
  }

  get table(): PackageTable {
    const { wm, permissions } = this.system;
    return (this.#table ??= new Map(
      this.all().map((pkg) => [
        pkg.name,
        {
          ...pkg.labelledManifest(wm.configuration),
          uid: pkg.uid,
          system: pkg.system,
          granted: permissions.grantedTo(pkg),
        },
      ]),
    ));
  }

  get tableJson(): string {
    return (this.#tableJson ??= JSON.stringify([...this.table.values()]));
  }

  /** Rebuilds the table and sends it out: after an install, a grant or a change of language. */
  publishTable(): void {
    this.#table = this.#tableJson = undefined;
    for (const { thread } of this.system.am.attachedProcesses())
      thread.updatePackageTable(this.tableJson);
  }

  /** What an access check needs to know of a package. */
  requesterOf({ name, uid }: PackageRecord): Requester {
    return {
      uid,
      holds: (permission) => this.table.get(name)?.granted.includes(permission) ?? false,
    };
  }

  /** Finds the packages that come with the device. One that is broken does not stop the boot. */
  async scanPackages(): Promise<void> {
    const { options, platform, log } = this.system;
    for (const input of options.pagePackages) {
      const manifest = v.parse(Manifest, input);
      this.#register(
        { manifest, resources: {}, code: '', sourceMap: '', files: new Map() },
        { system: true, inPage: true },
      );
    }
    const downloads = await Promise.allSettled(
      options.apps.map(async ({ url }) => this.#read(await platform.download(url))),
    );
    for (const [index, download] of downloads.entries()) {
      const { url, system = false } = options.apps[index] ?? {};
      if (download.status === 'fulfilled')
        this.#register(download.value, { system, inPage: false });
      else log.write('E', 'PackageManager', `Cannot install ${url}: ${messageOf(download.reason)}`);
    }
    this.publishTable();
  }

  /** Installs a package, in place of one of the same name. Returns the name. */
  async install(bytes: Uint8Array, { keepTasks = false }: InstallOptions = {}): Promise<string> {
    const { am, atm, log } = this.system;
    const tapk = this.#read(bytes);
    const name = tapk.manifest.package;
    const commit = (): void => {
      const old = this.get(name);
      if (old && !keepTasks) am.forceStop(name, 'installPackage');
      // Anyone can make a package of this name, so trust passes only to the developer's own reload.
      const pkg = this.#register(tapk, {
        system: keepTasks && old?.system === true,
        inPage: false,
      });
      this.publishTable();
      log.write('I', 'PackageManager', `${old ? 'Replaced' : 'Installed'} ${name}`);
      this.changes$.next({ type: old ? 'replaced' : 'added', name, uid: pkg.uid });
    };
    if (keepTasks) await atm.replaceInPlace(name, commit);
    else commit();
    return name;
  }

  #read(bytes: Uint8Array): Tapk {
    const tapk = readTapk(bytes);
    const name = tapk.manifest.package;
    if (this.get(name)?.inPage) {
      throw new InstallException(
        `INSTALL_FAILED_UPDATE_INCOMPATIBLE: ${name} is part of the system; pick another package name`,
      );
    }
    return tapk;
  }

  #register(tapk: Tapk, trust: { system: boolean; inPage: boolean }): PackageRecord {
    const name = tapk.manifest.package;
    const uid = name === 'android' ? Process.SYSTEM_UID : (this.get(name)?.uid ?? this.#nextUid++);
    const pkg = new PackageRecord(tapk, { uid, ...trust });
    this.#packages.set(name, pkg);
    return pkg;
  }
}
