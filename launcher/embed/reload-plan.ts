import type { AppsChange, ServedApp } from '../../framework/protocol/hot-reload';

export interface ReloadPlan {
  /** Packages. */
  readonly uninstall: readonly string[];
  readonly install: readonly ServedApp[];
}

/**
 * What a change on the dev server means for one phone. A phone with all of the server's apps gets
 * new ones too. One with a selection keeps to its selection.
 */
export function planReload(
  { before, after }: AppsChange,
  has: (app: ServedApp) => boolean,
): ReloadPlan {
  const hasAll = before.every(has);
  const wanted = after.filter((app) => hasAll || has(app));
  return {
    uninstall: before
      .filter((old) => has(old) && !wanted.some((app) => app.package === old.package))
      .map((old) => old.package),
    install: wanted.filter(
      (app) => !before.some((old) => old.url === app.url && old.version === app.version),
    ),
  };
}
