import type { Context } from '../../content/context';
import type { AttributeSet } from '../../content/res/theme';
import { NODE } from '../view-node';
import { ConstraintHelper, UPDATE } from './constraint-helpers';
import { ConstraintLayoutParams } from './constraint-params';
import { Layout, sendChildIds } from './layout';

/** Places each child by tying its edges to those of its siblings, guidelines or the parent. */
export class ConstraintLayout extends Layout {
  static override readonly LayoutParams: typeof ConstraintLayoutParams = ConstraintLayoutParams;

  constructor(context: Context, attrs: AttributeSet | null = null, defStyleAttr = 0) {
    super(context, attrs, defStyleAttr);
    this[NODE].kind = 'constraint';
    sendChildIds(this);
  }

  override generateDefaultLayoutParams(): ConstraintLayoutParams {
    return new ConstraintLayoutParams();
  }

  protected override onFinishInflate(): void {
    super.onFinishInflate();
    // A helper may come before the views that it names.
    for (let index = 0; index < this.getChildCount(); index++) {
      const child = this.getChildAt(index);
      if (child instanceof ConstraintHelper) child[UPDATE]();
    }
  }
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- Java's nested classes, as types
export declare namespace ConstraintLayout {
  type LayoutParams = ConstraintLayoutParams;
}
