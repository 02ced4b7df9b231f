import { ColorDrawable, type ColorStateList, type Drawable } from '../../content/res/drawable';
import type { TypedArray } from '../../content/res/typed-array';
import { argb, finite } from '../arguments';
import { readEdges } from '../edges';
import { NODE } from '../view-node';
import { PARENT, TreeView } from './tree-view';

/** @internal Each part of a view takes its own attributes, without calling what an app overrides. */
export const READ = Symbol('read');

/** @internal */
export const ON_BACKGROUND = Symbol('onBackground');

const VISIBILITIES = { visible: 0, invisible: 4, gone: 8 } as const;
const LIVE_REGIONS = ['off', 'polite', 'assertive'] as const;

// Attributes whose property has the same name.
const DIMENSIONS = ['minWidth', 'minHeight', 'elevation', 'translationX', 'translationY'] as const;
const FLOATS = ['alpha', 'rotation', 'scaleX', 'scaleY'] as const;

/** The part of a {@link View} that says how it looks. Lengths are in pixels, which are dp. */
export abstract class StyledView extends TreeView {
  static readonly VISIBLE: number = VISIBILITIES.visible;
  static readonly INVISIBLE: number = VISIBILITIES.invisible;
  static readonly GONE: number = VISIBILITIES.gone;
  static readonly IMPORTANT_FOR_ACCESSIBILITY_AUTO = 0;
  static readonly IMPORTANT_FOR_ACCESSIBILITY_YES = 1;
  static readonly IMPORTANT_FOR_ACCESSIBILITY_NO = 2;
  static readonly IMPORTANT_FOR_ACCESSIBILITY_NO_HIDE_DESCENDANTS = 4;
  static readonly ACCESSIBILITY_LIVE_REGION_NONE = 0;
  static readonly ACCESSIBILITY_LIVE_REGION_POLITE = 1;
  static readonly ACCESSIBILITY_LIVE_REGION_ASSERTIVE = 2;

  /** @internal Runs when the background or its tint changes. Few views have one. */
  declare [ON_BACKGROUND]?: () => void;
  #background: Drawable | null = null;
  #backgroundTint: ColorStateList | null = null;

  /** @internal */
  [READ](a: TypedArray): void {
    const node = this[NODE];
    for (const name of DIMENSIONS) if (a.hasValue(name)) node.set(name, a.getDimension(name, 0));
    for (const name of FLOATS) if (a.hasValue(name)) node.set(name, a.getFloat(name, 1));
    if (a.hasValue('background')) this.#showBackground(a.getDrawable('background'));
    const padding = readEdges(a, 'padding');
    if (padding) node.set('padding', padding);
    const visibility = a.getString('visibility');
    if (visibility === 'gone' || visibility === 'invisible') node.set('visibility', visibility);
    if (!a.getBoolean('enabled', true)) node.set('enabled', false);
    this.#backgroundTint = a.getColorStateList('backgroundTint');
    if (this.#backgroundTint) node.set('backgroundTint', this.#backgroundTint.spec);
    if (a.hasValue('contentDescription'))
      node.set('description', a.getString('contentDescription'));
    if (a.hasValue('tooltipText')) node.set('tooltip', a.getString('tooltipText'));
    if (a.getString('importantForAccessibility') === 'noHideDescendants')
      node.set('decorative', true);
    const live = a.getString('accessibilityLiveRegion');
    if (live === 'polite' || live === 'assertive') node.set('liveRegion', live);
  }

  getVisibility(): number {
    return VISIBILITIES[this[NODE].props.visibility ?? 'visible'];
  }

  /** `VISIBLE`; `INVISIBLE`, which keeps its space; or `GONE`, which does not. */
  setVisibility(visibility: number): void {
    const { gone, invisible } = VISIBILITIES;
    this[NODE].set(
      'visibility',
      visibility === gone ? 'gone' : visibility === invisible ? 'invisible' : 'visible',
    );
  }

  /** Whether it is in a window, and it and all above it are visible. */
  isShown(): boolean {
    if (this.getVisibility() !== VISIBILITIES.visible) return false;
    return this[PARENT]?.isShown() ?? this.isAttachedToWindow();
  }

  isEnabled(): boolean {
    return this[NODE].props.enabled ?? true;
  }

  setEnabled(enabled: boolean): void {
    this[NODE].set('enabled', Boolean(enabled));
  }

  isSelected(): boolean {
    return this[NODE].props.selected ?? false;
  }

  setSelected(selected: boolean): void {
    this[NODE].set('selected', Boolean(selected));
  }

  isActivated(): boolean {
    return this[NODE].props.activated ?? false;
  }

  setActivated(activated: boolean): void {
    this[NODE].set('activated', Boolean(activated));
  }

  getAlpha(): number {
    return this[NODE].props.alpha ?? 1;
  }

  /** From 0, transparent, to 1. */
  setAlpha(alpha: number): void {
    this[NODE].set('alpha', finite(alpha, 'alpha'));
  }

  getElevation(): number {
    return this[NODE].props.elevation ?? 0;
  }

  /** Casts a shadow, if the view has a background, and lifts it over its siblings. */
  setElevation(elevation: number): void {
    this[NODE].set('elevation', finite(elevation, 'elevation'));
  }

  getTranslationX(): number {
    return this[NODE].props.translationX ?? 0;
  }

  setTranslationX(translationX: number): void {
    this[NODE].set('translationX', finite(translationX, 'translationX'));
  }

  getTranslationY(): number {
    return this[NODE].props.translationY ?? 0;
  }

  setTranslationY(translationY: number): void {
    this[NODE].set('translationY', finite(translationY, 'translationY'));
  }

  getRotation(): number {
    return this[NODE].props.rotation ?? 0;
  }

  /** In degrees clockwise, about its centre. */
  setRotation(rotation: number): void {
    this[NODE].set('rotation', finite(rotation, 'rotation'));
  }

  getScaleX(): number {
    return this[NODE].props.scaleX ?? 1;
  }

  setScaleX(scaleX: number): void {
    this[NODE].set('scaleX', finite(scaleX, 'scaleX'));
  }

  getScaleY(): number {
    return this[NODE].props.scaleY ?? 1;
  }

  setScaleY(scaleY: number): void {
    this[NODE].set('scaleY', finite(scaleY, 'scaleY'));
  }

  getMinimumWidth(): number {
    return this[NODE].props.minWidth ?? 0;
  }

  setMinimumWidth(minWidth: number): void {
    this[NODE].set('minWidth', finite(minWidth, 'minWidth'));
  }

  getMinimumHeight(): number {
    return this[NODE].props.minHeight ?? 0;
  }

  setMinimumHeight(minHeight: number): void {
    this[NODE].set('minHeight', finite(minHeight, 'minHeight'));
  }

  getPaddingLeft(): number {
    return this[NODE].props.padding?.[0] ?? 0;
  }

  getPaddingTop(): number {
    return this[NODE].props.padding?.[1] ?? 0;
  }

  getPaddingRight(): number {
    return this[NODE].props.padding?.[2] ?? 0;
  }

  getPaddingBottom(): number {
    return this[NODE].props.padding?.[3] ?? 0;
  }

  getPaddingStart(): number {
    return this[NODE].props.padding?.[0] ?? 0;
  }

  getPaddingEnd(): number {
    return this[NODE].props.padding?.[2] ?? 0;
  }

  setPadding(left: number, top: number, right: number, bottom: number): void {
    for (const side of [left, top, right, bottom]) finite(side, 'Each of the four paddings');
    this[NODE].set('padding', [left, top, right, bottom]);
  }

  setPaddingRelative(start: number, top: number, end: number, bottom: number): void {
    this.setPadding(start, top, end, bottom);
  }

  getBackground(): Drawable | null {
    return this.#background;
  }

  setBackground(background: Drawable | null): void {
    this.#showBackground(background ?? null);
  }

  setBackgroundColor(color: number): void {
    this.setBackground(new ColorDrawable(argb(color)));
  }

  /** A drawable or a colour from `R`, or 0 for none. */
  setBackgroundResource(id: number): void {
    const theme = this.getContext().getTheme();
    this.setBackground(id === 0 ? null : this.getResources().getDrawable(id, theme));
  }

  getBackgroundTintList(): ColorStateList | null {
    return this.#backgroundTint;
  }

  /** Recolours the background. It is how a button is given another colour and keeps its shape. */
  setBackgroundTintList(tint: ColorStateList | null): void {
    this.#backgroundTint = tint ?? null;
    this[NODE].set('backgroundTint', tint?.spec ?? null);
    this[ON_BACKGROUND]?.();
  }

  getContentDescription(): string | null {
    return this[NODE].props.description ?? null;
  }

  /** Its accessible name. */
  setContentDescription(description: string | null): void {
    this[NODE].set('description', description?.toString() ?? null);
  }

  setTooltipText(text: string | null): void {
    this[NODE].set('tooltip', text?.toString() ?? null);
  }

  /** `NO_HIDE_DESCENDANTS` takes the view and all in it out of the accessibility tree. */
  setImportantForAccessibility(mode: number): void {
    const hides = mode === StyledView.IMPORTANT_FOR_ACCESSIBILITY_NO_HIDE_DESCENDANTS;
    this[NODE].set('decorative', hides);
  }

  /** Has a screen reader announce changes to the view's text. */
  setAccessibilityLiveRegion(mode: number): void {
    this[NODE].set('liveRegion', LIVE_REGIONS[mode] ?? 'off');
  }

  #showBackground(background: Drawable | null): void {
    const send = (): void => {
      this[NODE].set('background', this.#background?.spec ?? null);
      this[ON_BACKGROUND]?.();
    };
    this.#background = background;
    background?.setCallback(send);
    if (background?.padding) this[NODE].set('padding', background.padding);
    send();
  }
}
