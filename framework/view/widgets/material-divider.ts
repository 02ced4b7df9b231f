import type { Context } from '../../content/context';
import type { AttributeSet } from '../../content/res/theme';
import type { DividerProps } from '../../protocol/view/widgets';
import { argb, finite } from '../arguments';
import { View } from '../view';
import { NODE, type ViewNode } from '../view-node';

/** A thin line between groups of content. Its height, if that wraps, is its thickness. */
export class MaterialDivider extends View {
  /** @internal */
  declare readonly [NODE]: ViewNode<DividerProps>;

  constructor(context: Context, attrs: AttributeSet | null = null) {
    super(context, attrs);
    const node = this[NODE];
    const a = context.obtainStyledAttributes(attrs);
    node.kind = 'divider';
    node.set('color', a.getColorStateList('dividerColor')?.spec ?? null);
    node.set('thickness', a.getDimension('dividerThickness', 1));
    node.set('insetStart', a.getDimension('dividerInsetStart', 0));
    node.set('insetEnd', a.getDimension('dividerInsetEnd', 0));
  }

  setDividerColor(color: number): void {
    this[NODE].set('color', argb(color));
  }

  setDividerThickness(thickness: number): void {
    this[NODE].set('thickness', finite(thickness, 'The thickness'));
  }

  setDividerInsetStart(inset: number): void {
    this[NODE].set('insetStart', finite(inset, 'The inset'));
  }

  setDividerInsetEnd(inset: number): void {
    this[NODE].set('insetEnd', finite(inset, 'The inset'));
  }
}
