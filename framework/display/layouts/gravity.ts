type Alignment = 'start' | 'center' | 'end' | 'stretch';

const BY_BITS: Partial<Record<number, Alignment>> = {
  1: 'center',
  3: 'start',
  5: 'end',
  7: 'stretch',
};

/** A gravity in CSS's words. An axis of which it says nothing is absent. */
export function alignmentOf(gravity = 0): { horizontal?: Alignment; vertical?: Alignment } {
  return { horizontal: BY_BITS[gravity & 7], vertical: BY_BITS[(gravity >> 4) & 7] };
}
