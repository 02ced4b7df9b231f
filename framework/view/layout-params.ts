import type { TypedArray } from '../content/res/typed-array';
import { type LayoutProps, MATCH_PARENT, WRAP_CONTENT } from '../protocol/view/props';
import { readEdges } from './edges';

/** What a view asks of its parent. Changes take effect at the next `setLayoutParams`. */
export class LayoutParams {
  static readonly MATCH_PARENT: number = MATCH_PARENT;
  static readonly WRAP_CONTENT: number = WRAP_CONTENT;

  /** Each is a size in pixels, `MATCH_PARENT` or `WRAP_CONTENT`. */
  constructor(
    public width: number,
    public height: number,
  ) {}

  /** @internal Takes the `layout_*` attributes of the view's element. */
  read(attributes: TypedArray): this {
    this.width = attributes.getLayoutDimension('layout_width', this.width);
    this.height = attributes.getLayoutDimension('layout_height', this.height);
    return this;
  }

  /** @internal */
  toProps(): LayoutProps {
    return { width: this.width, height: this.height };
  }
}

/** Layout parameters with margins. */
export class MarginLayoutParams extends LayoutParams {
  leftMargin = 0;
  topMargin = 0;
  rightMargin = 0;
  bottomMargin = 0;

  setMargins(left: number, top: number, right: number, bottom: number): void {
    this.leftMargin = left;
    this.topMargin = top;
    this.rightMargin = right;
    this.bottomMargin = bottom;
  }

  /** @internal */
  override read(attributes: TypedArray): this {
    const margins = readEdges(attributes, 'layout_margin');
    if (margins) this.setMargins(...margins);
    return super.read(attributes);
  }

  /** @internal */
  override toProps(): LayoutProps {
    const margins = [this.leftMargin, this.topMargin, this.rightMargin, this.bottomMargin] as const;
    return margins.some(Boolean) ? { ...super.toProps(), margins } : super.toProps();
  }
}
