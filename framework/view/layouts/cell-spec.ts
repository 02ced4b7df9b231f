import { IllegalArgumentException } from '../../os/exceptions';
import { type CellSpec, MAX_TRACKS } from '../../protocol/view/layouts';
import { checked } from '../layout-params';

/** @internal A place in a table or grid. A negative start is the next free one. */
export function cellSpec(start: number, span: number, weight = 0): CellSpec {
  span = Math.max(1, span | 0);
  if (Math.max(0, start) + span > MAX_TRACKS)
    throw new IllegalArgumentException(`A table or grid has ${MAX_TRACKS} rows or columns at most`);
  return {
    start: start >= 0 ? start | 0 : undefined,
    span,
    weight: checked(weight, 'weight') > 0 ? weight : undefined,
  };
}
