import type { View } from '../../view/view';
import type { ActionBar } from './app-bar/action-bar';
import type { ActivityMenus } from './app-bar/activity-menus';
import type { Toolbar } from './app-bar/toolbar';
import { ContentActivity } from './content-activity';
import type { ContextMenu, ContextMenuInfo, Menu } from './menu/menu';
import type { MenuInflater } from './menu/menu-inflater';
import type { MenuItem } from './menu/menu-item';
import { getToolkit } from './toolkit';

/** @internal The key of what runs an activity's app bar and menus. */
export const MENUS = Symbol('menus');

/** The part of an {@link Activity} that has to do with its app bar and its menus. */
export abstract class MenuActivity extends ContentActivity {
  #menus: ActivityMenus | undefined;

  abstract onNavigateUp(): boolean;

  /** @internal */
  get [MENUS](): ActivityMenus {
    return (this.#menus ??= getToolkit().createMenus(this));
  }

  override setTitle(title: string | number | null): void {
    super.setTitle(title);
    this.#menus?.showTitle();
  }

  /** Null if the theme has no action bar and no toolbar has been set. */
  getActionBar(): ActionBar | null {
    return this[MENUS].actionBar;
  }

  /** The same as `getActionBar`. */
  getSupportActionBar(): ActionBar | null {
    return this.getActionBar();
  }

  /** Gives a toolbar in the layout the title, Up and the options menu. Use a `NoActionBar` theme. */
  setActionBar(toolbar: Toolbar | null): void {
    this[MENUS].setToolbar(toolbar);
  }

  /** The same as `setActionBar`. */
  setSupportActionBar(toolbar: Toolbar | null): void {
    this.setActionBar(toolbar);
  }

  /** Runs when Up is pressed and `onOptionsItemSelected` does not take it. It calls `onNavigateUp`. */
  onSupportNavigateUp(): boolean {
    return this.onNavigateUp();
  }

  getMenuInflater(): MenuInflater {
    return this[MENUS].inflater;
  }

  /** Fills the options menu, once until `invalidateOptionsMenu`. Return false to show none. */
  onCreateOptionsMenu(_menu: Menu): boolean {
    return true;
  }

  /** Runs after `onCreateOptionsMenu`, and each time that the overflow is about to open. */
  onPrepareOptionsMenu(_menu: Menu): boolean {
    return true;
  }

  /** Return true if the item is dealt with. Up comes here too, with the id `android.R.id.home`. */
  onOptionsItemSelected(_item: MenuItem): boolean {
    return false;
  }

  onOptionsMenuClosed(_menu: Menu): void {}

  /** Has the options menu made afresh, after the current message. */
  invalidateOptionsMenu(): void {
    this[MENUS].invalidate();
  }

  /** The same as `invalidateOptionsMenu`. */
  supportInvalidateOptionsMenu(): void {
    this.invalidateOptionsMenu();
  }

  openOptionsMenu(): void {
    this[MENUS].openOptions();
  }

  closeOptionsMenu(): void {
    this[MENUS].closeOptions();
  }

  /** A long press on the view, or on a row of a `ListView`, then calls `onCreateContextMenu`. */
  registerForContextMenu(view: View): void {
    this[MENUS].context.register(view, true);
  }

  unregisterForContextMenu(view: View): void {
    this[MENUS].context.register(view, false);
  }

  openContextMenu(view: View): void {
    this[MENUS].context.open(view, null);
  }

  closeContextMenu(): void {
    this[MENUS].context.close();
  }

  /** Fills a context menu, each time that one opens. For a list, `menuInfo` tells the row. */
  onCreateContextMenu(_menu: ContextMenu, _view: View, _menuInfo: ContextMenuInfo | null): void {}

  onContextItemSelected(_item: MenuItem): boolean {
    return false;
  }

  onContextMenuClosed(_menu: Menu): void {}
}
