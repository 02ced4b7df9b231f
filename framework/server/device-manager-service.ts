import { Permission, runtimePermissionsOf } from '../content/pm/permissions';
import { SecurityException } from '../os/exceptions';
import { type AppDetails, IDeviceManager, ISettingsClient } from '../protocol/settings';
import type { ProcessRecord } from './am/process-record';
import type { SystemServer } from './system-server';

/** Lets any app read the settings, and one with the system's permission change them and manage apps. */
export class DeviceManagerService {
  constructor(private readonly system: SystemServer) {
    const { serviceManager, settings, am, pm } = system;
    const tell = ({ binder, pkg }: ProcessRecord): void => {
      if (!pkg.inPage) binder.proxy(ISettingsClient).updateSettings(settings.entries());
    };
    settings.written$.subscribe(() => am.allProcesses().forEach(tell));

    serviceManager.addService(IDeviceManager, (caller) => {
      if (settings.entries().length > 0) tell(caller);
      const guarded =
        <Args extends unknown[], Result>(act: (...args: Args) => Result) =>
        (...args: Args): Result => {
          if (pm.requesterOf(caller.pkg).holds(Permission.WRITE_SECURE_SETTINGS))
            return act(...args);
          throw new SecurityException(
            `Permission Denial: this requires ${Permission.WRITE_SECURE_SETTINGS}, which only a system app can hold`,
          );
        };
      return {
        putSetting: guarded((namespace, name, value) =>
          settings.put(`${namespace}/${name}`, value),
        ),
        getAppDetails: guarded((name) => this.#detailsOf(name)),
        forceStop: guarded((name) => am.forceStop(pm.require(name).name, `from ${caller.name}`)),
        clearData: guarded((name) => pm.installer.clearData(name)),
        uninstall: guarded((name) => pm.installer.uninstall(name)),
        setPermission: guarded((name, permission, granted) =>
          system.permissions.set(name, permission, granted),
        ),
      };
    });
  }

  #detailsOf(packageName: string): AppDetails {
    const { pm, am, storage } = this.system;
    const { payload, tapk } = pm.require(packageName);
    const granted = pm.table.get(packageName)?.granted ?? [];
    return {
      running: am.processesOf(packageName).length > 0,
      codeBytes: [payload.code ?? '', payload.resources, ...tapk.files.values()].reduce(
        (sum, { length }) => sum + length,
        0,
      ),
      dataBytes: storage.dataOf(packageName).bytes,
      permissions: runtimePermissionsOf(pm.table, packageName).map(({ name, label = name }) => ({
        name,
        label,
        granted: granted.includes(name),
      })),
    };
  }
}
