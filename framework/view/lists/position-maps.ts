// What each change to an adapter's data does to the position of an item.

export const NO_POSITION = -1;

export type DataChange =
  | { readonly kind: 'insert' | 'remove'; readonly start: number; readonly count: number }
  | { readonly kind: 'move'; readonly from: number; readonly to: number };

/** Where the item at `position` is afterwards, or `NO_POSITION` if it has gone. */
export function positionAfter(change: DataChange, position: number): number {
  if (position === NO_POSITION) return NO_POSITION;
  if (change.kind === 'move') {
    if (position === change.from) return change.to;
    const without = position > change.from ? position - 1 : position;
    return without >= change.to ? without + 1 : without;
  }
  if (position < change.start) return position;
  if (change.kind === 'insert') return position + change.count;
  return position < change.start + change.count ? NO_POSITION : position - change.count;
}

/** Where the list stays scrolled to. If that item goes or moves, the next takes its place. */
export function anchorAfter(change: DataChange, anchor: number): number {
  if (change.kind === 'move')
    return change.from === anchor ? anchor : positionAfter(change, anchor);
  const position = positionAfter(change, anchor);
  return position === NO_POSITION ? change.start : position;
}
