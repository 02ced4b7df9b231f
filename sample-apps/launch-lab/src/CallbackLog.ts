import { BehaviorSubject } from 'rxjs';

const MAX_LINES = 14;

/** The latest callbacks of all the activities in this process, latest first. */
export const callbacks$ = new BehaviorSubject<string[]>([]);

export function logCallback(line: string): void {
  callbacks$.next([line, ...callbacks$.value].slice(0, MAX_LINES));
}
