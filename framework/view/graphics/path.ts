import type { NumericOperation } from '../../protocol/view/canvas';
import { type Box, spreadBox } from './rect';

export type PathDirection = 'CW' | 'CCW';
export type PathFillType = 'WINDING' | 'EVEN_ODD';

/** A rectangle, as one argument or four, and then `Rest`. */
export type WithBox<Rest extends unknown[]> =
  | [box: Box, ...rest: Rest]
  | [left: number, top: number, right: number, bottom: number, ...rest: Rest];

/** Lines and curves, for `Canvas.drawPath` and `clipPath`. */
export class Path {
  static readonly Direction = { CW: 'CW', CCW: 'CCW' } as const;
  static readonly FillType = { WINDING: 'WINDING', EVEN_ODD: 'EVEN_ODD' } as const;

  /** @internal */
  segments: NumericOperation[] = [];
  #fillType: PathFillType = 'WINDING';
  #start = [0, 0] as [number, number];
  #last = [0, 0] as [number, number];

  constructor(source?: Path) {
    if (source) this.set(source);
  }

  set(source: Path): void {
    this.segments = [...source.segments];
    [this.#fillType, this.#start, this.#last] = [source.#fillType, source.#start, source.#last];
  }

  /** Empties it. The fill type stays. */
  reset(): void {
    this.segments = [];
    this.#start = this.#last = [0, 0];
  }

  rewind(): void {
    this.reset();
  }

  isEmpty(): boolean {
    return this.segments.length === 0;
  }

  getFillType(): PathFillType {
    return this.#fillType;
  }

  setFillType(fillType: PathFillType): void {
    this.#fillType = fillType;
  }

  moveTo(x: number, y: number): void {
    this.segments.push(['move', x, y]);
    this.#start = this.#last = [x, y];
  }

  lineTo(x: number, y: number): void {
    this.#extend(['line', x, y], x, y);
  }

  rMoveTo(dx: number, dy: number): void {
    this.moveTo(this.#last[0] + dx, this.#last[1] + dy);
  }

  rLineTo(dx: number, dy: number): void {
    this.lineTo(this.#last[0] + dx, this.#last[1] + dy);
  }

  quadTo(x1: number, y1: number, x2: number, y2: number): void {
    this.#extend(['quad', x1, y1, x2, y2], x2, y2);
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x3: number, y3: number): void {
    this.#extend(['cubic', x1, y1, x2, y2, x3, y3], x3, y3);
  }

  /** Part of the oval in a rectangle, joined to the path by a line unless `forceMoveTo`. */
  arcTo(...args: WithBox<[startAngle: number, sweepAngle: number, forceMoveTo?: boolean]>): void {
    const [l, t, r, b, start, sweep, forceMoveTo] = spreadBox<[number, number, boolean?]>(args);
    const [x, y, rx, ry] = [(l + r) / 2, (t + b) / 2, Math.abs(r - l) / 2, Math.abs(b - t) / 2];
    const at = (degrees: number): [number, number] => [
      x + rx * Math.cos((degrees * Math.PI) / 180),
      y + ry * Math.sin((degrees * Math.PI) / 180),
    ];
    if (forceMoveTo || this.isEmpty()) this.moveTo(...at(start));
    this.#extend(['arc', x, y, rx, ry, start, sweep], ...at(start + sweep));
  }

  close(): void {
    this.segments.push(['close']);
    this.#last = this.#start;
  }

  addArc(...args: WithBox<[startAngle: number, sweepAngle: number]>): void {
    this.arcTo(...spreadBox<[number, number]>(args), true);
  }

  addOval(...args: WithBox<[direction?: PathDirection]>): void {
    const [l, t, r, b, direction] = spreadBox<[PathDirection?]>(args);
    this.addArc(l, t, r, b, 0, direction === 'CCW' ? -360 : 360);
    this.close();
  }

  addCircle(x: number, y: number, radius: number, direction: PathDirection = 'CW'): void {
    if (radius > 0) this.addOval(x - radius, y - radius, x + radius, y + radius, direction);
  }

  addRect(...args: WithBox<[direction?: PathDirection]>): void {
    const [l, t, r, b, direction] = spreadBox<[PathDirection?]>(args);
    // A rectangle whose sides are swapped is traced the other way round.
    this.segments.push(direction === 'CCW' ? ['rect', r, t, l, b] : ['rect', l, t, r, b]);
    this.moveTo(l, t);
  }

  addRoundRect(...args: WithBox<[rx: number, ry: number, direction?: PathDirection]>): void {
    const [l, t, r, b, rx, ry, direction] = spreadBox<[number, number, PathDirection?]>(args);
    const [from, to] = direction === 'CCW' ? [r, l] : [l, r];
    this.segments.push(['roundRect', from, t, to, b, rx, ry]);
    this.moveTo(l, t);
  }

  addPath(source: Path): void {
    this.segments = this.segments.concat(source.segments);
    [this.#start, this.#last] = [source.#start, source.#last];
  }

  #extend(segment: NumericOperation, x: number, y: number): void {
    if (this.isEmpty()) this.moveTo(0, 0);
    this.segments.push(segment);
    this.#last = [x, y];
  }
}
