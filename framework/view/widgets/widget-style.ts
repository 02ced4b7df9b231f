import type { Context } from '../../content/context';
import type { ColorStateList } from '../../content/res/drawable';
import type { AttributeSet } from '../../content/res/theme';

const MAX_STYLE_DEPTH = 50;

/** @internal The name of the framework's style that an element's `style` is, or descends from. */
export function baseStyleOf(context: Context, attrs: AttributeSet | null): string {
  let reference = attrs?.attributes['style'] ?? '';
  for (let depth = 0; reference && depth < MAX_STYLE_DEPTH; depth++) {
    if (/[/:](Widget|Base\.Widget)\./.test(reference)) break;
    const style = context.getResources().lookUp(reference);
    if (style?.kind !== 'style') break;
    reference = style.parent ?? '';
  }
  return reference;
}

/** @internal A colour of the theme, such as `colorOnPrimary`. */
export function themeColor(context: Context, name: string): ColorStateList | null {
  const attributes = { color: `?attr/${name}` };
  return context.obtainStyledAttributes({ attributes }).getColorStateList('color');
}
