import type { TraceProcess } from '../../../framework/protocol/trace';
import { DRAWN, FRAME, type Step } from './causal-order';

/** A stretch of a launch. Phases may overlap: a process starts while the last activity pauses. */
export interface Phase {
  readonly name: string;
  /** Where the work is done. */
  readonly process: TraceProcess;
  readonly start: number;
  readonly end: number;
}

/** Where a launch's time went. A phase that it skipped, or has not finished, is left out. */
export function phasesOf(all: readonly Step[]): Phase[] {
  const drawn = all.find(({ event }) => event.name === DRAWN);
  const steps = drawn ? all.slice(0, all.indexOf(drawn) + 1) : all;
  /** The first step of that name after `from`, and with that item if it is a transaction. */
  const find = (name: string, from = steps[0], item = ''): Step | undefined =>
    steps
      .slice(from && steps.indexOf(from))
      .find(({ event }) => event.name === name && String(event.args['items']).includes(item));

  const execute = find('ActivityStarter.execute');
  const pause = find('TaskFragment.startPausing');
  const paused = steps.find(({ event }) => /\.(activityPaused|pauseTimeout)$/.test(event.name));
  const fork = find('ProcessList.startProcess');
  const attach = fork && find('activity.attachApplication', fork);
  const bound = attach && find('TransactionExecutor.execute', attach, 'LaunchActivityItem');
  const resume = find('app.scheduleTransaction', execute, 'ResumeActivityItem');
  const frame = steps.findLast(({ event }) => event.name === FRAME);
  const creates = find('Activity.onCreate') !== undefined;

  const table: [string, Step | undefined, Step | undefined, Step | undefined][] = [
    // The name, the first step, the last, and a step of the process that does the work.
    ['Request', steps[0], execute, steps[0]],
    ['Resolve and place', execute, pause ?? fork ?? resume, execute],
    ['Pause the last', pause, paused, find('Activity.onPause') ?? pause],
    ['Start a process', fork, attach, find('Zygote.specialize') ?? fork],
    ['Bind the application', attach, bound, attach],
    [creates ? 'Create and resume' : 'Resume', bound ?? resume, frame, frame],
    ['First frame', frame, drawn, frame],
  ];
  return table.flatMap(([name, first, last, worker]) =>
    first && last && worker && steps.indexOf(first) < steps.indexOf(last)
      ? [{ name, process: worker.event.process, start: first.at, end: last.at }]
      : [],
  );
}
