import type { Context } from '../../content/context';
import type { AttributeSet } from '../../content/res/theme';
import type { CardViewProps } from '../../protocol/view/layouts';
import { argb, finite } from '../arguments';
import { readEdges } from '../edges';
import { NODE, type ViewNode } from '../view-node';
import { FrameLayout } from './frame-layout';

/** A frame with round corners and a shadow. */
export class CardView extends FrameLayout {
  /** @internal */
  declare readonly [NODE]: ViewNode<CardViewProps>;

  constructor(context: Context, attrs: AttributeSet | null = null, defStyleAttr = 0) {
    super(context, attrs, defStyleAttr);
    this[NODE].kind = 'card';
    if (!attrs) return;
    const a = context.obtainStyledAttributes(attrs);
    const padding = readEdges(a, 'contentPadding');
    if (padding) this.setContentPadding(...padding);
    if (a.hasValue('cardCornerRadius')) this.setRadius(a.getDimension('cardCornerRadius', 0));
    if (a.hasValue('cardElevation')) this.setCardElevation(a.getDimension('cardElevation', 0));
    if (a.hasValue('strokeWidth')) this.setStrokeWidth(a.getDimension('strokeWidth', 0));
    if (a.hasValue('strokeColor')) this.setStrokeColor(a.getColor('strokeColor', 0));
    if (a.hasValue('cardBackgroundColor'))
      this.setCardBackgroundColor(a.getColor('cardBackgroundColor', 0));
  }

  getRadius(): number {
    return this[NODE].props.radius ?? 12;
  }

  setRadius(radius: number): void {
    this[NODE].set('radius', finite(radius, 'A radius'));
  }

  getCardElevation(): number {
    return this[NODE].props.cardElevation ?? 1;
  }

  setCardElevation(elevation: number): void {
    this[NODE].set('cardElevation', finite(elevation, 'An elevation'));
  }

  setCardBackgroundColor(color: number): void {
    this[NODE].set('cardColor', argb(color));
  }

  setStrokeWidth(width: number): void {
    this[NODE].set('strokeWidth', finite(width, 'A stroke width'));
  }

  setStrokeColor(color: number): void {
    this[NODE].set('strokeColor', argb(color));
  }

  setContentPadding(left: number, top: number, right: number, bottom: number): void {
    this.setPadding(left, top, right, bottom);
  }
}
