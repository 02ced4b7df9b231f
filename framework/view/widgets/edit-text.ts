import type { Context } from '../../content/context';
import type { AttributeSet } from '../../content/res/theme';
import type { Bundle } from '../../os/bundle';
import { IllegalArgumentException } from '../../os/exceptions';
import type { Edit, EditTextProps, Selection } from '../../protocol/view/widgets';
import { TOOK_KEY } from '../base/interactive-view';
import { walk } from '../base/tree-view';
import { KeyEvent } from '../input/key-event';
import { NODE, type ViewNode } from '../view-node';
import { EditorInfo, fieldTypeOf, InputType, readImeAction, readInputType } from './input-type';
import { CHANGE_TEXT, TextView, WRITE_TEXT } from './text-view';
import { changeBetween } from './text-watcher';

/**
 * Told when Enter is pressed in a one-line field. The event is null if the field has an action, as
 * when a soft keyboard sends it. Return true to keep the focus from moving on.
 */
export type OnEditorActionListener = (
  view: TextView,
  actionId: number,
  event: KeyEvent | null,
) => boolean | void;

/** @internal */
export const SET_MASKED = Symbol('setMasked');

const MULTI_LINE = InputType.TYPE_TEXT_FLAG_MULTI_LINE;

/** A field to type in. `getText()` is always current, with or without a listener. */
export class EditText extends TextView {
  /** @internal */
  declare readonly [NODE]: ViewNode<EditTextProps>;
  #text: string;
  #selection: Selection = [0, 0];
  #seen = 0;
  #version = 0;
  /** Null until it is given one. */
  #inputType: number | null;
  #imeOptions: number;
  /** Whether a password toggle has hidden or shown the text. Null leaves that to the type. */
  #isMasked: boolean | null = null;
  readonly #digits: string | null;
  #onEditorAction: OnEditorActionListener | null = null;

  constructor(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr: number | string = 'editTextStyle',
  ) {
    super(context, attrs, defStyleAttr);
    const node = this[NODE];
    node.kind = 'edit';
    this.#text = node.props.text ?? '';
    delete node.props.text;
    const a = context.obtainStyledAttributes(attrs, null, defStyleAttr);
    this.#inputType = readInputType(a);
    this.#imeOptions = readImeAction(a);
    this.#digits = a.getString('digits');
    if (a.getBoolean('singleLine', false)) this.#inputType = (this.#inputType ?? 1) & ~MULTI_LINE;
    if (a.hasValue('maxLength')) node.set('maxLength', a.getInt('maxLength', -1));
    this.#sendType();
    this.#write(null);
    node.on('edit', (edit: Edit<{ text: string; selection: Selection }>) => this.#edited(edit));
    node.on('select', ({ value, count }: Edit<Selection>) => {
      if (count === this.#seen) this.#select(value);
    });
    node.on('action', () => {
      if (!this[TOOK_KEY]) this.onEditorAction(this.#imeOptions & EditorInfo.IME_MASK_ACTION);
    });
  }

  override getText(): string {
    return this.#text;
  }

  override getFreezesText(): boolean {
    return true;
  }

  getSelectionStart(): number {
    return this.#selection[0];
  }

  getSelectionEnd(): number {
    return this.#selection[1];
  }

  /** Moves the caret, or with `end` selects. */
  setSelection(start: number, end = start): void {
    if (![start, end].every((at) => Number.isInteger(at) && at >= 0 && at <= this.length())) {
      throw new IllegalArgumentException(
        `setSelection(${start}, ${end}) is outside the text, whose length is ${this.length()}`,
      );
    }
    this.#selection = [start, end];
    this.#write(this.#selection);
  }

  selectAll(): void {
    this.setSelection(0, this.length());
  }

  getInputType(): number {
    return this.#inputType ?? InputType.TYPE_CLASS_TEXT | MULTI_LINE;
  }

  /** See {@link InputType}. */
  setInputType(type: number): void {
    this.#inputType = type | 0;
    this.#isMasked = null;
    this.#sendType();
  }

  override setSingleLine(singleLine = true): void {
    super.setSingleLine(singleLine);
    const type = this.getInputType();
    this.setInputType(singleLine ? type & ~MULTI_LINE : type | MULTI_LINE);
  }

  getImeOptions(): number {
    return this.#imeOptions;
  }

  /** What Enter stands for, such as `EditorInfo.IME_ACTION_SEND`. */
  setImeOptions(options: number): void {
    this.#imeOptions = options | 0;
    this.#sendType();
  }

  setOnEditorActionListener(listener: OnEditorActionListener | null): void {
    this.#onEditorAction = listener;
    this.#sendType();
  }

  /** Acts as if the keyboard had sent an action. */
  onEditorAction(actionId: number): void {
    const event = actionId ? null : new KeyEvent(KeyEvent.ACTION_DOWN, KeyEvent.KEYCODE_ENTER);
    if (this.#onEditorAction?.(this, actionId, event)) return;
    const { IME_NULL, IME_ACTION_NEXT, IME_ACTION_PREVIOUS } = EditorInfo;
    const step =
      actionId === IME_ACTION_PREVIOUS
        ? -1
        : Number(actionId === IME_NULL || actionId === IME_ACTION_NEXT);
    if (step === 0) return;
    const fields = [...walk(this.getRootView())].filter(
      (view) => view === this || (view instanceof EditText && view.isShown() && view.isEnabled()),
    );
    fields[fields.indexOf(this) + step]?.requestFocus();
  }

  getError(): string | null {
    return this[NODE].props.error ?? null;
  }

  /** Marks the field as invalid and says why, until it is edited or given null. */
  setError(error: string | null): void {
    this[NODE].set('error', error?.toString() ?? null);
  }

  protected override onSaveInstanceState(): Bundle | null {
    const state = super.onSaveInstanceState();
    state?.putIntArray('selection', [...this.#selection]);
    return state;
  }

  protected override onRestoreInstanceState(state: Bundle | null): void {
    super.onRestoreInstanceState(state);
    const [start, end] = state?.getIntArray('selection') ?? [];
    if (start !== undefined && end !== undefined && Math.max(start, end) <= this.length())
      this.setSelection(start, end);
  }

  /** @internal */
  override [WRITE_TEXT](text: string): void {
    const { maxLength = -1 } = this[NODE].props;
    const kept = maxLength < 0 ? text : text.slice(0, maxLength);
    if (kept === this.#text) return;
    this.#text = kept;
    this.#select(this.#selection);
    this.#write(null);
  }

  /** @internal */
  [SET_MASKED](isMasked: boolean | null): void {
    this.#isMasked = isMasked;
    this.#sendType();
  }

  #edited({
    value: { text, selection },
    count,
  }: Edit<{ text: string; selection: Selection }>): void {
    const before = this.#text;
    const accept = (): void => {
      this.#seen = count;
      this.#text = text;
      this.#selection = selection;
      // Not sent, as the page has it. It is for when the view leaves its window and comes back.
      const content = { value: { text, selection: null }, seen: count, version: this.#version };
      this[NODE].props.content = content;
    };
    if (text === before) return accept();
    if (this.getError() !== null) this.setError(null);
    this[CHANGE_TEXT](changeBetween(before, text, selection[1]), accept);
  }

  #select([start, end]: Selection): void {
    this.#selection = [Math.min(start, this.#text.length), Math.min(end, this.#text.length)];
  }

  #write(selection: Selection | null): void {
    const value = { text: this.#text, selection };
    this[NODE].set('content', { value, seen: this.#seen, version: ++this.#version });
  }

  #sendType(): void {
    const action = this.#imeOptions & EditorInfo.IME_MASK_ACTION;
    // With no type a field has many lines, but then Enter could not also be an action.
    const isAction = action > EditorInfo.IME_ACTION_NONE || this.#onEditorAction !== null;
    const type = this.#inputType ?? InputType.TYPE_CLASS_TEXT | (isAction ? 0 : MULTI_LINE);
    const field = fieldTypeOf(type, action, this.#digits);
    const password = this.#isMasked ?? field.password;
    // A password that is shown must still not go to a spelling checker.
    const suggestions = field.suggestions && !field.password;
    this[NODE].set('type', { ...field, password, suggestions });
  }
}
