import type { Intent } from '../../content/intent';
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

  private constructor() {}
}
