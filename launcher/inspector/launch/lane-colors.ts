import { SYSTEM_SERVER_PID, ZYGOTE_PID } from '../../../framework/protocol/ids';
import type { TraceProcess } from '../../../framework/protocol/trace';
import { isApp, LAUNCHER_PROCESS } from '../trace/labels';

const APP_COLORS = ['green', 'pink', 'teal'];

/** A CSS colour. The system's three lanes always have the same ones; apps take turns. */
export function colorOf({ pid, name }: TraceProcess, lanes: readonly TraceProcess[]): string {
  if (pid === SYSTEM_SERVER_PID) return 'var(--violet)';
  if (pid === ZYGOTE_PID) return 'var(--amber)';
  if (name === LAUNCHER_PROCESS) return 'var(--blue)';
  const apps = lanes.filter((lane) => isApp(lane) && lane.name !== LAUNCHER_PROCESS);
  return `var(--${APP_COLORS[apps.findIndex((app) => app.pid === pid) % APP_COLORS.length]})`;
}
