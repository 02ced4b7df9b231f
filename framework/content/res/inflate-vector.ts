import {
  bounded,
  type ColorSpec,
  type Gradient,
  PATH_DATA,
  type VectorNode,
  type VectorSpec,
} from './drawable-spec';
import { GRADIENT_TYPES } from './gradient-drawable';
import { bareName, type XmlElement } from './resource-table';
import type { Theme } from './theme';
import { TypedArray } from './typed-array';

/** Reads the attributes of one element of a drawable, as values that the display will accept. */
export class Attributes {
  readonly array: TypedArray;
  readonly items: ReadonlyMap<string, string>;

  constructor(
    element: XmlElement | undefined,
    private readonly theme: Theme,
  ) {
    const pairs = Object.entries(element?.attributes ?? {});
    this.items = new Map(pairs.map(([name, value]) => [bareName(name), value]));
    this.array = new TypedArray(theme, { items: this.items, base: '' });
  }

  number(name: string, fallback = 0): number {
    return bounded(this.array.getFloat(name, fallback));
  }

  size(name: string, fallback = 0): number {
    return bounded(this.array.getDimension(name, fallback));
  }

  /** The attributes `nameX` and `nameY`. */
  point(name: string, fallback = 0): [number, number] {
    return [this.number(`${name}X`, fallback), this.number(`${name}Y`, fallback)];
  }

  color(name: string): ColorSpec | undefined {
    return this.array.getColorStateList(name)?.spec;
  }

  /** The first choice is the default. */
  choice<T extends string>(name: string, choices: readonly [T, ...T[]]): T {
    const text = this.array.getString(name);
    return choices.find((choice) => choice === text) ?? choices[0];
  }

  /** The root of the XML resource that an attribute refers to. */
  xml(name: string): XmlElement | undefined {
    const value = this.theme.resolve(this.items.get(name) ?? '')?.value;
    return value?.kind === 'xml' ? value.root : undefined;
  }

  /** `startColor`, `centerColor` and `endColor`. */
  stops(center = 0.5): Gradient['stops'] {
    const at = (name: string): number => this.array.getColor(`${name}Color`, 0);
    const middle: Gradient['stops'] = this.items.has('centerColor') ? [[center, at('center')]] : [];
    return [[0, at('start')], ...middle, [1, at('end')]];
  }
}

/** Reads a `<vector>`. */
export function inflateVector(root: XmlElement, theme: Theme): VectorSpec {
  const a = new Attributes(root, theme);
  return {
    kind: 'vector',
    size: [a.size('width', 24), a.size('height', 24)],
    viewport: [a.number('viewportWidth', 24), a.number('viewportHeight', 24)],
    alpha: a.number('alpha', 1),
    tint: a.color('tint'),
    children: nodesOf(root, theme),
  };
}

function nodesOf(parent: XmlElement, theme: Theme): VectorNode[] {
  return parent.children.flatMap((element): VectorNode | VectorNode[] => {
    const a = new Attributes(element, theme);
    if (element.tag === 'group') {
      return {
        kind: 'group',
        pivot: a.point('pivot'),
        scale: a.point('scale', 1),
        translate: a.point('translate'),
        rotation: a.number('rotation'),
        children: nodesOf(element, theme),
      };
    }
    const data = a.array.getString('pathData');
    if (data === null || !PATH_DATA.test(data)) return [];
    if (element.tag === 'clip-path') return { kind: 'clip', data };
    return {
      kind: 'path',
      data,
      fill: paintOf(a, 'fillColor', theme),
      stroke: paintOf(a, 'strokeColor', theme),
      fillAlpha: a.number('fillAlpha', 1),
      strokeAlpha: a.number('strokeAlpha', 1),
      strokeWidth: a.number('strokeWidth'),
      cap: a.choice('strokeLineCap', ['butt', 'round', 'square']),
      join: a.choice('strokeLineJoin', ['miter', 'round', 'bevel'] as const),
      evenOdd: a.array.getString('fillType') === 'evenOdd',
    };
  });
}

function paintOf(path: Attributes, name: string, theme: Theme): ColorSpec | Gradient | undefined {
  const element = path.xml(name);
  if (element?.tag !== 'gradient') return path.color(name);
  const a = new Attributes(element, theme);
  const type = a.choice('type', GRADIENT_TYPES);
  const stops = element.children.map((child): [number, number] => {
    const item = new Attributes(child, theme);
    return [item.number('offset'), item.array.getColor('color', 0)];
  });
  return {
    type,
    stops: stops.length > 0 ? stops : a.stops(),
    from: a.point(type === 'linear' ? 'start' : 'center'),
    to: a.point('end'),
    radius: a.number('gradientRadius'),
  };
}
