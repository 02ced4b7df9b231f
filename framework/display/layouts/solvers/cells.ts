import { type Both, type CellSpec, MAX_TRACKS } from '../../../protocol/view/layouts';

/** Cells that a child takes: the first along the line that fills first, then the line. */
export type Cell = Both<{ readonly start: number; readonly span: number }>;

/** How many cells the search for free ones may look at, after which children overlap. */
const MAX_SEARCH = 1_000_000;

/**
 * GridLayout's rule for children that do not say where they go: each follows the last, in the first
 * place from there that is free. CSS would place all those that do say first.
 *
 * @param specs along the line, then across
 * @param length how many cells a line has, or 0 for no limit
 */
export function assignCells(specs: readonly Both<CellSpec>[], length: number): Cell[] {
  /** For each position along, the first line from which it is free. */
  const freeFrom = new Int32Array(length);
  let [position, line] = [0, 0];
  let searched = 0;
  return specs.map(([along, across]) => {
    position = along.start ?? position;
    line = across.start ?? line;
    const span =
      length > 0 ? Math.max(1, Math.min(along.span, length - (along.start ?? 0))) : along.span;
    if (length > 0 && (along.start === undefined || across.start === undefined)) {
      while ((searched += span) < MAX_SEARCH) {
        const taken = freeFrom.subarray(position, position + span);
        const blocker = taken.findLastIndex((free) => free > line);
        if (position + span <= length && blocker < 0) break;
        if (along.start !== undefined) {
          if (blocker < 0) break;
          line = Math.max(...taken);
        } else if (position + span > length) [position, line] = [0, line + 1];
        else position += blocker + 1;
      }
    }
    freeFrom.fill(line + across.span, position, position + span);
    const cell = [within(position, span), within(line, across.span)] as const;
    position += span;
    return cell;
  });
}

function within(start: number, span: number): Cell[0] {
  start = Math.min(start, MAX_TRACKS - 1);
  return { start, span: Math.min(span, MAX_TRACKS - start) };
}
