import type { Context } from '../../content/context';
import type { AttributeSet } from '../../content/res/theme';
import type { TypedArray } from '../../content/res/typed-array';
import type { ChildLayout, LinearLayoutProps } from '../../protocol/view/layouts';
import { GravityBits, MATCH_PARENT, WRAP_CONTENT } from '../../protocol/view/props';
import { finite } from '../arguments';
import { readGravity } from '../gravity';
import { checked, type LayoutParams } from '../layout-params';
import { NODE, type ViewNode } from '../view-node';
import { FrameLayoutParams } from './frame-layout';
import { Layout } from './layout';

/** Layout parameters with a weight and a gravity. Also known as `LinearLayout.LayoutParams`. */
export class LinearLayoutParams extends FrameLayoutParams {
  /** Its share of the space that is left over, or lacking. */
  weight: number;

  constructor(width?: number | LayoutParams, height?: number, weight = 0) {
    super(width, height);
    this.weight = width instanceof LinearLayoutParams ? width.weight : weight;
  }

  /** @internal */
  override read(attributes: TypedArray): this {
    this.weight = attributes.getFloat('layout_weight', this.weight);
    return super.read(attributes);
  }

  /** @internal */
  override toProps(): ChildLayout {
    const weight = checked(this.weight, 'weight');
    return weight > 0 ? { ...super.toProps(), weight } : super.toProps();
  }
}

/** Lines its children up in a row or a column. */
export class LinearLayout extends Layout {
  static readonly HORIZONTAL = 0;
  static readonly VERTICAL = 1;
  static override readonly LayoutParams: typeof LinearLayoutParams = LinearLayoutParams;

  /** @internal */
  declare readonly [NODE]: ViewNode<LinearLayoutProps>;

  constructor(context: Context, attrs: AttributeSet | null = null, defStyleAttr = 0) {
    super(context, attrs, defStyleAttr);
    const node = this[NODE];
    node.kind = 'linear';
    if (!attrs) return;
    const a = context.obtainStyledAttributes(attrs);
    if (a.getString('orientation') === 'vertical') node.set('vertical', true);
    if (a.hasValue('gravity')) node.set('gravity', readGravity(a, 'gravity', 0));
    if (a.hasValue('weightSum')) node.set('weightSum', a.getFloat('weightSum', 0));
    if (!a.getBoolean('baselineAligned', true)) node.set('baselineAligned', false);
  }

  getOrientation(): number {
    return this[NODE].props.vertical ? LinearLayout.VERTICAL : LinearLayout.HORIZONTAL;
  }

  setOrientation(orientation: number): void {
    if (orientation !== this.getOrientation())
      this[NODE].set('vertical', orientation === LinearLayout.VERTICAL);
  }

  getGravity(): number {
    return this[NODE].props.gravity ?? GravityBits.start | GravityBits.top;
  }

  /** Where the children go together, and across the line each that has no gravity of its own. */
  setGravity(gravity: number): void {
    this[NODE].set('gravity', gravity | 0);
  }

  setHorizontalGravity(gravity: number): void {
    this.setGravity((this.getGravity() & GravityBits.fill_vertical) | (gravity & ~0xf0));
  }

  setVerticalGravity(gravity: number): void {
    this.setGravity((this.getGravity() & ~0xf0) | (gravity & GravityBits.fill_vertical));
  }

  getWeightSum(): number {
    return this[NODE].props.weightSum ?? -1;
  }

  /** The weight that stands for all the spare space. With 0, the sum of the children's. */
  setWeightSum(sum: number): void {
    this[NODE].set('weightSum', Math.max(0, finite(sum, 'A weight sum')));
  }

  isBaselineAligned(): boolean {
    return this[NODE].props.baselineAligned ?? true;
  }

  /** Whether the text of the children in a row sits on one line. It does, unless told. */
  setBaselineAligned(aligned: boolean): void {
    this[NODE].set('baselineAligned', Boolean(aligned));
  }

  override generateDefaultLayoutParams(): LinearLayoutParams {
    return new LinearLayoutParams(
      this[NODE].props.vertical ? MATCH_PARENT : WRAP_CONTENT,
      WRAP_CONTENT,
    );
  }
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- Java's nested classes, as types
export declare namespace LinearLayout {
  type LayoutParams = LinearLayoutParams;
}
