import type { Context } from '../../content/context';
import type { ColorStateList } from '../../content/res/drawable';
import type { AttributeSet } from '../../content/res/theme';
import { Bundle } from '../../os/bundle';
import type { Edit, ProgressProps } from '../../protocol/view/widgets';
import { finite } from '../arguments';
import { NOTIFY } from '../base/focusable-view';
import { View } from '../view';
import { NODE, type ViewNode } from '../view-node';

const HORIZONTAL_STYLE = 'progressBarStyleHorizontal';

const PROGRESS_CHANGED = Symbol('progressChanged');

const whole = (value: number, what: string): number => Math.trunc(finite(value, what));

/** A spinner; or with a horizontal `style`, a bar that shows how far something has got. */
export class ProgressBar extends View {
  /** @internal */
  declare readonly [NODE]: ViewNode<ProgressProps>;
  #min: number;
  #max: number;
  #progress: number;
  #seen = 0;

  constructor(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr: number | string = 0,
  ) {
    super(context, attrs, defStyleAttr);
    const node = this[NODE];
    const a = context.obtainStyledAttributes(attrs, null, defStyleAttr);
    const style = a.baseStyle;
    const isBar = /Horizontal/.test(style);
    node.kind = 'progress';
    node.set(
      'shape',
      isBar ? 'bar' : /Small/.test(style) ? 'small' : /Large/.test(style) ? 'large' : 'medium',
    );
    node.set('indeterminate', !isBar || a.getBoolean('indeterminate', false));
    this.#min = a.getInt('min', 0);
    this.#max = Math.max(a.getInt('max', 100), this.#min);
    this.#progress = this.#clamp(a.getInt('progress', 0));
    node.set('range', [this.#min, this.#max]);
    node.set('secondaryProgress', this.#clamp(a.getInt('secondaryProgress', 0)));
    this.#write();
    const tint = ['progressTint', 'indeterminateTint', 'indicatorColor'].find((name) =>
      a.hasValue(name),
    );
    if (tint) node.set('tint', a.getColorStateList(tint)?.spec ?? null);
    node.on('edit', ({ value, count }: Edit<number>) => {
      this.#seen = count;
      if (this.isEnabled()) this.#change(value, true);
      this.#write();
    });
  }

  /** 0 while it is indeterminate. */
  getProgress(): number {
    return this.isIndeterminate() ? 0 : this.#progress;
  }

  /** Kept between the minimum and the maximum. Ignored while it is indeterminate. */
  setProgress(progress: number, _animate = false): void {
    if (!this.isIndeterminate()) this.#change(whole(progress, 'The progress'), false);
  }

  incrementProgressBy(change: number): void {
    this.setProgress(this.#progress + change);
  }

  getSecondaryProgress(): number {
    return this[NODE].props.secondaryProgress ?? 0;
  }

  setSecondaryProgress(progress: number): void {
    this[NODE].set('secondaryProgress', this.#clamp(whole(progress, 'The progress')));
  }

  getMin(): number {
    return this.#min;
  }

  setMin(min: number): void {
    this.#min = Math.min(whole(min, 'The minimum'), this.#max);
    this.#rangeChanged();
  }

  getMax(): number {
    return this.#max;
  }

  setMax(max: number): void {
    this.#max = Math.max(whole(max, 'The maximum'), this.#min);
    this.#rangeChanged();
  }

  isIndeterminate(): boolean {
    return this[NODE].props.indeterminate ?? false;
  }

  /** A spinner is always indeterminate. */
  setIndeterminate(indeterminate: boolean): void {
    const { shape } = this[NODE].props;
    if (shape === 'bar' || shape === 'ring')
      this[NODE].set('indeterminate', Boolean(indeterminate));
  }

  setProgressTintList(tint: ColorStateList | null): void {
    this[NODE].set('tint', tint?.spec ?? null);
  }

  protected override onSaveInstanceState(): Bundle | null {
    const state = new Bundle();
    state.putInt('progress', this.#progress);
    state.putInt('secondaryProgress', this.getSecondaryProgress());
    return state;
  }

  protected override onRestoreInstanceState(state: Bundle | null): void {
    if (!state) return;
    this.setProgress(state.getInt('progress', this.#progress));
    this.setSecondaryProgress(state.getInt('secondaryProgress'));
  }

  /** @internal */
  [PROGRESS_CHANGED](_progress: number, _fromUser: boolean): void {}

  #clamp(value: number): number {
    return Math.min(Math.max(value, this.#min), this.#max);
  }

  #rangeChanged(): void {
    this[NODE].set('range', [this.#min, this.#max]);
    this.#change(this.#progress, false);
  }

  #change(value: number, fromUser: boolean): void {
    if (this.#clamp(value) === this.#progress) return;
    this.#progress = this.#clamp(value);
    this.#write();
    this[NODE].root?.host.onStateChanged();
    this[PROGRESS_CHANGED](this.#progress, fromUser);
  }

  #write(): void {
    this[NODE].set('progress', { value: this.#progress, seen: this.#seen });
  }
}

/** Material's name for a horizontal {@link ProgressBar}. */
export class LinearProgressIndicator extends ProgressBar {
  constructor(context: Context, attrs: AttributeSet | null = null) {
    super(context, attrs, HORIZONTAL_STYLE);
  }
}

/** A ring that fills clockwise from the top; or with `android:indeterminate`, a spinner. */
export class CircularProgressIndicator extends ProgressBar {
  constructor(context: Context, attrs: AttributeSet | null = null) {
    super(context, attrs);
    const node = this[NODE];
    const a = context.obtainStyledAttributes(attrs);
    const [size, thickness] = /ExtraSmall/.test(a.baseStyle)
      ? [20, 2.5]
      : /Small/.test(a.baseStyle)
        ? [28, 3]
        : [40, 4];
    node.set('shape', 'ring');
    node.set('indeterminate', a.getBoolean('indeterminate', false));
    node.set('ringSize', a.getDimension('indicatorSize', size));
    node.set('ringThickness', a.getDimension('trackThickness', thickness));
    node.set('trackColor', a.getColorStateList('trackColor')?.spec ?? null);
  }
}

/** Told when a {@link SeekBar} moves, and when the user takes hold of it and lets go. */
export interface OnSeekBarChangeListener {
  onProgressChanged?(seekBar: SeekBar, progress: number, fromUser: boolean): unknown;
  onStartTrackingTouch?(seekBar: SeekBar): unknown;
  onStopTrackingTouch?(seekBar: SeekBar): unknown;
}

/** A slider. `getProgress()` is always current, with or without a listener. */
export class SeekBar extends ProgressBar {
  #listener: OnSeekBarChangeListener | null = null;

  constructor(context: Context, attrs: AttributeSet | null = null, _defStyleAttr = 0) {
    super(context, attrs, HORIZONTAL_STYLE);
    this[NODE].kind = 'seek';
    this[NODE].on('track', (isHeld: boolean) =>
      this.#listener?.[isHeld ? 'onStartTrackingTouch' : 'onStopTrackingTouch']?.(this),
    );
  }

  /** A function stands for `onProgressChanged`. */
  setOnSeekBarChangeListener(
    listener: OnSeekBarChangeListener | OnSeekBarChangeListener['onProgressChanged'] | null,
  ): void {
    this.#listener =
      typeof listener === 'function' ? { onProgressChanged: listener } : (listener ?? null);
  }

  /** @internal */
  override [PROGRESS_CHANGED](progress: number, fromUser: boolean): void {
    this[NOTIFY](this.#listener?.onProgressChanged?.(this, progress, fromUser));
  }
}
