import { fade } from '../content/res/color';
import {
  type BitmapSpec,
  colorInState,
  type DrawableSpec,
  firstMatch,
  type Gradient,
  type ShapeSpec,
  type Span,
  StateBit,
} from '../content/res/drawable-spec';
import type { LoadedBitmap } from './drawable-bitmaps';
import { cssColor } from './drawable-states';
import { boxImage, vectorImage } from './drawable-svg';

/** A drawable in one state, as the CSS of the element that it lies behind. */
export interface Painting {
  /** Background layers, the top one first. */
  readonly layers: string[];
  color?: string;
  /** The element's own corners, which its shadow follows too. */
  radius?: string;
  /** A nine-patch. */
  borderImage?: string;
}

/** Gives what has arrived of the pictures that a drawable names. */
export interface Pictures {
  bitmap(spec: BitmapSpec): LoadedBitmap | undefined;
  icon(packageName: string, icon: string | undefined): DrawableSpec | undefined;
}

/** A share of the element's side, plus pixels. */
type Length = readonly [share: number, pixels: number];
interface Extent {
  readonly start: Length;
  readonly size: Length;
}
type Box = readonly [x: Extent, y: Extent];

const ALL: Extent = { start: [0, 0], size: [1, 0] };
const WHOLE: Box = [ALL, ALL];
/** An adaptive icon's layers are 108 wide, of which the middle 72 show. */
const BLEED: Span = { insets: [0, 0, -0.25, -0.25], align: 0 };

function narrow(outer: Extent, { insets, size, align }: Span): Extent {
  if (size === undefined && !insets.some(Boolean)) return outer;
  const [before, after, shareBefore, shareAfter] = insets;
  const { start, size: whole } = outer;
  const kept = 1 - shareBefore - shareAfter;
  const room: Length = [whole[0] * kept, whole[1] * kept - before - after];
  const own: Length = size === undefined ? room : [0, size];
  const offset = (part: 0 | 1): number =>
    start[part] + whole[part] * shareBefore + (room[part] - own[part]) * align;
  return { start: [offset(0), offset(1) + before], size: own };
}

function layerIn(image: string, box: Box): string {
  const css = ([share, pixels]: Length): string => `calc(${share * 100}% + ${pixels}px)`;
  // A percentage in `background-position` is of the room that the image leaves, not of the element.
  const position = ({ start, size }: Extent): string => {
    const share = size[0] === 1 ? 0 : start[0] / (1 - size[0]);
    return css([share, start[1] + share * size[1]]);
  };
  return `${image} ${box.map(position).join(' ')} / ${box.map(({ size }) => css(size)).join(' ')} no-repeat`;
}

const flat = (color: string): string => `linear-gradient(${color}, ${color})`;

function gradientImage({ type, stops, from, to, radius }: Gradient): string {
  const colors = (stops.length === 1 ? [...stops, ...stops] : stops)
    .map(([offset, color]) => `${cssColor(color)} ${offset * 100}%`)
    .join(', ');
  const center = `at ${from[0] * 100}% ${from[1] * 100}%`;
  if (type === 'sweep') return `conic-gradient(from 90deg ${center}, ${colors})`;
  if (type === 'radial')
    return `radial-gradient(circle ${radius > 0 ? `${radius}px` : 'farthest-side'} ${center}, ${colors})`;
  const side = `${['left', '', 'right'][to[0] + 1] ?? ''} ${['top', '', 'bottom'][to[1] + 1] ?? ''}`;
  return `linear-gradient(to ${side.trim() || 'right'}, ${colors})`;
}

function radiusOf({ shape, corners }: ShapeSpec): string | undefined {
  if (shape === 'oval') return '50%';
  return corners?.some(Boolean) ? corners.map((radius) => `${radius}px`).join(' ') : undefined;
}

/** @param alone whether nothing else is painted, so that the element can take the shape's corners */
function paintShape(spec: ShapeSpec, state: number, box: Box, alone: boolean, out: Painting): void {
  const { stroke, gradient, ring: [inner, thickness] = [0, 0] } = spec;
  const color = cssColor(colorInState(spec.fill ?? 0, state));
  const background = gradient ? gradientImage(gradient) : flat(color);
  const borderRadius = radiusOf(spec) ?? '0';
  const border = stroke?.width
    ? `${stroke.width}px ${stroke.dashed ? 'dashed' : 'solid'} ${cssColor(colorInState(stroke.color, state))}`
    : '';
  const add = (image: string): number => out.layers.unshift(layerIn(image, box));
  if (spec.shape === 'line')
    add(boxImage({ inset: '50% 0 auto', borderTop: border, translate: '0 -50%' }));
  else if (spec.shape === 'ring') {
    const from = inner ? `${inner}px` : '66.7%';
    const to = `calc(${from} + ${thickness ? `${thickness}px` : '22.2%'})`;
    const mask = `radial-gradient(circle closest-side, #0000 calc(${from} - 1px), #000 ${from} calc(${to} - 1px), #0000 ${to})`;
    add(boxImage({ background, mask }));
  } else if (alone) {
    out.radius = borderRadius;
    if (gradient) add(background);
    else out.color = color;
    if (border) add(boxImage({ border, borderRadius }));
  } else if (!border && borderRadius === '0') add(background);
  else add(boxImage({ background: `${background} border-box`, border, borderRadius }));
}

/** Works out the CSS for a drawable while a view is in `state`. */
export function paint(root: DrawableSpec, state: number, pictures: Pictures): Painting {
  const out: Painting = { layers: [] };
  const add = (image: string, box: Box): number => out.layers.unshift(layerIn(image, box));

  const visit = (spec: DrawableSpec | undefined, box: Box, alone: boolean): unknown => {
    switch (spec?.kind) {
      case 'color': {
        const color = cssColor(colorInState(spec.color, state));
        return alone ? (out.color = color) : add(flat(color), box);
      }
      case 'shape':
        return paintShape(spec, state, box, alone, out);
      case 'vector':
        return add(vectorImage(spec, state), box);
      case 'icon':
        return visit(pictures.icon(spec.package, spec.icon), box, alone);
      case 'selector':
        return visit(firstMatch(spec.items, state)?.drawable, box, alone);
      case 'bitmap': {
        const { url, slices } = pictures.bitmap(spec) ?? {};
        if (!url) return;
        if (spec.tiled) return out.layers.unshift(`url("${url}") 0 0 / ${spec.size.join('px ')}px`);
        if (!slices || !alone) return add(`url("${url}")`, box);
        const widths = slices.map((pixels) => `${pixels * spec.scale}px`).join(' ');
        return (out.borderImage = `url("${url}") ${slices.join(' ')} fill / ${widths}`);
      }
      case 'layers':
        for (const { drawable, x, y } of spec.layers) {
          const inner: Box = [narrow(box[0], x), narrow(box[1], y)];
          const fills = inner[0] === ALL && inner[1] === ALL;
          visit(drawable, inner, alone && fills && spec.layers.length === 1);
        }
        return;
      case 'adaptive': {
        const inner: Box = [narrow(box[0], BLEED), narrow(box[1], BLEED)];
        if (alone) out.radius = '50%';
        visit(spec.background, inner, false);
        return visit(spec.foreground, inner, false);
      }
      case 'ripple': {
        visit(spec.content, box, alone);
        if (alone && spec.mask?.kind === 'shape') out.radius ??= radiusOf(spec.mask);
        const strength = state & StateBit.pressed ? 1 : state & StateBit.hovered ? 0.4 : 0;
        if (!strength) return;
        // As on Android, an opaque ripple still lets what is beneath it show.
        const own = colorInState(spec.color, state);
        const color = cssColor(fade(own, own >>> 24 > 0x80 ? strength / 2 : strength));
        const bounded = spec.content ?? spec.mask;
        return add(
          bounded ? flat(color) : `radial-gradient(circle closest-side, ${color} 98%, #0000)`,
          box,
        );
      }
    }
  };
  visit(root, WHOLE, true);
  return out;
}
