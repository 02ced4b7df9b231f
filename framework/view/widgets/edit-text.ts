import type { Context } from '../../content/context';
import type { AttributeSet } from '../../content/res/theme';
import type { EditTextProps } from '../../protocol/view/props';
import { NODE, type ViewNode } from '../view-node';
import { TextView } from './text-view';

/** A field to type in. */
export class EditText extends TextView {
  /** @internal */
  declare readonly [NODE]: ViewNode<EditTextProps>;

  constructor(context: Context, attrs: AttributeSet | null = null) {
    super(context, attrs);
    const node = this[NODE];
    node.kind = 'edit';
    node.on('input', (text: string) => (node.props.text = text));
    const hint = context.obtainStyledAttributes(attrs).getString('hint');
    if (hint !== null) this.setHint(hint);
  }

  setHint(hint: string): void {
    this[NODE].set('hint', hint);
  }
}
