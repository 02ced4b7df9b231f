import type { Context } from '../../content/context';
import type { ColorStateList } from '../../content/res/drawable';

/** @internal A colour of the theme, such as `colorOnPrimary`. */
export function themeColor(context: Context, name: string): ColorStateList | null {
  const attributes = { color: `?attr/${name}` };
  return context.obtainStyledAttributes({ attributes }).getColorStateList('color');
}
