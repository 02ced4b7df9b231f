import { SYSTEM_SERVER_PID } from '../../../framework/protocol/ids';
import type { TraceEvent } from '../../../framework/protocol/trace';

/** The step in which an app sends its first frame. */
export const FRAME = 'ViewRootImpl.performTraversals';
/** The step that ends a launch. */
export const DRAWN = 'ActivityMetricsLogger.notifyWindowsDrawn';

/** An event in its place. */
export interface Step {
  readonly event: TraceEvent;
  /** Milliseconds since the first step. Never less than the step's before it. */
  readonly at: number;
}

/**
 * Puts events in the order that they happened. The order of arrival already has each cause before
 * its effect, but for three steps that are reported late. Beyond that, a process's own step moves
 * ahead of later ones only where they have nothing to do with it, so no clock can break a cause.
 */
export function causalOrder(events: readonly TraceEvent[]): Step[] {
  const ordered: TraceEvent[] = [];
  for (const event of frameBeforeDrawn(events)) ordered.splice(placeOf(event, ordered), 0, event);

  const origin = ordered[0]?.time ?? 0;
  let at = 0;
  return ordered.map((event) => ({ event, at: (at = Math.max(at, event.time - origin)) }));
}

/** An app and the display report a frame by different ports, so the display may be heard first. */
function frameBeforeDrawn(events: readonly TraceEvent[]): readonly TraceEvent[] {
  const drawn = events.find(({ name }) => name === DRAWN);
  if (!drawn) return events;
  const index = events.indexOf(drawn);
  const resume = events.findLastIndex(
    ({ to, args }, each) =>
      each < index && to && String(args['items']).includes('ResumeActivityItem'),
  );
  const frame = events.findIndex(({ name }, each) => each > resume && name === FRAME);
  return frame < index ? events : events.toSpliced(index, 1).toSpliced(frame, 0, drawn);
}

function placeOf(event: TraceEvent, ordered: readonly TraceEvent[]): number {
  const { name, process, args, time, to } = event;
  // The server acts on a first frame before it records it.
  if (name === DRAWN) return ordered.findLastIndex((each) => !followsFirstFrame(each)) + 1;
  // All else that the server does is one thread's work, and is in order already.
  if (to || process.pid === SYSTEM_SERVER_PID) return ordered.length;
  // Zygote's answer may come after the new process has spoken.
  if (name === 'Zygote.specialize') {
    const fork = ordered.findLastIndex((each) => isFork(each) && each.args['pid'] === args['pid']);
    const next = ordered.findIndex(
      (each, index) => index > fork && (each.time > time || involves(each, Number(args['pid']))),
    );
    return next < 0 ? ordered.length : next;
  }
  // A process learns that it is watched only when it is bound, which is after it has attached.
  const attach =
    name === 'ActivityThread.main'
      ? ordered.findIndex((each) => each.process.pid === process.pid)
      : -1;
  const before = ordered.slice(0, attach < 0 ? undefined : attach);
  return before.findLastIndex((each) => each.time <= time || involves(each, process.pid)) + 1;
}

/** Whether it is some of the tidying up that waits until the top activity is drawn. */
function followsFirstFrame({ name, args }: TraceEvent): boolean {
  return name === 'app.scheduleTransaction'
    ? /(Stop|Destroy)ActivityItem$/.test(String(args['items']))
    : /\.(stopIfPossible|fillPool|scheduleTrimMemory|updateActivityPlace)$/.test(name);
}

function isFork({ name }: TraceEvent): boolean {
  return name === 'zygote.fork';
}

function involves({ process, to, args }: TraceEvent, pid: number): boolean {
  return process.pid === pid || to?.pid === pid || args['pid'] === pid;
}
