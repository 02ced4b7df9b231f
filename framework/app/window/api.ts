// What apps get from this folder, and from the lists.
import { LayoutInflater, registerViews } from '../../view/layout-inflater';
import { GridView, ListView } from '../../view/lists/list-view';
import { RecyclerView } from '../../view/lists/recycler-view';
import { Spinner } from '../../view/lists/spinner';
import { ActivityMenus } from './app-bar/activity-menus';
import { AppBarLayout, Toolbar } from './app-bar/toolbar';
import { Decor } from './decor';
import { registerToolkit } from './toolkit';

export * from '../../view/lists/api';
export { ActionBar } from './app-bar/action-bar';
export { AppBarLayout, Toolbar as MaterialToolbar, Toolbar } from './app-bar/toolbar';
export { AlertDialog } from './dialog/alert-dialog';
export {
  type AlertDialogBuilder,
  AlertDialogBuilder as MaterialAlertDialogBuilder,
} from './dialog/alert-dialog-builder';
export { BadTokenException, Dialog, type DialogKeyListener } from './dialog/dialog';
export * from './dialog/dialog-interface';
export { ContextMenu, type ContextMenuInfo, Menu, SubMenu } from './menu/menu';
export { MenuInflater } from './menu/menu-inflater';
export { MenuItem, type OnMenuItemClickListener } from './menu/menu-item';
export { PopupMenu } from './menu/popup-menu';
export { Snackbar } from './snackbar';
export { Toast } from './toast';
export { Window } from './window';
export { WindowManager } from './window-manager';

registerViews({
  Toolbar,
  MaterialToolbar: Toolbar,
  AppBarLayout,
  RecyclerView,
  ListView,
  GridView,
  Spinner,
});
registerToolkit({
  createDecor: (window) => new Decor(window),
  createMenus: (activity) => new ActivityMenus(activity),
  inflaterOf: (context) => LayoutInflater.from(context),
});
