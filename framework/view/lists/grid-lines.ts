import { IllegalArgumentException } from '../../os/exceptions';

/** Finds where the lines of a grid begin, when items may take more than one column. */
export class GridLines {
  /** The column of each item so far. It grows only as far as the list has been scrolled. */
  readonly #columns: number[] = [];

  constructor(
    private readonly spans: number,
    private readonly sizeOf: ((position: number) => number) | null,
  ) {}

  spanOf(position: number): number {
    const size = this.sizeOf?.(position) ?? 1;
    if (Number.isInteger(size) && size >= 1 && size <= this.spans) return size;
    throw new IllegalArgumentException(
      `Item at position ${position} requires ${size} spans but GridLayoutManager has ${this.spans}`,
    );
  }

  startsLine(position: number): boolean {
    if (!this.sizeOf) return position % this.spans === 0;
    const columns = this.#columns;
    for (let next = columns.length; next <= position; next++) {
      const column = next === 0 ? 0 : (columns[next - 1] ?? 0) + this.spanOf(next - 1);
      columns.push(column + this.spanOf(next) > this.spans ? 0 : column);
    }
    return columns[position] === 0;
  }

  /** The items have changed. */
  forget(): void {
    this.#columns.length = 0;
  }
}
