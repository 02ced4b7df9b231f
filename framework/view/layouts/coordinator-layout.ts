import type { Context } from '../../content/context';
import type { XmlElement } from '../../content/res/resource-table';
import type { AttributeSet } from '../../content/res/theme';
import type { TypedArray } from '../../content/res/typed-array';
import type { ChildLayout } from '../../protocol/view/layouts';
import { simpleTagName } from '../../protocol/view/tags';
import { readGravity } from '../gravity';
import { NODE } from '../view-node';
import { FrameLayout, FrameLayoutParams } from './frame-layout';
import { sendChildIds } from './layout';

/** Layout parameters with an anchor. Also known as `CoordinatorLayout.LayoutParams`. */
export class CoordinatorLayoutParams extends FrameLayoutParams {
  /** The point of the anchor at which it sits. */
  anchorGravity = 0;
  /** @internal */
  behavior: ChildLayout['behavior'] = undefined;
  #anchorId = -1;

  getAnchorId(): number {
    return this.#anchorId;
  }

  /** Places it within the bounds of a sibling, or of the parent if the id is any other view's. */
  setAnchorId(id: number): void {
    this.#anchorId = id | 0;
  }

  /** @internal */
  override read(a: TypedArray): this {
    this.setAnchorId(a.getResourceId('layout_anchor', -1));
    this.anchorGravity = readGravity(a, 'layout_anchorGravity', 0);
    if (/scrolling_?view/i.test(a.getString('layout_behavior') ?? '')) this.behavior = 'scrolling';
    return super.read(a);
  }

  /** @internal */
  override toProps(): ChildLayout {
    const anchor =
      this.#anchorId > 0 ? ([this.#anchorId, this.anchorGravity | 0] as const) : undefined;
    return { ...super.toProps(), behavior: this.behavior, anchor };
  }
}

/** A frame that puts scrolling content below an `AppBarLayout`. The bar does not scroll away. */
export class CoordinatorLayout extends FrameLayout {
  static override readonly LayoutParams: typeof CoordinatorLayoutParams = CoordinatorLayoutParams;

  constructor(context: Context, attrs: AttributeSet | null = null, defStyleAttr = 0) {
    super(context, attrs, defStyleAttr);
    this[NODE].kind = 'coordinator';
    sendChildIds(this);
  }

  override generateLayoutParams(attrs: AttributeSet): CoordinatorLayoutParams {
    const params = super.generateLayoutParams(attrs) as CoordinatorLayoutParams;
    const { tag = '' } = attrs as Partial<XmlElement>;
    if (simpleTagName(tag) === 'AppBarLayout') params.behavior = 'appBar';
    return params;
  }

  override generateDefaultLayoutParams(): CoordinatorLayoutParams {
    return new CoordinatorLayoutParams();
  }
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- Java's nested classes, as types
export declare namespace CoordinatorLayout {
  type LayoutParams = CoordinatorLayoutParams;
}
