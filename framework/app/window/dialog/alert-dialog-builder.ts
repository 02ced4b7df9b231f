import type { Context } from '../../../content/context';
import type { Drawable } from '../../../content/res/drawable';
import type { BaseAdapter } from '../../../view/lists/adapters';
import type { View } from '../../../view/view';
import { AlertDialog } from './alert-dialog';
import type { DialogKeyListener } from './dialog';
import {
  type DialogClickListener,
  DialogInterface,
  type DialogListener,
  type DialogMultiChoiceListener,
} from './dialog-interface';
import { itemList, type Items, LIST_VIEW, multiChoiceList, singleChoiceList } from './dialog-lists';

type Text = string | number;

/** Sets an {@link AlertDialog} up. Also `AlertDialog.Builder`. A number is the id of a resource. */
export class AlertDialogBuilder {
  readonly #context: Context;
  /** By what they set, so that the last word on each stands. */
  readonly #steps = new Map<string | number, (dialog: AlertDialog) => unknown>();

  /** @param _themeId is ignored: a dialog takes its activity's colours */
  constructor(context: Context, _themeId = 0) {
    this.#context = context;
  }

  getContext(): Context {
    return this.#context;
  }

  setTitle(title: string | number | null): this {
    return this.#step('title', (dialog) => dialog.setTitle(title));
  }

  setMessage(message: string | number | null): this {
    return this.#step('message', (dialog) => dialog.setMessage(message));
  }

  setIcon(icon: Drawable | number | null): this {
    return this.#step('icon', (dialog) => dialog.setIcon(icon));
  }

  setView(view: View | number | null): this {
    return this.#step('view', (dialog) => dialog.setView(view));
  }

  setPositiveButton(text: string | number, listener: DialogClickListener | null = null): this {
    return this.#button(DialogInterface.BUTTON_POSITIVE, text, listener);
  }

  setNegativeButton(text: string | number, listener: DialogClickListener | null = null): this {
    return this.#button(DialogInterface.BUTTON_NEGATIVE, text, listener);
  }

  setNeutralButton(text: string | number, listener: DialogClickListener | null = null): this {
    return this.#button(DialogInterface.BUTTON_NEUTRAL, text, listener);
  }

  /** A list. A click on an item closes the dialog. */
  setItems(items: readonly string[] | number, listener: DialogClickListener | null): this {
    return this.#items(items, listener);
  }

  setAdapter(adapter: BaseAdapter, listener: DialogClickListener | null): this {
    return this.#items(adapter, listener);
  }

  /** Radio buttons. `checkedItem` is -1 for none. The dialog stays open. */
  setSingleChoiceItems(
    items: readonly string[] | number | BaseAdapter,
    checkedItem: number,
    listener: DialogClickListener | null,
  ): this {
    return this.#step('list', (dialog) => {
      dialog[LIST_VIEW] = singleChoiceList(dialog, items, checkedItem, listener);
    });
  }

  /** Check boxes. `checkedItems` is kept up to date. The dialog stays open. */
  setMultiChoiceItems(
    items: readonly string[] | number,
    checkedItems: boolean[] | null,
    listener: DialogMultiChoiceListener | null,
  ): this {
    return this.#step('list', (dialog) => {
      dialog[LIST_VIEW] = multiChoiceList(dialog, items, checkedItems, listener);
    });
  }

  /** With false, neither Back nor a tap outside closes the dialog. */
  setCancelable(cancelable: boolean): this {
    return this.#step('cancelable', (dialog) => dialog.setCancelable(cancelable));
  }

  setOnCancelListener(listener: DialogListener | null): this {
    return this.#step('onCancel', (dialog) => dialog.setOnCancelListener(listener));
  }

  setOnDismissListener(listener: DialogListener | null): this {
    return this.#step('onDismiss', (dialog) => dialog.setOnDismissListener(listener));
  }

  setOnKeyListener(listener: DialogKeyListener | null): this {
    return this.#step('onKey', (dialog) => dialog.setOnKeyListener(listener));
  }

  create(): AlertDialog {
    const dialog = new AlertDialog(this.#context);
    for (const step of this.#steps.values()) step(dialog);
    return dialog;
  }

  show(): AlertDialog {
    const dialog = this.create();
    dialog.show();
    return dialog;
  }

  #button(which: number, text: Text, listener: DialogClickListener | null): this {
    return this.#step(which, (dialog) => dialog.setButton(which, text, listener));
  }

  #items(items: Items, listener: DialogClickListener | null): this {
    return this.#step('list', (dialog) => (dialog[LIST_VIEW] = itemList(dialog, items, listener)));
  }

  #step(name: string | number, step: (dialog: AlertDialog) => unknown): this {
    this.#steps.set(name, step);
    return this;
  }
}
