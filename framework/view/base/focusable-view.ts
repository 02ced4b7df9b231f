import type { TypedArray } from '../../content/res/typed-array';
import type { View } from '../view';
import { NODE } from '../view-node';
import { MeasuredView } from './measured-view';
import { READ } from './styled-view';
import { walk } from './tree-view';

export type OnFocusChangeListener = (view: View, hasFocus: boolean) => unknown;

/** @internal The view has the focus now, and no other in its tree has. */
export const TAKE_FOCUS = Symbol('takeFocus');
/** @internal Takes what a listener returned. If that is a promise that rejects, the app crashes. */
export const NOTIFY = Symbol('notify');

/** The kinds that the browser can focus unless they are told otherwise. */
const CONTROLS = /^(edit|button|imageButton|fab|miniFab|checkbox|radio|switch|toggle|seek)$/;

let lastRequest = 0;

/** The part of a {@link View} that takes the keyboard's focus. */
export abstract class FocusableView extends MeasuredView {
  #isFocused = false;
  #onFocusChange: OnFocusChangeListener | null = null;

  /** @internal */
  override [READ](a: TypedArray): void {
    super[READ](a);
    const focusable = a.getString('focusable');
    if (a.getBoolean('focusableInTouchMode', false)) this[NODE].set('focusable', 'touch');
    else if (focusable === 'true') this[NODE].set('focusable', 'keyboard');
    else if (focusable === 'false') this[NODE].set('focusable', 'no');
  }

  isFocusable(): boolean {
    const { kind, props } = this[NODE];
    if (props.focusable) return props.focusable !== 'no';
    return props.clickable === true || CONTROLS.test(kind);
  }

  setFocusable(focusable: boolean): void {
    if (!focusable) this.clearFocus();
    if (!focusable || this[NODE].props.focusable !== 'touch')
      this[NODE].set('focusable', focusable ? 'keyboard' : 'no');
  }

  /** Whether a tap gives it the focus, as it does a text field. */
  setFocusableInTouchMode(focusable: boolean): void {
    if (focusable || this[NODE].props.focusable === 'touch')
      this[NODE].set('focusable', focusable ? 'touch' : 'keyboard');
  }

  isFocused(): boolean {
    return this.#isFocused;
  }

  /** Whether it or a view inside it has the focus. */
  hasFocus(): boolean {
    return this.findFocus() !== null;
  }

  findFocus(): View | null {
    for (const view of walk(this as unknown as View)) if (view.#isFocused) return view;
    return null;
  }

  /** Focuses this view, or else the first inside it that can be. False if none can. */
  requestFocus(): boolean {
    for (const view of walk(this as unknown as View)) {
      if (!view.isFocusable() || !view.isEnabled()) continue;
      if (view.getVisibility() !== MeasuredView.VISIBLE) continue;
      view[NODE].set('focus', ++lastRequest);
      view[TAKE_FOCUS]();
      return true;
    }
    return false;
  }

  clearFocus(): void {
    const view = this.findFocus();
    if (!view) return;
    view[NODE].set('focus', -++lastRequest);
    view.#setFocused(false);
  }

  setOnFocusChangeListener(listener: OnFocusChangeListener | null): void {
    this.#onFocusChange = listener;
  }

  /** An override must call this, which calls the listener. */
  protected onFocusChanged(gainFocus: boolean, _direction = 0, _previous: unknown = null): void {
    this[NOTIFY](this.#onFocusChange?.(this as unknown as View, gainFocus));
  }

  /** @internal */
  [TAKE_FOCUS](): void {
    if (this.#isFocused) return;
    for (const view of [...walk(this.getRootView())]) {
      if (!view.#isFocused) continue;
      // Or it would ask again, were it to leave the window and come back.
      view[NODE].set('focus', 0);
      view.#setFocused(false);
    }
    this.#setFocused(true);
  }

  /** @internal */
  [NOTIFY](result: unknown): void {
    if (result instanceof Promise) this[NODE].root?.host.looper.guard(() => result);
  }

  #setFocused(focused: boolean): void {
    this.#isFocused = focused;
    this[NODE].root?.host.onStateChanged();
    this.onFocusChanged(focused);
  }
}
