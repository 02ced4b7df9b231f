import { IllegalStateException } from '../../os/exceptions';
import {
  type DisplayList,
  DRAW_ARITY,
  type DrawOperation,
  MAX_DRAW_OPERATIONS,
  MAX_DRAWN_TEXT_LENGTH,
  type NumericOperation,
  type PaintSpec,
} from '../../protocol/view/canvas';
import { argb } from '../arguments';
import { Paint } from './paint';
import { Path, type WithBox } from './path';
import { spreadBox } from './rect';

const FILL: NumericOperation = ['draw', 0];

function isSound(operation: NumericOperation): boolean {
  for (let index = DRAW_ARITY[operation[0]]; index > 0; index--)
    if (!Number.isFinite(operation[index])) return false;
  return true;
}

/**
 * What `onDraw` draws on. It records the calls, and the display plays them back. A shape with a
 * coordinate that is NaN or infinite is not drawn.
 */
export class Canvas {
  readonly #width: number;
  readonly #height: number;
  readonly #operations: DrawOperation[] = [];
  #paint: PaintSpec | null = null;
  #saveCount = 1;
  #isFinished = false;

  private constructor(width: number, height: number) {
    this.#width = width;
    this.#height = height;
  }

  /** @internal */
  static record(width: number, height: number, draw: (canvas: Canvas) => void): DisplayList {
    const canvas = new Canvas(width, height);
    draw(canvas);
    canvas.#isFinished = true;
    return canvas.#operations;
  }

  getWidth(): number {
    return this.#width;
  }

  getHeight(): number {
    return this.#height;
  }

  /** Keeps the transform and the clip. @returns what to give `restoreToCount` */
  save(): number {
    this.#add(['save']);
    return this.#saveCount++;
  }

  restore(): void {
    if (this.#saveCount <= 1)
      throw new IllegalStateException('Canvas.restore() was called more often than save()');
    this.#saveCount--;
    this.#add(['restore']);
  }

  getSaveCount(): number {
    return this.#saveCount;
  }

  restoreToCount(saveCount: number): void {
    while (this.#saveCount > Math.max(saveCount, 1)) this.restore();
  }

  translate(dx: number, dy: number): void {
    this.#transform(['translate', dx, dy]);
  }

  /** About the origin, or about `px`, `py`. */
  scale(sx: number, sy: number, px = 0, py = 0): void {
    this.#transform(['scale', sx, sy], px, py);
  }

  /** Clockwise, about the origin or about `px`, `py`. */
  rotate(degrees: number, px = 0, py = 0): void {
    this.#transform(['rotate', degrees], px, py);
  }

  skew(sx: number, sy: number): void {
    this.#transform(['skew', sx, sy]);
  }

  clipRect(...args: WithBox<[]>): void {
    const [l, t, r, b] = spreadBox(args);
    this.#shape([['rect', l, t, r, b]], ['clip', 0]);
  }

  clipPath(path: Path): void {
    this.#shape(path.segments, ['clip', Number(path.getFillType() === 'EVEN_ODD')]);
  }

  /** Covers all of the clip. */
  drawColor(color: number): void {
    this.#add(['color', argb(color)]);
  }

  drawARGB(a: number, r: number, g: number, b: number): void {
    this.drawColor((a << 24) | (r << 16) | (g << 8) | b);
  }

  drawRGB(r: number, g: number, b: number): void {
    this.drawARGB(255, r, g, b);
  }

  /** Covers all of the clip, with a paint that may have a gradient. */
  drawPaint(paint: Paint): void {
    const far = 1e5;
    this.#use(paint, { style: 'FILL' });
    this.#shape([['rect', -far, -far, far, far]], FILL);
  }

  drawRect(...args: WithBox<[paint: Paint]>): void {
    const [l, t, r, b, paint] = spreadBox<[Paint]>(args);
    this.#use(paint);
    this.#shape([['rect', l, t, r, b]], FILL);
  }

  drawRoundRect(...args: WithBox<[rx: number, ry: number, paint: Paint]>): void {
    const [l, t, r, b, rx, ry, paint] = spreadBox<[number, number, Paint]>(args);
    this.#use(paint);
    this.#shape([['roundRect', l, t, r, b, rx, ry]], FILL);
  }

  drawCircle(x: number, y: number, radius: number, paint: Paint): void {
    this.#use(paint);
    if (radius > 0) this.#shape([['arc', x, y, radius, radius, 0, 360]], FILL);
  }

  drawOval(...args: WithBox<[paint: Paint]>): void {
    const [l, t, r, b, paint] = spreadBox<[Paint]>(args);
    this.drawArc(l, t, r, b, 0, 360, false, paint);
  }

  /** Angles are in degrees, clockwise from three o'clock. With `useCenter` it is a wedge. */
  drawArc(
    ...args: WithBox<[startAngle: number, sweepAngle: number, useCenter: boolean, paint: Paint]>
  ): void {
    const [l, t, r, b, start, sweep, useCenter, paint] =
      spreadBox<[number, number, boolean, Paint]>(args);
    const isWedge = useCenter && Math.abs(sweep) < 360;
    const path = new Path();
    if (isWedge) path.moveTo((l + r) / 2, (t + b) / 2);
    path.arcTo(l, t, r, b, start, sweep);
    if (isWedge) path.close();
    if (sweep !== 0) this.drawPath(path, paint);
  }

  drawPath(path: Path, paint: Paint): void {
    this.#use(paint);
    this.#shape(path.segments, ['draw', Number(path.getFillType() === 'EVEN_ODD')]);
  }

  /** A line is stroked whatever the paint's style. */
  drawLine(x0: number, y0: number, x1: number, y1: number, paint: Paint): void {
    this.#use(paint);
    this.#shape(
      [
        ['move', x0, y0],
        ['line', x1, y1],
      ],
      ['stroke'],
    );
  }

  /** Four numbers for each line. */
  drawLines(points: ArrayLike<number>, paint: Paint): void {
    const at = (index: number): number => points[index] ?? NaN;
    for (let i = 0; i + 3 < points.length; i += 4)
      this.drawLine(at(i), at(i + 1), at(i + 2), at(i + 3), paint);
  }

  /** As wide as the stroke: round if its cap is, else square. */
  drawPoint(x: number, y: number, paint: Paint): void {
    this.#use(paint, { style: 'FILL' });
    const r = (paint.getStrokeWidth() || 1) / 2;
    const isRound = paint.spec.cap === 'ROUND';
    this.#shape(
      [isRound ? ['arc', x, y, r, r, 0, 360] : ['rect', x - r, y - r, x + r, y + r]],
      FILL,
    );
  }

  /** One line of text, whose baseline is at `y`. */
  drawText(text: string, x: number, y: number, paint: Paint): void;
  drawText(text: string, start: number, end: number, x: number, y: number, paint: Paint): void;
  drawText(text: string, ...rest: unknown[]): void {
    const [x, y, paint] = rest.slice(-3) as [number, number, Paint];
    const [start, end] = rest.slice(0, -3) as number[];
    this.#use(paint);
    if (Number.isFinite(x) && Number.isFinite(y))
      this.#add(['text', String(text).slice(start, end).slice(0, MAX_DRAWN_TEXT_LENGTH), x, y]);
  }

  #use(paint: Paint, changes?: Partial<PaintSpec>): void {
    if (!(paint instanceof Paint))
      throw new TypeError(`Drawing needs a Paint as its last argument, but got ${String(paint)}`);
    const spec = changes ? { ...paint.spec, ...changes } : paint.spec;
    if (spec !== this.#paint) this.#add(['paint', spec]);
    this.#paint = spec;
  }

  #shape(segments: readonly NumericOperation[], use: NumericOperation): void {
    if (!segments.every(isSound)) return;
    for (const segment of segments) this.#add(segment);
    this.#add(use);
  }

  #transform(operation: NumericOperation, px = 0, py = 0): void {
    if (px || py) this.translate(px, py);
    if (isSound(operation)) this.#add(operation);
    if (px || py) this.translate(-px, -py);
  }

  #add(operation: DrawOperation): void {
    if (this.#isFinished)
      throw new IllegalStateException('A Canvas works only inside onDraw(); call invalidate()');
    if (this.#operations.push(operation) > MAX_DRAW_OPERATIONS) {
      throw new IllegalStateException(
        `onDraw() made more than ${MAX_DRAW_OPERATIONS} calls and path segments; draw fewer`,
      );
    }
  }
}
