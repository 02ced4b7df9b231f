import { fade, parseHexColor } from './color';
import { ColorDrawable, conditionOf, Drawable } from './drawable';
import {
  bounded,
  type ColorSpec,
  type Condition,
  type DrawableSpec,
  intrinsicSize,
  isWithinLimits,
  type Layer,
  MAX_STATES,
  type ShapeSpec,
  type Span,
  tinted,
} from './drawable-spec';
import { directionOf, GRADIENT_TYPES, GradientDrawable, SHAPES } from './gradient-drawable';
import { Attributes, inflateVector } from './inflate-vector';
import { densityOf } from './qualifiers';
import type { XmlElement } from './resource-table';
import type { Resolved } from './resources';
import type { Theme } from './theme';
import { RuntimeException } from '../../os/exceptions';

const NOTHING: DrawableSpec = { kind: 'color', color: 0 };
const SIDES = ['left', 'top', 'right', 'bottom'] as const;

/** A colour, or a `<selector>` of colours. */
export function colorOf(found: Resolved | undefined, theme: Theme): ColorSpec | undefined {
  if (found?.value?.kind !== 'xml') return parseHexColor(found?.text ?? '');
  const { root } = found.value;
  if (root.tag !== 'selector' || !/[@:]color\//.test(found.text ?? '')) return undefined;
  return theme.remember(`color ${found.text}`, () =>
    statesOf(root, theme, ({ array }) => ({
      color: fade(array.getColor('color', 0), array.getFloat('alpha', 1)),
    })),
  );
}

/** A new drawable for a resource or a colour. Null for anything else. */
export function drawableOf(found: Resolved | undefined, theme: Theme): Drawable | null {
  const spec = specOf(found, theme);
  if (!spec) return null;
  if (spec.kind === 'color' && typeof spec.color === 'number') return new ColorDrawable(spec.color);
  const padding = found?.value?.kind === 'xml' ? paddingOf(found.value.root, theme) : undefined;
  return spec.kind === 'shape' ? new GradientDrawable(spec, padding) : new Drawable(spec, padding);
}

function specOf(found: Resolved | undefined, theme: Theme): DrawableSpec | undefined {
  const color = colorOf(found, theme);
  if (color !== undefined) return { kind: 'color', color };
  const { value, text, qualifiers = '' } = found ?? {};
  if (value?.kind === 'bitmap') {
    const scale = 160 / densityOf(qualifiers);
    const border = value.path.endsWith('.9.png') ? 2 : 0;
    return {
      kind: 'bitmap',
      package: theme.getResources().packageName,
      path: value.path,
      size: [bounded((value.width - border) * scale), bounded((value.height - border) * scale)],
      scale,
    };
  }
  if (value?.kind !== 'xml') return undefined;
  return theme.remember(`drawable ${text}`, () => {
    const spec = inflate(value.root, theme);
    if (isWithinLimits(spec)) return spec;
    throw new RuntimeException(`${text} is too large to draw; simplify it, or use a bitmap`);
  });
}

function inflate(element: XmlElement, theme: Theme): DrawableSpec | undefined {
  const a = new Attributes(element, theme);
  switch (element.tag) {
    case 'color':
      return { kind: 'color', color: a.color('color') ?? 0 };
    case 'vector':
      return inflateVector(element, theme);
    case 'shape':
      return withTint(shapeOf(element, theme), a);
    case 'selector':
      return {
        kind: 'selector',
        items: statesOf(element, theme, (_, item) => ({ drawable: contentOf(item, theme) })),
      };
    case 'layer-list':
      return { kind: 'layers', layers: element.children.map((item) => layerOf(item, theme)) };
    case 'inset':
      return { kind: 'layers', layers: [layerOf(element, theme)] };
    case 'ripple': {
      const mask = element.children.find(({ attributes }) =>
        attributes['android:id']?.endsWith('id/mask'),
      );
      const layers = element.children
        .filter((item) => item !== mask)
        .map((item) => layerOf(item, theme));
      return {
        kind: 'ripple',
        color: a.color('color') ?? 0,
        content: layers.length > 0 ? { kind: 'layers', layers } : undefined,
        mask: mask && contentOf(mask, theme),
      };
    }
    case 'adaptive-icon':
      return {
        kind: 'adaptive',
        background: contentOf(childOf(element, 'background'), theme),
        foreground: contentOf(childOf(element, 'foreground'), theme),
      };
    case 'bitmap':
    case 'nine-patch': {
      const source = withTint(specOf(theme.resolve(a.items.get('src') ?? ''), theme) ?? NOTHING, a);
      if (source.kind === 'bitmap' && /repeat|mirror/.test(a.array.getString('tileMode') ?? ''))
        return { ...source, tiled: true };
      return a.items.has('gravity') ? { kind: 'layers', layers: [place(source, a)] } : source;
    }
    default:
      // Animations and levels stay at their first picture, and other wrappers show what they wrap.
      return contentOf(childOf(element, 'item') ?? element, theme);
  }
}

function childOf(element: XmlElement, tag: string): XmlElement | undefined {
  return element.children.find((child) => child.tag === tag);
}

function withTint(spec: DrawableSpec, a: Attributes): DrawableSpec {
  const tint = a.color('tint');
  return tint === undefined ? spec : tinted(spec, tint);
}

/** What an element names in `android:drawable`, or else holds. */
function contentOf(element: XmlElement | undefined, theme: Theme): DrawableSpec {
  const reference = element?.attributes['android:drawable'];
  const [child] = element?.children ?? [];
  return (
    (reference ? specOf(theme.resolve(reference), theme) : child && inflate(child, theme)) ??
    NOTHING
  );
}

function statesOf<T>(
  selector: XmlElement,
  theme: Theme,
  read: (a: Attributes, item: XmlElement) => T,
): (Condition & T)[] {
  return selector.children.slice(0, MAX_STATES).flatMap((item) => {
    const a = new Attributes(item, theme);
    const names = [...a.items.keys()].filter((name) => name.startsWith('state_'));
    const condition = conditionOf(names.map((name) => [name, a.array.getBoolean(name, false)]));
    return condition ? [{ ...condition, ...read(a, item) }] : [];
  });
}

function layerOf(item: XmlElement, theme: Theme): Layer {
  return place(contentOf(item, theme), new Attributes(item, theme));
}

/** Places a picture by the attributes of a layer's `<item>`, an `<inset>` or a `<bitmap>`. */
function place(drawable: DrawableSpec, a: Attributes): Layer {
  const gravity = a.array.getString('gravity')?.split('|') ?? [];
  const inset = (names: string[]): [dp: number, fraction: number] => {
    const name = [...names, 'inset'].find((each) => a.items.has(each)) ?? '';
    return a.array.getString(name)?.endsWith('%') ? [0, a.number(name)] : [a.size(name), 0];
  };
  const span = (
    before: string[],
    after: string[],
    size: string,
    axis: string,
    own: number,
  ): Span => {
    const has = (...words: string[]): boolean => words.some((word) => gravity.includes(word));
    const [start, end] = [inset(before), inset(after)];
    const [atStart, atEnd, centered] = [
      has(...before),
      has(...after),
      has('center', `center_${axis}`),
    ];
    const placed = atStart !== atEnd || centered;
    const length = has('fill', `fill_${axis}`) ? -1 : a.size(size, placed ? own : -1);
    return {
      insets: [start[0], end[0], start[1], end[1]],
      size: length < 0 ? undefined : length,
      align: atEnd ? 1 : centered && !atStart ? 0.5 : 0,
    };
  };
  const [width, height] = intrinsicSize(drawable);
  return {
    drawable,
    x: span(
      ['start', 'left', 'insetLeft'],
      ['end', 'right', 'insetRight'],
      'width',
      'horizontal',
      width,
    ),
    y: span(['top', 'insetTop'], ['bottom', 'insetBottom'], 'height', 'vertical', height),
  };
}

function shapeOf(element: XmlElement, theme: Theme): ShapeSpec {
  const a = new Attributes(element, theme);
  const part = <T>(tag: string, read: (a: Attributes) => T): T | undefined => {
    const child = childOf(element, tag);
    return child && read(new Attributes(child, theme));
  };
  return {
    kind: 'shape',
    shape: a.choice('shape', SHAPES),
    ring: [a.size('innerRadius'), a.size('thickness')],
    fill: part('solid', (solid) => solid.color('color')),
    gradient: part('gradient', (gradient) => {
      const type = gradient.choice('type', GRADIENT_TYPES);
      const [x, y] = gradient.point('center', 0.5);
      const isShare = /%p?$/.test(gradient.array.getString('gradientRadius') ?? '');
      return {
        type,
        stops: gradient.stops(type !== 'linear' ? 0.5 : x === 0.5 ? y : x),
        from: [x, y],
        to: directionOf(gradient.number('angle')),
        radius: isShare ? 0 : gradient.size('gradientRadius'),
      };
    }),
    stroke: part('stroke', (stroke) => ({
      width: stroke.size('width'),
      color: stroke.color('color') ?? 0,
      dashed: stroke.size('dashWidth') > 0,
    })),
    corners: part('corners', (corners) => {
      const at = (corner: string): number =>
        corners.size(`${corner}Radius`, corners.size('radius'));
      return [at('topLeft'), at('topRight'), at('bottomRight'), at('bottomLeft')];
    }),
    size: part('size', (size) => [size.size('width', -1), size.size('height', -1)]),
  };
}

/** The `<padding>` of a shape, or of the first that a drawable holds. */
function paddingOf(element: XmlElement, theme: Theme): Drawable['padding'] {
  if (element.tag === 'vector') return undefined;
  if (element.tag !== 'padding')
    return element.children.map((child) => paddingOf(child, theme)).find(Boolean);
  const a = new Attributes(element, theme);
  return SIDES.map((side) => a.size(side)) as [number, number, number, number];
}
