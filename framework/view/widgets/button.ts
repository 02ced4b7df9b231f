import type { Context } from '../../content/context';
import type { ColorStateList, Drawable } from '../../content/res/drawable';
import type { AttributeSet } from '../../content/res/theme';
import type { ButtonProps } from '../../protocol/view/widgets';
import { finite } from '../arguments';
import { NODE, type ViewNode } from '../view-node';
import { TextView } from './text-view';
import { themeColor } from './theme-color';

type Variant = ButtonProps['variant'];

/** What in a style's name picks each look, and the theme's colour for an icon on it. */
const VARIANTS: Record<Variant, { readonly style: RegExp; readonly iconColor: string }> = {
  outlined: { style: /Outlined/i, iconColor: 'colorPrimary' },
  text: { style: /TextButton|Borderless|ButtonBar/i, iconColor: 'colorPrimary' },
  tonal: { style: /Tonal/i, iconColor: 'colorOnSecondaryContainer' },
  elevated: { style: /\.Elevated/i, iconColor: 'colorPrimary' },
  fab: { style: /FloatingActionButton/i, iconColor: 'colorOnPrimaryContainer' },
  filled: { style: /^/, iconColor: 'colorOnPrimary' },
};

/** The look of a subclass that has no `style`. */
const DEFAULT_VARIANT = Symbol('defaultVariant');

/** Something to press. Its `style` picks one of Material's looks; the default is filled. */
export class Button extends TextView {
  /** @internal */
  declare readonly [NODE]: ViewNode<ButtonProps>;

  constructor(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr: number | string = 'materialButtonStyle',
  ) {
    super(context, attrs, defStyleAttr);
    const node = this[NODE];
    node.kind = 'button';
    const a = context.obtainStyledAttributes(attrs, null, defStyleAttr);
    const style = a.baseStyle;
    const named =
      style &&
      (Object.keys(VARIANTS) as Variant[]).find((each) => VARIANTS[each].style.test(style));
    const variant = named && named !== 'filled' ? named : this[DEFAULT_VARIANT]();
    if (variant !== 'filled') node.set('variant', variant);
    node.set('clickable', a.getBoolean('clickable', true));
    if (a.hasValue('cornerRadius')) node.set('cornerRadius', a.getDimension('cornerRadius', 0));
    const stroke = a.getColorStateList('strokeColor');
    if (stroke) node.set('strokeColor', stroke.spec);
    const tint = a.getColorStateList('iconTint');
    if (tint) node.set('compoundTint', tint.spec);
    const icon = a.getDrawable('icon');
    if (icon) this.#showIcon(icon);
  }

  /** A picture before the text, in the text's usual colour unless it is given a tint. */
  setIcon(icon: Drawable | null): void {
    this.#showIcon(icon);
  }

  setIconResource(id: number): void {
    this.setIcon(id ? this.getResources().getDrawable(id, this.getContext().getTheme()) : null);
  }

  setIconTint(tint: ColorStateList | null): void {
    this[NODE].set('compoundTint', tint?.spec ?? null);
  }

  setCornerRadius(radius: number): void {
    this[NODE].set('cornerRadius', finite(radius, 'The corner radius'));
  }

  /** @internal */
  [DEFAULT_VARIANT](): Variant {
    return 'filled';
  }

  #showIcon(icon: Drawable | null): void {
    const node = this[NODE];
    const { variant = 'filled', compoundTint, compoundPadding = 8 } = node.props;
    node.set('compound', [icon?.spec ?? null, null, null, null]);
    node.set('compoundPadding', compoundPadding);
    if (compoundTint === undefined)
      node.set(
        'compoundTint',
        themeColor(this.getContext(), VARIANTS[variant].iconColor)?.spec ?? null,
      );
  }
}

/** A floating action button with text. */
export class ExtendedFloatingActionButton extends Button {
  show(): void {
    this.setVisibility(Button.VISIBLE);
  }

  hide(): void {
    this.setVisibility(Button.GONE);
  }

  /** @internal */
  override [DEFAULT_VARIANT](): Variant {
    return 'fab';
  }
}
