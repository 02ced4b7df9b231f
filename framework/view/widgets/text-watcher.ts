/** Told of each change to a view's text. `count` characters at `start` replace `before`. */
export interface TextWatcher {
  beforeTextChanged?(text: string, start: number, count: number, after: number): unknown;
  onTextChanged?(text: string, start: number, before: number, count: number): unknown;
  afterTextChanged?(text: string): unknown;
}

/** @internal At `start`, `removed` characters gave way to `added`. */
export interface TextChange {
  readonly start: number;
  readonly removed: number;
  readonly added: number;
}

/** @internal The edit that the user made. It ends at the caret, which says which of `aaa` is new. */
export function changeBetween(before: string, after: string, caret: number): TextChange {
  const shorter = Math.min(before.length, after.length);
  let tail = 0;
  while (
    tail < Math.min(shorter, after.length - caret) &&
    before.at(-1 - tail) === after.at(-1 - tail)
  )
    tail++;
  let start = 0;
  while (start < shorter - tail && before[start] === after[start]) start++;
  return { start, removed: before.length - tail - start, added: after.length - tail - start };
}
