import { KeyCode } from '../../../protocol/display';
import type { MenuProps } from '../../../protocol/view/chrome';
import type { View } from '../../../view/view';
import { NODE, ViewNode } from '../../../view/view-node';
import { Layer } from '../layer';
import type { Menu } from './menu';
import type { MenuItem } from './menu-item';

export interface PopupOptions {
  readonly anchor: View;
  /** The edge that it shares with the anchor. Without one, it is centred in the window. */
  readonly edge: 'start' | 'end' | null;
  /** For a screen reader, if the menu has no header. */
  readonly name: string;
  /** Those to show, if not all that are visible. */
  items?(): readonly MenuItem[];
  onClosed?(): void;
}

/** A menu while it is open. Choosing a submenu opens that in its place. */
export class MenuPopup {
  readonly #layer = new Layer({
    pressKey: (keyCode) => (keyCode === KeyCode.BACK || keyCode === KeyCode.MENU) && this.close(),
    onTouchOutside: () => this.close(),
    onOrphaned: () => this.close(),
  });
  readonly #observer = (): void => this.#render();
  #node: ViewNode<MenuProps> | undefined;
  #shown: Menu;

  /** Opens it, unless it would be empty or its anchor is in no window. */
  constructor(
    private readonly menu: Menu,
    private readonly options: PopupOptions,
  ) {
    this.#shown = menu;
    const { root } = options.anchor[NODE];
    if (!root || this.#items.length === 0) return;
    menu.root.observers.add(this.#observer);
    this.#layer.node.set('backdrop', 'clear');
    this.#enter(menu);
    this.#layer.show(root, options.anchor.getContext());
  }

  get isOpen(): boolean {
    return this.#layer.isShowing;
  }

  close(): void {
    if (!this.isOpen) return;
    this.menu.root.observers.delete(this.#observer);
    this.#layer.hide();
    this.options.onClosed?.();
  }

  get #items(): readonly MenuItem[] {
    const own = this.#shown === this.menu ? this.options.items?.() : undefined;
    return own ?? this.#shown.visibleItems;
  }

  #enter(menu: Menu): void {
    const { anchor, edge } = this.options;
    if (this.#node) this.#layer.node.remove(this.#node);
    const node = (this.#node = new ViewNode<MenuProps>());
    this.#shown = menu;
    node.kind = 'menu';
    node.set('anchor', edge && { id: anchor[NODE].id, edge });
    node.on('close', () => this.close());
    node.on('choose', (key: number) => {
      const item = this.#items.find((each) => each.key === key);
      if (!item?.isEnabled()) return;
      menu.invoke(item);
      if (this.isOpen && item.subMenu?.hasVisibleItems()) this.#enter(item.subMenu);
      else this.close();
    });
    this.#render();
    this.#layer.node.insert(node, 0);
  }

  #render(): void {
    const { header } = this.#shown;
    this.#node?.set(
      'entries',
      this.#items.map((item) => item.toEntry({ withIcon: false })),
    );
    this.#node?.set('name', header || this.options.name);
    this.#node?.set('headed', header !== '');
  }
}
