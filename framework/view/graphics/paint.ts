import { cssFont, type PaintSpec } from '../../protocol/view/canvas';
import { argb, finite, oneOf } from '../arguments';
import type { RectF } from './rect';
import type { DashPathEffect, Shader } from './shader';
import { Typeface } from './typeface';

export type PaintStyle = 'FILL' | 'STROKE' | 'FILL_AND_STROKE';
export type PaintCap = 'BUTT' | 'ROUND' | 'SQUARE';
export type PaintJoin = 'MITER' | 'ROUND' | 'BEVEL';
export type PaintAlign = 'LEFT' | 'CENTER' | 'RIGHT';

/** Distances down from the baseline, so `top` and `ascent` are negative. */
export interface FontMetrics {
  top: number;
  ascent: number;
  descent: number;
  bottom: number;
  leading: number;
}

type Measurement = Record<
  | 'width'
  | `actualBoundingBox${'Left' | 'Right' | 'Ascent' | 'Descent'}`
  | `fontBoundingBox${'Ascent' | 'Descent'}`,
  number
>;
interface Ruler {
  font: string;
  measureText(text: string): Measurement;
}
declare const OffscreenCanvas: new (w: number, h: number) => { getContext(kind: '2d'): Ruler };

let ruler: Ruler | undefined;

const DEFAULTS: PaintSpec = {
  color: 0xff000000 | 0,
  style: 'FILL',
  strokeWidth: 0,
  cap: 'BUTT',
  join: 'MITER',
  textSize: 12,
  align: 'LEFT',
  font: Typeface.DEFAULT.font,
  gradient: null,
  dash: null,
  shadow: null,
};

/** How a `Canvas` draws: colour, stroke and text. A change does not touch what is already drawn. */
export class Paint {
  static readonly ANTI_ALIAS_FLAG = 0x01;
  static readonly UNDERLINE_TEXT_FLAG = 0x08;
  static readonly STRIKE_THRU_TEXT_FLAG = 0x10;
  static readonly Style = {
    FILL: 'FILL',
    STROKE: 'STROKE',
    FILL_AND_STROKE: 'FILL_AND_STROKE',
  } as const;
  static readonly Cap = { BUTT: 'BUTT', ROUND: 'ROUND', SQUARE: 'SQUARE' } as const;
  static readonly Join = { MITER: 'MITER', ROUND: 'ROUND', BEVEL: 'BEVEL' } as const;
  static readonly Align = { LEFT: 'LEFT', CENTER: 'CENTER', RIGHT: 'RIGHT' } as const;

  /** @internal Replaced, never changed, so that a canvas can tell by identity that it is new. */
  spec: PaintSpec = DEFAULTS;

  /** Flags are accepted and make no difference: a browser always smooths edges. */
  constructor(flagsOrSource?: number | Paint) {
    if (flagsOrSource instanceof Paint) this.spec = flagsOrSource.spec;
  }

  set(source: Paint): void {
    this.spec = source.spec;
  }

  reset(): void {
    this.spec = DEFAULTS;
  }

  /** Does nothing: a browser always smooths edges. */
  setAntiAlias(_antiAlias: boolean): void {}

  /** Does nothing. */
  setDither(_dither: boolean): void {}

  getColor(): number {
    return this.spec.color;
  }

  setColor(color: number): void {
    this.#set('color', argb(color));
  }

  setARGB(a: number, r: number, g: number, b: number): void {
    this.setColor((a << 24) | (r << 16) | (g << 8) | b);
  }

  getAlpha(): number {
    return this.spec.color >>> 24;
  }

  /** From 0 to 255. */
  setAlpha(alpha: number): void {
    this.setColor((this.spec.color & 0xffffff) | (Math.min(Math.max(alpha, 0), 255) << 24));
  }

  getStyle(): PaintStyle {
    return this.spec.style;
  }

  setStyle(style: PaintStyle): void {
    this.#set('style', oneOf<PaintStyle>(style, Paint.Style, 'Paint.Style'));
  }

  getStrokeWidth(): number {
    return this.spec.strokeWidth;
  }

  /** 0 is a hairline. */
  setStrokeWidth(width: number): void {
    if (finite(width, 'The stroke width') >= 0) this.#set('strokeWidth', width);
  }

  setStrokeCap(cap: PaintCap): void {
    this.#set('cap', oneOf<PaintCap>(cap, Paint.Cap, 'Paint.Cap'));
  }

  setStrokeJoin(join: PaintJoin): void {
    this.#set('join', oneOf<PaintJoin>(join, Paint.Join, 'Paint.Join'));
  }

  setShader(shader: Shader | null): void {
    this.#set('gradient', shader?.gradient ?? null);
  }

  setPathEffect(effect: DashPathEffect | null): void {
    this.#set('dash', effect?.dash ?? null);
  }

  setShadowLayer(radius: number, dx: number, dy: number, color: number): void {
    for (const value of [radius, dx, dy]) finite(value, "A shadow's radius or offset");
    this.#set('shadow', radius > 0 ? [radius, dx, dy, argb(color)] : null);
  }

  clearShadowLayer(): void {
    this.#set('shadow', null);
  }

  getTextSize(): number {
    return this.spec.textSize;
  }

  /** In pixels. */
  setTextSize(size: number): void {
    if (finite(size, 'The text size') >= 0) this.#set('textSize', size);
  }

  getTextAlign(): PaintAlign {
    return this.spec.align;
  }

  setTextAlign(align: PaintAlign): void {
    this.#set('align', oneOf<PaintAlign>(align, Paint.Align, 'Paint.Align'));
  }

  getTypeface(): Typeface {
    return new Typeface(this.spec.font);
  }

  setTypeface(typeface: Typeface | null): void {
    this.#set('font', typeface?.font ?? DEFAULTS.font);
  }

  setFakeBoldText(bold: boolean): void {
    this.#set('font', { ...this.spec.font, weight: bold ? 700 : 400 });
  }

  /** The width that `drawText` would take. */
  measureText(text: string, start = 0, end?: number): number {
    return this.#measure(String(text).slice(start, end)).width;
  }

  /** Sets `bounds` to the box round the ink of the text, were it drawn from 0, 0. */
  getTextBounds(text: string, start: number, end: number, bounds: RectF): void {
    const ink = this.#measure(String(text).slice(start, end));
    bounds.set(
      Math.floor(-ink.actualBoundingBoxLeft),
      Math.floor(-ink.actualBoundingBoxAscent),
      Math.ceil(ink.actualBoundingBoxRight),
      Math.ceil(ink.actualBoundingBoxDescent),
    );
  }

  /** Negative, being above the baseline. */
  ascent(): number {
    return -this.#measure('x').fontBoundingBoxAscent;
  }

  descent(): number {
    return this.#measure('x').fontBoundingBoxDescent;
  }

  getFontSpacing(): number {
    return this.descent() - this.ascent();
  }

  getFontMetrics(): FontMetrics {
    const [ascent, descent] = [this.ascent(), this.descent()];
    return { top: ascent, ascent, descent, bottom: descent, leading: 0 };
  }

  #set<K extends keyof PaintSpec>(key: K, value: PaintSpec[K]): void {
    if (this.spec[key] !== value) this.spec = { ...this.spec, [key]: value };
  }

  #measure(text: string): Measurement {
    ruler ??= new OffscreenCanvas(1, 1).getContext('2d');
    ruler.font = cssFont(this.spec.font, this.spec.textSize);
    return ruler.measureText(text);
  }
}
