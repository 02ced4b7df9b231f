import type { Context } from '../../content/context';
import { ColorStateList, type Drawable } from '../../content/res/drawable';
import type { AttributeSet } from '../../content/res/theme';
import { TypedValue } from '../../content/res/typed-value';
import { Bundle } from '../../os/bundle';
import { GravityBits } from '../../protocol/view/props';
import type { TextProps } from '../../protocol/view/widgets';
import { argb, drawableOf, finite, textOf } from '../arguments';
import { NOTIFY } from '../base/focusable-view';
import { NEEDS_LAYOUT } from '../base/measured-view';
import { nameOfId } from '../base/tree-view';
import { Paint } from '../graphics/paint';
import { Typeface } from '../graphics/typeface';
import { View } from '../view';
import { NODE, type ViewNode } from '../view-node';
import { alignGravity, readAppearance, readCompound, readTextLayout } from './text-attributes';
import type { TextChange, TextWatcher } from './text-watcher';
import { themeColor } from './theme-color';

/** A function is told the new text, as `afterTextChanged` is. */
export type TextChangedListener = TextWatcher | ((text: string) => unknown);

/** @internal Replaces the text by running the given function, with the watchers told around it. */
export const CHANGE_TEXT = Symbol('changeText');
/** @internal Sends text that the app has set. */
export const WRITE_TEXT = Symbol('writeText');

/** Shows text. It is always plain text, never markup. */
export class TextView extends View {
  /** @internal */
  declare readonly [NODE]: ViewNode<TextProps>;
  #watchers: TextChangedListener[] = [];
  #isNotifying = false;
  #freezesText = false;
  #textColors: ColorStateList | null = null;
  #paintFlags = 0;

  constructor(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr: number | string = 0,
  ) {
    super(context, attrs, defStyleAttr);
    const node = this[NODE];
    node.kind = 'text';
    if (!attrs && !defStyleAttr) return;
    const a = context.obtainStyledAttributes(attrs, null, defStyleAttr);
    if (a.hasValue('text')) node.set('text', a.getString('text') ?? '');
    if (a.hasValue('hint')) node.set('hint', a.getString('hint') ?? '');
    if (a.hasValue('labelFor'))
      node.set('labelFor', nameOfId(context.getResources(), a.getResourceId('labelFor', 0)));
    this.#freezesText = a.getBoolean('freezesText', false);
    readAppearance(a, node);
    readTextLayout(a, node);
    readCompound(a, node);
    if ('textColor' in node.props) this.#textColors = a.getColorStateList('textColor');
  }

  getText(): string {
    return this[NODE].props.text ?? '';
  }

  /** A number is the id of a string resource, so write `String(count)` to show a count. */
  setText(text: string | number | null): void {
    const value = textOf(this.getContext(), text);
    this.#replace(value, { start: 0, removed: this.length(), added: value.length });
  }

  append(text: string): void {
    const added = String(text);
    this.#replace(this.getText() + added, {
      start: this.length(),
      removed: 0,
      added: added.length,
    });
  }

  length(): number {
    return this.getText().length;
  }

  addTextChangedListener(watcher: TextChangedListener): void {
    this.#watchers = [...this.#watchers, watcher];
  }

  removeTextChangedListener(watcher: TextChangedListener): void {
    this.#watchers = this.#watchers.filter((each) => each !== watcher);
  }

  getHint(): string | null {
    return this[NODE].props.hint ?? null;
  }

  /** Shown while there is no text. It is a field's accessible name too. */
  setHint(hint: string | number | null): void {
    this[NODE].set('hint', textOf(this.getContext(), hint));
  }

  /** In pixels. */
  getTextSize(): number {
    return this[NODE].props.textSize ?? 14 * this.getResources().getConfiguration().fontScale;
  }

  /** In sp, or in one of `TypedValue`'s units. */
  setTextSize(...args: [size: number] | [unit: number, size: number]): void {
    const [unit, size] = args.length === 1 ? [TypedValue.COMPLEX_UNIT_SP, args[0]] : args;
    const metrics = this.getResources().getDisplayMetrics();
    this[NODE].set(
      'textSize',
      TypedValue.applyDimension(unit, finite(size, 'The text size'), metrics),
    );
  }

  getTextColors(): ColorStateList {
    return (
      this.#textColors ??
      themeColor(this.getContext(), 'colorOnSurface') ??
      ColorStateList.valueOf(0xff000000 | 0)
    );
  }

  getCurrentTextColor(): number {
    return this.getTextColors().getDefaultColor();
  }

  setTextColor(color: number | ColorStateList): void {
    this.#textColors = colorsOf(color);
    this[NODE].set('textColor', this.#textColors.spec);
  }

  setHintTextColor(color: number | ColorStateList): void {
    this[NODE].set('hintColor', colorsOf(color).spec);
  }

  getTypeface(): Typeface {
    return new Typeface(this[NODE].props.font ?? Typeface.DEFAULT.font);
  }

  /** @param style such as `Typeface.BOLD` */
  setTypeface(typeface: Typeface | null, style?: number): void {
    const styled = style ? Typeface.create(typeface, style) : typeface;
    this[NODE].set('font', (styled ?? Typeface.DEFAULT).font);
  }

  /** Takes the size, colour and font of a style from `R.style`. */
  setTextAppearance(styleId: number): void {
    const a = this.getContext().obtainStyledAttributes(styleId);
    readAppearance(a, this[NODE]);
    this.#textColors = a.getColorStateList('textColor') ?? this.#textColors;
  }

  getPaintFlags(): number {
    return this.#paintFlags;
  }

  /** `Paint.UNDERLINE_TEXT_FLAG` and `Paint.STRIKE_THRU_TEXT_FLAG` have an effect. */
  setPaintFlags(flags: number): void {
    this.#paintFlags = flags;
    const isUnderlined = flags & Paint.UNDERLINE_TEXT_FLAG;
    if (flags & Paint.STRIKE_THRU_TEXT_FLAG)
      this[NODE].set('decoration', isUnderlined ? 'underline line-through' : 'line-through');
    else this[NODE].set('decoration', isUnderlined ? 'underline' : 'none');
  }

  getGravity(): number {
    return this[NODE].props.gravity ?? GravityBits.top | GravityBits.start;
  }

  setGravity(gravity: number): void {
    this[NODE].set('gravity', gravity | 0);
  }

  /** Such as `View.TEXT_ALIGNMENT_CENTER`. It replaces the horizontal part of the gravity. */
  setTextAlignment(alignment: number): void {
    this[NODE].set('gravity', alignGravity(this[NODE].props.gravity ?? 0, alignment));
  }

  setAllCaps(allCaps: boolean): void {
    this[NODE].set('allCaps', Boolean(allCaps));
  }

  /** In ems. */
  setLetterSpacing(spacing: number): void {
    this[NODE].set('letterSpacing', finite(spacing, 'The letter spacing'));
  }

  setLineSpacing(extra: number, multiplier: number): void {
    this[NODE].set('lineSpacing', [finite(extra, 'extra'), finite(multiplier, 'multiplier')]);
  }

  setLines(lines: number): void {
    this.setMinLines(lines);
    this.setMaxLines(lines);
  }

  setMinLines(lines: number): void {
    this[NODE].set('minLines', finite(lines, 'The number of lines'));
  }

  getMaxLines(): number {
    return this[NODE].props.maxLines || 0x7fffffff;
  }

  setMaxLines(lines: number): void {
    this[NODE].set('maxLines', lines < 0x7fffffff ? Math.max(lines, 0) : 0);
  }

  setSingleLine(singleLine = true): void {
    this.setMaxLines(singleLine ? 1 : 0);
  }

  /** One of `TextUtils.TruncateAt`, or null. The ellipsis is always at the end. */
  setEllipsize(where: string | null): void {
    this[NODE].set('ellipsize', Boolean(where));
  }

  setEms(ems: number): void {
    this[NODE].set('ems', finite(ems, 'ems'));
  }

  setMaxWidth(width: number): void {
    this[NODE].set('maxWidth', finite(width, 'The width'));
  }

  setTextIsSelectable(selectable: boolean): void {
    this[NODE].set('selectable', Boolean(selectable));
  }

  /** Makes this text the accessible name of the view with that id from `R.id`. */
  setLabelFor(id: number): void {
    this[NODE].set('labelFor', nameOfId(this.getResources(), id));
  }

  /** Pictures beside the text: each a drawable, an id from `R.drawable`, or null or 0 for none. */
  setCompoundDrawablesWithIntrinsicBounds(
    left: Drawable | number | null,
    top: Drawable | number | null,
    right: Drawable | number | null,
    bottom: Drawable | number | null,
  ): void {
    const spec = (picture: Drawable | number | null) =>
      drawableOf(this.getContext(), picture)?.spec ?? null;
    this[NODE].set('compound', [spec(left), spec(top), spec(right), spec(bottom)]);
  }

  setCompoundDrawablesRelativeWithIntrinsicBounds(
    ...sides: Parameters<TextView['setCompoundDrawablesWithIntrinsicBounds']>
  ): void {
    this.setCompoundDrawablesWithIntrinsicBounds(...sides);
  }

  setCompoundDrawablePadding(padding: number): void {
    this[NODE].set('compoundPadding', finite(padding, 'The padding'));
  }

  getFreezesText(): boolean {
    return this.#freezesText;
  }

  /** Whether its text is saved with the activity's state, as an `EditText`'s always is. */
  setFreezesText(freezes: boolean): void {
    this.#freezesText = Boolean(freezes);
  }

  protected override onSaveInstanceState(): Bundle | null {
    if (!this.getFreezesText()) return null;
    const state = new Bundle();
    state.putString('text', this.getText());
    return state;
  }

  protected override onRestoreInstanceState(state: Bundle | null): void {
    const text = state?.getString('text');
    if (typeof text === 'string') this.setText(text);
  }

  /** @internal */
  [WRITE_TEXT](text: string): void {
    this[NODE].set('text', text);
  }

  /** @internal */
  [CHANGE_TEXT]({ start, removed, added }: TextChange, apply: () => void): void {
    this[NEEDS_LAYOUT] = true;
    if (this.getFreezesText()) this[NODE].root?.host.onStateChanged();
    if (this.#watchers.length === 0) return apply();
    const watchers = this.#watchers.map((each): TextWatcher =>
      typeof each === 'function' ? { afterTextChanged: each } : each,
    );
    const wasNotifying = this.#isNotifying;
    this.#isNotifying = true;
    try {
      for (const each of watchers)
        this[NOTIFY](each.beforeTextChanged?.(this.getText(), start, removed, added));
      apply();
      for (const each of watchers)
        this[NOTIFY](each.onTextChanged?.(this.getText(), start, removed, added));
      for (const each of watchers) this[NOTIFY](each.afterTextChanged?.(this.getText()));
    } finally {
      this.#isNotifying = wasNotifying;
    }
  }

  #replace(text: string, change: TextChange): void {
    // A watcher that echoes the text would otherwise call itself for ever.
    if (this.#isNotifying && text === this.getText()) return;
    this[CHANGE_TEXT](change, () => this[WRITE_TEXT](text));
  }
}

function colorsOf(color: number | ColorStateList): ColorStateList {
  return color instanceof ColorStateList ? color : ColorStateList.valueOf(argb(color));
}
