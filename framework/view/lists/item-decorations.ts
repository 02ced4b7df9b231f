import type { Context } from '../../content/context';
import type { Rect } from '../graphics/rect';
import type { View } from '../view';
import { isHorizontal } from './layout-managers';
import type { RecyclerView } from './recycler-view';

/** What a decoration is told of its list. Also `RecyclerView.State`. */
export interface RecyclerState {
  getItemCount(): number;
}

/** Puts space around the rows of a {@link RecyclerView}. Also `RecyclerView.ItemDecoration`. */
export class ItemDecoration {
  /** Set `outRect` to the space to leave on each side of `view`. */
  getItemOffsets(_outRect: Rect, _view: View, _parent: RecyclerView, _state: RecyclerState): void {}
}

/** Draws a line after each row. */
export class DividerItemDecoration extends ItemDecoration {
  static readonly HORIZONTAL = 0;
  static readonly VERTICAL = 1;

  /** @param orientation that of the list */
  constructor(_context: Context, orientation: number) {
    super();
    isHorizontal(orientation);
  }
}
