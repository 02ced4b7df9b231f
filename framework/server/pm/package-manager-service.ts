import { Subject } from 'rxjs';
import type { PackageEntry, PackageTable } from '../../content/pm/package-table';
import type { Requester } from '../../content/pm/resolve-activity';
import { NameNotFoundException } from '../../os/exceptions';
import type { SystemServer } from '../system-server';
import { PackageInstaller } from './package-installer';
import type { PackageRecord } from './package-record';

export interface PackageChange {
  readonly type: 'added' | 'replaced' | 'removed' | 'cleared';
  readonly name: string;
  readonly uid: number;
}

/** Knows what is installed, and keeps every process's table current. */
export class PackageManagerService {
  /** Fires after the change is in the table. Packages found at boot are not changes. */
  readonly changes$ = new Subject<PackageChange>();
  readonly installer: PackageInstaller;
  readonly #packages = new Map<string, PackageRecord>();
  #table: Map<string, PackageEntry> | undefined;
  #tableJson: string | undefined;

  constructor(private readonly system: SystemServer) {
    this.installer = new PackageInstaller(system);
  }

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
          ...permissions.stateOf(pkg),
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

  /** For the installer, which publishes the table when it is done. */
  register(pkg: PackageRecord): void {
    this.#packages.set(pkg.name, pkg);
  }

  unregister(name: string): void {
    this.#packages.delete(name);
    this.publishTable();
  }
}
