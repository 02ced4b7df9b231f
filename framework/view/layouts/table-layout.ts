import type { Context } from '../../content/context';
import type { AttributeSet } from '../../content/res/theme';
import type { TypedArray } from '../../content/res/typed-array';
import type { ChildLayout, TableLayoutProps } from '../../protocol/view/layouts';
import { MATCH_PARENT, WRAP_CONTENT } from '../../protocol/view/props';
import type { LayoutParams } from '../layout-params';
import { NODE, type ViewNode } from '../view-node';
import { cellSpec } from './cell-spec';
import { LinearLayout, LinearLayoutParams } from './linear-layout';

/** Layout parameters for a cell. Also known as `TableRow.LayoutParams`. */
export class TableRowParams extends LinearLayoutParams {
  /** Its column, counted from 0, or -1 for the next. */
  column = -1;
  span = 1;

  /** A single number is a column. */
  constructor(width?: number | LayoutParams, height?: number, weight?: number) {
    const isColumn = typeof width === 'number' && height === undefined;
    super(isColumn ? MATCH_PARENT : (width ?? MATCH_PARENT), height, weight);
    if (isColumn) this.column = width;
    else if (width instanceof TableRowParams) this.copy(width);
  }

  /** @internal */
  override read(attributes: TypedArray): this {
    this.column = attributes.getInt('layout_column', this.column);
    this.span = attributes.getInt('layout_span', this.span);
    return super.read(attributes);
  }

  /** @internal */
  override toProps(): ChildLayout {
    if (this.column < 0 && this.span === 1) return super.toProps();
    return { ...super.toProps(), cell: [cellSpec(this.column, this.span), { span: 1 }] };
  }
}

/** A row of a `TableLayout`. Anywhere else it is a horizontal `LinearLayout`. */
export class TableRow extends LinearLayout {
  static override readonly LayoutParams: typeof TableRowParams = TableRowParams;

  constructor(context: Context, attrs: AttributeSet | null = null, defStyleAttr = 0) {
    super(context, attrs, defStyleAttr);
    this[NODE].kind = 'tableRow';
  }

  override generateDefaultLayoutParams(): TableRowParams {
    return new TableRowParams();
  }
}

type Trait = 'stretch' | 'shrink' | 'collapse';

/** Stacks rows, and makes each column as wide as its widest cell. */
export class TableLayout extends LinearLayout {
  /** @internal */
  declare readonly [NODE]: ViewNode<TableLayoutProps>;

  readonly #columns = {
    stretch: new Set<number>(),
    shrink: new Set<number>(),
    collapse: new Set<number>(),
  };

  constructor(context: Context, attrs: AttributeSet | null = null, defStyleAttr = 0) {
    super(context, attrs, defStyleAttr);
    this[NODE].kind = 'table';
    this[NODE].set('vertical', true);
    if (!attrs) return;
    const a = context.obtainStyledAttributes(attrs);
    for (const trait of ['stretch', 'shrink', 'collapse'] as const) {
      const list = a.getString(`${trait}Columns`) ?? '';
      if (list.startsWith('*') && trait !== 'collapse') this.#setAll(trait, true);
      for (const column of list.match(/\d+/g) ?? []) this.#set(trait, Number(column), true);
    }
  }

  isStretchAllColumns(): boolean {
    return this[NODE].props.stretch === 'all';
  }

  setStretchAllColumns(stretches: boolean): void {
    this.#setAll('stretch', stretches);
  }

  isShrinkAllColumns(): boolean {
    return this[NODE].props.shrink === 'all';
  }

  setShrinkAllColumns(shrinks: boolean): void {
    this.#setAll('shrink', shrinks);
  }

  isColumnStretchable(column: number): boolean {
    return this.isStretchAllColumns() || this.#columns.stretch.has(column);
  }

  /** Whether a column takes an equal share of the spare width. */
  setColumnStretchable(column: number, stretches: boolean): void {
    this.#set('stretch', column, stretches);
  }

  isColumnShrinkable(column: number): boolean {
    return this.isShrinkAllColumns() || this.#columns.shrink.has(column);
  }

  /** Whether a column narrows when the table is too wide. */
  setColumnShrinkable(column: number, shrinks: boolean): void {
    this.#set('shrink', column, shrinks);
  }

  isColumnCollapsed(column: number): boolean {
    return this.#columns.collapse.has(column);
  }

  setColumnCollapsed(column: number, isCollapsed: boolean): void {
    this.#set('collapse', column, isCollapsed);
  }

  override generateDefaultLayoutParams(): LinearLayoutParams {
    return new LinearLayoutParams(MATCH_PARENT, WRAP_CONTENT);
  }

  #setAll(trait: 'stretch' | 'shrink', all: boolean): void {
    this[NODE].set(trait, all ? 'all' : [...this.#columns[trait]]);
  }

  #set(trait: Trait, column: number, has: boolean): void {
    const columns = this.#columns[trait];
    if (has) columns.add(column | 0);
    else columns.delete(column | 0);
    if (this[NODE].props[trait] !== 'all') this[NODE].set(trait, [...columns]);
  }
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- Java's nested classes, as types
export declare namespace TableRow {
  type LayoutParams = TableRowParams;
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- Java's nested classes, as types
export declare namespace TableLayout {
  type LayoutParams = LinearLayoutParams;
}
