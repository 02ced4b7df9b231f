import type { Context } from '../../../content/context';
import { IllegalArgumentException } from '../../../os/exceptions';
import { Gravity } from '../../../view/gravity';
import { View } from '../../../view/view';
import { Menu } from './menu';
import { MenuInflater } from './menu-inflater';
import type { OnMenuItemClickListener } from './menu-item';
import { MenuPopup } from './menu-popup';

/** A menu that drops from a view. */
export class PopupMenu {
  readonly #menu: Menu;
  readonly #anchor: View;
  readonly #gravity: number;
  #popup: MenuPopup | undefined;
  #onDismiss: ((menu: PopupMenu) => unknown) | null = null;

  /** @param gravity `Gravity.END` lines it up with the anchor's right edge */
  constructor(context: Context, anchor: View, gravity: number = Gravity.NO_GRAVITY) {
    if (!(anchor instanceof View))
      throw new IllegalArgumentException('A PopupMenu needs a view to drop from');
    this.#menu = new Menu(context);
    this.#anchor = anchor;
    this.#gravity = gravity;
  }

  getMenu(): Menu {
    return this.#menu;
  }

  getMenuInflater(): MenuInflater {
    return new MenuInflater(this.#menu.context);
  }

  inflate(menuId: number): void {
    this.getMenuInflater().inflate(menuId, this.#menu);
  }

  setOnMenuItemClickListener(listener: OnMenuItemClickListener | null): void {
    this.#menu.onSelected = (item) => listener?.(item);
  }

  setOnDismissListener(listener: ((menu: PopupMenu) => unknown) | null): void {
    this.#onDismiss = listener;
  }

  show(): void {
    if (this.#popup?.isOpen) return;
    this.#popup = new MenuPopup(this.#menu, {
      anchor: this.#anchor,
      edge: (this.#gravity & Gravity.FILL_HORIZONTAL) === Gravity.RIGHT ? 'end' : 'start',
      name: 'Menu',
      onClosed: () => this.#onDismiss?.(this),
    });
  }

  dismiss(): void {
    this.#popup?.close();
  }
}
