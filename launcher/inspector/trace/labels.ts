import { SYSTEM_SERVER_PID, ZYGOTE_PID } from '../../../framework/protocol/ids';
import type { TraceEvent, TraceProcess } from '../../../framework/protocol/trace';

export const LAUNCHER_PROCESS = 'com.tabdroid.launcher';

/** What follows the last dot: a method's name, or a class's. */
export function methodOf(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

/** `com.example.counter/com.example.counter.ui.Detail` is `counter/Detail`. */
export function shortComponent(component: string): string {
  return component.split('/').map(methodOf).join('/');
}

export function shortProcess({ pid, name }: TraceProcess): string {
  if (pid === ZYGOTE_PID) return 'Zygote';
  return name === LAUNCHER_PROCESS ? 'Launcher' : methodOf(name) || name;
}

export function isApp({ pid }: TraceProcess): boolean {
  return pid !== SYSTEM_SERVER_PID && pid !== ZYGOTE_PID;
}

export function formatDuration(ms: number): string {
  if (ms >= 999.5) return `${(ms / 1000).toFixed(2)} s`;
  return `${ms.toFixed(ms < 9.95 ? 1 : 0)} ms`;
}

/** The arguments that say most about an event, best first, and how each reads in a few words. */
const GISTS: Record<string, (value: string) => string> = {
  items: String,
  launchState: String,
  rule: (rule) => `rule: ${rule}`,
  key: String,
  pooled: (pooled) => (pooled === 'true' ? 'from the pool' : 'newly spawned'),
  intent: (intent) => {
    const [, component] = /\bcmp=(\S+)/.exec(intent) ?? [];
    const [, action = ''] = /\bact=(\S+)/.exec(intent) ?? [];
    return component ? shortComponent(component) : methodOf(action);
  },
  component: methodOf,
  activity: (component) => (component === 'none' ? '' : methodOf(component)),
  processName: String,
  name: String,
  orientation: String,
  operations: (count) => `${count} view operations`,
  pid: (pid) => `pid ${pid}`,
  payload: String,
};

/** An event's payload, short enough to stand beside its name. */
export function gistOf({ args }: TraceEvent): string {
  for (const [key, describe] of Object.entries(GISTS))
    if (key in args) return describe(String(args[key])).slice(0, 120);
  return '';
}
