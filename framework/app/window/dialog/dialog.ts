import type { Context } from '../../../content/context';
import { ContextWrapper } from '../../../content/context-wrapper';
import type { Bundle } from '../../../os/bundle';
import { RuntimeException } from '../../../os/exceptions';
import { Handler } from '../../../os/handler';
import { Log } from '../../../os/log';
import { KeyCode } from '../../../protocol/display';
import { KeyEvent } from '../../../view/input/key-event';
import type { LayoutInflater } from '../../../view/layout-inflater';
import type { LayoutParams } from '../../../view/layout-params';
import type { View } from '../../../view/view';
import { ContentActivity } from '../content-activity';
import { textOf } from '../../../view/arguments';
import { Window } from '../window';
import { DialogInterface, type DialogListener } from './dialog-interface';

/** A dialog was made with a context that has no window to show it in. */
export class BadTokenException extends RuntimeException {
  override name = 'WindowManager$BadTokenException';
}

/** Return true to take the key. */
export type DialogKeyListener = (
  dialog: DialogInterface,
  keyCode: number,
  event: KeyEvent,
) => unknown;

/** @internal Whether a screen reader should take it for an alert. */
export const ROLE = Symbol('role');

/** @internal */
export function activityWindowOf(context: Context): Window {
  if (context instanceof ContentActivity) return context.getWindow();
  if (context instanceof ContextWrapper) return activityWindowOf(context.getBaseContext());
  throw new BadTokenException(
    "Unable to add window -- token null is not valid. Make a dialog with an activity, not the application's context.",
  );
}

/** A card above an activity, which takes all the input until it is closed. The activity stays resumed. */
export class Dialog implements DialogInterface {
  static readonly BUTTON_POSITIVE: number = DialogInterface.BUTTON_POSITIVE;
  static readonly BUTTON_NEGATIVE: number = DialogInterface.BUTTON_NEGATIVE;
  static readonly BUTTON_NEUTRAL: number = DialogInterface.BUTTON_NEUTRAL;

  readonly #host: Window;
  readonly #window: Window;
  readonly #listeners: Partial<Record<'show' | 'cancel' | 'dismiss', DialogListener | null>> = {};
  #onKey: DialogKeyListener | null = null;
  #isCreated = false;
  #isStarted = false;
  #isCancelable = true;
  #cancelsOnTouchOutside = true;
  #isTrackingBack = false;

  /** @param _themeId is ignored: a dialog takes its activity's colours */
  constructor(context: Context, _themeId = 0) {
    this.#host = activityWindowOf(context);
    this.#window = new Window(context, this.#host.root, {
      kind: this[ROLE],
      listens: () => (this.#onKey ? ['key'] : []),
      dispatchKeyEvent: (event) => this.dispatchKeyEvent(event),
      onTouchOutside: () => this.#isCancelable && this.#cancelsOnTouchOutside && this.cancel(),
      onOrphaned: () => {
        Log.e(
          'WindowManager',
          `WindowLeaked: ${context.constructor.name} was destroyed with a dialog showing; dismiss it in onStop() or onDestroy()`,
        );
        this.#isStarted = false;
      },
    });
  }

  /** @internal */
  get [ROLE](): 'dialog' | 'alertdialog' {
    return 'dialog';
  }

  /** Runs once, before the first `show`. A subclass sets its content here. */
  protected onCreate(_savedInstanceState: Bundle | null): void {}

  protected onStart(): void {}

  protected onStop(): void {}

  getContext(): Context {
    return this.#window.getContext();
  }

  getWindow(): Window {
    return this.#window;
  }

  getLayoutInflater(): LayoutInflater {
    return this.#window.getLayoutInflater();
  }

  requestWindowFeature(featureId: number): boolean {
    return this.#window.requestFeature(featureId);
  }

  setContentView(content: number | View, params?: LayoutParams): void {
    this.#window.setContentView(content, params);
  }

  findViewById<T extends View = View>(id: number): T {
    return this.#window.findViewById<T>(id);
  }

  /** A number is the id of a string resource. */
  setTitle(title: string | number | null): void {
    this.#window.setTitle(textOf(this.getContext(), title));
  }

  /** With false, neither Back nor a tap outside closes it. */
  setCancelable(cancelable: boolean): void {
    this.#isCancelable = cancelable;
  }

  setCanceledOnTouchOutside(cancel: boolean): void {
    this.#cancelsOnTouchOutside = cancel;
    if (cancel) this.#isCancelable = true;
  }

  setOnShowListener(listener: DialogListener | null): void {
    this.#listeners.show = listener;
  }

  setOnCancelListener(listener: DialogListener | null): void {
    this.#listeners.cancel = listener;
  }

  /** It runs however the dialog is closed. */
  setOnDismissListener(listener: DialogListener | null): void {
    this.#listeners.dismiss = listener;
  }

  setOnKeyListener(listener: DialogKeyListener | null): void {
    this.#onKey = listener;
    if (this.isShowing()) this.#window.decor.prepare();
  }

  isShowing(): boolean {
    return this.#window.layer.isShowing;
  }

  /** Runs `onCreate` now, so that its views can be found before it shows. */
  create(): void {
    if (this.#isCreated) return;
    this.#isCreated = true;
    this.onCreate(null);
  }

  /** @throws BadTokenException if the activity has been destroyed */
  show(): void {
    if (this.#host.isDestroyed) {
      throw new BadTokenException(
        'Unable to add window -- the token is not valid; is your activity running? Check isDestroyed() first.',
      );
    }
    if (this.#isStarted) return this.#window.show();
    this.create();
    this.#isStarted = true;
    this.onStart();
    this.#window.show();
    this.#tell('show');
  }

  /** Takes it off the screen, and tells no listener. */
  hide(): void {
    this.#window.hide();
  }

  cancel(): void {
    if (this.#isStarted) this.#tell('cancel');
    this.dismiss();
  }

  dismiss(): void {
    if (!this.#isStarted) return;
    this.#isStarted = false;
    this.#window.hide();
    this.onStop();
    this.#tell('dismiss');
  }

  /** Cancels the dialog, if it is cancelable. */
  onBackPressed(): void {
    if (this.#isCancelable) this.cancel();
  }

  dispatchKeyEvent(event: KeyEvent): boolean {
    const keyCode = event.getKeyCode();
    const isDown = event.getAction() === KeyEvent.ACTION_DOWN;
    const wasTracking = this.#isTrackingBack;
    this.#isTrackingBack = false;
    if (this.#onKey?.(this, keyCode, event)) return true;
    if (keyCode !== KeyCode.BACK) return false;
    this.#isTrackingBack = isDown;
    if (!isDown && wasTracking) this.onBackPressed();
    return true;
  }

  /** As on Android, a listener runs in a message of its own. */
  #tell(what: 'show' | 'cancel' | 'dismiss'): void {
    const listener = this.#listeners[what];
    if (listener) new Handler(this.getContext().getMainLooper()).post(() => listener(this));
  }
}
