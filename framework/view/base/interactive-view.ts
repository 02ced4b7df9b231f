import type { Context } from '../../content/context';
import { ContextWrapper } from '../../content/context-wrapper';
import type { TypedArray } from '../../content/res/typed-array';
import { IllegalStateException } from '../../os/exceptions';
import type { ClickDetail, KeyDetail, TouchDetail } from '../../protocol/view/props';
import { KeyEvent } from '../input/key-event';
import { MotionEvent } from '../input/motion-event';
import type { View } from '../view';
import { HANDLE_EVENT, NODE } from '../view-node';
import type { ViewRoot } from '../view-root';
import { FocusableView, NOTIFY, TAKE_FOCUS } from './focusable-view';
import { ATTACH, BOUNDS } from './measured-view';
import { READ } from './styled-view';
import { PARENT } from './tree-view';

export type OnClickListener = (view: View) => unknown;
/** Return true if the press is dealt with, and no click should follow it. */
export type OnLongClickListener = (view: View) => boolean | void;
/** Return true to keep the event from the view. Only one that takes `ACTION_DOWN` gets the rest. */
export type OnTouchListener = (view: View, event: MotionEvent) => boolean | void;
/** Return true to keep the key from the view, its parents and the activity. */
export type OnKeyListener = (view: View, keyCode: number, event: KeyEvent) => boolean | void;

/** @internal Whether the last key that came to this view was taken by the view itself. */
export const TOOK_KEY = Symbol('tookKey');

/** The gesture under way in each window, and the view that took its first event. */
const touchTargets = new WeakMap<ViewRoot, { gesture: number; node: number }>();

/** The part of a {@link View} that takes clicks, touches and keys. */
export abstract class InteractiveView extends FocusableView {
  /** @internal */
  [TOOK_KEY] = false;
  #onClick: OnClickListener | null = null;
  #onLongClick: OnLongClickListener | null = null;
  #onTouch: OnTouchListener | null = null;
  #onKey: OnKeyListener | null = null;
  #tookLongClick = false;
  /** Whether the last touch got as far as this class's own `onTouchEvent`. */
  #wasTapped = false;

  /** @internal */
  [HANDLE_EVENT](type: string, detail: never): unknown {
    if (type === 'click') return this.#clicked(detail);
    return type === 'focus' ? this[TAKE_FOCUS]() : undefined;
  }

  /** @internal */
  override [READ](a: TypedArray): void {
    super[READ](a);
    const method = a.getString('onClick');
    if (method) this.#onClick = (view) => callOnClickMethod(view, method);
    if (method || a.getBoolean('clickable', false)) this[NODE].set('clickable', true);
  }

  /** @internal Touches and keys cross the port only for a view that has a use for them. */
  override [ATTACH](root: ViewRoot, attached: boolean): void {
    super[ATTACH](root, attached);
    if (!attached) return;
    // By name rather than in a loop, which is several times faster, and runs for every view.
    const own = InteractiveView.prototype;
    if (
      this.onTouchEvent !== own.onTouchEvent ||
      this.dispatchTouchEvent !== own.dispatchTouchEvent
    )
      this.#wantTouches();
    if (
      this.onKeyDown !== own.onKeyDown ||
      this.onKeyUp !== own.onKeyUp ||
      this.dispatchKeyEvent !== own.dispatchKeyEvent
    )
      this.#wantKeys();
  }

  isClickable(): boolean {
    return this[NODE].props.clickable ?? false;
  }

  /** A clickable view is a button to the keyboard and to assistive technology. */
  setClickable(clickable: boolean): void {
    this[NODE].set('clickable', Boolean(clickable));
  }

  setOnClickListener(listener: OnClickListener | null): void {
    this.#onClick = listener ?? null;
    this[NODE].set('clickable', true);
  }

  hasOnClickListeners(): boolean {
    return this.#onClick !== null;
  }

  /** Does all that a click does. False if there is no listener. */
  performClick(): boolean {
    return this.callOnClick();
  }

  /** Calls the click listener and nothing else. False if there is none. */
  callOnClick(): boolean {
    const listener = this.#onClick;
    this[NOTIFY](listener?.(this as unknown as View));
    return listener !== null;
  }

  isLongClickable(): boolean {
    return this[NODE].props.longClickable ?? false;
  }

  setLongClickable(longClickable: boolean): void {
    this[NODE].set('longClickable', Boolean(longClickable));
    this[NODE].on('longClick', () => {
      this.#tookLongClick = this.isEnabled() && this.performLongClick();
    });
  }

  /** A right click and the keyboard's menu key are long clicks too. */
  setOnLongClickListener(listener: OnLongClickListener | null): void {
    this.#onLongClick = listener;
    this.setLongClickable(true);
  }

  performLongClick(): boolean {
    return Boolean(this.#onLongClick?.(this as unknown as View));
  }

  setOnTouchListener(listener: OnTouchListener | null): void {
    this.#onTouch = listener;
    if (listener) this.#wantTouches();
  }

  /** Offers a touch to the listener, then to `onTouchEvent`. */
  dispatchTouchEvent(event: MotionEvent): boolean {
    if (this.isEnabled() && this.#onTouch?.(this as unknown as View, event)) return true;
    return this.onTouchEvent(event);
  }

  /** Override it and return true to take a gesture. One that is not taken goes to the parent. */
  onTouchEvent(event: MotionEvent): boolean {
    if (event.getActionMasked() === MotionEvent.ACTION_UP) this.#wasTapped = true;
    return this.isClickable() || this.isLongClickable();
  }

  setOnKeyListener(listener: OnKeyListener | null): void {
    this.#onKey = listener;
    if (listener) this.#wantKeys();
  }

  /** Offers a key to the listener, then to `onKeyDown` or `onKeyUp`. */
  dispatchKeyEvent(event: KeyEvent): boolean {
    const code = event.getKeyCode();
    if (this.isEnabled() && this.#onKey?.(this as unknown as View, code, event)) return true;
    const isDown = event.getAction() === KeyEvent.ACTION_DOWN;
    return isDown ? this.onKeyDown(code, event) : this.onKeyUp(code, event);
  }

  /** Runs while this view or one in it has the focus. Return true to keep the key from parents. */
  onKeyDown(_keyCode: number, _event: KeyEvent): boolean {
    return false;
  }

  onKeyUp(_keyCode: number, _event: KeyEvent): boolean {
    return false;
  }

  #clicked({ cause, bounds }: ClickDetail): void {
    const { wantsTouches } = this[NODE].props;
    this[BOUNDS] = bounds;
    if (!this.isEnabled() || !this.isClickable()) return;
    if (cause === 'longPress' && this.#tookLongClick) return;
    if (cause !== 'key' && wantsTouches && !this.#wasTapped) return;
    this.performClick();
  }

  #wantTouches(): void {
    this[NODE].set('wantsTouches', true);
    this[NODE].on('touch', (detail: TouchDetail) => this.#touched(detail));
  }

  /** Every listening view under the finger hears, innermost first. The first to take it keeps it. */
  #touched(detail: TouchDetail): void {
    const { root, id } = this[NODE];
    if (!root) return;
    const { gesture, action } = detail;
    const isDown = action === MotionEvent.ACTION_DOWN;
    const target = touchTargets.get(root);
    // The top of the tree stands for the activity, which gets all that no view took.
    const isMine = target?.gesture === gesture ? target.node === id : isDown || !this[PARENT];
    if (isDown) this.#wasTapped = false;
    if (isMine && this.dispatchTouchEvent(new MotionEvent(detail)) && isDown)
      touchTargets.set(root, { gesture, node: id });
  }

  #wantKeys(): void {
    this[NODE].set('wantsKeys', true);
    this[NODE].on('key', (detail: KeyDetail) => {
      const event = KeyEvent.from(detail);
      this[TOOK_KEY] = this.dispatchKeyEvent(event);
      let view: View | null = this[TOOK_KEY] ? null : this[PARENT];
      while (view && !view.dispatchKeyEvent(event)) view = view[PARENT];
    });
  }
}

/** `android:onClick` names a method of the activity, which may be behind wrappers. */
function callOnClickMethod(view: View, name: string): unknown {
  let context: Context | null = view.getContext();
  while (context) {
    const method: unknown = Reflect.get(context, name);
    if (typeof method === 'function') return method.call(context, view);
    context = context instanceof ContextWrapper ? context.getBaseContext() : null;
  }
  const id = view[NODE].props.testId;
  throw new IllegalStateException(
    `Could not find method ${name}(View) for the android:onClick of ${id ? `the view "${id}"` : 'a view'}; add it to ${view.getContext().constructor.name}`,
  );
}
