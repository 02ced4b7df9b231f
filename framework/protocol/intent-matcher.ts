import { matchFilter, queryOf } from '../content/filter-data';
import type { IntentData } from '../content/intent-data';
import type { IntentMatcher } from './application-thread';

export function matchesIntent({ filter, ...fields }: IntentMatcher, intent: IntentData): boolean {
  const keys = ['component', 'action', 'data'] as const;
  return (
    keys.every((key) => fields[key] === undefined || fields[key] === intent[key]) &&
    (!filter || matchFilter(filter, queryOf(intent)) >= 0)
  );
}
