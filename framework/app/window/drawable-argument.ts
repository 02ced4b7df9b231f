import type { Context } from '../../content/context';
import type { Drawable } from '../../content/res/drawable';

/** Reads an argument that is either a drawable or the id of one. */
export function drawableOf(context: Context, icon: Drawable | number | null): Drawable | null {
  if (typeof icon !== 'number') return icon ?? null;
  return icon === 0 ? null : context.getDrawable(icon);
}
