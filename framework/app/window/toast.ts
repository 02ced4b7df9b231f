import type { Context } from '../../content/context';
import { IWindowSession } from '../../protocol/display';
import { threadOf } from '../context-impl';
import { textOf } from '../../view/arguments';

/** The window manager takes no more, and a toast shows only two lines. */
const MAX_LENGTH = 1000;

/**
 * A short message that the system shows above all windows. It outlives the activity.
 *
 * @example
 * ```ts
 * Toast.makeText(this, 'Saved', Toast.LENGTH_SHORT).show();
 * ```
 */
export class Toast {
  static readonly LENGTH_SHORT = 0;
  static readonly LENGTH_LONG = 1;

  readonly #context: Context;
  #text = '';
  #duration: number = Toast.LENGTH_SHORT;

  constructor(context: Context) {
    threadOf(context);
    this.#context = context;
  }

  /** A number is the id of a string resource. */
  static makeText(context: Context, text: string | number, duration: number): Toast {
    const toast = new Toast(context);
    toast.setText(text);
    toast.setDuration(duration);
    return toast;
  }

  setText(text: string | number): void {
    this.#text = textOf(this.#context, text);
  }

  getDuration(): number {
    return this.#duration;
  }

  setDuration(duration: number): void {
    this.#duration = duration;
  }

  /** Has no effect, as on Android 11 and later. */
  setGravity(_gravity: number, _xOffset: number, _yOffset: number): void {}

  show(): void {
    threadOf(this.#context)
      .getService(IWindowSession)
      .enqueueToast(this.#text.slice(0, MAX_LENGTH), this.#duration === Toast.LENGTH_LONG);
  }
}
