import type { Observable } from 'rxjs';
import { KeyCode } from '../../protocol/display';
import type { WindowInput } from '../../protocol/view/chrome';
import { overrides } from '../../view/arguments';
import { KeyEvent } from '../../view/input/key-event';
import type { MotionEvent } from '../../view/input/motion-event';
import type { ViewRoot } from '../../view/view-root';
import type { LifecycleEvent } from '../activity/lifecycle';
import { WINDOW } from './content-activity';
import { Layer } from './layer';
import { MenuActivity, MENUS } from './menu-activity';
import { hasToolkit } from './toolkit';
import { Window } from './window';

/** @internal What the framework calls on an activity's window side. */
export const ATTACH_WINDOW = Symbol('attachWindow');
/** @internal */
export const PRESS_KEY = Symbol('pressKey');

/** @internal What a window is told of its activity's entry in the manifest. */
export interface WindowAttributes {
  readonly title: string;
  /** Whether it has a `parentActivityName`, and so an Up button. */
  readonly hasParent: boolean;
}

/** The display sends an input only if the activity overrides one of the methods that it reaches. */
const CALLBACKS = {
  interaction: ['onUserInteraction'],
  key: ['dispatchKeyEvent', 'onKeyDown', 'onKeyUp'],
  touch: ['dispatchTouchEvent', 'onTouchEvent'],
} as const satisfies Record<WindowInput, (keyof WindowedActivity)[]>;

/** The part of an {@link Activity} that has to do with the input to its window. */
export abstract class WindowedActivity extends MenuActivity {
  abstract readonly lifecycle$: Observable<LifecycleEvent>;

  #finishesOnTouchOutside: boolean | undefined;
  /** Back's press reached the default `onKeyDown`, so its release means Back. */
  #isTrackingBack = false;

  abstract onBackPressed(): void;

  abstract finish(): void;

  /** Runs before each key or touch is handled, and before `onUserLeaveHint`. */
  onUserInteraction(): void {}

  /** Gets the system's keys, and those of a keyboard that no view uses. Return true to take one. */
  dispatchKeyEvent(event: KeyEvent): boolean {
    const keyCode = event.getKeyCode();
    if (event.getAction() === KeyEvent.ACTION_DOWN) return this.onKeyDown(keyCode, event);
    return this.onKeyUp(keyCode, event);
  }

  /** If an override takes Back and does not call this, `onBackPressed` does not run. */
  onKeyDown(keyCode: number, _event: KeyEvent): boolean {
    return keyCode === KeyCode.BACK && (this.#isTrackingBack = true);
  }

  onKeyUp(keyCode: number, _event: KeyEvent): boolean {
    if (keyCode === KeyCode.MENU && hasToolkit()) this.openOptionsMenu();
    else if (keyCode === KeyCode.BACK && this.#isTrackingBack) this.onBackPressed();
    else return false;
    return true;
  }

  /** Gets the touches that no view uses, and passes them to `onTouchEvent`. */
  dispatchTouchEvent(event: MotionEvent): boolean {
    return this.onTouchEvent(event);
  }

  /** A touch that no view uses. */
  onTouchEvent(_event: MotionEvent): boolean {
    return false;
  }

  /** Whether a tap beside an activity with a dialog theme finishes it. By default it does. */
  setFinishOnTouchOutside(finish: boolean): void {
    this.#finishesOnTouchOutside = finish;
  }

  /** @internal */
  [ATTACH_WINDOW](root: ViewRoot, { title, hasParent }: WindowAttributes): void {
    const window = new Window(this, root, {
      kind: 'activity',
      listens: () =>
        (Object.keys(CALLBACKS) as WindowInput[]).filter((input) =>
          CALLBACKS[input].some((name) => overrides(this, WindowedActivity, name)),
        ),
      dispatchKeyEvent: (event) => this.dispatchKeyEvent(event),
      dispatchTouchEvent: (event) => this.dispatchTouchEvent(event),
      onUserInteraction: () => this.onUserInteraction(),
      onTouchOutside: () => this.#onTouchOutside(),
      onContentChanged: () => this.onContentChanged(),
      onAttached: () => {
        this.onAttachedToWindow();
        if (hasToolkit()) this[MENUS].start();
      },
      onDetached: () => this.onDetachedFromWindow(),
      onFocusChanged: (hasFocus) => this.onWindowFocusChanged(hasFocus),
    });
    window.title = title;
    window.hasParent = hasParent;
    this[WINDOW] = window;
    this.lifecycle$.subscribe((event) => event === 'ON_PAUSE' && window.setActive(false));
  }

  /** @internal A press and release of a key that the system sent. An open menu or dialog gets it. */
  [PRESS_KEY](keyCode: number): void {
    const { root, layer } = this.getWindow();
    const top = Layer.allIn(root).at(-1) ?? layer;
    this.#isTrackingBack = false;
    if (top === layer) this.onUserInteraction();
    top.owner.pressKey(keyCode);
  }

  #onTouchOutside(): void {
    if (!this.getWindow().isFloating()) return;
    const attributes = { 'android:closes': '?android:attr/windowCloseOnTouchOutside' };
    const closes = this.obtainStyledAttributes({ attributes }).getBoolean('closes', true);
    if (this.#finishesOnTouchOutside ?? closes) this.finish();
  }
}
