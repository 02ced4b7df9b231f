import { loadLater } from '../../framework/os/load-later';
import type * as LateUi from './late-ui';

/** Undefined until it has loaded, which is before any app runs. */
export let lateUi: typeof LateUi | undefined;

export async function loadLateUi(): Promise<typeof LateUi> {
  return (lateUi ??= await loadLater('Part of the system UI', import('./late-ui')));
}
