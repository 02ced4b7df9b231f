import type { TypedArray } from '../../content/res/typed-array';
import type { ChildLayout } from '../../protocol/view/layouts';
import { MATCH_PARENT } from '../../protocol/view/props';
import { readGravity } from '../gravity';
import { type LayoutParams, MarginLayoutParams } from '../layout-params';
import { Layout } from './layout';

/** Layout parameters with a gravity. Also known as `FrameLayout.LayoutParams`. */
export class FrameLayoutParams extends MarginLayoutParams {
  /** Where it goes in the space that it has, or -1 for the default. */
  gravity: number;

  constructor(width?: number | LayoutParams, height?: number, gravity = -1) {
    super(width, height);
    this.gravity = width instanceof FrameLayoutParams ? width.gravity : gravity;
  }

  /** @internal */
  override read(attributes: TypedArray): this {
    this.gravity = readGravity(attributes, 'layout_gravity', this.gravity);
    return super.read(attributes);
  }

  /** @internal */
  override toProps(): ChildLayout {
    return this.gravity >= 0 ? { ...super.toProps(), gravity: this.gravity | 0 } : super.toProps();
  }
}

/** Stacks its children, each placed by its own gravity. */
export class FrameLayout extends Layout {
  static override readonly LayoutParams: typeof FrameLayoutParams = FrameLayoutParams;

  override generateDefaultLayoutParams(): FrameLayoutParams {
    return new FrameLayoutParams(MATCH_PARENT, MATCH_PARENT);
  }
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- Java's nested classes, as types
export declare namespace FrameLayout {
  type LayoutParams = FrameLayoutParams;
}
