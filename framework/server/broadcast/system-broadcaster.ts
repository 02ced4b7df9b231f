import type { IntentData } from '../../content/intent-data';
import { queryComponents } from '../../content/pm/package-table';
import { Permission } from '../../content/pm/permissions';
import { ConfigChange } from '../../content/res/configuration';
import { SystemBroadcast } from '../../content/system-broadcasts';
import { Bundle } from '../../os/bundle';
import { writeParcel } from '../../os/parcel';
import {
  FLAG_RECEIVER_INCLUDE_BACKGROUND,
  FLAG_RECEIVER_REGISTERED_ONLY,
} from '../../protocol/broadcast';
import type { PackageChange } from '../pm/package-manager-service';
import type { FullSystem } from '../other-services';
import { SYSTEM } from '../wm/activity-task-manager-service';

type Action = keyof typeof SystemBroadcast;

/** The few that may still start an app that is not running. */
const WAKE_APPS: readonly Action[] = [
  'BOOT_COMPLETED',
  'LOCALE_CHANGED',
  'PACKAGE_DATA_CLEARED',
  'PACKAGE_FULLY_REMOVED',
  'MY_PACKAGE_REPLACED',
];

const PACKAGE_ACTIONS: Record<PackageChange['type'], readonly Action[]> = {
  added: ['PACKAGE_ADDED'],
  replaced: ['PACKAGE_REMOVED', 'PACKAGE_ADDED', 'PACKAGE_REPLACED'],
  removed: ['PACKAGE_REMOVED', 'PACKAGE_FULLY_REMOVED'],
  cleared: ['PACKAGE_DATA_CLEARED'],
};

/** Tells apps of the boot, and from then on of changes to packages and to the configuration. */
export function startSystemBroadcasts(system: FullSystem): void {
  const { pm, wm, broadcasts, services } = system;

  function send(
    action: Action,
    fields: Partial<IntentData> = {},
    permission: string | null = null,
  ): void {
    const wakes = WAKE_APPS.includes(action);
    const intent = {
      action: SystemBroadcast[action],
      flags: wakes ? FLAG_RECEIVER_INCLUDE_BACKGROUND : FLAG_RECEIVER_REGISTERED_ONLY,
      ...fields,
    };
    for (const { pkg } of wakes ? queryComponents(pm.table, 'receivers', intent) : [])
      services.foreground.allowBriefly(pkg.package);
    broadcasts.send({ intent, sender: SYSTEM, permission });
  }

  pm.changes$.subscribe(({ type, name, uid }) => {
    const extras = new Bundle();
    extras.putInt('android.intent.extra.UID', uid);
    if (type === 'replaced') extras.putBoolean('android.intent.extra.REPLACING', true);
    for (const action of PACKAGE_ACTIONS[type])
      send(action, { data: `package:${name}`, extras: writeParcel(extras, 'extras') });
    if (type === 'replaced') send('MY_PACKAGE_REPLACED', { package: name });
  });
  wm.configurationChanged$.subscribe((changes) => {
    send('CONFIGURATION_CHANGED');
    if (changes & ConfigChange.locale) send('LOCALE_CHANGED');
  });
  send('BOOT_COMPLETED', {}, Permission.RECEIVE_BOOT_COMPLETED);
}
