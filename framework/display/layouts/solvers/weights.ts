/** A child of a LinearLayout, along the line. */
export interface Weighted {
  /** What it takes before any sharing, which for `0dp` with a weight is nothing. */
  readonly size: number;
  readonly margins: number;
  readonly weight: number;
}

/**
 * Each child's size once what is left over, or lacking, has been shared out by weight. Flexbox
 * differs: it shares a lack by weight times size, and leaves padding out of the shares.
 */
export function divideSpace(children: readonly Weighted[], room: number, weightSum = 0): number[] {
  let spare = room;
  let weights = 0;
  for (const { size, margins, weight } of children) {
    spare -= size + margins;
    weights += weight;
  }
  const total = weightSum > 0 ? weightSum : weights;
  return children.map(({ size, weight }) =>
    weight > 0 ? Math.max(0, size + (spare * weight) / total) : size,
  );
}
