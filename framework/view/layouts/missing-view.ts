import type { Context } from '../../content/context';
import type { AttributeSet } from '../../content/res/theme';
import type { MissingViewProps } from '../../protocol/view/layouts';
import { NODE, type ViewNode } from '../view-node';
import { FrameLayout } from './frame-layout';

/** @internal Stands in for a view whose class does not exist. It shows the name, and any children. */
export class MissingView extends FrameLayout {
  declare readonly [NODE]: ViewNode<MissingViewProps>;

  constructor(context: Context, attrs: AttributeSet, className: string) {
    super(context, attrs);
    this[NODE].kind = 'missing';
    this[NODE].set('className', className);
  }
}
