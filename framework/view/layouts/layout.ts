import type { Context } from '../../content/context';
import type { AttributeSet } from '../../content/res/theme';
import type { GroupProps, SiblingLayoutProps } from '../../protocol/view/layouts';
import { ViewGroup } from '../view-group';
import { NODE, type ViewNode } from '../view-node';

/** @internal Keeps the display told of the ids by which a group's children name one another. */
export function sendChildIds(group: ViewGroup): void {
  const node = group[NODE] as ViewNode<SiblingLayoutProps>;
  node.onChildrenSent = () => {
    const ids = node.children.map((_, index) => group.getChildAt(index).getId() | 0);
    if (String(ids) !== String(node.props.childIds)) node.set('childIds', ids);
  };
}

/** What the framework's layouts have in common. */
export abstract class Layout extends ViewGroup {
  constructor(context: Context, attrs: AttributeSet | null = null, defStyleAttr = 0) {
    super(context, attrs, defStyleAttr);
    if (attrs && !context.obtainStyledAttributes(attrs).getBoolean('clipChildren', true))
      this.setClipChildren(false);
  }

  getClipChildren(): boolean {
    return (this[NODE] as ViewNode<GroupProps>).props.clipChildren ?? true;
  }

  /** Whether children are cut off at their edges and this view's. They are, unless told. */
  setClipChildren(clips: boolean): void {
    (this[NODE] as ViewNode<GroupProps>).set('clipChildren', Boolean(clips));
  }

  /** Does nothing: children may always draw over the padding. */
  setClipToPadding(_clips: boolean): void {}
}
