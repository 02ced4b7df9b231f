import type { LifecycleItem } from '../../protocol/transaction';

/** The last callback that an instance has had. `restart` is only ever passed through. */
export type LifecycleState = 'new' | 'create' | 'start' | 'resume' | 'pause' | 'stop' | 'destroy';
export type LifecycleStep = Exclude<LifecycleState, 'new'> | 'restart';
/** Where a transaction can ask an instance to end. */
export type LifecycleTarget = Exclude<LifecycleState, 'new' | 'create'>;

const FORWARD = ['new', 'create', 'start', 'resume', 'pause', 'stop', 'destroy'] as const;

export const TARGET_OF: Record<LifecycleItem['type'], LifecycleTarget> = {
  StartActivityItem: 'start',
  ResumeActivityItem: 'resume',
  PauseActivityItem: 'pause',
  StopActivityItem: 'stop',
  DestroyActivityItem: 'destroy',
};

/** The callbacks that take an activity from one state to another, ending with `to` itself. */
export function lifecyclePath(from: LifecycleState, to: LifecycleTarget): LifecycleStep[] {
  if (from === 'destroy') return [];
  // One that was started and never resumed is not resumed just to be stopped.
  if (from === 'start' && FORWARD.indexOf(to) >= FORWARD.indexOf('stop'))
    return forward('pause', to);
  if (FORWARD.indexOf(from) <= FORWARD.indexOf(to)) return forward(from, to);
  if (from === 'pause' && to === 'resume') return ['resume'];
  return [...forward(from, 'stop'), 'restart', ...forward('create', to)];
}

function forward(after: LifecycleState, upTo: LifecycleState): LifecycleStep[] {
  return FORWARD.slice(FORWARD.indexOf(after) + 1, FORWARD.indexOf(upTo) + 1) as LifecycleStep[];
}
