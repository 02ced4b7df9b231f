import type { TraceEvent } from '../../../framework/protocol/trace';
import { DRAWN, FRAME } from './causal-order';
import { isMinor } from './explain';

/** How many launches are kept, and how many recordings of other kinds. */
export const MAX_RECORDINGS = 12;
/** What follows a recording's last event goes into another. */
export const MAX_EVENTS = 300;
/** A silence this long ends a recording, unless the server is waiting for a process. */
const QUIET_MS = 250;
/** A little longer than any of the server's own timeouts. */
const PATIENCE_MS = 12_000;

/** The way from a tap to the server. A start may join it at any point, but never goes back. */
const REQUEST = [
  'Launcher.startActivitySafely',
  'Activity.startActivityForResult',
  'Instrumentation.execStartActivity',
  'activity_task.startActivity',
  'activity_task.startActivities',
  'activity_task.startActivityAsCaller',
  'ActivityStarter.execute',
];

/** The report that the server waits for after each final state. */
const REPORTS = new Map([
  ['ResumeActivityItem', 'activity_client.activityIdle'],
  ['PauseActivityItem', 'activity_client.activityPaused'],
  ['StopActivityItem', 'activity_client.activityStopped'],
  ['DestroyActivityItem', 'activity_client.activityDestroyed'],
]);

/** One cause and all that came of it: a launch, a key, a configuration change, or anything else. */
export interface Recording {
  readonly id: number;
  readonly kind: 'launch' | 'key' | 'configuration' | 'other';
  /** In the order that system_server saw them. It grows until the next recording begins. */
  readonly events: readonly TraceEvent[];
}

/** The recording that is still growing, and what is known of how it stands. */
class OpenRecording implements Recording {
  readonly events: TraceEvent[] = [];
  #lastTime = -Infinity;
  /** The reports that are owed, by activity token or, for a process's start, by pid. */
  readonly #owed = new Map<string, { report: string; pid: number }>();
  /** The processes that were asked for an instance, and have drawn nothing yet. */
  readonly #launching = new Set<number>();

  constructor(
    readonly id: number,
    readonly kind: Recording['kind'],
  ) {}

  /** Whether an event belongs to this story, rather than beginning another. */
  accepts(event: TraceEvent): boolean {
    if (this.events.length >= MAX_EVENTS) return false;
    const isWaiting = this.#owed.size > 0;
    if (event.time - this.#lastTime > (isWaiting ? PATIENCE_MS : QUIET_MS)) return false;
    switch (kindOf(event)) {
      case 'launch':
        return this.kind === 'launch' && this.#continuesRequest(event);
      case 'key':
        return false;
      case 'configuration':
        // Each process is told in turn; and an activity may turn the screen as it comes forward.
        return (
          this.events.every(({ name, to }) => name === event.name && to?.pid !== event.to?.pid) ||
          this.#isTransitionDue()
        );
      case 'other':
        return isWaiting || !this.#isOver() || isConsequence(event);
    }
  }

  add(event: TraceEvent): void {
    const { name, args, process, to } = event;
    this.events.push(event);
    this.#lastTime = Math.max(this.#lastTime, event.time);
    const pid = Number(args['pid']);
    const token = `token ${args['token']}`;
    if (name === 'app.scheduleTransaction' && to) {
      const report = REPORTS.get(String(args['items']).split(', ').at(-1) ?? '');
      if (report) this.#owed.set(token, { report, pid: to.pid });
    } else if (name === 'ProcessList.startProcess') {
      this.#owed.set(`pid ${pid}`, { report: 'ActivityThread.handleBindApplication', pid });
    } else if (name === 'ActivityTaskSupervisor.realStartActivity') {
      this.#launching.add(pid);
    } else if (name === FRAME) {
      this.#launching.delete(process.pid);
    } else if (name === 'zygote.kill') {
      for (const [key, owed] of this.#owed) if (owed.pid === pid) this.#owed.delete(key);
    }
    for (const key of [token, `pid ${process.pid}`])
      if (this.#owed.get(key)?.report === name) this.#owed.delete(key);
    // The display's report is no call from an app, and may take its time on a busy page.
    if (name === 'ActivityRecord.stopIfPossible' || name === DRAWN) this.#owed.delete('frame');
    else if (name === FRAME && this.kind === 'launch' && !this.#has(DRAWN))
      this.#owed.set('frame', { report: '', pid: process.pid });
  }

  #continuesRequest({ name, process }: TraceEvent): boolean {
    // A trampoline: the activity that is being launched starts the next before it has drawn.
    if (this.#launching.has(process.pid)) return true;
    const request = this.events.filter((event) => REQUEST.includes(event.name));
    if (REQUEST.indexOf(name) > REQUEST.indexOf(request.at(-1)?.name ?? '')) return true;
    // The server executes each intent of `startActivities` before it reads another call.
    const lastCall = this.events.findLast(({ to }) => to?.pid === process.pid);
    return name === 'ActivityStarter.execute' && lastCall?.name === 'activity_task.startActivities';
  }

  /** An activity has been paused or placed, and the next has not yet gone idle. */
  #isTransitionDue(): boolean {
    return this.kind !== 'configuration' && this.#has('app.scheduleTransaction') && !this.#isOver();
  }

  #isOver(): boolean {
    return this.#has('activity_client.activityIdle');
  }

  #has(step: string): boolean {
    return this.events.some(({ name }) => name === step);
  }
}

function kindOf({ name }: TraceEvent): Recording['kind'] {
  if (REQUEST.includes(name)) return 'launch';
  if (name === 'app.dispatchKey') return 'key';
  return name === 'app.scheduleConfigurationChanged' ? 'configuration' : 'other';
}

/** Whether it is the kind of thing that goes on after the new activity is idle. */
function isConsequence(event: TraceEvent): boolean {
  const { name, to } = event;
  if (!to) return name !== 'ProcessList.startProcess' && name !== 'TaskFragment.startPausing';
  return (
    isMinor(event) ||
    /^app\.schedule(Transaction|TrimMemory)$|^activity_client\.activity/.test(name)
  );
}

/** Splits the trace into recordings, and keeps the latest of them. */
export class Recorder {
  /** Oldest first. */
  recordings: readonly Recording[] = [];
  #open: OpenRecording | undefined;
  #lastId = 0;

  /** Returns the recording that took the event. Housekeeping by itself is not worth one. */
  add(event: TraceEvent): Recording | undefined {
    if (!this.#open?.accepts(event)) {
      if (isMinor(event)) return undefined;
      const open = (this.#open = new OpenRecording(++this.#lastId, kindOf(event)));
      // Launches are counted apart, so that a chatty app cannot push them out.
      const isKin = ({ kind }: Recording): boolean =>
        (kind === 'launch') === (open.kind === 'launch');
      const evicted = this.recordings.filter(isKin).at(-MAX_RECORDINGS);
      this.recordings = [...this.recordings.filter((each) => each !== evicted), open];
    }
    this.#open.add(event);
    return this.#open;
  }

  /** The stream has a gap here, so what comes next is another story. */
  interrupt(): void {
    this.#open = undefined;
  }
}
