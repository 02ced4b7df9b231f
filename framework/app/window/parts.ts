import type { Context } from '../../content/context';
import type { PanelProps, TitleProps } from '../../protocol/view/chrome';
import { View } from '../../view/view';
import { ViewGroup } from '../../view/view-group';
import { NODE, type ViewNode } from '../../view/view-node';

/** A part of a dialog. The display knows how each part is laid out. */
export class Panel extends ViewGroup {
  constructor(context: Context, part: PanelProps['part'], children: readonly View[] = []) {
    super(context);
    const node = this[NODE] as ViewNode<PanelProps>;
    node.kind = 'panel';
    node.set('part', part);
    for (const child of children) this.addView(child);
  }
}

/** The heading of an app bar or a dialog. */
export class TitleView extends View {
  declare readonly [NODE]: ViewNode<TitleProps>;

  constructor(context: Context) {
    super(context);
    this[NODE].kind = 'barTitle';
  }
}
