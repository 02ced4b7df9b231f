import { Subject } from 'rxjs';
import type { PackageEntry, PackageTable } from '../content/pm/package-table';
import type { Requester } from '../content/pm/resolve-activity';

/** This process's copy of the package table. It is parsed when first needed, and often never is. */
export class InstalledPackages implements PackageTable {
  /** This process, as an access check sees it. */
  readonly self: Requester;
  /** Fires after an install, an uninstall, a grant or a change of language. */
  readonly changes$ = new Subject<void>();
  #json: string;
  #entries: Map<string, PackageEntry> | undefined;

  constructor(json: string, packageName: string, uid: number) {
    this.#json = json;
    this.self = {
      uid,
      holds: (permission) => this.get(packageName)?.granted.includes(permission) ?? false,
    };
  }

  update(json: string): void {
    this.#json = json;
    this.#entries = undefined;
    this.changes$.next();
  }

  get(name: string): PackageEntry | undefined {
    return this.#parsed().get(name);
  }

  values(): MapIterator<PackageEntry> {
    return this.#parsed().values();
  }

  #parsed(): Map<string, PackageEntry> {
    return (this.#entries ??= new Map(
      (JSON.parse(this.#json) as PackageEntry[]).map((entry) => [entry.package, entry]),
    ));
  }
}
