import type { Context } from '../../../content/context';
import { ContextWrapper } from '../../../content/context-wrapper';
import type { XmlElement } from '../../../content/res/resource-table';
import type { TypedArray } from '../../../content/res/typed-array';
import { InflateException } from '../../../view/layout-inflater';
import { Menu } from './menu';
import { MenuItem, type OnMenuItemClickListener } from './menu-item';

const SHOW_AS_ACTION: Partial<Record<string, number>> = {
  ifRoom: MenuItem.SHOW_AS_ACTION_IF_ROOM,
  always: MenuItem.SHOW_AS_ACTION_ALWAYS,
  withText: MenuItem.SHOW_AS_ACTION_WITH_TEXT,
  collapseActionView: MenuItem.SHOW_AS_ACTION_COLLAPSE_ACTION_VIEW,
};

const CATEGORIES: Partial<Record<string, number>> = {
  container: Menu.CATEGORY_CONTAINER,
  system: Menu.CATEGORY_SYSTEM,
  secondary: Menu.CATEGORY_SECONDARY,
  alternative: Menu.CATEGORY_ALTERNATIVE,
};

/** Fills a {@link Menu} from a `res/menu` file. */
export class MenuInflater {
  readonly #context: Context;

  constructor(context: Context) {
    this.#context = context;
  }

  inflate(menuId: number, menu: Menu): void {
    const resources = this.#context.getResources();
    const root = resources.getXml(menuId);
    if (root.tag !== 'menu') {
      throw new InflateException(
        `${resources.getResourceEntryName(menuId)} begins with <${root.tag}>, not <menu>; pass an R.menu id`,
      );
    }
    this.#addChildren(root, menu, this.#context.obtainStyledAttributes(null));
  }

  /** @param group the enclosing `<group>`, which gives its items their defaults */
  #addChildren(parent: XmlElement, menu: Menu, group: TypedArray): void {
    for (const child of parent.children) {
      if (child.tag === 'item') this.#addItem(child, menu, group);
      else if (child.tag === 'group')
        this.#addChildren(child, menu, this.#context.obtainStyledAttributes(child));
    }
  }

  #addItem(element: XmlElement, menu: Menu, group: TypedArray): void {
    const a = this.#context.obtainStyledAttributes(element);
    const category = a.getString('menuCategory') ?? group.getString('menuCategory') ?? '';
    const order = a.getInt('orderInCategory', group.getInt('orderInCategory', 0));
    const place = [
      group.getResourceId('id', Menu.NONE),
      a.getResourceId('id', Menu.NONE),
      (CATEGORIES[category] ?? 0) | (order & 0xffff),
      a.getString('title') ?? '',
    ] as const;
    const nested = element.children.find(({ tag }) => tag === 'menu');
    const subMenu = nested && menu.addSubMenu(...place);
    const item = subMenu?.getItem() ?? menu.add(...place);
    const behavior = group.getString('checkableBehavior') ?? 'none';
    const flags = a.getString('showAsAction')?.split('|') ?? [];
    const onClick = a.getString('onClick');
    item
      .setIcon(a.getDrawable('icon'))
      .setCheckable(a.getBoolean('checkable', behavior !== 'none'))
      .setChecked(a.getBoolean('checked', false))
      .setVisible(a.getBoolean('visible', group.getBoolean('visible', true)))
      .setEnabled(a.getBoolean('enabled', group.getBoolean('enabled', true)))
      .setShowAsAction(flags.reduce((all, flag) => all | (SHOW_AS_ACTION[flag.trim()] ?? 0), 0));
    item.isExclusive = behavior === 'single' && !a.hasValue('checkable');
    if (onClick) item.setOnMenuItemClickListener(this.#handlerNamed(onClick, element));
    if (nested && subMenu)
      this.#addChildren(nested, subMenu, this.#context.obtainStyledAttributes(null));
  }

  #handlerNamed(name: string, { line }: XmlElement): OnMenuItemClickListener {
    for (let owner = this.#context; owner instanceof ContextWrapper;) {
      const method: unknown = Reflect.get(owner, name);
      // A handler that returns nothing has dealt with the click.
      if (typeof method === 'function') return (item) => method.call(owner, item) ?? true;
      owner = owner.getBaseContext();
    }
    throw new InflateException(
      `Line ${line}: couldn't resolve menu item onClick handler ${name}; add ${name}(item: MenuItem) to ${this.#context.constructor.name}`,
    );
  }
}
