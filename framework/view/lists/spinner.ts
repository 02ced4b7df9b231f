import type { Context } from '../../content/context';
import { android } from '../../content/res/platform';
import type { AttributeSet } from '../../content/res/theme';
import { Bundle } from '../../os/bundle';
import { Handler } from '../../os/handler';
import type { SpinnerProps } from '../../protocol/view/chrome';
import type { View } from '../view';
import { ViewGroup } from '../view-group';
import { NODE, type ViewNode } from '../view-node';
import { TextView } from '../widgets/text-view';
import { AdapterView, DATA_CHANGED, type OnItemSelectedListener } from './adapter-view';
import { ArrayAdapter } from './adapters';
import { NO_POSITION } from './position-maps';
import { RECYCLER } from './row-group';

const SELECTED = 'android:selectedPosition';

/** All the text in a row, which is what a `<select>` can show of it. */
function textIn(view: View | null): string[] {
  if (view instanceof TextView) return [String(view.getText())];
  if (!(view instanceof ViewGroup)) return [];
  return Array.from({ length: view.getChildCount() }, (_, i) => textIn(view.getChildAt(i))).flat();
}

/** Shows one of an adapter's items, and drops down to offer the others. */
export class Spinner extends AdapterView {
  /** @internal */
  readonly [RECYCLER] = null;
  readonly #node = this[NODE] as ViewNode<SpinnerProps>;
  #selected: number = NO_POSITION;
  /** What the listener last heard. */
  #told: number = NO_POSITION;
  #listener: OnItemSelectedListener | null = null;
  #isScheduled = false;
  #isStale = false;

  constructor(context: Context, attrs: AttributeSet | null = null) {
    super(context, attrs);
    this.#node.kind = 'spinner';
    this.#node.on('select', (position: number) => this.#onChosen(position));
    const a = context.obtainStyledAttributes(attrs);
    const entries = a.getTextArray('entries');
    if (a.hasValue('prompt')) this.setPrompt(a.getString('prompt') ?? '');
    if (entries)
      this.setAdapter(new ArrayAdapter(context, android.R.layout.simple_spinner_item, entries));
  }

  getPrompt(): string {
    return this.#node.props.prompt ?? '';
  }

  /** Names the spinner, for a screen reader and in a tooltip. */
  setPrompt(prompt: string): void {
    this.#node.set('prompt', String(prompt ?? ''));
  }

  getSelectedItemPosition(): number {
    return this.#selected;
  }

  getSelectedItem<Item = unknown>(): Item {
    return this.getItemAtPosition<Item>(this.#selected);
  }

  getSelectedItemId(): number {
    return this.getItemIdAtPosition(this.#selected);
  }

  getSelectedView(): View | null {
    if (this.#selected === NO_POSITION) return null;
    return this.getAdapter()?.getView(this.#selected, null, this) ?? null;
  }

  override setSelection(position: number, _animate = false): void {
    const count = this.getCount();
    this.#selected = count === 0 ? NO_POSITION : Math.max(0, Math.min(position | 0, count - 1));
    this.#schedule();
  }

  /** As on Android, it also hears of the first selection, just after the spinner is first shown. */
  setOnItemSelectedListener(
    listener: OnItemSelectedListener | OnItemSelectedListener['onItemSelected'] | null,
  ): void {
    this.#listener = typeof listener === 'function' ? { onItemSelected: listener } : listener;
  }

  /** @internal */
  override [DATA_CHANGED]({ isNewAdapter }: { isNewAdapter: boolean }): void {
    this.#isStale = true;
    if (isNewAdapter && this.getCount() > 0) this.#told = NO_POSITION;
    this.setSelection(isNewAdapter ? 0 : this.#selected);
  }

  protected override onAttachedToWindow(): void {
    super.onAttachedToWindow();
    this.#schedule();
  }

  protected override onSaveInstanceState(): Bundle {
    const state = new Bundle();
    state.putInt(SELECTED, this.#selected);
    return state;
  }

  protected override onRestoreInstanceState(state: Bundle | null): void {
    if (state) this.setSelection(state.getInt(SELECTED));
  }

  #onChosen(position: number): void {
    const { props } = this.#node;
    // The page has this already. Sent back, it could undo a later choice.
    if (props.choices) props.choices = { ...props.choices, selected: position };
    this.setSelection(position);
  }

  /** Many changes in one task cost one pass over the adapter, and one call to the listener. */
  #schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    const looper = this.getContext().getMainLooper();
    queueMicrotask(() =>
      looper.guard(() => {
        this.#isScheduled = false;
        if (!this.#node.root) return;
        this.#show();
        new Handler(looper).post(() => this.#tellListener());
      }),
    );
  }

  #show(): void {
    const { choices } = this.#node.props;
    if (!this.#isStale && choices?.selected === this.#selected) return;
    const labels = choices && !this.#isStale ? choices.labels : this.#readLabels();
    this.#isStale = false;
    this.#node.set('choices', { labels, selected: this.#selected });
  }

  #readLabels(): string[] {
    const adapter = this.getAdapter();
    const spare = new Map<number, View>();
    return Array.from({ length: this.getCount() }, (_, position) => {
      const type = adapter?.getItemViewType(position) ?? 0;
      const view = adapter?.getDropDownView(position, spare.get(type) ?? null, this) ?? null;
      if (view) spare.set(type, view);
      return textIn(view).join(' ') || String(adapter?.getItem(position));
    });
  }

  #tellListener(): unknown {
    if (this.#told === this.#selected || !this.#node.root) return;
    this.#told = this.#selected;
    this.#node.root.host.onStateChanged();
    const view = this.#listener && this.getSelectedView();
    if (!view) return this.#listener?.onNothingSelected?.(this);
    return this.#listener?.onItemSelected(this, view, this.#selected, this.getSelectedItemId());
  }
}
