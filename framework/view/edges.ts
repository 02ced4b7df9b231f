import type { TypedArray } from '../content/res/typed-array';
import type { Edges } from '../protocol/view/props';

/** Reads `padding` or `layout_margin` in all its forms. The more general wins, as on Android. */
export function readEdges(attributes: TypedArray, prefix: string): Edges | null {
  const side = (...suffixes: string[]): number | undefined => {
    const name = suffixes
      .map((suffix) => prefix + suffix)
      .find((each) => attributes.hasValue(each));
    return name === undefined ? undefined : attributes.getDimension(name, 0);
  };
  const left = side('', 'Horizontal', 'Start', 'Left');
  const top = side('', 'Vertical', 'Top');
  const right = side('', 'Horizontal', 'End', 'Right');
  const bottom = side('', 'Vertical', 'Bottom');
  if ((left ?? top ?? right ?? bottom) === undefined) return null;
  return [left ?? 0, top ?? 0, right ?? 0, bottom ?? 0];
}
