import type { Context } from '../../content/context';
import { Intent } from '../../content/intent';
import { PackageManager } from '../../content/pm/package-manager';
import {
  ACTION_REQUEST_PERMISSIONS,
  EXTRA_PERMISSION_NAMES,
  EXTRA_PERMISSION_RESULTS,
} from '../../content/pm/permissions';
import { ActivityResultContract } from '../activity/activity-result';

/** `requestPermissions` is a start for a result. This bit keeps its codes apart from the app's own. */
export const PERMISSION_REQUEST = 0x40000000;

export function permissionIntent(permissions: readonly string[]): Intent {
  return new Intent(ACTION_REQUEST_PERMISSIONS)
    .setPackage('android')
    .putExtra(EXTRA_PERMISSION_NAMES, [...permissions]);
}

/** Both are empty if the dialog was interrupted. */
export function permissionResults(
  data: Intent | null,
): [permissions: string[], grantResults: number[]] {
  return [
    data?.getStringArrayExtra(EXTRA_PERMISSION_NAMES) ?? [],
    data?.getIntArrayExtra(EXTRA_PERMISSION_RESULTS) ?? [],
  ];
}

export class RequestMultiplePermissions extends ActivityResultContract<
  readonly string[],
  Map<string, boolean>
> {
  override createIntent(_context: Context, permissions: readonly string[]): Intent {
    return permissionIntent(permissions);
  }

  override parseResult(_resultCode: number, data: Intent | null): Map<string, boolean> {
    const [permissions, results] = permissionResults(data);
    return new Map(
      permissions.map((name, index) => [
        name,
        results[index] === PackageManager.PERMISSION_GRANTED,
      ]),
    );
  }
}

export class RequestPermission extends ActivityResultContract<string, boolean> {
  override createIntent(_context: Context, permission: string): Intent {
    return permissionIntent([permission]);
  }

  override parseResult(_resultCode: number, data: Intent | null): boolean {
    return permissionResults(data)[1][0] === PackageManager.PERMISSION_GRANTED;
  }
}
