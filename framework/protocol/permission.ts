import * as v from 'valibot';
import { Name } from '../content/intent-data';
import { aidl, oneway } from '../os/aidl';

export const IPermissionManager = aidl('permission', {
  /** The user's answer for a package and a permission. For the system's own dialog alone. */
  recordAnswer: oneway(Name, Name, v.boolean()),
});
