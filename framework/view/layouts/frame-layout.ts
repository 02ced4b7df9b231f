import type { Context } from '../../content/context';
import type { AttributeSet } from '../../content/res/theme';
import type { TypedArray } from '../../content/res/typed-array';
import type { GravityLayoutProps } from '../../protocol/view/layouts';
import { MATCH_PARENT } from '../../protocol/view/props';
import { readGravity } from '../gravity';
import { MarginLayoutParams } from '../layout-params';
import { ViewGroup } from '../view-group';
import { NODE } from '../view-node';

/** Layout parameters with a gravity. Also known as `FrameLayout.LayoutParams`. */
export class FrameLayoutParams extends MarginLayoutParams {
  constructor(
    width: number,
    height: number,
    public gravity = -1,
  ) {
    super(width, height);
  }

  /** @internal */
  override read(attributes: TypedArray): this {
    this.gravity = readGravity(attributes, 'layout_gravity', this.gravity);
    return super.read(attributes);
  }

  /** @internal */
  override toProps(): GravityLayoutProps {
    return this.gravity < 0 ? super.toProps() : { ...super.toProps(), gravity: this.gravity };
  }
}

/** Stacks its children, each placed by its own gravity. */
export class FrameLayout extends ViewGroup {
  static override readonly LayoutParams: typeof FrameLayoutParams = FrameLayoutParams;

  constructor(context: Context, attrs: AttributeSet | null = null) {
    super(context, attrs);
    this[NODE].kind = 'frame';
  }

  override generateDefaultLayoutParams(): FrameLayoutParams {
    return new FrameLayoutParams(MATCH_PARENT, MATCH_PARENT);
  }
}
