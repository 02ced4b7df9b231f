import type { Context } from '../../content/context';
import { ColorStateList, type Drawable } from '../../content/res/drawable';
import type { AttributeSet } from '../../content/res/theme';
import { type ImageProps, SCALE_TYPES } from '../../protocol/view/widgets';
import { argb, oneOf } from '../arguments';
import { View } from '../view';
import { NODE, type ViewNode } from '../view-node';
import { themeColor } from './theme-color';

export type ScaleType = (typeof ImageView.ScaleType)[keyof typeof ImageView.ScaleType];

/** Shows a drawable. With a `contentDescription` it is an image to assistive technology. */
export class ImageView extends View {
  static readonly ScaleType = {
    MATRIX: 'matrix',
    FIT_XY: 'fitXY',
    FIT_START: 'fitStart',
    FIT_CENTER: 'fitCenter',
    FIT_END: 'fitEnd',
    CENTER: 'center',
    CENTER_CROP: 'centerCrop',
    CENTER_INSIDE: 'centerInside',
  } as const;

  /** @internal */
  declare readonly [NODE]: ViewNode<ImageProps>;
  #drawable: Drawable | null;
  #tint: ColorStateList | null;
  #scaleType: ScaleType;

  constructor(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr: number | string = 0,
  ) {
    super(context, attrs, defStyleAttr);
    const a = context.obtainStyledAttributes(attrs, null, defStyleAttr);
    const isFab = this instanceof FloatingActionButton;
    const usual = this instanceof ImageButton && !isFab ? 'center' : 'fitCenter';
    this[NODE].kind = 'image';
    this.#drawable = a.getDrawable('srcCompat') ?? a.getDrawable('src');
    this.#tint = a.getColorStateList('tint');
    if (isFab && !a.hasValue('tint')) this.#tint ??= themeColor(context, 'colorOnPrimaryContainer');
    this.#scaleType = SCALE_TYPES.find((each) => each === a.getString('scaleType')) ?? usual;
    this.#send();
  }

  getDrawable(): Drawable | null {
    return this.#drawable;
  }

  setImageDrawable(drawable: Drawable | null): void {
    this.#drawable = drawable ?? null;
    this.#send();
  }

  /** An id from `R.drawable` or `R.mipmap`, or 0 for none. */
  setImageResource(id: number): void {
    const theme = this.getContext().getTheme();
    this.setImageDrawable(id === 0 ? null : this.getResources().getDrawable(id, theme));
  }

  getScaleType(): ScaleType {
    return this.#scaleType;
  }

  setScaleType(scaleType: ScaleType): void {
    this.#scaleType = oneOf<ScaleType>(scaleType, ImageView.ScaleType, 'ImageView.ScaleType');
    this.#send();
  }

  getImageTintList(): ColorStateList | null {
    return this.#tint;
  }

  /** Paints the picture's shape in one colour. */
  setImageTintList(tint: ColorStateList | null): void {
    this.#tint = tint ?? null;
    this.#send();
  }

  /** The same as a tint of that colour. */
  setColorFilter(color: number): void {
    this.setImageTintList(ColorStateList.valueOf(argb(color)));
  }

  clearColorFilter(): void {
    this.setImageTintList(null);
  }

  /** Does nothing: a side that wraps its content always follows the picture's shape. */
  setAdjustViewBounds(_adjust: boolean): void {}

  #send(): void {
    this.#drawable?.setCallback(() => this.#send());
    const image = {
      picture: this.#drawable?.spec ?? null,
      tint: this.#tint?.spec ?? null,
      scaleType: this.#scaleType,
    };
    if (image.picture || this[NODE].props.image) this[NODE].set('image', image);
  }
}

/** A button that shows a picture. Name it with `contentDescription`. */
export class ImageButton extends ImageView {
  constructor(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr: number | string = 0,
  ) {
    super(context, attrs, defStyleAttr);
    this[NODE].kind = 'imageButton';
    this[NODE].set('clickable', true);
  }
}

/** The raised button for a screen's main action. */
export class FloatingActionButton extends ImageButton {
  constructor(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr: number | string = 0,
  ) {
    super(context, attrs, defStyleAttr);
    const size = context.obtainStyledAttributes(attrs, null, defStyleAttr).getString('fabSize');
    this[NODE].kind = size === 'mini' ? 'miniFab' : 'fab';
  }

  show(): void {
    this.setVisibility(View.VISIBLE);
  }

  hide(): void {
    this.setVisibility(View.GONE);
  }
}
