import type { Intent } from '../../content/intent';
import { RequestMultiplePermissions, RequestPermission } from '../permission/request-permissions';
import {
  type ActivityResult,
  type ActivityResultContract,
  StartActivityForResult,
} from './activity-result';

/** The standard contracts for `registerForActivityResult`. */
export class ActivityResultContracts {
  /** Takes an intent as it is, and gives back the raw result. */
  static readonly StartActivityForResult: new () => ActivityResultContract<Intent, ActivityResult> =
    StartActivityForResult;

  /** Asks for one permission, and gives whether it is granted. */
  static readonly RequestPermission: new () => ActivityResultContract<string, boolean> =
    RequestPermission;
  /** Asks for several, and gives whether each is granted. */
  static readonly RequestMultiplePermissions: new () => ActivityResultContract<
    readonly string[],
    Map<string, boolean>
  > = RequestMultiplePermissions;

  private constructor() {}
}
