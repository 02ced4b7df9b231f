import { ActivityThread } from '../../framework/app/activity-thread';
import type { ClassTable } from '../../framework/app/loaded-apk';
import {
  ACTION_CHOOSER,
  ACTION_MAIN,
  CATEGORY_DEFAULT,
  CATEGORY_HOME,
} from '../../framework/content/intent-data';
import type { ManifestInput } from '../../framework/content/pm/manifest';
import { ACTION_REQUEST_PERMISSIONS } from '../../framework/content/pm/permissions';
import type { DeviceHost } from '../../framework/device/device-host';
import { realClock } from '../../framework/os/clock';
import { ACTION_SHOW_RECENTS } from '../../framework/protocol/display';
import { Launcher } from '../home/launcher';
import { loadLateUi } from './load-late-ui';
import { DEVICES } from './page-activity';

/** Lit redraws by itself, so none of these is ever relaunched. */
const ALL_CONFIG_CHANGES = 0x7fffffff;

const GRANT_PERMISSIONS = 'com.android.permissioncontroller.GrantPermissionsActivity';

const SHEET = {
  exported: true,
  theme: '@android:style/Theme.Translucent.NoTitleBar',
  configChanges: ALL_CONFIG_CHANGES,
  documentLaunchMode: 'never',
  noHistory: true,
  excludeFromRecents: true,
  relinquishTaskIdentity: true,
  process: 'system:ui',
} as const;

/** The packages whose classes are in the page. */
export const PAGE_PACKAGES: readonly { manifest: ManifestInput; load(): Promise<ClassTable> }[] = [
  {
    manifest: {
      package: 'com.tabdroid.launcher',
      application: { label: 'Launcher' },
      activities: [
        {
          name: 'com.tabdroid.launcher.Launcher',
          exported: true,
          theme: '@android:style/Theme.DeviceDefault.NoActionBar',
          launchMode: 'singleTask',
          stateNotNeeded: true,
          configChanges: ALL_CONFIG_CHANGES,
          filters: [
            {
              actions: [ACTION_MAIN, ACTION_SHOW_RECENTS],
              categories: [CATEGORY_HOME, CATEGORY_DEFAULT],
            },
          ],
        },
      ],
    },
    load: () => Promise.resolve({ 'com.tabdroid.launcher.Launcher': Launcher }),
  },
  {
    manifest: {
      package: 'android',
      application: { label: 'Android System' },
      activities: [
        { ...SHEET, name: 'com.android.internal.app.ResolverActivity' },
        {
          ...SHEET,
          name: 'com.android.internal.app.ChooserActivity',
          filters: [{ actions: [ACTION_CHOOSER], categories: [CATEGORY_DEFAULT], priority: 100 }],
        },
        {
          ...SHEET,
          name: GRANT_PERMISSIONS,
          noHistory: false,
          relinquishTaskIdentity: false,
          filters: [{ actions: [ACTION_REQUEST_PERMISSIONS], categories: [CATEGORY_DEFAULT] }],
        },
      ],
    },
    load: () =>
      loadLateUi().then((ui) => ({
        'com.android.internal.app.ResolverActivity': ui.ResolverActivity,
        'com.android.internal.app.ChooserActivity': ui.ChooserActivity,
        [GRANT_PERMISSIONS]: ui.GrantPermissionsActivity,
      })),
  },
];

export async function startPageProcess(
  device: DeviceHost,
  packageName: string,
  port: MessagePort,
): Promise<void> {
  const pkg = PAGE_PACKAGES.find(({ manifest }) => manifest.package === packageName);
  // With no classes, the activity crashes and says so.
  const classes = (await pkg?.load().catch(() => undefined)) ?? {};
  DEVICES.set(ActivityThread.main(port, { clock: realClock, loadClasses: () => classes }), device);
}
