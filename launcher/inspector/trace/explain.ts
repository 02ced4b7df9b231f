import { SYSTEM_SERVER_PID } from '../../../framework/protocol/ids';
import type { TraceEvent } from '../../../framework/protocol/trace';
import { EXPLAINED_CALLS } from './explained-calls';
import { EXPLAINED_COMPONENTS } from './explained-components';
import { EXPLAINED_STEPS } from './explained-steps';
import { methodOf } from './labels';

/** What a reader is told of one step or call. */
export interface Explanation {
  readonly text: string;
  /** Its name in AOSP. Null where Android has nothing like it. */
  readonly aosp?: string | null;
  /** Where to read it, from the root of this repository. */
  readonly file: string;
  /** Housekeeping, which the story of a launch can do without. */
  readonly minor?: boolean;
}

/** A method's name in AOSP, or null if it has none; what it does; and whether it is minor. */
type Row = readonly [aosp: string | null, text: string, minor?: 'minor'];

/** Binder methods, under their interface's name and the file that serves it. */
export type ExplainedInterfaces = Record<string, { file: string; methods: Record<string, Row> }>;

/** By a step's name, or a call's `interface.method`. */
export const EXPLANATIONS: ReadonlyMap<string, Explanation> = new Map<string, Explanation>([
  ...Object.entries(EXPLAINED_STEPS).map(([aosp, step]) => [aosp, { aosp, ...step }] as const),
  ...Object.entries({ ...EXPLAINED_CALLS, ...EXPLAINED_COMPONENTS }).flatMap(
    ([name, { file, methods }]) =>
      Object.entries(methods).map(
        ([method, [aosp, text, minor]]) =>
          [`${name}.${method}`, { aosp, file, text, minor: minor !== undefined }] as const,
      ),
  ),
]);

/** A method that is in neither table gets what can be told from its name and direction. */
export function explain(event: TraceEvent): Explanation {
  const known = EXPLANATIONS.get(event.name);
  if (known) return known;
  const method = methodOf(event.name);
  if (!event.to) {
    return { file: 'framework/protocol/trace.ts', text: `${event.process.name} runs ${method}.` };
  }
  const service = event.name.slice(0, -method.length - 1);
  return event.to.pid === SYSTEM_SERVER_PID
    ? {
        file: 'framework/server/service-manager.ts',
        text: `The app calls ${method} on system_server’s “${service}” service. The server knows who is calling from the port that the call came by.`,
      }
    : {
        file: 'framework/os/binder.ts',
        text: `system_server calls ${method} on the process’s “${service}” interface. Any of the app’s code that it runs takes its turn on the main thread.`,
      };
}

export function isMinor({ name, args }: TraceEvent): boolean {
  if (name === 'app.scheduleTransaction') return args['items'] === 'TopResumedActivityChangeItem';
  return EXPLANATIONS.get(name)?.minor ?? false;
}
