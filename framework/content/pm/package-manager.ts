import { NameNotFoundException } from '../../os/exceptions';
import { ComponentName } from '../component-name';
import { Intent, MATCH_DEFAULT_ONLY } from '../intent';
import type { Drawable } from '../res/drawable';
import { ActivityInfo, ApplicationInfo, type PackageInfo, ResolveInfo } from './package-info';
import {
  findComponent,
  type Matched,
  type PackageEntry,
  type PackageTable,
  queryComponents,
} from './package-table';
import { bestActivity, startableActivities } from './resolve-activity';

/** Answers questions about installed apps, at once, from a table that the system keeps current. */
export class PackageManager {
  /** Only filters with `CATEGORY_DEFAULT`: what `startActivity` considers. */
  static readonly MATCH_DEFAULT_ONLY: number = MATCH_DEFAULT_ONLY;
  static readonly MATCH_ALL = 0x20000;
  static readonly PERMISSION_GRANTED = 0;
  static readonly PERMISSION_DENIED = -1;

  readonly #table: PackageTable;
  readonly #uid: number;

  /** @internal */
  constructor(table: PackageTable, uid: number) {
    this.#table = table;
    this.#uid = uid;
  }

  /** Every activity that can handle `intent`, best first. */
  queryIntentActivities(intent: Intent, flags = 0): ResolveInfo[] {
    return this.#query(intent, flags).map((match) => new ResolveInfo(match));
  }

  /** The best activity for `intent`, the system's resolver if several tie, or null. */
  resolveActivity(intent: Intent, flags = 0): ResolveInfo | null {
    const best = bestActivity(this.#table, this.#query(intent, flags));
    return best && new ResolveInfo(best);
  }

  /** The intent that opens a package's launcher activity, if it has one. */
  getLaunchIntentForPackage(packageName: string): Intent | null {
    const intent = new Intent(Intent.ACTION_MAIN)
      .addCategory(Intent.CATEGORY_LAUNCHER)
      .setPackage(packageName);
    const [first] = this.#query(intent, 0);
    if (!first) return null;
    return intent
      .setComponent(new ComponentName(packageName, first.decl.name))
      .setFlags(Intent.FLAG_ACTIVITY_NEW_TASK);
  }

  /** @throws NameNotFoundException */
  getActivityInfo(component: ComponentName, _flags = 0): ActivityInfo {
    const found = findComponent(this.#table, 'activities', component.flattenToString());
    if (!found)
      throw new NameNotFoundException(`No activity ${component.toShortString()} is installed`);
    return new ActivityInfo(found);
  }

  /** @throws NameNotFoundException */
  getApplicationInfo(packageName: string, _flags = 0): ApplicationInfo {
    return new ApplicationInfo(this.#require(packageName));
  }

  /** @throws NameNotFoundException */
  getPackageInfo(packageName: string, _flags = 0): PackageInfo {
    const pkg = this.#require(packageName);
    return {
      packageName,
      versionCode: pkg.versionCode,
      versionName: pkg.versionName ?? null,
      applicationInfo: new ApplicationInfo(pkg),
      requestedPermissions: [...pkg.usesPermissions],
    };
  }

  getInstalledApplications(_flags = 0): ApplicationInfo[] {
    return Array.from(this.#table.values(), (pkg) => new ApplicationInfo(pkg));
  }

  getApplicationLabel(info: ApplicationInfo): string {
    return info.loadLabel();
  }

  getApplicationIcon(infoOrPackage: ApplicationInfo | string): Drawable {
    return (
      typeof infoOrPackage === 'string' ? this.getApplicationInfo(infoOrPackage) : infoOrPackage
    ).loadIcon();
  }

  /** `PERMISSION_GRANTED` if the package holds the permission, else `PERMISSION_DENIED`. */
  checkPermission(permission: string, packageName: string): number {
    const holds = this.#table.get(packageName)?.granted.includes(permission);
    return holds ? PackageManager.PERMISSION_GRANTED : PackageManager.PERMISSION_DENIED;
  }

  /** The package that runs as `uid`, such as the caller of a service. */
  getNameForUid(uid: number): string | null {
    return [...this.#table.values()].find((pkg) => pkg.uid === uid)?.package ?? null;
  }

  #query(intent: Intent, flags: number): Matched<'activities'>[] {
    const data = new Intent(intent).replaceExtras(null).toData();
    return flags & MATCH_DEFAULT_ONLY
      ? startableActivities(this.#table, data, this.#uid)
      : queryComponents(this.#table, 'activities', data);
  }

  #require(packageName: string): PackageEntry {
    const pkg = this.#table.get(packageName);
    if (!pkg) throw new NameNotFoundException(`No package ${packageName} is installed`);
    return pkg;
  }
}
