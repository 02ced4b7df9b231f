import { fade } from '../content/res/color';
import {
  colorInState,
  type VectorNode,
  type VectorPath,
  type VectorSpec,
} from '../content/res/drawable-spec';
import { cssColor } from './drawable-states';

// SVG is built with DOM calls and used only as an image, in which nothing can run or load.

function svg(tag: string, attributes: Record<string, string | number>, parent?: Element): Element {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  parent?.append(element);
  return element;
}

function imageOf(root: Element): string {
  return `url("data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(root))}")`;
}

/** A CSS image of one styled box, which takes whatever size the image is given. */
export function boxImage(style: Partial<CSSStyleDeclaration>): string {
  const root = svg('svg', {});
  const box = document.createElement('div');
  Object.assign(box.style, { position: 'absolute', inset: '0', ...style });
  svg('foreignObject', { width: '100%', height: '100%' }, root).append(box);
  return imageOf(root);
}

/** A vector drawable as a CSS image. */
export function vectorImage(spec: VectorSpec, state: number): string {
  const root = svg('svg', {
    viewBox: `0 0 ${spec.viewport.join(' ')}`,
    preserveAspectRatio: 'none',
  });
  const tint = spec.tint === undefined ? undefined : colorInState(spec.tint, state);
  const colorOf = (color: number): string =>
    cssColor(tint === undefined ? color : fade(tint, (color >>> 24) / 255));
  let ids = 0;

  const paintOf = (paint: VectorPath['fill']): string => {
    if (paint === undefined) return 'none';
    if (typeof paint === 'number' || Array.isArray(paint))
      return colorOf(colorInState(paint, state));
    const id = `g${ids++}`;
    const { from, to, radius, stops, type } = paint;
    const shared = { id, gradientUnits: 'userSpaceOnUse' };
    // SVG has no sweep, which shows as its last colour.
    const gradient =
      type === 'linear'
        ? svg('linearGradient', { ...shared, x1: from[0], y1: from[1], x2: to[0], y2: to[1] }, root)
        : svg('radialGradient', { ...shared, cx: from[0], cy: from[1], r: radius }, root);
    for (const [offset, color] of stops)
      svg('stop', { offset, 'stop-color': colorOf(color) }, gradient);
    return `url(#${id})`;
  };

  const draw = (nodes: readonly VectorNode[], parent: Element): void => {
    for (const node of nodes) {
      if (node.kind === 'clip') {
        const id = `c${ids++}`;
        svg('path', { d: node.data }, svg('clipPath', { id }, root));
        parent = svg('g', { 'clip-path': `url(#${id})` }, parent);
      } else if (node.kind === 'group') {
        const [x, y] = node.pivot;
        const transform =
          `translate(${node.translate[0] + x} ${node.translate[1] + y}) rotate(${node.rotation}) ` +
          `scale(${node.scale.join(' ')}) translate(${-x} ${-y})`;
        draw(node.children, svg('g', { transform }, parent));
      } else {
        const attributes = {
          d: node.data,
          fill: paintOf(node.fill),
          'fill-opacity': node.fillAlpha,
          'fill-rule': node.evenOdd ? 'evenodd' : 'nonzero',
          stroke: paintOf(node.stroke),
          'stroke-opacity': node.strokeAlpha,
          'stroke-width': node.strokeWidth,
          'stroke-linecap': node.cap,
          'stroke-linejoin': node.join,
        };
        svg('path', attributes, parent);
      }
    }
  };
  draw(spec.children, svg('g', { opacity: spec.alpha }, root));
  return imageOf(root);
}
