import type { Context } from '../../content/context';
import type { ColorStateList } from '../../content/res/drawable';
import type { AttributeSet } from '../../content/res/theme';
import { Bundle } from '../../os/bundle';
import type { CheckableProps, Edit } from '../../protocol/view/widgets';
import { NOTIFY } from '../base/focusable-view';
import { NODE, type ViewNode } from '../view-node';
import { Button } from './button';

export type OnCheckedChangeListener = (button: CompoundButton, isChecked: boolean) => unknown;

/** @internal What a subclass does about a change, after the app's listener has heard of it. */
export const CHECKED_CHANGED = Symbol('checkedChanged');

/** A button that is on or off. `isChecked()` is always current, with or without a listener. */
export abstract class CompoundButton extends Button {
  /** @internal */
  declare readonly [NODE]: ViewNode<CheckableProps>;
  #isChecked: boolean;
  #seen = 0;
  #listener: OnCheckedChangeListener | null = null;
  #isNotifying = false;

  constructor(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr: number | string = 0,
  ) {
    super(context, attrs, defStyleAttr);
    const node = this[NODE];
    const a = context.obtainStyledAttributes(attrs, null, defStyleAttr);
    node.kind = 'checkbox';
    this.#isChecked = a.getBoolean('checked', false);
    this.#write();
    const tint = a.getColorStateList('buttonTint') ?? a.getColorStateList('trackTint');
    if (tint) node.set('buttonTint', tint.spec);
    node.on('edit', ({ value, count }: Edit<boolean>) => {
      this.#seen = count;
      if (this.isEnabled() && value !== this.#isChecked) this.performClick();
      else if (this.isEnabled()) this.callOnClick();
      // Always answered: the browser may have unchecked a radio button for a write that crossed.
      this.#write();
    });
  }

  isChecked(): boolean {
    return this.#isChecked;
  }

  setChecked(checked: boolean): void {
    if (this.#isChecked === Boolean(checked)) return;
    this.#isChecked = !this.#isChecked;
    this.#write();
    this[NODE].root?.host.onStateChanged();
    // A listener that changes the state back is not told of its own change.
    if (this.#isNotifying) return;
    this.#isNotifying = true;
    try {
      this[NOTIFY](this.#listener?.(this, this.#isChecked));
      this[CHECKED_CHANGED]();
    } finally {
      this.#isNotifying = false;
    }
  }

  toggle(): void {
    this.setChecked(!this.#isChecked);
  }

  override performClick(): boolean {
    this.toggle();
    return super.performClick();
  }

  /** Told of every change, whether the user or the app makes it. */
  setOnCheckedChangeListener(listener: OnCheckedChangeListener | null): void {
    this.#listener = listener;
  }

  setButtonTintList(tint: ColorStateList | null): void {
    this[NODE].set('buttonTint', tint?.spec ?? null);
  }

  protected override onSaveInstanceState(): Bundle | null {
    const state = super.onSaveInstanceState() ?? new Bundle();
    state.putBoolean('checked', this.#isChecked);
    return state;
  }

  protected override onRestoreInstanceState(state: Bundle | null): void {
    super.onRestoreInstanceState(state);
    if (state) this.setChecked(state.getBoolean('checked', this.#isChecked));
  }

  /** @internal */
  [CHECKED_CHANGED](): void {}

  #write(): void {
    this[NODE].set('checked', { value: this.#isChecked, seen: this.#seen });
  }
}

/** A box to tick. */
export class CheckBox extends CompoundButton {}

/** A setting that is on or off, with its text before it. */
export class Switch extends CompoundButton {
  constructor(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr: number | string = 0,
  ) {
    super(context, attrs, defStyleAttr);
    this[NODE].kind = 'switch';
  }
}

/** A button whose text says whether it is on. */
export class ToggleButton extends CompoundButton {
  #textOn: string;
  #textOff: string;

  constructor(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr: number | string = 0,
  ) {
    super(context, attrs, defStyleAttr);
    const a = context.obtainStyledAttributes(attrs, null, defStyleAttr);
    this[NODE].kind = 'toggle';
    this.#textOn = a.getString('textOn') ?? 'ON';
    this.#textOff = a.getString('textOff') ?? 'OFF';
    this.#showState();
  }

  override setChecked(checked: boolean): void {
    super.setChecked(checked);
    this.#showState();
  }

  getTextOn(): string {
    return this.#textOn;
  }

  setTextOn(text: string): void {
    this.#textOn = String(text);
    this.#showState();
  }

  getTextOff(): string {
    return this.#textOff;
  }

  setTextOff(text: string): void {
    this.#textOff = String(text);
    this.#showState();
  }

  #showState(): void {
    this[NODE].set('text', super.isChecked() ? this.#textOn : this.#textOff);
  }
}
