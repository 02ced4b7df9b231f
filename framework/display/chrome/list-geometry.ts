import { MAX_LIST_ROWS } from '../../protocol/view/chrome';

/** A stretch along a list's axis, in pixels from the start of all that it scrolls. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

/** Where a list's rows are. Those in the DOM are measured, and the others share what is left. */
export interface Geometry {
  readonly count: number;
  /** The index of `rows[0]`. */
  readonly first: number;
  readonly rows: readonly Extent[];
  /** The length of the whole list. */
  readonly total: number;
}

/** Browsers cannot lay out a box much longer than twice this. */
const MAX_LENGTH = 8_000_000;
/** Rows of no size must not make the list ask for all the rest at once. */
const MIN_ROW_SIZE = 4;
/** How far beyond each edge rows are kept ready, as a part of the viewport. */
const OVERSCAN = 0.3;

function boundsOf({ rows }: Geometry): Extent {
  return { start: rows[0]?.start ?? 0, end: rows.at(-1)?.end ?? 0 };
}

/** The mean length that a row in the DOM adds to the list. */
export function rowSizeOf(rows: readonly Extent[]): number {
  const length = (rows.at(-1)?.end ?? 0) - (rows[0]?.start ?? 0);
  return Math.max(MIN_ROW_SIZE, length / Math.max(1, rows.length));
}

/** The length that stands in for each row that is not in the DOM. */
export function standInSize(rowSize: number, count: number): number {
  return Math.min(rowSize, MAX_LENGTH / Math.max(1, count));
}

/** Where a row starts, or is taken to. */
export function startOf(geometry: Geometry, index: number): number {
  const { count, first, rows, total } = geometry;
  const { start, end } = boundsOf(geometry);
  const next = first + rows.length;
  if (index < first) return (start * index) / first;
  return rows[index - first]?.start ?? end + ((total - end) * (index - next)) / (count - next || 1);
}

/** The rows that reach into a stretch, as a start and an exclusive end. */
export function rowsIn(geometry: Geometry, stretch: Extent): [number, number] {
  const { count, first, rows, total } = geometry;
  const { start, end } = boundsOf(geometry);
  const next = first + rows.length;
  const clamp = (index: number): number => Math.max(0, Math.min(count, index));
  const guess = (offset: number): number =>
    offset <= start
      ? first * (start > 0 ? offset / start : 0)
      : next + (count - next) * (total > end ? (offset - end) / (total - end) : 1);
  const from =
    stretch.start >= start && stretch.start < end
      ? first + rows.findIndex((row) => row.end > stretch.start)
      : Math.floor(guess(stretch.start));
  const to =
    stretch.end > start && stretch.end <= end
      ? first + rows.findLastIndex((row) => row.start < stretch.end) + 1
      : Math.ceil(guess(stretch.end));
  return [clamp(from), clamp(Math.max(from, to))];
}

/** The rows that the DOM should hold to show `viewport`. */
export function wantedRows(geometry: Geometry, viewport: Extent): [number, number] {
  const margin = Math.max(1, (viewport.end - viewport.start) * OVERSCAN);
  const stretch = { start: viewport.start - margin, end: viewport.end + margin };
  const [from, to] = rowsIn(geometry, stretch);
  // In a very long list a stand-in is smaller than a row, so a gap holds fewer rows than it seems to.
  const size = rowSizeOf(geometry.rows);
  const { start, end } = boundsOf(geometry);
  const { first, rows, count } = geometry;
  const fit = (length: number): number => Math.ceil(Math.max(0, length) / size) + 1;
  let wanted: [number, number];
  if (stretch.end > start && stretch.start < end) {
    wanted = [
      Math.max(from, first - fit(start - stretch.start)),
      Math.min(to, first + rows.length + fit(stretch.end - end)),
    ];
  } else {
    const most = fit(stretch.end - stretch.start);
    wanted = to === count ? [Math.max(from, to - most), to] : [from, Math.min(to, from + most)];
  }
  return [wanted[0], Math.min(wanted[1], wanted[0] + MAX_LIST_ROWS)];
}

/**
 * The space to leave before the first row in the DOM. `exact` keeps the rows where they are without
 * scrolling, which would cut a fling short, and is taken unless it has drifted far from the estimate.
 */
export function spaceBefore(exact: number, estimate: number): number {
  return exact >= estimate / 2 && exact <= estimate * 2 ? exact : estimate;
}
