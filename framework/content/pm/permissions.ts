import type { PermissionDecl } from './manifest';
import type { PackageTable } from './package-table';

const normal = { protectionLevel: 'normal' } as const;
const signature = { protectionLevel: 'signature' } as const;
const dangerous = (label: string) => ({ protectionLevel: 'dangerous', label }) as const;

/** The platform's own. A label completes "Allow this app to …". Most guard nothing here. */
const PLATFORM = {
  INTERNET: normal,
  ACCESS_NETWORK_STATE: normal,
  FOREGROUND_SERVICE: normal,
  RECEIVE_BOOT_COMPLETED: normal,
  VIBRATE: normal,
  WAKE_LOCK: normal,
  POST_NOTIFICATIONS: dangerous('send you notifications'),
  CAMERA: dangerous('take pictures and record video'),
  RECORD_AUDIO: dangerous('record audio'),
  READ_CONTACTS: dangerous('access your contacts'),
  WRITE_CONTACTS: dangerous('change your contacts'),
  READ_CALENDAR: dangerous('access your calendar'),
  WRITE_CALENDAR: dangerous('change your calendar'),
  ACCESS_COARSE_LOCATION: dangerous("access this device's approximate location"),
  ACCESS_FINE_LOCATION: dangerous("access this device's location"),
  CALL_PHONE: dangerous('make phone calls'),
  SEND_SMS: dangerous('send SMS messages'),
  READ_MEDIA_IMAGES: dangerous('access photos on this device'),
  WRITE_SECURE_SETTINGS: signature,
} satisfies Record<string, Omit<PermissionDecl, 'name'>>;

const PREFIX = 'android.permission.';

/** The names of the platform's permissions, as in `Manifest.permission.INTERNET`. */
export const Permission = Object.fromEntries(
  Object.keys(PLATFORM).map((name) => [name, PREFIX + name]),
) as {
  readonly [Name in keyof typeof PLATFORM]: `android.permission.${Name}`;
};

/** A permission's declaration, and the package that makes it. No app can declare the platform's. */
export function findPermission(
  packages: Iterable<{ readonly package: string; readonly permissions: readonly PermissionDecl[] }>,
  name: string,
): (PermissionDecl & { readonly owner: string }) | null {
  if (name.startsWith(PREFIX)) {
    const short = name.slice(PREFIX.length).replace(/^(FOREGROUND_SERVICE)_.*/, '$1');
    return Object.hasOwn(PLATFORM, short)
      ? { name, owner: 'android', ...PLATFORM[short as keyof typeof PLATFORM] }
      : null;
  }
  for (const { package: owner, permissions } of packages) {
    const decl = permissions.find((each) => each.name === name);
    if (decl) return { ...decl, owner };
  }
  return null;
}

/** The dangerous permissions that a package asks for: the ones that are the user's to grant. */
export function runtimePermissionsOf(table: PackageTable, packageName: string): PermissionDecl[] {
  return (table.get(packageName)?.usesPermissions ?? []).flatMap((name) => {
    const decl = findPermission(table.values(), name);
    return decl?.protectionLevel === 'dangerous' ? [decl] : [];
  });
}

/** The intent that opens the system's dialog, its extra, and the extra of the answer. */
export const ACTION_REQUEST_PERMISSIONS = 'android.content.pm.action.REQUEST_PERMISSIONS';
export const EXTRA_PERMISSION_NAMES = 'android.content.pm.extra.REQUEST_PERMISSIONS_NAMES';
export const EXTRA_PERMISSION_RESULTS = 'android.content.pm.extra.REQUEST_PERMISSIONS_RESULTS';

/** After this many refusals the user is not asked again. */
export const MAX_REFUSALS = 2;
