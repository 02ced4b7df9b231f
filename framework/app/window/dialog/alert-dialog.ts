import type { Drawable } from '../../../content/res/drawable';
import type { Bundle } from '../../../os/bundle';
import { IllegalArgumentException } from '../../../os/exceptions';
import { MATCH_PARENT, WRAP_CONTENT } from '../../../protocol/view/props';
import { LayoutParams } from '../../../view/layout-params';
import type { ListView } from '../../../view/lists/list-view';
import type { View } from '../../../view/view';
import { NODE } from '../../../view/view-node';
import { Button } from '../../../view/widgets/button';
import { TextView } from '../../../view/widgets/text-view';
import { Panel } from '../parts';
import { drawableOf, textOf } from '../../../view/arguments';
import { AlertDialogBuilder } from './alert-dialog-builder';
import { Dialog, ROLE } from './dialog';
import { type DialogClickListener, DialogInterface } from './dialog-interface';
import { LIST_VIEW } from './dialog-lists';

/** From left to right, each with its `android.R.id`. */
const BUTTONS = [
  [DialogInterface.BUTTON_NEUTRAL, 0x0102001b],
  [DialogInterface.BUTTON_NEGATIVE, 0x0102001a],
  [DialogInterface.BUTTON_POSITIVE, 0x01020019],
] as const;
const ID_MESSAGE = 0x0102000b;

/**
 * A dialog with a title, a message or a list, and up to three buttons.
 *
 * @example
 * ```ts
 * new AlertDialog.Builder(this)
 *   .setTitle('Delete this note?')
 *   .setPositiveButton('Delete', () => this.delete())
 *   .setNegativeButton('Cancel', null)
 *   .show();
 * ```
 */
export class AlertDialog extends Dialog {
  static get Builder(): typeof AlertDialogBuilder {
    return AlertDialogBuilder;
  }

  /** @internal */
  [LIST_VIEW]: ListView | null = null;
  readonly #choices = new Map<number, { text: string; listener: DialogClickListener | null }>();
  readonly #buttons = new Map<number, Button>();
  #message: TextView | null = null;
  #view: View | number | null = null;

  /** @internal */
  override get [ROLE](): 'alertdialog' {
    return 'alertdialog';
  }

  /** Once the dialog is showing, this changes a message but cannot add one. */
  setMessage(message: string | number | null): void {
    if (message === null && !this.#message) return;
    this.#message ??= new TextView(this.getContext());
    this.#message.setId(ID_MESSAGE);
    this.#message.setText(textOf(this.getContext(), message));
  }

  setIcon(icon: Drawable | number | null): void {
    const spec = drawableOf(this.getContext(), icon)?.spec ?? null;
    this.getWindow().decor.heading?.[NODE].set('icon', spec);
  }

  /** A view or a layout, to show beneath the message. */
  setView(view: View | number | null): void {
    this.#view = view;
  }

  /** A click calls the listener and closes the dialog. */
  setButton(
    which: number,
    text: string | number,
    listener: DialogClickListener | null = null,
  ): void {
    if (!BUTTONS.some(([each]) => each === which))
      throw new IllegalArgumentException(
        `Button ${which} does not exist; use DialogInterface.BUTTON_*`,
      );
    this.#choices.set(which, { text: textOf(this.getContext(), text), listener });
  }

  /** Null until the dialog has been shown. Give it a click listener, and it no longer closes the dialog. */
  getButton(which: number): Button {
    return (this.#buttons.get(which) ?? null) as Button;
  }

  /** Null if the dialog has no items. */
  getListView(): ListView {
    return this[LIST_VIEW] as ListView;
  }

  protected override onCreate(savedInstanceState: Bundle | null): void {
    super.onCreate(savedInstanceState);
    const context = this.getContext();
    const alert = new Panel(context, 'alert');
    // As on Android, a message takes the place of the items.
    const body = this.#message ? new Panel(context, 'message', [this.#message]) : this[LIST_VIEW];
    if (body) alert.addView(body);
    if (this.#view) alert.addView(this.#createCustomPanel(this.#view));
    const buttons = BUTTONS.map(([which, id]) => this.#createButton(which, id));
    if (this.#choices.size > 0) alert.addView(new Panel(context, 'buttons', buttons));
    this.setContentView(alert);
    const { title, decor } = this.getWindow();
    if (!title) decor.view[NODE].set('name', String(this.#message?.getText() ?? ''));
  }

  #createCustomPanel(content: View | number): Panel {
    const panel = new Panel(this.getContext(), 'custom');
    const view =
      typeof content === 'number'
        ? this.getLayoutInflater().inflate(content, panel, false)
        : content;
    const height = view.getLayoutParams()?.height ?? WRAP_CONTENT;
    panel.addView(view, new LayoutParams(MATCH_PARENT, height > 0 ? height : WRAP_CONTENT));
    return panel;
  }

  #createButton(which: number, id: number): Button {
    const { text = '', listener } = this.#choices.get(which) ?? {};
    const button = new Button(this.getContext());
    button[NODE].set('variant', 'text');
    button.setId(id);
    button.setText(text);
    if (!text) button.setVisibility(Button.GONE);
    button.setOnClickListener(() => {
      const result = listener?.(this, which);
      this.dismiss();
      return result;
    });
    this.#buttons.set(which, button);
    return button;
  }
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- Java's nested class is a type too.
export declare namespace AlertDialog {
  type Builder = AlertDialogBuilder;
}
