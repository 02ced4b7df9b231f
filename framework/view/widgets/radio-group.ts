import type { Context } from '../../content/context';
import type { AttributeSet } from '../../content/res/theme';
import { NOTIFY } from '../base/focusable-view';
import type { LayoutParams } from '../layout-params';
import { LinearLayout } from '../layouts/linear-layout';
import { View } from '../view';
import { NODE } from '../view-node';
import { CHECKED_CHANGED, CompoundButton } from './compound-button';

/** The id is `View.NO_ID` once the choice has been cleared. */
export type OnRadioCheckedChangeListener = (group: RadioGroup, checkedId: number) => unknown;

const BUTTON_CHANGED = Symbol('buttonChanged');

/** One of a set of choices. A tap checks it, and never unchecks it. */
export class RadioButton extends CompoundButton {
  constructor(context: Context, attrs: AttributeSet | null = null, defStyleAttr = 0) {
    super(context, attrs, defStyleAttr);
    this[NODE].kind = 'radio';
  }

  override toggle(): void {
    this.setChecked(true);
  }

  /** @internal */
  override [CHECKED_CHANGED](): void {
    const parent = this.getParent();
    if (parent instanceof RadioGroup) parent[BUTTON_CHANGED](this);
  }
}

/** Keeps at most one of the radio buttons that are its direct children checked. */
export class RadioGroup extends LinearLayout {
  readonly #initialId: number;
  #checked: RadioButton | null = null;
  #listener: OnRadioCheckedChangeListener | null = null;

  constructor(context: Context, attrs: AttributeSet | null = null) {
    super(context, attrs);
    const a = context.obtainStyledAttributes(attrs);
    if (!a.hasValue('orientation')) super.setOrientation(LinearLayout.VERTICAL);
    this[NODE].set('groupRole', 'radiogroup');
    this.#initialId = a.getResourceId('checkedButton', View.NO_ID);
  }

  /** A radio button that has no id is given one. */
  override addView(child: View, ...rest: unknown[]): void {
    super.addView(child, ...(rest as [LayoutParams?]));
    if (!(child instanceof RadioButton)) return;
    if (child.getId() === View.NO_ID) child.setId(View.generateViewId());
    child[NODE].set('grouped', true);
    if (child.isChecked()) this[BUTTON_CHANGED](child);
  }

  /** `View.NO_ID` if none is checked. */
  getCheckedRadioButtonId(): number {
    return this.#checked?.getParent() === this ? this.#checked.getId() : View.NO_ID;
  }

  check(id: number): void {
    const button = this.findViewById(id);
    if (button instanceof RadioButton) button.setChecked(true);
    else this.#checked?.setChecked(false);
  }

  clearCheck(): void {
    this.check(View.NO_ID);
  }

  setOnCheckedChangeListener(listener: OnRadioCheckedChangeListener | null): void {
    this.#listener = listener;
  }

  protected override onFinishInflate(): void {
    super.onFinishInflate();
    if (this.#initialId !== View.NO_ID) this.check(this.#initialId);
  }

  /** @internal */
  [BUTTON_CHANGED](button: RadioButton): void {
    const previous = this.#checked;
    if (button.isChecked() === (button === previous)) return;
    this.#checked = button.isChecked() ? button : null;
    if (previous?.getParent() === this) previous.setChecked(false);
    this[NOTIFY](this.#listener?.(this, this.getCheckedRadioButtonId()));
  }
}
