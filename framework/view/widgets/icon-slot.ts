import type { Context } from '../../content/context';
import type { ColorStateList, Drawable } from '../../content/res/drawable';
import type { TypedArray } from '../../content/res/typed-array';
import type { FieldIcon } from '../../protocol/view/widgets';
import type { OnClickListener } from '../view';
import { themeColor } from './theme-color';

/** @internal What an app has said of the icon at one end of a `TextInputLayout`. */
export class IconSlot {
  drawable: Drawable | null;
  description: string;
  listener: OnClickListener | null = null;
  readonly #tint: ColorStateList | null;

  constructor(context: Context, a: TypedArray, side: 'start' | 'end') {
    this.drawable = a.getDrawable(`${side}IconDrawable`);
    this.description = a.getString(`${side}IconContentDescription`) ?? '';
    this.#tint = a.hasValue(`${side}IconTint`)
      ? a.getColorStateList(`${side}IconTint`)
      : themeColor(context, 'colorOnSurfaceVariant');
  }

  /** @param action what the framework does at a press, if the icon is one of its own */
  toProps(action?: 'reveal' | 'clear'): FieldIcon | null {
    if (!action && !this.drawable) return null;
    return {
      action: action ?? (this.listener ? 'custom' : 'none'),
      picture: this.drawable?.spec ?? null,
      tint: this.#tint?.spec ?? null,
      label: this.description,
    };
  }
}
