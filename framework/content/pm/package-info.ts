import { ConfigChange } from '../res/configuration';
import { Drawable } from '../res/drawable';
import { DOCUMENT_LAUNCH_MODES, LAUNCH_MODES } from './manifest';
import {
  labelOf,
  type PackageEntry,
  processNameOf,
  type Resolved,
  type ResolvedOf,
} from './package-table';

/** What an application and its components have in common: a name, a label and an icon. */
export class PackageItemInfo {
  readonly packageName: string;
  /** The full class name. */
  readonly name: string;
  readonly #label: string;
  readonly #icon: string | undefined;

  /** @internal */
  constructor(pkg: PackageEntry, item: { name: string; label: string; icon?: string }) {
    this.packageName = pkg.package;
    this.name = item.name;
    this.#label = item.label;
    this.#icon = item.icon ?? pkg.application.icon;
  }

  loadLabel(_packageManager?: unknown): string {
    return this.#label;
  }

  loadIcon(_packageManager?: unknown): Drawable {
    return new Drawable({ kind: 'icon', package: this.packageName, icon: this.#icon });
  }
}

/** What a manifest's `<application>` declares. */
export class ApplicationInfo extends PackageItemInfo {
  static readonly FLAG_SYSTEM = 1;

  readonly uid: number;
  readonly flags: number;

  /** @internal */
  constructor(pkg: PackageEntry) {
    const { name = 'android.app.Application', label = pkg.package } = pkg.application;
    super(pkg, { name, label });
    this.uid = pkg.uid;
    this.flags = pkg.system ? ApplicationInfo.FLAG_SYSTEM : 0;
  }
}

/** What a manifest declares of an activity, service, receiver or provider. */
export class ComponentInfo extends PackageItemInfo {
  readonly applicationInfo: ApplicationInfo;
  readonly processName: string;
  readonly exported: boolean;
  readonly enabled: boolean;
  readonly permission: string | null;

  /** @internal */
  constructor(resolved: Resolved) {
    const { pkg, decl } = resolved;
    super(pkg, { name: decl.name, label: labelOf(resolved), icon: decl.icon });
    this.applicationInfo = new ApplicationInfo(pkg);
    this.processName = processNameOf(resolved);
    this.exported = decl.exported;
    this.enabled = decl.enabled;
    this.permission = decl.permission ?? null;
  }
}

/** What a manifest's `<activity>` or `<activity-alias>` declares. */
export class ActivityInfo extends ComponentInfo {
  static readonly LAUNCH_MULTIPLE = 0;
  static readonly LAUNCH_SINGLE_TOP = 1;
  static readonly LAUNCH_SINGLE_TASK = 2;
  static readonly LAUNCH_SINGLE_INSTANCE = 3;
  static readonly LAUNCH_SINGLE_INSTANCE_PER_TASK = 4;

  static readonly DOCUMENT_LAUNCH_NONE = 0;
  static readonly DOCUMENT_LAUNCH_INTO_EXISTING = 1;
  static readonly DOCUMENT_LAUNCH_ALWAYS = 2;
  static readonly DOCUMENT_LAUNCH_NEVER = 3;

  static readonly SCREEN_ORIENTATION_UNSPECIFIED = -1;
  static readonly SCREEN_ORIENTATION_LANDSCAPE = 0;
  static readonly SCREEN_ORIENTATION_PORTRAIT = 1;
  static readonly SCREEN_ORIENTATION_USER = 2;
  static readonly SCREEN_ORIENTATION_BEHIND = 3;
  static readonly SCREEN_ORIENTATION_SENSOR = 4;
  static readonly SCREEN_ORIENTATION_NOSENSOR = 5;
  static readonly SCREEN_ORIENTATION_SENSOR_LANDSCAPE = 6;
  static readonly SCREEN_ORIENTATION_SENSOR_PORTRAIT = 7;
  static readonly SCREEN_ORIENTATION_REVERSE_LANDSCAPE = 8;
  static readonly SCREEN_ORIENTATION_REVERSE_PORTRAIT = 9;
  static readonly SCREEN_ORIENTATION_FULL_SENSOR = 10;
  static readonly SCREEN_ORIENTATION_USER_LANDSCAPE = 11;
  static readonly SCREEN_ORIENTATION_USER_PORTRAIT = 12;
  static readonly SCREEN_ORIENTATION_FULL_USER = 13;
  static readonly SCREEN_ORIENTATION_LOCKED = 14;

  static readonly CONFIG_LOCALE: number = ConfigChange.locale;
  static readonly CONFIG_ORIENTATION: number = ConfigChange.orientation;
  static readonly CONFIG_UI_MODE: number = ConfigChange.uiMode;
  static readonly CONFIG_SCREEN_SIZE: number = ConfigChange.screenSize;
  static readonly CONFIG_SMALLEST_SCREEN_SIZE: number = ConfigChange.smallestScreenSize;
  static readonly CONFIG_DENSITY: number = ConfigChange.density;
  static readonly CONFIG_LAYOUT_DIRECTION: number = ConfigChange.layoutDirection;
  static readonly CONFIG_FONT_SCALE: number = ConfigChange.fontScale;

  readonly launchMode: number;
  readonly documentLaunchMode: number;
  readonly taskAffinity: string | null;
  readonly targetActivity: string | null;
  readonly parentActivityName: string | null;
  readonly configChanges: number;
  readonly screenOrientation: number;

  /** @internal */
  constructor(resolved: ResolvedOf<'activities'>) {
    super(resolved);
    const { pkg, decl } = resolved;
    this.launchMode = LAUNCH_MODES.indexOf(decl.launchMode);
    this.documentLaunchMode = DOCUMENT_LAUNCH_MODES.indexOf(decl.documentLaunchMode);
    this.taskAffinity = (decl.taskAffinity ?? pkg.package) || null;
    this.targetActivity = decl.targetActivity ?? null;
    this.parentActivityName = decl.parentActivityName ?? null;
    this.configChanges = decl.configChanges;
    this.screenOrientation = decl.screenOrientation;
  }
}

/** An activity that an intent resolved to. */
export class ResolveInfo {
  readonly activityInfo: ActivityInfo;
  /** How well the filter matched: see `IntentFilter.match`. */
  readonly match: number;
  readonly priority: number;
  /** Whether the filter has `CATEGORY_DEFAULT`. */
  readonly isDefault: boolean;

  /** @internal */
  constructor(
    resolved: ResolvedOf<'activities'> & { match?: number; priority?: number; isDefault?: boolean },
  ) {
    this.activityInfo = new ActivityInfo(resolved);
    this.match = resolved.match ?? 0;
    this.priority = resolved.priority ?? 0;
    this.isDefault = resolved.isDefault ?? false;
  }

  loadLabel(_packageManager?: unknown): string {
    return this.activityInfo.loadLabel();
  }

  loadIcon(_packageManager?: unknown): Drawable {
    return this.activityInfo.loadIcon();
  }
}

/** What a manifest declares of a whole package. */
export interface PackageInfo {
  readonly packageName: string;
  readonly versionCode: number;
  readonly versionName: string | null;
  readonly applicationInfo: ApplicationInfo;
  readonly requestedPermissions: readonly string[];
}
