import type { Drawable } from '../../../content/res/drawable';
import { View } from '../../../view/view';
import { drawableOf, textOf } from '../../../view/arguments';
import { SHOW_UP, type Toolbar } from './toolbar';

/** An activity's app bar, whether the theme's or a toolbar of its own. */
export class ActionBar {
  /** @internal */
  readonly toolbar: Toolbar;
  /** Once it has its own, the activity's title no longer shows here. */
  #ownTitle: string | null;
  #windowTitle = '';
  #showsTitle = true;
  #showsUp = false;
  #upIcon: Drawable | null = null;

  /** @internal */
  constructor(toolbar: Toolbar) {
    this.toolbar = toolbar;
    this.#ownTitle = toolbar.getTitle() || null;
  }

  getTitle(): string {
    return this.#ownTitle ?? this.#windowTitle;
  }

  /** A number is the id of a string resource. */
  setTitle(title: string | number | null): void {
    this.#ownTitle = textOf(this.toolbar.getContext(), title);
    this.#showTitle();
  }

  getSubtitle(): string {
    return this.toolbar.getSubtitle();
  }

  setSubtitle(subtitle: string | number | null): void {
    this.toolbar.setSubtitle(subtitle);
  }

  setDisplayShowTitleEnabled(showTitle: boolean): void {
    this.#showsTitle = showTitle;
    this.#showTitle();
  }

  /** Shows Up. An activity with a `parentActivityName` has it from the start. */
  setDisplayHomeAsUpEnabled(showHomeAsUp: boolean): void {
    this.#showsUp = Boolean(showHomeAsUp);
    this.toolbar[SHOW_UP](this.#showsUp);
    this.toolbar.setNavigationIcon(showHomeAsUp ? this.#upIcon : null);
  }

  /** A picture for Up, in place of the arrow. */
  setHomeAsUpIndicator(indicator: Drawable | number | null): void {
    this.#upIcon = drawableOf(this.toolbar.getContext(), indicator);
    this.setDisplayHomeAsUpEnabled(this.#showsUp);
  }

  setHomeActionContentDescription(description: string | number | null): void {
    this.toolbar.setNavigationContentDescription(description);
  }

  /** Has no effect, as with any Material theme. */
  setHomeButtonEnabled(_enabled: boolean): void {}

  /** Has no effect: a logo shows whenever one is set. */
  setDisplayShowHomeEnabled(_showHome: boolean): void {}

  setLogo(logo: Drawable | number | null): void {
    this.toolbar.setLogo(logo);
  }

  setBackgroundDrawable(background: Drawable | null): void {
    this.toolbar.setBackground(background);
  }

  isShowing(): boolean {
    return this.toolbar.getVisibility() === View.VISIBLE;
  }

  show(): void {
    this.toolbar.setVisibility(View.VISIBLE);
  }

  hide(): void {
    this.toolbar.setVisibility(View.GONE);
  }

  /** @internal */
  setWindowTitle(title: string): void {
    this.#windowTitle = title;
    this.#showTitle();
  }

  #showTitle(): void {
    this.toolbar.setTitle(this.#showsTitle ? this.getTitle() : null);
  }
}
