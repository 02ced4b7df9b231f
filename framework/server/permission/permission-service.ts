import type { PackageRecord } from '../pm/package-record';
import type { SystemServer } from '../system-server';

/** Decides which permissions each package holds. */
export class PermissionService {
  constructor(private readonly system: SystemServer) {}

  grantedTo(pkg: PackageRecord): string[] {
    return pkg.manifest.usesPermissions.filter((name) => {
      const owner = this.system.pm
        .all()
        .find(({ manifest }) => manifest.permissions.some((each) => each.name === name));
      const level = owner?.manifest.permissions.find((each) => each.name === name)?.protectionLevel;
      if (level === 'signature') return owner === pkg || (pkg.system && owner?.system === true);
      return level === 'normal' || name === 'android.permission.INTERNET';
    });
  }
}
