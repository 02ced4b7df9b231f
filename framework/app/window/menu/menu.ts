import type { Context } from '../../../content/context';
import { IllegalArgumentException } from '../../../os/exceptions';
import type { AdapterContextMenuInfo } from '../../../view/lists/adapter-view';
import { textOf } from '../../../view/arguments';
import { MenuItem } from './menu-item';

/** What a view tells its context menu. A list tells the row. */
export type ContextMenuInfo = AdapterContextMenuInfo;

type Title = string | number;
type AddArguments = [title: Title] | [groupId: number, itemId: number, order: number, title: Title];

/** Where each category comes, by the upper half of an order: none, container, system and so on. */
const CATEGORY_RANKS = [1, 4, 5, 3, 2, 0];

function rankOf(order: number): number {
  const rank = CATEGORY_RANKS[order >>> 16];
  if (rank !== undefined) return (rank << 16) | (order & 0xffff);
  throw new IllegalArgumentException(
    `The menu order ${order} has no valid category; use 0 to 65535, plus a Menu.CATEGORY_* if any`,
  );
}

/** The items of an options menu, a context menu or a popup menu. */
export class Menu {
  static readonly NONE = 0;
  static readonly FIRST = 1;
  static readonly CATEGORY_CONTAINER = 0x10000;
  static readonly CATEGORY_SYSTEM = 0x20000;
  static readonly CATEGORY_SECONDARY = 0x30000;
  static readonly CATEGORY_ALTERNATIVE = 0x40000;

  /** @internal */
  readonly context: Context;
  /** @internal The menu that this is a submenu of, however deep, or itself. */
  readonly root: Menu;
  /** @internal */
  header = '';
  /** @internal */
  menuInfo: ContextMenuInfo | null = null;
  /** @internal Those that show the menu. */
  readonly observers = new Set<() => void>();
  /** @internal Offers a chosen item to the menu's owner. */
  onSelected: (item: MenuItem) => unknown = () => false;
  #items: MenuItem[] = [];

  /** @internal */
  constructor(context: Context, parent?: Menu) {
    this.context = context;
    this.root = parent?.root ?? this;
  }

  /** Items are sorted by `order`, and then by when they were added. */
  add(title: string | number): MenuItem;
  add(groupId: number, itemId: number, order: number, title: string | number): MenuItem;
  add(...args: AddArguments): MenuItem {
    return this.#add(args);
  }

  addSubMenu(title: string | number): SubMenu;
  addSubMenu(groupId: number, itemId: number, order: number, title: string | number): SubMenu;
  addSubMenu(...args: AddArguments): SubMenu {
    const item = this.#add(args);
    return (item.subMenu = new SubMenu(this, item));
  }

  /** Looks in submenus too. As in Java, the result is null if no item has the id. */
  findItem(id: number): MenuItem {
    for (const item of this.#items) {
      const found = item.getItemId() === id ? item : item.subMenu?.findItem(id);
      if (found) return found;
    }
    return null as unknown as MenuItem;
  }

  size(): number {
    return this.#items.length;
  }

  getItem(index: number): MenuItem {
    const item = this.#items[index];
    if (item) return item;
    throw new IllegalArgumentException(`The menu has ${this.size()} items, so none at ${index}`);
  }

  hasVisibleItems(): boolean {
    return this.visibleItems.length > 0;
  }

  removeItem(id: number): void {
    const first = this.#items.find((item) => item.getItemId() === id);
    this.#keep((item) => item !== first);
  }

  removeGroup(groupId: number): void {
    this.#keep((item) => item.getGroupId() !== groupId);
  }

  clear(): void {
    this.#keep(() => false);
  }

  /** @param exclusive whether only one of the group can be checked, as with radio buttons */
  setGroupCheckable(groupId: number, checkable: boolean, exclusive: boolean): void {
    for (const item of this.groupOf(groupId)) {
      item.isExclusive = Boolean(exclusive);
      item.setCheckable(checkable);
    }
  }

  setGroupVisible(groupId: number, visible: boolean): void {
    for (const item of this.groupOf(groupId)) item.setVisible(visible);
  }

  setGroupEnabled(groupId: number, enabled: boolean): void {
    for (const item of this.groupOf(groupId)) item.setEnabled(enabled);
  }

  /** Acts as if the item with that id were chosen. False if nothing dealt with it. */
  performIdentifierAction(id: number, _flags = 0): boolean {
    const item: MenuItem | null = this.findItem(id);
    return item !== null && this.invoke(item);
  }

  /** @internal */
  get visibleItems(): MenuItem[] {
    return this.#items.filter((item) => item.isVisible());
  }

  /** @internal */
  groupOf(groupId: number): MenuItem[] {
    return this.#items.filter((item) => item.getGroupId() === groupId);
  }

  /** @internal Offers an item to its listener, then to the owner, and then starts its intent. */
  invoke(item: MenuItem): boolean {
    if (!item.isEnabled()) return false;
    if (item.listener?.(item) || this.root.onSelected(item)) return true;
    const intent = item.getIntent();
    if (intent) this.context.startActivity(intent);
    return intent !== null;
  }

  /** @internal */
  changed(): void {
    for (const observer of this.root.observers) observer();
  }

  #add(args: AddArguments): MenuItem {
    const [groupId, itemId, order, title] = args.length === 1 ? [0, 0, 0, args[0]] : args;
    const rank = rankOf(order);
    const item = new MenuItem(this, { groupId, itemId, order });
    const before = this.#items.findLastIndex((other) => rankOf(other.getOrder()) <= rank);
    this.#items.splice(before + 1, 0, item);
    return item.setTitle(title);
  }

  #keep(isKept: (item: MenuItem) => boolean): void {
    this.#items = this.#items.filter(isKept);
    this.changed();
  }
}

/** The menu that a long press on a view opens. */
export class ContextMenu extends Menu {
  /** A number is the id of a string resource. */
  setHeaderTitle(title: string | number): this {
    this.header = textOf(this.context, title);
    this.changed();
    return this;
  }
}

/** A menu that opens from an item of another. */
export class SubMenu extends ContextMenu {
  readonly #item: MenuItem;

  /** @internal */
  constructor(parent: Menu, item: MenuItem) {
    super(parent.context, parent);
    this.#item = item;
    this.header = item.getTitle();
  }

  /** The item that opens it. */
  override getItem(): MenuItem;
  override getItem(index: number): MenuItem;
  override getItem(index?: number): MenuItem {
    return index === undefined ? this.#item : super.getItem(index);
  }
}
