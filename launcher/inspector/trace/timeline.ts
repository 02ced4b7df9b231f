import { CATEGORY_HOME } from '../../../framework/content/intent-data';
import { SYSTEM_SERVER_PID, ZYGOTE_PID } from '../../../framework/protocol/ids';
import type { TraceEvent, TraceProcess } from '../../../framework/protocol/trace';
import { causalOrder, DRAWN, type Step } from './causal-order';
import { isMinor } from './explain';
import { gistOf, isApp, LAUNCHER_PROCESS, methodOf, shortComponent, shortProcess } from './labels';
import { type Phase, phasesOf } from './phases';
import type { Recording } from './recorder';

/** What a recording comes to, in a line or two. */
export interface Summary {
  readonly title: string;
  /** `cold`, `warm`, `hot` or `relaunch` for a launch that has drawn; else a word for its kind. */
  readonly badge: string;
  /** The rule that placed the activity, and why it applied. */
  readonly placement?: { readonly rule: string; readonly why: string };
}

/** A recording, ready to be drawn or exported. */
export interface Timeline extends Summary {
  readonly steps: readonly Step[];
  /** From left to right. */
  readonly lanes: readonly TraceProcess[];
  readonly phases: readonly Phase[];
  /** To the first frame, if there is one; else to the last step. */
  readonly duration: number;
  readonly isDrawn: boolean;
}

const SYSTEM_LANES: readonly TraceProcess[] = [
  { pid: SYSTEM_SERVER_PID, name: 'system_server' },
  { pid: ZYGOTE_PID, name: 'zygote' },
];

/** What goes before the real work where a process is needed, and so makes a poor title. */
const PROCESS_START =
  /^(ProcessList|Zygote|ActivityThread|LoadedApk|Application)\.|\.(fork|attachApplication|bindApplication)$/;

const BADGES = { launch: 'start', key: 'key', configuration: 'config', other: 'call' };

export function timelineOf(recording: Recording): Timeline {
  const steps = causalOrder(recording.events);
  const drawn = steps.find(({ event }) => event.name === DRAWN);
  return {
    ...summarize(recording),
    steps,
    lanes: lanesOf(steps.map(({ event }) => event)),
    phases: recording.kind === 'launch' ? phasesOf(steps) : [],
    duration: (drawn ?? steps.at(-1))?.at ?? 0,
    isDrawn: drawn !== undefined,
  };
}

export function summarize({ kind, events }: Recording): Summary {
  const last = (step: string): TraceEvent['args'] | undefined =>
    events.findLast(({ name }) => name === step)?.args;
  const first =
    events.find((event) => !isMinor(event) && !PROCESS_START.test(event.name)) ?? events[0];
  if (kind !== 'launch' || !first)
    return { title: first ? titleOf(first) : '', badge: BADGES[kind] };

  const placed = last('ActivityStarter.startActivityInner');
  const drawn = last(DRAWN);
  const component = (drawn ?? placed)?.['component'];
  const isHome = String(last('ActivityStarter.execute')?.['intent']).includes(CATEGORY_HOME);
  const asked = events.map(gistOf).find(Boolean) ?? 'A start';
  return {
    title: isHome ? 'Home' : component ? shortComponent(String(component)) : asked,
    badge: String(drawn?.['launchState'] ?? BADGES.launch).toLowerCase(),
    placement: placed && { rule: String(placed['rule']), why: String(placed['why']) },
  };
}

function titleOf(event: TraceEvent): string {
  const { name, args, process, to } = event;
  if (name === 'app.dispatchKey') return args['key'] === 'BACK' ? 'Back' : `Key ${args['key']}`;
  if (name === 'app.scheduleConfigurationChanged')
    return `Configuration (${args['orientation']}${args['night'] ? ', night' : ''})`;
  const app = [process, to].find((each) => each && isApp(each));
  return `${methodOf(name)} (${app ? shortProcess(app) : gistOf(event)})`;
}

/** Whoever was there first is left of the system, so that a launch reads from left to right. */
function lanesOf(events: readonly TraceEvent[]): TraceProcess[] {
  const seen = events.flatMap(({ process, to }) => (to ? [process, to] : [process]));
  const apps = [...new Map(seen.filter(isApp).map((each) => [each.pid, each])).values()];
  const left = apps.find(({ name }) => name === LAUNCHER_PROCESS) ?? apps[0];
  return [...(left ? [left] : []), ...SYSTEM_LANES, ...apps.filter((app) => app !== left)];
}
