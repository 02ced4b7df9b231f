import { IllegalArgumentException, IllegalStateException } from '../../os/exceptions';
import { registerParcelable } from '../../os/parcel';
import type { CellValue } from './content-values';

/** The rows that a query found. It starts before the first. */
export class Cursor {
  readonly #columns: readonly string[];
  /** @internal */
  readonly rows: CellValue[][];
  #position = -1;
  #closed = false;

  /** @internal */
  constructor(columns: readonly string[], rows: CellValue[][]) {
    this.#columns = [...columns];
    this.rows = rows;
  }

  getCount(): number {
    return this.rows.length;
  }

  getColumnCount(): number {
    return this.#columns.length;
  }

  getColumnNames(): string[] {
    return [...this.#columns];
  }

  getColumnName(index: number): string | null {
    return this.#columns[index] ?? null;
  }

  /** -1 if there is no such column. */
  getColumnIndex(name: string): number {
    return this.#columns.findIndex((each) => each.toLowerCase() === name.toLowerCase());
  }

  getColumnIndexOrThrow(name: string): number {
    const index = this.getColumnIndex(name);
    if (index >= 0) return index;
    throw new IllegalArgumentException(
      `column '${name}' does not exist. Available columns: [${this.#columns.join(', ')}]`,
    );
  }

  getPosition(): number {
    return this.#position;
  }

  /** False if there is no such row. */
  moveToPosition(position: number): boolean {
    this.#position = Math.max(-1, Math.min(position, this.rows.length));
    return this.#position >= 0 && this.#position < this.rows.length;
  }

  moveToFirst(): boolean {
    return this.moveToPosition(0);
  }

  moveToLast(): boolean {
    return this.moveToPosition(this.rows.length - 1);
  }

  moveToNext(): boolean {
    return this.moveToPosition(this.#position + 1);
  }

  moveToPrevious(): boolean {
    return this.moveToPosition(this.#position - 1);
  }

  isAfterLast(): boolean {
    return this.rows.length === 0 || this.#position >= this.rows.length;
  }

  isNull(column: number): boolean {
    return this.#cell(column) === null;
  }

  getString(column: number): string | null {
    return this.isNull(column) ? null : String(this.#cell(column));
  }

  getInt(column: number): number {
    return Math.trunc(this.getDouble(column));
  }

  getLong(column: number): number {
    return this.getInt(column);
  }

  getFloat(column: number): number {
    return this.getDouble(column);
  }

  getDouble(column: number): number {
    return Number(this.#cell(column));
  }

  getBlob(column: number): Uint8Array | null {
    const value = this.#cell(column);
    return value instanceof Uint8Array ? value : null;
  }

  /** There is nothing to free, but reading stops, as on Android. */
  close(): void {
    this.#closed = true;
  }

  isClosed(): boolean {
    return this.#closed;
  }

  #cell(column: number): CellValue {
    const row = this.rows[this.#position];
    if (this.#closed) throw new IllegalStateException('This cursor is closed');
    if (!row)
      throw new IllegalStateException(
        `Index ${this.#position} requested, with a size of ${this.rows.length}. Call moveToNext() first.`,
      );
    if (!(column in this.#columns))
      throw new IllegalArgumentException(
        `Requested column: ${column}, # of columns: ${this.#columns.length}`,
      );
    return row[column] ?? null;
  }
}

/** A cursor that a provider fills row by row. */
export class MatrixCursor extends Cursor {
  constructor(columnNames: readonly string[]) {
    super(columnNames, []);
  }

  addRow(values: Iterable<CellValue>): void {
    const row = [...values];
    if (row.length !== this.getColumnCount()) {
      throw new IllegalArgumentException(
        `This cursor has ${this.getColumnCount()} columns, and the row has ${row.length} values`,
      );
    }
    this.rows.push(row);
  }
}

registerParcelable('Cursor', {
  type: Cursor,
  flatten: (cursor) => [cursor.getColumnNames(), cursor.rows],
  restore: ([columns, rows]: [string[], CellValue[][]]) =>
    new Cursor(
      columns.map(String),
      rows.map((row) => [...row]),
    ),
});
