import type { Context } from '../../../content/context';
import type { ActionsProps } from '../../../protocol/view/chrome';
import { View } from '../../../view/view';
import { NODE, type ViewNode } from '../../../view/view-node';
import { Menu } from '../menu/menu';
import type { MenuItem } from '../menu/menu-item';
import { MenuPopup } from '../menu/menu-popup';
import { inked } from './bar-ink';
import { chooseActions } from './choose-actions';

/** The end of a toolbar: the menu's actions, and the button that opens the rest. */
export class ActionMenuView extends View {
  declare readonly [NODE]: ViewNode<ActionsProps>;
  readonly menu: Menu;
  /** Runs before the overflow opens, and may refuse. */
  onOpening: () => boolean = () => true;
  onClosed: () => void = () => undefined;
  #popup: MenuPopup | undefined;
  #ink: number | null = null;

  constructor(context: Context) {
    super(context);
    this.menu = new Menu(context);
    this.menu.observers.add(() => this.#render());
    this[NODE].kind = 'barActions';
    this[NODE].on('overflow', () => this.open());
    this[NODE].on('choose', (key: number) => {
      const item = this.#split.actions.find((each) => each.key === key);
      if (!item) return;
      this.menu.invoke(item);
      if (item.subMenu) this.#show(item.subMenu, undefined);
    });
  }

  get isOpen(): boolean {
    return this.#popup?.isOpen ?? false;
  }

  setInk(ink: number | null): void {
    this.#ink = ink;
    this.#render();
  }

  open(): boolean {
    if (!this.isOpen && this.onOpening()) this.#show(this.menu, () => this.#split.overflow);
    return this.isOpen;
  }

  close(): void {
    this.#popup?.close();
  }

  get #split(): { actions: MenuItem[]; overflow: MenuItem[] } {
    return chooseActions(this.menu.visibleItems, this.getResources().configuration.widthDp);
  }

  #show(menu: Menu, items: (() => MenuItem[]) | undefined): void {
    const onClosed = (): void => this.onClosed();
    this.#popup = new MenuPopup(menu, {
      anchor: this,
      edge: 'end',
      name: 'Options',
      items,
      onClosed,
    });
  }

  #render(): void {
    const { actions, overflow } = this.#split;
    const entries = actions.map((item) => {
      const entry = item.toEntry({ withIcon: true });
      return { ...entry, icon: inked(entry.icon, this.#ink, this.getContext()) };
    });
    this[NODE].set('actions', entries);
    this[NODE].set('overflow', overflow.length > 0);
  }
}
