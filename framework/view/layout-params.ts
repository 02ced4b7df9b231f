import type { TypedArray } from '../content/res/typed-array';
import { IllegalArgumentException } from '../os/exceptions';
import { type LayoutProps, MATCH_PARENT, WRAP_CONTENT } from '../protocol/view/props';
import { readEdges } from './edges';

/** @internal Refuses in the app, with a stack trace, what the display would refuse at its door. */
export function checked(value: number, field: string): number {
  if (Number.isFinite(value)) return value;
  throw new IllegalArgumentException(
    `LayoutParams.${field} must be a finite number, but is ${String(value)}`,
  );
}

/**
 * What a view asks of its parent. A change to a field takes effect at the view's next
 * `setLayoutParams` or `requestLayout`.
 */
export class LayoutParams {
  static readonly MATCH_PARENT: number = MATCH_PARENT;
  /** The old name of `MATCH_PARENT`. */
  static readonly FILL_PARENT: number = MATCH_PARENT;
  static readonly WRAP_CONTENT: number = WRAP_CONTENT;

  /** A size in pixels, `MATCH_PARENT` or `WRAP_CONTENT`. */
  width: number;
  /** A size in pixels, `MATCH_PARENT` or `WRAP_CONTENT`. */
  height: number;

  /** Takes a width and a height, or other parameters to copy. */
  constructor(width: number | LayoutParams = WRAP_CONTENT, height: number = WRAP_CONTENT) {
    const isCopy = width instanceof LayoutParams;
    this.width = isCopy ? width.width : width;
    this.height = isCopy ? width.height : height;
  }

  /** @internal Takes the `layout_*` attributes of the view's element. */
  read(attributes: TypedArray): this {
    this.width = attributes.getLayoutDimension('layout_width', this.width);
    this.height = attributes.getLayoutDimension('layout_height', this.height);
    return this;
  }

  /** @internal Takes each field that the two kinds have in common. */
  copy(source: LayoutParams): this {
    for (const [key, value] of Object.entries(source))
      if (key in this) Reflect.set(this, key, value);
    return this;
  }

  /** @internal */
  toProps(): LayoutProps {
    return { width: checked(this.width, 'width'), height: checked(this.height, 'height') };
  }
}

/** Layout parameters with margins. */
export class MarginLayoutParams extends LayoutParams {
  leftMargin = 0;
  topMargin = 0;
  rightMargin = 0;
  bottomMargin = 0;

  constructor(width?: number | LayoutParams, height?: number) {
    super(width, height);
    if (width instanceof MarginLayoutParams)
      this.setMargins(width.leftMargin, width.topMargin, width.rightMargin, width.bottomMargin);
  }

  setMargins(left: number, top: number, right: number, bottom: number): void {
    this.leftMargin = left;
    this.topMargin = top;
    this.rightMargin = right;
    this.bottomMargin = bottom;
  }

  /** Layouts run left to right, so the start is the left. */
  getMarginStart(): number {
    return this.leftMargin;
  }

  setMarginStart(start: number): void {
    this.leftMargin = start;
  }

  getMarginEnd(): number {
    return this.rightMargin;
  }

  setMarginEnd(end: number): void {
    this.rightMargin = end;
  }

  /** @internal */
  override read(attributes: TypedArray): this {
    const margins = readEdges(attributes, 'layout_margin');
    if (margins) this.setMargins(...margins);
    return super.read(attributes);
  }

  /** @internal */
  override toProps(): LayoutProps {
    const { leftMargin, topMargin, rightMargin, bottomMargin } = this;
    const props = super.toProps();
    if (leftMargin === 0 && topMargin === 0 && rightMargin === 0 && bottomMargin === 0)
      return props;
    return {
      ...props,
      margins: [
        checked(leftMargin, 'leftMargin'),
        checked(topMargin, 'topMargin'),
        checked(rightMargin, 'rightMargin'),
        checked(bottomMargin, 'bottomMargin'),
      ],
    };
  }
}
