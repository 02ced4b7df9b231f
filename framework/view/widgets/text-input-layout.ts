import type { Context } from '../../content/context';
import type { AttributeSet } from '../../content/res/theme';
import { textOf } from '../arguments';
import type { LayoutParams } from '../layout-params';
import { LinearLayout } from '../layouts/linear-layout';
import type { View } from '../view';
import { NODE } from '../view-node';
import { EditText } from './edit-text';

/** The field inside a {@link TextInputLayout}. */
export class TextInputEditText extends EditText {}

/** Gives the field inside it Material's box, a floating label, and a line for help or an error. */
export class TextInputLayout extends LinearLayout {
  readonly #isOutlined: boolean;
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
  }

  override addView(child: View, ...rest: unknown[]): void {
    super.addView(child, ...(rest as [LayoutParams?]));
    if (this.#field || !(child instanceof EditText)) return;
    this.#field = child;
    this.#hint ??= child.getHint();
    if (this.#hint === child.getHint()) child.setHint(null);
    child.addTextChangedListener(() => this.#isCounterEnabled && this.#update());
    if (!this.isEnabled()) child.setEnabled(false);
    this.#update();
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
