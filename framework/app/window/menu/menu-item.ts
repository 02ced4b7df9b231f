import type { Intent } from '../../../content/intent';
import type { Drawable } from '../../../content/res/drawable';
import type { MenuEntry } from '../../../protocol/view/chrome';
import { nameOfId } from '../../../view/base/tree-view';
import { drawableOf, textOf } from '../../../view/arguments';
import type { ContextMenuInfo, Menu, SubMenu } from './menu';

/** Return true if the click is dealt with. */
export type OnMenuItemClickListener = (item: MenuItem) => unknown;

let lastKey = 0;

/** One line of a {@link Menu}, or one action in an app bar. */
export class MenuItem {
  static readonly SHOW_AS_ACTION_NEVER = 0;
  static readonly SHOW_AS_ACTION_IF_ROOM = 1;
  static readonly SHOW_AS_ACTION_ALWAYS = 2;
  static readonly SHOW_AS_ACTION_WITH_TEXT = 4;
  static readonly SHOW_AS_ACTION_COLLAPSE_ACTION_VIEW = 8;

  /** @internal */
  readonly key: number = ++lastKey;
  /** @internal */
  showAsAction: number = MenuItem.SHOW_AS_ACTION_NEVER;
  /** @internal Checking it unchecks the rest of its group. */
  isExclusive = false;
  /** @internal */
  subMenu: SubMenu | null = null;
  /** @internal */
  listener: OnMenuItemClickListener | null = null;
  readonly #menu: Menu;
  readonly #place: { groupId: number; itemId: number; order: number };
  #title = '';
  #icon: Drawable | null = null;
  #intent: Intent | null = null;
  readonly #is = { visible: true, enabled: true, checkable: false, checked: false };

  /** @internal */
  constructor(menu: Menu, place: { groupId: number; itemId: number; order: number }) {
    this.#menu = menu;
    this.#place = place;
  }

  getItemId(): number {
    return this.#place.itemId;
  }

  getGroupId(): number {
    return this.#place.groupId;
  }

  getOrder(): number {
    return this.#place.order;
  }

  getTitle(): string {
    return this.#title;
  }

  /** A number is the id of a string resource. */
  setTitle(title: string | number | null): this {
    this.#title = textOf(this.#menu.context, title);
    return this.#changed();
  }

  getIcon(): Drawable | null {
    return this.#icon;
  }

  /** The icon shows only when the item is an action in the app bar. */
  setIcon(icon: Drawable | number | null): this {
    this.#icon = drawableOf(this.#menu.context, icon);
    return this.#changed();
  }

  getIntent(): Intent | null {
    return this.#intent;
  }

  /** An activity to start if nothing else deals with a click. */
  setIntent(intent: Intent | null): this {
    this.#intent = intent;
    return this;
  }

  isVisible(): boolean {
    return this.#is.visible;
  }

  setVisible(visible: boolean): this {
    this.#is.visible = Boolean(visible);
    return this.#changed();
  }

  isEnabled(): boolean {
    return this.#is.enabled;
  }

  setEnabled(enabled: boolean): this {
    this.#is.enabled = Boolean(enabled);
    return this.#changed();
  }

  isCheckable(): boolean {
    return this.#is.checkable;
  }

  setCheckable(checkable: boolean): this {
    this.#is.checkable = Boolean(checkable);
    return this.#changed();
  }

  isChecked(): boolean {
    return this.#is.checked;
  }

  /** A click does not check an item: call this. In an exclusive group it checks, whatever the value. */
  setChecked(checked: boolean): this {
    if (!this.isExclusive) this.#is.checked = Boolean(checked);
    else
      for (const item of this.#menu.groupOf(this.getGroupId()))
        if (item.isExclusive && item.isCheckable()) item.#is.checked = item === this;
    return this.#changed();
  }

  /** @param flags `SHOW_AS_ACTION_*` */
  setShowAsAction(flags: number): void {
    this.setShowAsActionFlags(flags);
  }

  setShowAsActionFlags(flags: number): this {
    this.showAsAction = flags | 0;
    return this.#changed();
  }

  /** The listener is asked before the activity is. */
  setOnMenuItemClickListener(listener: OnMenuItemClickListener | null): this {
    this.listener = listener;
    return this;
  }

  hasSubMenu(): boolean {
    return this.subMenu !== null;
  }

  getSubMenu(): SubMenu | null {
    return this.subMenu;
  }

  /** In a list's context menu, the row that was pressed. */
  getMenuInfo<T extends ContextMenuInfo = ContextMenuInfo>(): T | null {
    return this.#menu.root.menuInfo as T | null;
  }

  toString(): string {
    return this.#title;
  }

  /** @internal */
  toEntry({ withIcon }: { withIcon: boolean }): MenuEntry {
    const { enabled, checkable, checked } = this.#is;
    const check = this.isExclusive ? 'radio' : 'checkbox';
    return {
      key: this.key,
      testId: nameOfId(this.#menu.context.getResources(), this.getItemId()),
      title: this.#title,
      icon: withIcon ? (this.#icon?.spec ?? null) : null,
      kind: this.subMenu ? 'submenu' : checkable ? check : 'plain',
      enabled,
      checked,
    };
  }

  #changed(): this {
    this.#menu.changed();
    return this;
  }
}
