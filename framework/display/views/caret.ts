/**
 * Where a caret belongs once the app has rewritten the text around it: it keeps its distance from
 * whichever end has not changed. With changes on both sides, it is the distance from the end.
 */
export function moveCaret(before: string, after: string, caret: number): number {
  if (caret === before.length) return after.length;
  if (before.length === after.length || after.startsWith(before.slice(0, caret))) return caret;
  return Math.max(0, after.length - (before.length - caret));
}

/** What may be kept of `typed`, going between `before` and `after` in a field of few characters. */
export function acceptable(
  typed: string,
  { before, after }: { before: string; after: string },
  { accepts, isNumber }: { accepts: string; isNumber: boolean },
): string {
  let kept = '';
  for (const character of typed) {
    if (!accepts.includes(character)) continue;
    const isSign = /[+-]/.test(character);
    if (isNumber && isSign && before + kept !== '') continue;
    if (isNumber && /^[+-]/.test(after)) continue;
    if (isNumber && character === '.' && (before + kept + after).includes('.')) continue;
    kept += character;
  }
  return kept;
}
