import { ActivityFlag } from '../../../content/intent-data';
import type { ActivityDecl } from '../../../content/pm/manifest';

const { NEW_TASK, NEW_DOCUMENT, MULTIPLE_TASK, EXCLUDE_FROM_RECENTS } = ActivityFlag;

type Modes = Pick<ActivityDecl, 'launchMode' | 'documentLaunchMode' | 'excludeFromRecents'>;

export interface FlagRequest {
  readonly flags: number;
  readonly target: Modes;
  /** The activity that the start comes from, if it comes from one. */
  readonly source: Pick<ActivityDecl, 'launchMode'> | null;
  readonly forResult: boolean;
}

export interface LaunchFlags {
  /** The intent's own flags, and those that the manifests imply. */
  readonly flags: number;
  /** A result cannot come back from another task, so the caller gets RESULT_CANCELED at once. */
  readonly cancelsResult: boolean;
}

export function isSingleton({ launchMode }: Pick<ActivityDecl, 'launchMode'>): boolean {
  return launchMode === 'singleTask' || launchMode === 'singleInstance';
}

/**
 * Step 1 of a start: turns launch modes into flags. The order matters. NEW_TASK that is implied
 * after the result is weighed does not cancel it, which is how a singleTask activity that is
 * started for a result comes to stay in its caller's task.
 */
export function computeLaunchFlags({ flags, target, source, forResult }: FlagRequest): LaunchFlags {
  flags = applyDocumentMode(flags, target);
  if (target.launchMode === 'singleInstancePerTask') flags |= NEW_TASK;

  const cancelsResult = forResult && (flags & NEW_TASK) !== 0;
  if (flags & NEW_DOCUMENT && (!forResult || cancelsResult)) flags |= NEW_TASK;
  if (flags & NEW_TASK && target.documentLaunchMode === 'always') flags |= MULTIPLE_TASK;
  if (!source || source.launchMode === 'singleInstance' || isSingleton(target)) flags |= NEW_TASK;
  if (target.excludeFromRecents) flags |= EXCLUDE_FROM_RECENTS;
  return { flags, cancelsResult };
}

function applyDocumentMode(flags: number, target: Modes): number {
  const asksForDocument = (flags & NEW_DOCUMENT) !== 0;
  const refused = flags & ~(NEW_DOCUMENT | MULTIPLE_TASK);
  if (asksForDocument && isSingleton(target)) return refused;
  switch (target.documentLaunchMode) {
    case 'none':
      return flags;
    case 'intoExisting':
    case 'always':
      return flags | NEW_DOCUMENT;
    case 'never':
      // singleInstancePerTask may still have several tasks, so long as they are not documents.
      return target.launchMode === 'singleInstancePerTask' && !asksForDocument ? flags : refused;
  }
}
