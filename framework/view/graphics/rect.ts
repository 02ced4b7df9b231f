/** Anything with four edges. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** Four edges, or something that has them. */
export type BoxArguments = [box: Box] | [left: number, top: number, right: number, bottom: number];

/** @internal Android takes a rectangle as one argument or as four. Either way, this gives four. */
export function spreadBox<Rest extends unknown[]>(
  args: readonly unknown[],
): [number, number, number, number, ...Rest] {
  const [first, ...rest] = args;
  if (typeof first !== 'object' || first === null) return args as never;
  const { left, top, right, bottom } = first as Box;
  return [left, top, right, bottom, ...(rest as Rest)];
}

/** A rectangle. The right and bottom edges are just outside it. */
export class RectF {
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;

  constructor(...args: [] | BoxArguments) {
    if (args.length > 0) this.set(...(args as BoxArguments));
  }

  static intersects(a: Box, b: Box): boolean {
    return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  }

  set(...args: BoxArguments): void {
    [this.left, this.top, this.right, this.bottom] = spreadBox(args);
  }

  setEmpty(): void {
    this.set(0, 0, 0, 0);
  }

  isEmpty(): boolean {
    return this.left >= this.right || this.top >= this.bottom;
  }

  width(): number {
    return this.right - this.left;
  }

  height(): number {
    return this.bottom - this.top;
  }

  centerX(): number {
    return (this.left + this.right) / 2;
  }

  centerY(): number {
    return (this.top + this.bottom) / 2;
  }

  offset(dx: number, dy: number): void {
    this.set(this.left + dx, this.top + dy, this.right + dx, this.bottom + dy);
  }

  offsetTo(left: number, top: number): void {
    this.offset(left - this.left, top - this.top);
  }

  /** Moves the edges inwards, or outwards if negative. */
  inset(dx: number, dy: number): void {
    this.set(this.left + dx, this.top + dy, this.right - dx, this.bottom - dy);
  }

  /** Whether a point, or the whole of a rectangle, is inside. */
  contains(...args: [x: number, y: number] | BoxArguments): boolean {
    if (args.length === 2) {
      const [x, y] = args;
      return x >= this.left && x < this.right && y >= this.top && y < this.bottom;
    }
    const [l, t, r, b] = spreadBox(args);
    return (
      !this.isEmpty() && l >= this.left && t >= this.top && r <= this.right && b <= this.bottom
    );
  }

  intersects(...args: BoxArguments): boolean {
    return RectF.intersects(this, new RectF(...args));
  }

  /** Shrinks to the overlap. If there is none, returns false and stays as it is. */
  intersect(...args: BoxArguments): boolean {
    if (!this.intersects(...args)) return false;
    const [l, t, r, b] = spreadBox(args);
    const { max, min } = Math;
    this.set(max(l, this.left), max(t, this.top), min(r, this.right), min(b, this.bottom));
    return true;
  }

  /** Grows to hold another rectangle too. */
  union(...args: BoxArguments): void {
    if (new RectF(...args).isEmpty()) return;
    if (this.isEmpty()) return this.set(...args);
    const [l, t, r, b] = spreadBox(args);
    const { max, min } = Math;
    this.set(min(l, this.left), min(t, this.top), max(r, this.right), max(b, this.bottom));
  }
}

/** A rectangle whose centre is in whole pixels. */
export class Rect extends RectF {
  override centerX(): number {
    return Math.floor(super.centerX());
  }

  override centerY(): number {
    return Math.floor(super.centerY());
  }

  exactCenterX(): number {
    return super.centerX();
  }

  exactCenterY(): number {
    return super.centerY();
  }
}

/** A point. */
export class PointF {
  constructor(
    public x = 0,
    public y = 0,
  ) {}

  set(x: number, y: number): void {
    this.x = x;
    this.y = y;
  }

  offset(dx: number, dy: number): void {
    this.set(this.x + dx, this.y + dy);
  }
}
