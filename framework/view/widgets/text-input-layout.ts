import type { Context } from '../../content/context';
import type { Drawable } from '../../content/res/drawable';
import type { AttributeSet } from '../../content/res/theme';
import { drawableOf, oneOf, textOf } from '../arguments';
import type { LayoutParams } from '../layout-params';
import { LinearLayout } from '../layouts/linear-layout';
import type { OnClickListener, View } from '../view';
import { NODE } from '../view-node';
import { EditText, SET_MASKED } from './edit-text';
import { IconSlot } from './icon-slot';

const END_ICON_MODES = {
  END_ICON_CUSTOM: -1,
  END_ICON_NONE: 0,
  END_ICON_PASSWORD_TOGGLE: 1,
  END_ICON_CLEAR_TEXT: 2,
};
const MODE_OF_WORD = new Map(Object.entries(END_ICON_MODES));

/** The field inside a {@link TextInputLayout}. */
export class TextInputEditText extends EditText {}

/** Gives the field inside it Material's box, a floating label, icons, and a line for help or an error. */
export class TextInputLayout extends LinearLayout {
  static readonly END_ICON_CUSTOM: number = END_ICON_MODES.END_ICON_CUSTOM;
  static readonly END_ICON_NONE: number = END_ICON_MODES.END_ICON_NONE;
  /** A button that shows and hides a password. */
  static readonly END_ICON_PASSWORD_TOGGLE: number = END_ICON_MODES.END_ICON_PASSWORD_TOGGLE;
  /** A button that empties the field. It shows while the field has text and the focus. */
  static readonly END_ICON_CLEAR_TEXT: number = END_ICON_MODES.END_ICON_CLEAR_TEXT;

  readonly #isOutlined: boolean;
  readonly #start: IconSlot;
  readonly #end: IconSlot;
  #endIconMode: number;
  #field: EditText | null = null;
  #hint: string | null;
  #helperText: string | null;
  #error: string | null = null;
  #isCounterEnabled: boolean;
  #counterMaxLength: number;

  constructor(context: Context, attrs: AttributeSet | null = null) {
    super(context, attrs);
    super.setOrientation(LinearLayout.VERTICAL);
    const a = context.obtainStyledAttributes(attrs);
    this.#isOutlined = !/Filled/i.test(a.getString('boxBackgroundMode') ?? a.baseStyle);
    this.#hint = a.getString('hint');
    this.#helperText = a.getString('helperText');
    this.#isCounterEnabled = a.getBoolean('counterEnabled', false);
    this.#counterMaxLength = a.getInt('counterMaxLength', -1);
    this.#start = new IconSlot(context, a, 'start');
    this.#end = new IconSlot(context, a, 'end');
    const hasToggle = a.getBoolean('passwordToggleEnabled', false);
    const word = a.getString('endIconMode') ?? (hasToggle ? 'password_toggle' : 'none');
    this.#endIconMode = MODE_OF_WORD.get(`END_ICON_${word.toUpperCase()}`) ?? 0;
  }

  override addView(child: View, ...rest: unknown[]): void {
    super.addView(child, ...(rest as [LayoutParams?]));
    if (this.#field || !(child instanceof EditText)) return;
    this.#field = child;
    this.#hint ??= child.getHint();
    if (this.#hint === child.getHint()) child.setHint(null);
    child.addTextChangedListener(() => this.#isCounterEnabled && this.#update());
    if (!this.isEnabled()) child.setEnabled(false);
    child[NODE].on('startIcon', () => this.#start.listener?.(this));
    child[NODE].on('endIcon', () => this.#onEndIcon(child));
    this.#update();
    this.#updateIcons();
  }

  getEditText(): EditText | null {
    return this.#field;
  }

  override setEnabled(enabled: boolean): void {
    super.setEnabled(enabled);
    this.#field?.setEnabled(enabled);
  }

  getHint(): string | null {
    return this.#hint;
  }

  setHint(hint: string | number | null): void {
    this.#hint = textOf(this.getContext(), hint) || null;
    this.#update();
  }

  getError(): string | null {
    return this.#error;
  }

  /** Shown in place of the helper text, until it is given null. */
  setError(error: string | null): void {
    this.#error = error?.toString() || null;
    this.#update();
  }

  /** False clears the error. */
  setErrorEnabled(enabled: boolean): void {
    if (!enabled) this.setError(null);
  }

  getHelperText(): string | null {
    return this.#helperText;
  }

  setHelperText(text: string | null): void {
    this.#helperText = text?.toString() || null;
    this.#update();
  }

  setCounterEnabled(enabled: boolean): void {
    this.#isCounterEnabled = enabled;
    this.#update();
  }

  setCounterMaxLength(length: number): void {
    this.#counterMaxLength = length;
    this.#update();
  }

  getEndIconMode(): number {
    return this.#endIconMode;
  }

  /** One of `END_ICON_*`. A change drops the last mode's drawable, description and listener. */
  setEndIconMode(mode: number): void {
    if (mode === this.#endIconMode) return;
    this.#endIconMode = oneOf(mode, END_ICON_MODES, 'mode of the end icon');
    Object.assign(this.#end, { drawable: null, description: '', listener: null });
    this.#field?.[SET_MASKED](null);
    this.#updateIcons();
  }

  /** A number is the id of a drawable, or 0 for none. */
  setStartIconDrawable(icon: Drawable | number | null): void {
    this.#start.drawable = drawableOf(this.getContext(), icon);
    this.#updateIcons();
  }

  /** The icon's accessible name. */
  setStartIconContentDescription(description: string | number | null): void {
    this.#start.description = textOf(this.getContext(), description);
    this.#updateIcons();
  }

  /** Makes the icon a button. The listener is given this layout. */
  setStartIconOnClickListener(listener: OnClickListener | null): void {
    this.#start.listener = listener;
    this.#updateIcons();
  }

  /** A number is the id of a drawable, or 0 for none. */
  setEndIconDrawable(icon: Drawable | number | null): void {
    this.#end.drawable = drawableOf(this.getContext(), icon);
    this.#updateIcons();
  }

  /** The icon's accessible name. */
  setEndIconContentDescription(description: string | number | null): void {
    this.#end.description = textOf(this.getContext(), description);
    this.#updateIcons();
  }

  /** Makes a custom icon a button, or takes the place of what the mode does. The listener is given this layout. */
  setEndIconOnClickListener(listener: OnClickListener | null): void {
    this.#end.listener = listener;
    this.#updateIcons();
  }

  get #endAction(): 'reveal' | 'clear' | undefined {
    if (this.#endIconMode === END_ICON_MODES.END_ICON_PASSWORD_TOGGLE) return 'reveal';
    return this.#endIconMode === END_ICON_MODES.END_ICON_CLEAR_TEXT ? 'clear' : undefined;
  }

  #onEndIcon(field: EditText): unknown {
    if (this.#end.listener) return this.#end.listener(this);
    if (this.#endAction === 'reveal') field[SET_MASKED](!field[NODE].props.type?.password);
    if (this.#endAction === 'clear') field.setText('');
    return undefined;
  }

  #updateIcons(): void {
    const hasEnd = this.#endIconMode !== END_ICON_MODES.END_ICON_NONE;
    this.#field?.[NODE].set('startIcon', this.#start.toProps());
    this.#field?.[NODE].set('endIcon', hasEnd ? this.#end.toProps(this.#endAction) : null);
  }

  #update(): void {
    const limit = this.#counterMaxLength > 0 ? `/${this.#counterMaxLength}` : '';
    this.#field?.[NODE].set('box', {
      outlined: this.#isOutlined,
      label: this.#hint ?? '',
      helper: this.#helperText ?? '',
      error: this.#error ?? '',
      counter: this.#isCounterEnabled ? `${this.#field.length()}${limit}` : '',
    });
  }
}
