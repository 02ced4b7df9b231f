import { AbsListView, CONTEXT_MENU } from '../../../view/lists/abs-list-view';
import { RECYCLER } from '../../../view/lists/row-group';
import type { View } from '../../../view/view';
import type { MenuActivity } from '../menu-activity';
import { ContextMenu, type ContextMenuInfo } from './menu';
import { MenuPopup } from './menu-popup';

/** Opens an activity's context menus. */
export class ContextMenus {
  #popup: MenuPopup | undefined;

  constructor(private readonly activity: MenuActivity) {}

  register(view: View, isOn: boolean): void {
    if (view instanceof AbsListView) {
      view[CONTEXT_MENU] = isOn ? (info) => this.open(view, info) : null;
      view[RECYCLER].schedule();
    } else {
      view.setOnLongClickListener(isOn ? () => this.open(view, null) : null);
    }
  }

  /** False if the activity gave the menu no items. */
  open(view: View, info: ContextMenuInfo | null): boolean {
    const { activity } = this;
    const menu = new ContextMenu(activity);
    this.close();
    menu.menuInfo = info;
    menu.onSelected = (item) => activity.onContextItemSelected(item);
    activity.onCreateContextMenu(menu, view, info);
    this.#popup = new MenuPopup(menu, {
      anchor: info?.targetView ?? view,
      edge: 'start',
      name: 'Context menu',
      onClosed: () => activity.onContextMenuClosed(menu),
    });
    return this.#popup.isOpen;
  }

  close(): void {
    this.#popup?.close();
  }
}
