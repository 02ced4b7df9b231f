import {
  cssFont,
  type DisplayList,
  type Gradient,
  type PaintSpec,
} from '../../protocol/view/canvas';
import { cssColor } from '../drawable';

type Context = CanvasRenderingContext2D;
type Numbers = readonly [string, number, number, number, number, number, number];

const RADIANS = Math.PI / 180;
/** A blur's cost grows with its radius, and it is the page that pays. */
const MAX_SHADOW_RADIUS = 100;

function gradientOf(context: Context, { kind, geometry, stops }: Gradient): CanvasGradient {
  const [x, y, radius] = geometry;
  const gradient =
    kind === 'linear'
      ? context.createLinearGradient(...geometry)
      : kind === 'radial'
        ? context.createRadialGradient(x, y, 0, x, y, Math.abs(radius))
        : context.createConicGradient(0, x, y);
  for (const [offset, color] of stops) gradient.addColorStop(offset, cssColor(color));
  return gradient;
}

function applyPaint(context: Context, paint: PaintSpec, density: number): void {
  const { gradient, color, dash, shadow } = paint;
  context.fillStyle = context.strokeStyle = gradient
    ? gradientOf(context, gradient)
    : cssColor(color);
  context.globalAlpha = gradient ? (color >>> 24) / 255 : 1;
  context.lineWidth = paint.strokeWidth || 1;
  context.lineCap = paint.cap.toLowerCase() as CanvasLineCap;
  context.lineJoin = paint.join.toLowerCase() as CanvasLineJoin;
  context.setLineDash(dash?.[0] ?? []);
  context.lineDashOffset = dash?.[1] ?? 0;
  // Shadows ignore the transform, and so the density.
  const [radius, dx, dy, shadowColor] = shadow ?? [0, 0, 0, 0];
  context.shadowBlur = Math.min(radius, MAX_SHADOW_RADIUS) * density;
  context.shadowOffsetX = dx * density;
  context.shadowOffsetY = dy * density;
  context.shadowColor = cssColor(shadowColor);
}

function drawText(context: Context, paint: PaintSpec, text: string, x: number, y: number): void {
  context.font = cssFont(paint.font, paint.textSize);
  context.textAlign = paint.align.toLowerCase() as CanvasTextAlign;
  if (paint.style !== 'STROKE') context.fillText(text, x, y);
  if (paint.style !== 'FILL') context.strokeText(text, x, y);
}

/** Draws a checked display list, with `density` of the canvas's pixels to each of the view's. */
export function play(context: Context, list: DisplayList, density: number): void {
  context.reset();
  context.scale(density, density);
  let paint: PaintSpec | undefined;
  let applied: PaintSpec | undefined;
  const usePaint = (): PaintSpec | undefined => {
    if (paint && paint !== applied) applyPaint(context, paint, density);
    return (applied = paint);
  };
  for (const operation of list) {
    const [, a, b, c, d, e, f] = operation as unknown as Numbers;
    switch (operation[0]) {
      case 'paint':
        paint = operation[1];
        break;
      case 'save':
        context.save();
        break;
      case 'restore':
        context.restore();
        // The browser restores the paint too, which Android does not.
        applied = undefined;
        break;
      case 'translate':
      case 'scale':
        context[operation[0]](a, b);
        break;
      case 'rotate':
        context.rotate(a * RADIANS);
        break;
      case 'skew':
        context.transform(1, b, a, 1, 0, 0);
        break;
      case 'color':
        context.save();
        context.resetTransform();
        Object.assign(context, { fillStyle: cssColor(a), globalAlpha: 1, shadowColor: '#0000' });
        context.fillRect(0, 0, context.canvas.width, context.canvas.height);
        context.restore();
        break;
      case 'move':
        context.moveTo(a, b);
        break;
      case 'line':
        context.lineTo(a, b);
        break;
      case 'quad':
        context.quadraticCurveTo(a, b, c, d);
        break;
      case 'cubic':
        context.bezierCurveTo(a, b, c, d, e, f);
        break;
      case 'arc':
        context.ellipse(a, b, Math.abs(c), Math.abs(d), 0, e * RADIANS, (e + f) * RADIANS, f < 0);
        break;
      case 'rect':
        context.rect(a, b, c - a, d - b);
        break;
      case 'roundRect':
        context.roundRect(a, b, c - a, d - b, { x: Math.max(e, 0), y: Math.max(f, 0) });
        break;
      case 'close':
        context.closePath();
        break;
      case 'clip':
        context.clip(a ? 'evenodd' : 'nonzero');
        context.beginPath();
        break;
      case 'draw':
      case 'stroke': {
        const { style = 'FILL' } = usePaint() ?? {};
        const isLine = operation[0] === 'stroke';
        if (!isLine && style !== 'STROKE') context.fill(a ? 'evenodd' : 'nonzero');
        if (isLine || style !== 'FILL') context.stroke();
        context.beginPath();
        break;
      }
      case 'text': {
        const current = usePaint();
        if (current) drawText(context, current, operation[1], b, c);
      }
    }
  }
}
