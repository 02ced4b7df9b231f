import type { Context } from '../../content/context';
import type { AttributeSet } from '../../content/res/theme';
import { Bundle } from '../../os/bundle';
import type { CheckedTextProps } from '../../protocol/view/widgets';
import { NODE, type ViewNode } from '../view-node';
import { TextView } from './text-view';

/** Text with a mark, for the rows of a list. A tap does not check it: its list or listener does. */
export class CheckedTextView extends TextView {
  /** @internal */
  declare readonly [NODE]: ViewNode<CheckedTextProps>;

  constructor(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr: number | string = 0,
  ) {
    super(context, attrs, defStyleAttr);
    const node = this[NODE];
    const mark = attrs?.attributes['android:checkMark'];
    node.kind = 'checkedText';
    node.set('mark', !mark ? 'none' : /Single|radio/.test(mark) ? 'single' : 'multiple');
    node.set(
      'checked',
      context.obtainStyledAttributes(attrs, null, defStyleAttr).getBoolean('checked', false),
    );
  }

  isChecked(): boolean {
    return this[NODE].props.checked ?? false;
  }

  setChecked(checked: boolean): void {
    this[NODE].set('checked', Boolean(checked));
    if (this.getId() !== TextView.NO_ID) this[NODE].root?.host.onStateChanged();
  }

  toggle(): void {
    this.setChecked(!this.isChecked());
  }

  protected override onSaveInstanceState(): Bundle | null {
    const state = super.onSaveInstanceState() ?? new Bundle();
    state.putBoolean('checked', this.isChecked());
    return state;
  }

  protected override onRestoreInstanceState(state: Bundle | null): void {
    super.onRestoreInstanceState(state);
    if (state) this.setChecked(state.getBoolean('checked', this.isChecked()));
  }
}
