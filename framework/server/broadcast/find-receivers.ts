import { type FilterData, matchFilter, queryOf } from '../../content/filter-data';
import type { IntentData } from '../../content/intent-data';
import { componentOf, queryComponents, type ResolvedOf } from '../../content/pm/package-table';
import { findPermission } from '../../content/pm/permissions';
import { type Requester, whyDenied } from '../../content/pm/resolve-activity';
import { Process } from '../../os/process';
import {
  FLAG_RECEIVER_INCLUDE_BACKGROUND,
  FLAG_RECEIVER_REGISTERED_ONLY,
} from '../../protocol/broadcast';
import type { ProcessRecord } from '../am/process-record';
import type { FullSystem } from '../other-services';

/** One call of `registerReceiver`. */
export interface Registration {
  readonly process: ProcessRecord;
  readonly id: number;
  readonly filter: FilterData;
  readonly exported: boolean;
  /** What a sender must hold. */
  readonly permission: string | null;
}

export type Receiver = { readonly priority: number } & (
  | { readonly process: ProcessRecord; readonly id: number }
  | { readonly declared: ResolvedOf<'receivers'> }
);

export interface Broadcast {
  readonly intent: IntentData;
  readonly sender: Requester;
  /** What a receiver must hold. */
  readonly permission: string | null;
}

/** Who gets a broadcast: by priority, and among equals the registered before the declared. */
export function findReceivers(
  system: FullSystem,
  broadcast: Broadcast,
  registrations: Iterable<Registration>,
): Receiver[] {
  const { pm, am, log } = system;
  const { intent, sender, permission } = broadcast;
  const query = queryOf(intent);
  const mayReceive = (packageName: string): boolean =>
    permission === null || pm.requesterOf(pm.require(packageName)).holds(permission);
  const receivers: Receiver[] = [];

  for (const { process, id, filter, exported, permission: required } of intent.component
    ? []
    : registrations) {
    const isOwn = sender.uid === process.uid || sender.uid === Process.SYSTEM_UID;
    const maySend = isOwn || (exported && (required === null || sender.holds(required)));
    const isAddressed =
      (intent.package ?? process.pkg.name) === process.pkg.name &&
      query.action !== null &&
      matchFilter(filter, query) >= 0;
    // A receiver with several filters that match still gets it once.
    const isNew = (): boolean =>
      !receivers.some((each) => 'id' in each && each.process === process && each.id === id);
    if (isAddressed && maySend && mayReceive(process.pkg.name) && isNew())
      receivers.push({ process, id, priority: filter.priority });
  }

  for (const declared of intent.flags & FLAG_RECEIVER_REGISTERED_ONLY
    ? []
    : queryComponents(pm.table, 'receivers', intent)) {
    const denial = whyDenied(declared, sender);
    const skip =
      (denial && `Permission Denial ${denial}`) ||
      (!mayReceive(declared.pkg.package) && `Permission Denial: it requires ${permission}`) ||
      (!mayWakeApps(system, broadcast) &&
        'Background execution not allowed: give the intent a package or a class') ||
      (am.errors.isBad(declared.pkg.package) && 'its app keeps crashing');
    if (skip)
      log.write(
        'W',
        'BroadcastQueue',
        `Not delivering ${intent.action} to ${componentOf(declared)}: ${skip}`,
      );
    else receivers.push({ declared, priority: declared.priority });
  }
  return receivers.sort((a, b) => b.priority - a.priority);
}

/** Since Android 8, a broadcast to anyone at all does not reach the receivers in manifests. */
function mayWakeApps({ pm }: FullSystem, { intent, permission }: Broadcast): boolean {
  return (
    intent.component !== undefined ||
    intent.package !== undefined ||
    (intent.flags & FLAG_RECEIVER_INCLUDE_BACKGROUND) !== 0 ||
    (permission !== null &&
      findPermission(pm.table.values(), permission)?.protectionLevel === 'signature')
  );
}
