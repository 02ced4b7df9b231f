import type { Context } from '../../content/context';
import type { AttributeSet } from '../../content/res/theme';
import type { TextProps } from '../../protocol/view/props';
import { readGravity } from '../gravity';
import { View } from '../view';
import { NODE, type ViewNode } from '../view-node';

/** Shows text. */
export class TextView extends View {
  /** @internal */
  declare readonly [NODE]: ViewNode<TextProps>;

  constructor(context: Context, attrs: AttributeSet | null = null) {
    super(context, attrs);
    const node = this[NODE];
    node.kind = 'text';
    if (!attrs) return;
    const a = context.obtainStyledAttributes(attrs);
    if (a.hasValue('text')) node.set('text', a.getString('text') ?? '');
    if (a.hasValue('textSize')) node.set('textSize', a.getDimension('textSize', 14));
    if (a.hasValue('textColor')) node.set('textColor', a.getColor('textColor', 0));
    if (a.hasValue('gravity')) node.set('gravity', readGravity(a, 'gravity', 0));
  }

  getText(): string {
    return this[NODE].props.text ?? '';
  }

  /** A number is the id of a string resource. */
  setText(text: string | number | null): void {
    this[NODE].set(
      'text',
      typeof text === 'number' ? this.getContext().getString(text) : String(text ?? ''),
    );
  }

  /** In sp. */
  setTextSize(size: number): void {
    this[NODE].set('textSize', size * this.getResources().configuration.fontScale);
  }

  setTextColor(color: number): void {
    this[NODE].set('textColor', color);
  }

  setGravity(gravity: number): void {
    this[NODE].set('gravity', gravity);
  }
}
