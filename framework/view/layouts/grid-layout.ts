import type { Context } from '../../content/context';
import type { AttributeSet } from '../../content/res/theme';
import type { TypedArray } from '../../content/res/typed-array';
import { type ChildLayout, type GridLayoutProps, MAX_TRACKS } from '../../protocol/view/layouts';
import { readGravity } from '../gravity';
import { LayoutParams, MarginLayoutParams } from '../layout-params';
import { NODE, type ViewNode } from '../view-node';
import { cellSpec } from './cell-spec';
import { Layout } from './layout';

const UNDEFINED = -0x80000000;

/** How a child sits in its rows or columns, such as `GridLayout.FILL`. */
export interface GridAlignment {
  /** One axis of a gravity. */
  readonly bits: number;
}

/** A child's rows or columns. `GridLayout.spec` makes one. */
export interface GridSpec {
  readonly start: number;
  readonly size: number;
  readonly alignment: GridAlignment;
  readonly weight: number;
}

const NEXT: GridSpec = { start: UNDEFINED, size: 1, alignment: { bits: 0 }, weight: 0 };

/** Layout parameters for a cell. Also known as `GridLayout.LayoutParams`. */
export class GridLayoutParams extends MarginLayoutParams {
  rowSpec: GridSpec = NEXT;
  columnSpec: GridSpec = NEXT;

  /** Takes a spec for the rows and one for the columns, or other parameters to copy. */
  constructor(rowSpec?: GridSpec | LayoutParams | number, columnSpec?: GridSpec | number) {
    const isSpec = typeof rowSpec === 'object' && !(rowSpec instanceof LayoutParams);
    super(isSpec ? undefined : rowSpec, typeof columnSpec === 'number' ? columnSpec : undefined);
    if (isSpec) this.rowSpec = rowSpec;
    if (typeof columnSpec === 'object') this.columnSpec = columnSpec;
    if (rowSpec instanceof GridLayoutParams) this.copy(rowSpec);
  }

  setGravity(gravity: number): void {
    this.columnSpec = { ...this.columnSpec, alignment: { bits: gravity & 7 } };
    this.rowSpec = { ...this.rowSpec, alignment: { bits: (gravity >> 4) & 7 } };
  }

  /** @internal */
  override read(a: TypedArray): this {
    for (const axis of ['row', 'column'] as const) {
      this[`${axis}Spec`] = {
        ...NEXT,
        start: a.getInt(`layout_${axis}`, UNDEFINED),
        size: a.getInt(`layout_${axis}Span`, 1),
        weight: a.getFloat(`layout_${axis}Weight`, 0),
      };
    }
    this.setGravity(readGravity(a, 'layout_gravity', 0));
    return super.read(a);
  }

  /** @internal */
  override toProps(): ChildLayout {
    const { columnSpec: x, rowSpec: y } = this;
    return {
      ...super.toProps(),
      gravity: x.alignment.bits | (y.alignment.bits << 4),
      cell: [cellSpec(x.start, x.size, x.weight), cellSpec(y.start, y.size, y.weight)],
    };
  }
}

/** Puts its children in the cells of a grid: where each asks to be, or in the next free one. */
export class GridLayout extends Layout {
  static override readonly LayoutParams: typeof GridLayoutParams = GridLayoutParams;
  static readonly HORIZONTAL = 0;
  static readonly VERTICAL = 1;
  static readonly UNDEFINED: number = UNDEFINED;
  static readonly START: GridAlignment = { bits: 3 };
  static readonly LEFT: GridAlignment = GridLayout.START;
  static readonly TOP: GridAlignment = GridLayout.START;
  static readonly END: GridAlignment = { bits: 5 };
  static readonly RIGHT: GridAlignment = GridLayout.END;
  static readonly BOTTOM: GridAlignment = GridLayout.END;
  static readonly CENTER: GridAlignment = { bits: 1 };
  static readonly FILL: GridAlignment = { bits: 7 };
  static readonly BASELINE: GridAlignment = NEXT.alignment;

  /** @internal */
  declare readonly [NODE]: ViewNode<GridLayoutProps>;

  constructor(context: Context, attrs: AttributeSet | null = null, defStyleAttr = 0) {
    super(context, attrs, defStyleAttr);
    this[NODE].kind = 'grid';
    if (!attrs) return;
    const a = context.obtainStyledAttributes(attrs);
    this.setOrientation(Number(a.getString('orientation') === 'vertical'));
    this.setColumnCount(a.getInt('columnCount', 0));
    this.setRowCount(a.getInt('rowCount', 0));
    this.setUseDefaultMargins(a.getBoolean('useDefaultMargins', false));
  }

  /**
   * Rows or columns from `start`, which may be `UNDEFINED`. Java tells `spec(0, 1f)` from
   * `spec(0, 1)` and JavaScript cannot, so a second number is a size: write `spec(0, 1, weight)`.
   */
  static spec(start: number, alignment: GridAlignment, weight?: number): GridSpec;
  static spec(start: number, size?: number, weight?: number): GridSpec;
  static spec(start: number, size: number, alignment: GridAlignment, weight?: number): GridSpec;
  static spec(start: number, ...rest: (number | GridAlignment | undefined)[]): GridSpec {
    if (typeof rest[0] === 'object') rest.unshift(1);
    const [size = 1, weight = 0] = rest.filter((each) => typeof each !== 'object');
    const alignment = rest.find((each) => typeof each === 'object') ?? NEXT.alignment;
    return { start, size, alignment, weight };
  }

  getOrientation(): number {
    return this[NODE].props.vertical ? GridLayout.VERTICAL : GridLayout.HORIZONTAL;
  }

  /** Whether children fill row by row, which is `HORIZONTAL`, or column by column. */
  setOrientation(orientation: number): void {
    this[NODE].set('vertical', orientation === GridLayout.VERTICAL);
  }

  /** What was set, or 0. */
  getColumnCount(): number {
    return this[NODE].props.columnCount ?? 0;
  }

  setColumnCount(count: number): void {
    this[NODE].set('columnCount', Math.min(MAX_TRACKS, Math.max(0, count | 0)));
  }

  /** What was set, or 0. */
  getRowCount(): number {
    return this[NODE].props.rowCount ?? 0;
  }

  setRowCount(count: number): void {
    this[NODE].set('rowCount', Math.min(MAX_TRACKS, Math.max(0, count | 0)));
  }

  getUseDefaultMargins(): boolean {
    return this[NODE].props.defaultMargins ?? false;
  }

  /** Whether a child with no margins gets 4 pixels on each side. */
  setUseDefaultMargins(uses: boolean): void {
    this[NODE].set('defaultMargins', Boolean(uses));
  }

  override generateDefaultLayoutParams(): GridLayoutParams {
    return new GridLayoutParams();
  }
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- Java's nested classes, as types
export declare namespace GridLayout {
  type LayoutParams = GridLayoutParams;
  type Spec = GridSpec;
  type Alignment = GridAlignment;
}
