import type { DeviceHost } from '../../framework/device/device-host';
import type { PreinstalledApp } from '../../framework/protocol/device';
import type { AppsChange } from '../../framework/protocol/hot-reload';
import { planReload } from './reload-plan';

/** Applies a change on the dev server to a phone that has `apps`. Gives the apps that it has then. */
export async function hotReload(
  host: DeviceHost,
  apps: readonly PreinstalledApp[],
  change: AppsChange,
): Promise<readonly PreinstalledApp[]> {
  const urlOf = ({ url }: PreinstalledApp): string => new URL(url, document.baseURI).href;
  const has = (app: PreinstalledApp): boolean => apps.some(({ url }) => url === urlOf(app));
  const { install, uninstall } = planReload(change, has);

  for (const name of uninstall) await host.service.withdraw(name);
  for (const app of install) {
    const response = await fetch(urlOf(app));
    // It has been deleted again, and the news of that is on its way.
    if (response.status === 404) continue;
    const tapk = new Uint8Array(await response.arrayBuffer());
    await host.install(tapk, { keepTasks: true }).catch(reportError);
  }
  const added = install.filter((app) => !has(app));
  return [...apps, ...added.map((app) => ({ url: urlOf(app), system: app.system ?? false }))];
}
