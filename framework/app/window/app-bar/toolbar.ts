import type { Context } from '../../../content/context';
import type { Drawable } from '../../../content/res/drawable';
import type { AttributeSet } from '../../../content/res/theme';
import type { ToolbarProps } from '../../../protocol/view/chrome';
import { ON_BACKGROUND } from '../../../view/base/styled-view';
import { walk } from '../../../view/base/tree-view';
import { LinearLayout } from '../../../view/layouts/linear-layout';
import type { OnClickListener } from '../../../view/view';
import { ViewGroup } from '../../../view/view-group';
import { ATTACH_CHANGED, NODE, type ViewNode } from '../../../view/view-node';
import type { Menu } from '../menu/menu';
import { MenuInflater } from '../menu/menu-inflater';
import type { OnMenuItemClickListener } from '../menu/menu-item';
import { TitleView } from '../parts';
import { drawableOf, textOf } from '../../../view/arguments';
import { ActionMenuView } from './action-menu-view';
import { inked, inkOf, readOverlay } from './bar-ink';

/** @internal */
export const ACTIONS = Symbol('actions');
/** @internal */
export const SHOW_UP = Symbol('showUp');

/**
 * An app bar that is a view in the layout. Use it alone, or give it to `setSupportActionBar`.
 * Its title and buttons take a colour that can be read on its background.
 */
export class Toolbar extends ViewGroup {
  /** @internal */
  declare readonly [NODE]: ViewNode<ToolbarProps>;
  /** @internal */
  readonly [ACTIONS]: ActionMenuView;
  readonly #title: TitleView;
  #navigation = { icon: null as Drawable | null, label: '', isUp: false };
  #onNavigate: OnClickListener | null = null;

  constructor(context: Context, attrs: AttributeSet | null = null) {
    super(context, attrs);
    this[NODE].kind = 'toolbar';
    this.addView((this.#title = new TitleView(context)));
    this.addView((this[ACTIONS] = new ActionMenuView(context)));
    this.#title[NODE].on('navigate', () => this.#onNavigate?.(this));
    this[ON_BACKGROUND] = () => this.#chooseInk();
    readOverlay(this, attrs);
    if (!attrs) return;
    const a = context.obtainStyledAttributes(attrs);
    this.setTitle(a.getString('title'));
    this.setSubtitle(a.getString('subtitle'));
    this.setLogo(a.getDrawable('logo'));
    this.setNavigationIcon(a.getDrawable('navigationIcon'));
    this.setNavigationContentDescription(a.getString('navigationContentDescription'));
    if (a.hasValue('titleTextColor')) this.setTitleTextColor(a.getColor('titleTextColor', 0));
    if (a.hasValue('subtitleTextColor'))
      this.setSubtitleTextColor(a.getColor('subtitleTextColor', 0));
    if (a.hasValue('menu')) this.inflateMenu(a.getResourceId('menu', 0));
  }

  getTitle(): string {
    return this.#title[NODE].props.title ?? '';
  }

  /** A number is the id of a string resource. */
  setTitle(title: string | number | null): void {
    this.#title[NODE].set('title', textOf(this.getContext(), title));
  }

  getSubtitle(): string {
    return this.#title[NODE].props.subtitle ?? '';
  }

  setSubtitle(subtitle: string | number | null): void {
    this.#title[NODE].set('subtitle', textOf(this.getContext(), subtitle));
  }

  setTitleTextColor(color: number): void {
    this.#title[NODE].set('titleColor', color | 0);
  }

  setSubtitleTextColor(color: number): void {
    this.#title[NODE].set('subtitleColor', color | 0);
  }

  setLogo(logo: Drawable | number | null): void {
    this.#title[NODE].set('icon', drawableOf(this.getContext(), logo)?.spec ?? null);
  }

  /** Shows a button before the title. */
  setNavigationIcon(icon: Drawable | number | null): void {
    this.#navigation.icon = drawableOf(this.getContext(), icon);
    this.#showNavigation();
  }

  /** The button's name. By default it is "Navigate up". */
  setNavigationContentDescription(description: string | number | null): void {
    this.#navigation.label = textOf(this.getContext(), description);
    this.#showNavigation();
  }

  setNavigationOnClickListener(listener: OnClickListener | null): void {
    this.#onNavigate = listener;
  }

  getMenu(): Menu {
    return this[ACTIONS].menu;
  }

  inflateMenu(menuId: number): void {
    new MenuInflater(this.getContext()).inflate(menuId, this.getMenu());
  }

  setOnMenuItemClickListener(listener: OnMenuItemClickListener | null): void {
    this.getMenu().onSelected = (item) => listener?.(item);
  }

  showOverflowMenu(): boolean {
    return this[ACTIONS].open();
  }

  hideOverflowMenu(): boolean {
    const wasOpen = this.isOverflowMenuShowing();
    this[ACTIONS].close();
    return wasOpen;
  }

  isOverflowMenuShowing(): boolean {
    return this[ACTIONS].isOpen;
  }

  /** @internal */
  [SHOW_UP](isUp: boolean): void {
    this.#navigation.isUp = isUp;
    this.#showNavigation();
  }

  /** @internal What is behind it is known only once it is in a window. */
  override [ATTACH_CHANGED](attached: boolean): void {
    if (attached) this.#chooseInk();
    super[ATTACH_CHANGED](attached);
  }

  #chooseInk(): void {
    const ink = inkOf(this);
    if (ink === (this[NODE].props.ink ?? null)) return;
    this[NODE].set('ink', ink);
    this[ACTIONS].setInk(ink);
    this.#showNavigation();
  }

  #showNavigation(): void {
    const { icon, label, isUp } = this.#navigation;
    const picture = inked(icon?.spec ?? null, this[NODE].props.ink ?? null, this.getContext());
    const button = { label: label || 'Navigate up', icon: picture };
    this.#title[NODE].set('navigation', icon || isUp ? button : null);
  }
}

/** Stacks a toolbar and what goes with it, on the app bar's colour. */
export class AppBarLayout extends LinearLayout {
  constructor(context: Context, attrs: AttributeSet | null = null) {
    super(context, attrs);
    this.setOrientation(LinearLayout.VERTICAL);
    const color = context.getTheme().windowStyle.colors['app-bar'];
    if (color !== undefined && !this.getBackground()) this.setBackgroundColor(color);
    readOverlay(this, attrs);
    this[ON_BACKGROUND] = () => {
      for (const view of walk(this)) if (view instanceof Toolbar) view[ON_BACKGROUND]?.();
    };
  }
}
