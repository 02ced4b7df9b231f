import type { Context } from '../../content/context';
import type { AttributeSet } from '../../content/res/theme';
import type { TypedArray } from '../../content/res/typed-array';
import type { GravityLayoutProps, LinearLayoutProps } from '../../protocol/view/layouts';
import { MATCH_PARENT, WRAP_CONTENT } from '../../protocol/view/props';
import { readGravity } from '../gravity';
import { ViewGroup } from '../view-group';
import { NODE, type ViewNode } from '../view-node';
import { FrameLayoutParams } from './frame-layout';

/** Layout parameters with a weight and a gravity. Also known as `LinearLayout.LayoutParams`. */
export class LinearLayoutParams extends FrameLayoutParams {
  constructor(
    width: number,
    height: number,
    public weight = 0,
  ) {
    super(width, height);
  }

  /** @internal */
  override read(attributes: TypedArray): this {
    this.weight = attributes.getFloat('layout_weight', this.weight);
    return super.read(attributes);
  }

  /** @internal */
  override toProps(): GravityLayoutProps {
    return this.weight > 0 ? { ...super.toProps(), weight: this.weight } : super.toProps();
  }
}

/** Lines its children up in a row or a column. */
export class LinearLayout extends ViewGroup {
  static readonly HORIZONTAL = 0;
  static readonly VERTICAL = 1;
  static override readonly LayoutParams: typeof LinearLayoutParams = LinearLayoutParams;

  /** @internal */
  declare readonly [NODE]: ViewNode<LinearLayoutProps>;

  constructor(context: Context, attrs: AttributeSet | null = null) {
    super(context, attrs);
    this[NODE].kind = 'linear';
    if (!attrs) return;
    const a = context.obtainStyledAttributes(attrs);
    if (a.getString('orientation') === 'vertical') this.setOrientation(LinearLayout.VERTICAL);
    if (a.hasValue('gravity')) this.setGravity(readGravity(a, 'gravity', 0));
  }

  getOrientation(): number {
    return this[NODE].props.vertical ? LinearLayout.VERTICAL : LinearLayout.HORIZONTAL;
  }

  setOrientation(orientation: number): void {
    this[NODE].set('vertical', orientation === LinearLayout.VERTICAL);
  }

  setGravity(gravity: number): void {
    this[NODE].set('gravity', gravity);
  }

  override generateDefaultLayoutParams(): LinearLayoutParams {
    return new LinearLayoutParams(
      this[NODE].props.vertical ? MATCH_PARENT : WRAP_CONTENT,
      WRAP_CONTENT,
    );
  }
}
