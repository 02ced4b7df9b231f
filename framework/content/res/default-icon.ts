import { Color } from './color';
import { toneOf } from './color-scheme';
import type { DrawableSpec, VectorPath } from './drawable-spec';

/** A robot's head, on a background whose hue comes from the package's name. */
export function defaultIcon(packageName: string): DrawableSpec {
  const hue = [...packageName].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 360, 0);
  // From green round to red: yellows turn muddy when they are dark enough for a white head.
  const seed = Color.HSVToColor([130 + (hue % 230), 0.8, 0.8]);
  const head: VectorPath = {
    kind: 'path',
    data: 'M34 65a20 20 0 0 1 40 0zM45.5 54a2.2 2.2 0 1 0 .01 0zM62.5 54a2.2 2.2 0 1 0 .01 0z',
    fill: Color.WHITE,
    fillAlpha: 1,
    strokeAlpha: 1,
    strokeWidth: 2,
    cap: 'round',
    join: 'round',
    evenOdd: true,
  };
  return {
    kind: 'adaptive',
    background: {
      kind: 'shape',
      shape: 'rectangle',
      gradient: {
        type: 'linear',
        stops: [
          [0.2, toneOf(seed, 'primary', 66)],
          [0.8, toneOf(seed, 'primary', 42)],
        ],
        from: [0.5, 0.5],
        to: [1, 1],
        radius: 0,
      },
    },
    foreground: {
      kind: 'vector',
      size: [108, 108],
      viewport: [108, 108],
      alpha: 1,
      children: [head, { ...head, data: 'M45 48l-4-7M63 48l4-7', stroke: Color.WHITE }],
    },
  };
}
