import { type Both, type CellSpec, type Columns, MAX_TRACKS } from '../../protocol/view/layouts';
import { MATCH_PARENT, WRAP_CONTENT } from '../../protocol/view/props';
import type { MirroredView } from '../views/renderer';
import { type Axis, hasBaseline, isGone, layoutOf, X, Y } from './axis';
import { cellPlacement } from './frame';
import { alignmentOf } from './gravity';
import type { LayoutJob } from './layout-pass';
import { arrangeLinear } from './linear';
import { applyPlacement, place } from './placement';
import { assignCells, type Cell } from './solvers/cells';

const NEXT_CELL: Both<CellSpec> = [{ span: 1 }, { span: 1 }];
const DEFAULT_MARGINS = [4, 4, 4, 4] as const;

const trackRange = ({ start, span }: Cell[0]): string => `${start + 1} / span ${span}`;

/** Whether a row takes its table's columns. One with weights divides its own width. */
function isInColumns(row: MirroredView): boolean {
  return (
    row.kind === 'tableRow' &&
    row.parent?.kind === 'table' &&
    !row.children.some((cell) => layoutOf(cell).weight)
  );
}

export function arrangeRow(row: MirroredView): LayoutJob | undefined {
  return row.element.classList.toggle('in-columns', isInColumns(row))
    ? undefined
    : arrangeLinear(row);
}

export function arrangeTable({ element, props, children }: MirroredView): undefined {
  const columnsIn = (name: string) => {
    const columns = (props[name] ?? []) as Columns;
    return columns === 'all' ? { has: () => true } : new Set(columns);
  };
  const [stretch, shrink, collapse] = [
    columnsIn('stretch'),
    columnsIn('shrink'),
    columnsIn('collapse'),
  ];
  const rows = children.filter((child) => !isGone(child));
  let count = 0;
  for (const row of rows) {
    const layout = layoutOf(row);
    // Android ignores the width of a table's child, and the height of a row.
    const height =
      row.kind === 'tableRow' || layout.weight || layout.height < 0 ? MATCH_PARENT : layout.height;
    place(row.element, layout, `table${height}`, () =>
      cellPlacement({ ...layout, width: MATCH_PARENT, height }),
    );
    if (isInColumns(row))
      count = Math.max(
        count,
        placeCells(row, (column) => collapse.has(column)),
      );
  }
  const tracks = Array.from({ length: count }, (_, column) =>
    collapse.has(column)
      ? '0'
      : `minmax(${shrink.has(column) ? 0 : 'max-content'}, ${stretch.has(column) ? 'auto' : 'max-content'})`,
  );
  // Rows are as wide as the table, so if no column takes the spare width, an empty one does.
  if (!tracks.some((track) => track.endsWith('auto)'))) tracks.push('minmax(0, auto)');
  element.style.gridTemplateColumns = tracks.join(' ');
  const weights = rows.map((row) => Math.max(0, layoutOf(row).weight ?? 0));
  element.style.gridTemplateRows = weights.some(Boolean) ? fractions(weights).join(' ') : '';
  element.style.alignContent = alignmentOf(props['gravity'] as number | undefined).vertical ?? '';
}

/** @returns how many columns the row needs */
function placeCells(row: MirroredView, isCollapsed: (column: number) => boolean): number {
  const rowGravity = row.props['gravity'] as number | undefined;
  let next = 0;
  for (const cell of row.children) {
    const layout = layoutOf(cell);
    const spec = (layout.cell ?? NEXT_CELL)[0];
    const start = Math.min(Math.max(next, spec.start ?? 0), MAX_TRACKS - 1);
    const span = Math.min(spec.span, MAX_TRACKS - start);
    next = start + span;
    const [collapsed, baseline] = [
      isCollapsed(start),
      hasBaseline(cell) && row.props['baselineAligned'] !== false,
    ];
    place(cell.element, layout, `cell${start} ${rowGravity} ${collapsed} ${baseline}`, () => {
      const gravity = layout.gravity ?? (rowGravity ?? 0) & 0x70;
      const { horizontal = 'stretch', vertical = 'start' } = alignmentOf(gravity);
      // With no gravity of its own, a cell is as wide as its column, even if it has a width.
      const fills = horizontal === 'stretch';
      const box = cellPlacement(
        {
          ...layout,
          width: fills ? MATCH_PARENT : layout.width >= 0 ? layout.width : WRAP_CONTENT,
        },
        gravity,
      );
      if (fills && layout.width >= 0) {
        box.styles['width'] = `${layout.width}px`;
        box.classes.push('fills-column');
      }
      if (baseline && vertical === 'start' && layout.height !== MATCH_PARENT)
        box.classes.push('align-baseline');
      if (collapsed) box.classes.push('collapsed');
      box.styles['grid-column'] = trackRange({ start, span });
      return box;
    });
  }
  return next;
}

export function arrangeGrid({ element, props, children }: MirroredView): undefined {
  const turn = <T>([a, b]: Both<T>): Both<T> => (props['vertical'] ? [b, a] : [a, b]);
  const counts = [props['columnCount'] ?? 0, props['rowCount'] ?? 0] as [number, number];
  const specs = children.map((child) => turn(layoutOf(child).cell ?? NEXT_CELL));
  const cells = assignCells(specs, turn(counts)[0]).map(turn);
  children.forEach((child, index) => {
    const layout = layoutOf(child);
    const [column, row] = cells[index]!;
    const sizeOn = (axis: Axis): number => {
      const size = layout[axis.size];
      const fills = alignmentOf(layout.gravity)[axis.gravity] === 'stretch';
      return (fills && size <= 0) || (size === 0 && layout.cell?.[axis.index].weight)
        ? MATCH_PARENT
        : size;
    };
    const margins = layout.margins ?? (props['defaultMargins'] ? DEFAULT_MARGINS : undefined);
    const box = cellPlacement({ ...layout, width: sizeOn(X), height: sizeOn(Y), margins });
    if (hasBaseline(child) && !alignmentOf(layout.gravity).vertical && sizeOn(Y) !== MATCH_PARENT)
      box.classes.push('align-baseline');
    box.styles['grid-row'] = trackRange(row);
    box.styles['grid-column'] = trackRange(column);
    applyPlacement(child.element, box);
  });
  element.style.gridTemplateColumns = gridTracks(children, cells, X, counts[0]);
  element.style.gridTemplateRows = gridTracks(children, cells, Y, counts[1]);
}

/** Spare room goes by weight, or else to the last track in which every child has a gravity. */
function gridTracks(
  children: readonly MirroredView[],
  cells: readonly Cell[],
  axis: Axis,
  stated: number,
): string {
  const count = cells.reduce(
    (most, cell) => Math.max(most, cell[axis.index].start + cell[axis.index].span),
    stated,
  );
  const weights = new Array<number>(count).fill(0);
  const canGrow = new Array<boolean | undefined>(count);
  children.forEach((child, index) => {
    if (isGone(child)) return;
    const layout = layoutOf(child);
    const { start, span } = cells[index]![axis.index];
    const weight = (layout.cell?.[axis.index].weight ?? 0) / span;
    for (let track = start; weight > 0 && track < start + span; track++)
      weights[track] = Math.max(weights[track]!, weight);
    if (span === 1)
      canGrow[start] = (canGrow[start] ?? true) && !!alignmentOf(layout.gravity)[axis.gravity];
  });
  if (count > 0 && !weights.some(Boolean)) {
    const last = canGrow.lastIndexOf(true);
    return weights
      .map((_, track) =>
        track === (last < 0 ? count - 1 : last) ? 'minmax(max-content, 1fr)' : 'max-content',
      )
      .join(' ');
  }
  return fractions(weights).join(' ');
}

/** Tracks that share all the spare room, which in CSS they do only if they add up to 1 or more. */
function fractions(weights: readonly number[]): string[] {
  const least = weights.reduce(
    (min, weight) => (weight > 0 ? Math.min(min, weight) : min),
    Infinity,
  );
  return weights.map((weight) => (weight > 0 ? `minmax(0, ${weight / least}fr)` : 'max-content'));
}
