import { ActivityNotFoundException, SecurityException } from '../../os/exceptions';
import { Process } from '../../os/process';
import { shortComponent } from '../component-name';
import { describeIntent, type IntentData } from '../intent-data';
import {
  componentOf,
  findComponent,
  type Matched,
  type PackageTable,
  queryComponents,
  type Resolved,
  type ResolvedOf,
} from './package-table';

/** The system's activity that asks the user which of several matches to start. */
export const RESOLVER_ACTIVITY = 'android/com.android.internal.app.ResolverActivity';

/** Who asks, as far as access to a component goes. */
export interface Requester {
  readonly uid: number;
  holds(permission: string): boolean;
}

/** The activities that `startActivity` could pick for `uid`. */
export function startableActivities(
  table: PackageTable,
  intent: IntentData,
  uid: number,
): Matched<'activities'>[] {
  const matches = queryComponents(table, 'activities', intent, { defaultOnly: true });
  if (intent.component !== undefined) return matches;
  // Since Android 14, an implicit intent reaches a private activity only by naming its package.
  return matches.filter(
    ({ pkg, decl }) => decl.exported || (pkg.uid === uid && intent.package !== undefined),
  );
}

/** The one best match, or the resolver if there is a tie. */
export function bestActivity(
  table: PackageTable,
  [first, second]: readonly Matched<'activities'>[],
): ResolvedOf<'activities'> | null {
  const isTie =
    first && second?.priority === first.priority && second.isDefault === first.isDefault;
  return (isTie ? findComponent(table, 'activities', RESOLVER_ACTIVITY) : null) ?? first ?? null;
}

/**
 * The activity that an intent starts.
 * @throws ActivityNotFoundException, SecurityException
 */
export function resolveActivityStart(
  table: PackageTable,
  intent: IntentData,
  requester: Requester,
): ResolvedOf<'activities'> {
  const target = bestActivity(table, startableActivities(table, intent, requester.uid));
  if (!target) throw new ActivityNotFoundException(whyNotFound(intent));
  const denial = whyDenied(target, requester);
  if (denial) {
    throw new SecurityException(`Permission Denial: starting ${describeIntent(intent)} ${denial}`);
  }
  return target;
}

/** Why a component is closed to the requester, or null if it is open. */
export function whyDenied(
  target: Resolved,
  requester: Requester,
  permission = target.decl.permission,
): string | null {
  const { pkg, decl } = target;
  const { uid } = requester;
  if (uid === pkg.uid || uid === Process.SYSTEM_UID) return null;
  if (!decl.exported) {
    return (
      `from uid ${uid} not exported from uid ${pkg.uid}. To let other apps use ` +
      `${shortComponent(componentOf(target))}, set android:exported="true" on it.`
    );
  }
  if (permission === undefined || requester.holds(permission)) return null;
  return (
    `from uid ${uid} requires ${permission}. Ask for it with <uses-permission>, ` +
    'and with requestPermissions() too if it is dangerous.'
  );
}

function whyNotFound(intent: IntentData): string {
  return intent.component === undefined
    ? `No Activity found to handle ${describeIntent(intent)}. It needs an exported activity ` +
        'whose <intent-filter> matches and has the category android.intent.category.DEFAULT.'
    : `Unable to find explicit activity class {${intent.component}}; ` +
        'have you declared this activity in your AndroidManifest.xml, and is it enabled?';
}
