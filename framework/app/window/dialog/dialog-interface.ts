/** What a dialog's listeners are given. */
export interface DialogInterface {
  /** Closes the dialog, and tells the cancel listener as well as the dismiss listener. */
  cancel(): void;
  dismiss(): void;
}

/** The `which` that a click listener gets for each button. */
export const DialogInterface = {
  BUTTON_POSITIVE: -1,
  BUTTON_NEGATIVE: -2,
  BUTTON_NEUTRAL: -3,
} as const;

/** `which` is a `DialogInterface.BUTTON_*`, or the position of an item. */
export type DialogClickListener = (dialog: DialogInterface, which: number) => unknown;

export type DialogMultiChoiceListener = (
  dialog: DialogInterface,
  which: number,
  isChecked: boolean,
) => unknown;

export type DialogListener = (dialog: DialogInterface) => unknown;

// eslint-disable-next-line @typescript-eslint/no-namespace -- Java's nested types.
export declare namespace DialogInterface {
  type OnClickListener = DialogClickListener;
  type OnMultiChoiceClickListener = DialogMultiChoiceListener;
  type OnCancelListener = DialogListener;
  type OnDismissListener = DialogListener;
  type OnShowListener = DialogListener;
}
