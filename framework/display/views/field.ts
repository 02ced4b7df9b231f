import type { EditTextProps, FieldType, Selection } from '../../protocol/view/widgets';
import { acceptable, moveCaret } from './caret';
import { setComposing } from './clicks';
import { editsOf } from './edit-counter';
import { listenForKeys } from './keys';
import type { MirroredView } from './renderer';
import { labels } from './text';
import { controls, part, perView } from './view-parts';

type Control = HTMLInputElement | HTMLTextAreaElement;

/** The native control of an `EditText`, and the rules for what may be written into it and when. */
class Field {
  control: Control;
  #isComposing = false;
  /** A write that came during composition. It is tried again when that ends. */
  #held: EditTextProps['content'] | null = null;
  #version = 0;
  /** What the app has been told, or has written. */
  #known = { text: '', selection: '0,0' };

  constructor(private readonly view: MirroredView) {
    this.control = this.#adopt(part('input', 'field'));
    const { element } = view;
    element.append(this.control);
    element.addEventListener('input', () => this.#report());
    element.addEventListener('selectionchange', () => this.#reportSelection());
    element.addEventListener('beforeinput', (event) => this.#filter(event));
    element.addEventListener('compositionstart', () => this.#setComposing(true));
    element.addEventListener('compositionend', () => this.#setComposing(false));
    element.addEventListener('keydown', (event) => {
      if (event.target !== this.control) return;
      if (event.key !== 'Enter' || event.isComposing || this.control.localName !== 'input') return;
      if (view.props['wantsKeys']) listenForKeys(view)(event);
      view.emit('action');
    });
  }

  write(content: EditTextProps['content']): void {
    if (content.version === this.#version) return;
    this.#held = this.#isComposing ? content : null;
    if (this.#isComposing) return;
    this.#version = content.version;
    if (!editsOf(this.view).accepts(content)) return;
    const { control } = this;
    const { text, selection } = content.value;
    const before = control.value;
    if (text !== before) {
      const [start, end] = this.#selection();
      control.value = text;
      const after = control.value;
      control.setSelectionRange(moveCaret(before, after, start), moveCaret(before, after, end));
    }
    if (selection) control.setSelectionRange(Math.min(...selection), Math.max(...selection));
    this.#known.text = control.value;
    // The app knows where the caret is only if it said so.
    this.#known.selection = selection ? this.#selection().join() : '';
  }

  setType(type: FieldType): void {
    if (type.multiLine !== (this.control.localName === 'textarea')) this.#swap(type.multiLine);
    const { control } = this;
    if (control instanceof HTMLInputElement) control.type = type.password ? 'password' : 'text';
    control.inputMode = type.keyboard;
    control.enterKeyHint = type.multiLine ? 'enter' : type.enterKey;
    control.autocapitalize = type.capitalize;
    control.spellcheck = type.suggestions && !type.password;
    // The browser must not offer an app what it has saved for the page's site.
    control.autocomplete = type.password ? 'new-password' : 'off';
  }

  #adopt(control: Control): Control {
    controls.set(this.view, control);
    labels.set(this.view, control);
    return control;
  }

  /** One line and many are different elements. */
  #swap(multiLine: boolean): void {
    const old = this.control;
    const hadFocus = old.matches(':focus');
    const selection = this.#selection();
    const control = (this.control = this.#adopt(part(multiLine ? 'textarea' : 'input', '')));
    for (const { name, value } of old.attributes)
      if (name !== 'type' && name !== 'style') control.setAttribute(name, value);
    control.style.padding = old.style.padding;
    control.value = old.value;
    old.replaceWith(control);
    if (old.value) control.setSelectionRange(...selection);
    if (hadFocus) control.focus();
  }

  #selection(): Selection {
    return [this.control.selectionStart ?? 0, this.control.selectionEnd ?? 0];
  }

  #setComposing(isComposing: boolean): void {
    this.#isComposing = isComposing;
    setComposing(this.control, isComposing);
    if (isComposing) return;
    this.#report();
    if (this.#held) this.write(this.#held);
  }

  #report(): void {
    const text = this.control.value;
    if (text === this.#known.text) return;
    const selection = this.#selection();
    this.#known = { text, selection: selection.join() };
    editsOf(this.view).send({ text, selection });
  }

  #reportSelection(): void {
    const value = this.#selection();
    if (value.join() === this.#known.selection || !this.control.matches(':focus')) return;
    this.#known.selection = value.join();
    this.view.emit('select', { value, count: editsOf(this.view).count });
  }

  #filter(event: InputEvent): void {
    const { accepts = null, keyboard } = (this.view.props['type'] ?? {}) as Partial<FieldType>;
    if (accepts === null || !event.data || !event.cancelable) return;
    const { control } = this;
    const [start, end] = this.#selection();
    const around = { before: control.value.slice(0, start), after: control.value.slice(end) };
    const isNumber = keyboard === 'numeric' || keyboard === 'decimal';
    let kept = acceptable(event.data, around, { accepts, isNumber });
    if (kept === event.data) return;
    event.preventDefault();
    if (control.maxLength >= 0)
      kept = kept.slice(0, Math.max(0, control.maxLength - control.value.length + end - start));
    if (kept) control.setRangeText(kept, start, end, 'end');
    this.#report();
  }
}

export const fieldOf = perView((view) => new Field(view));
