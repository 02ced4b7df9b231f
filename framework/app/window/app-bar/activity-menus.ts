import { IllegalStateException } from '../../../os/exceptions';
import { Handler } from '../../../os/handler';
import { ContextMenus } from '../menu/context-menus';
import { Menu } from '../menu/menu';
import { MenuInflater } from '../menu/menu-inflater';
import { MenuPopup } from '../menu/menu-popup';
import type { MenuActivity } from '../menu-activity';
import { ActionBar } from './action-bar';
import { ACTIONS, type Toolbar } from './toolbar';

const ID_HOME = 0x0102002c;

/** Ties an activity's callbacks to its app bar and its menus. */
export class ActivityMenus {
  readonly inflater: MenuInflater;
  readonly context: ContextMenus;
  /** Undefined until the decor has been asked whether the theme has one. */
  #actionBar: ActionBar | null | undefined;
  /** The options menu of an activity with no app bar, which only the Menu key opens. */
  #panel: MenuPopup | undefined;
  #menu: Menu | undefined;
  #isStarted = false;
  #isRebuildPosted = false;

  constructor(private readonly activity: MenuActivity) {
    this.inflater = new MenuInflater(activity);
    this.context = new ContextMenus(activity);
  }

  get actionBar(): ActionBar | null {
    if (this.#actionBar === undefined) this.#adopt(this.activity.getWindow().decor.toolbar);
    return this.#actionBar ?? null;
  }

  setToolbar(toolbar: Toolbar | null): void {
    if (this.activity.getWindow().decor.toolbar) {
      throw new IllegalStateException(
        'This Activity already has an action bar supplied by the window decor. To use a Toolbar instead, give it a NoActionBar theme.',
      );
    }
    this.#adopt(toolbar);
    this.invalidate();
  }

  showTitle(): void {
    this.#actionBar?.setWindowTitle(this.activity.getTitle());
  }

  /** The window is about to show, so that the menu is in its first frame. */
  start(): void {
    this.#isStarted = true;
    this.#rebuild();
  }

  invalidate(): void {
    if (!this.#isStarted || this.#isRebuildPosted) return;
    this.#isRebuildPosted = true;
    new Handler(this.activity.getMainLooper()).post(() => {
      this.#isRebuildPosted = false;
      if (this.activity.getWindow().layer.isShowing) this.#rebuild();
    });
  }

  openOptions(): void {
    const { activity, actionBar } = this;
    if (actionBar) return void actionBar.toolbar.showOverflowMenu();
    if (this.#panel?.isOpen) return;
    const menu = (this.#menu ??= this.#create(new Menu(activity)));
    if (!this.#prepare(menu)) return;
    this.#panel = new MenuPopup(menu, {
      anchor: activity.getWindow().getDecorView(),
      edge: null,
      name: 'Options',
      onClosed: () => activity.onOptionsMenuClosed(menu),
    });
  }

  closeOptions(): void {
    this.#actionBar?.toolbar.hideOverflowMenu();
    this.#panel?.close();
  }

  #adopt(toolbar: Toolbar | null): void {
    const { activity } = this;
    this.#actionBar = toolbar && new ActionBar(toolbar);
    if (!toolbar) return;
    const actions = toolbar[ACTIONS];
    actions.onOpening = () => this.#prepare(actions.menu);
    actions.onClosed = () => activity.onOptionsMenuClosed(actions.menu);
    actions.menu.onSelected = (item) => activity.onOptionsItemSelected(item);
    toolbar.setNavigationOnClickListener(() => {
      const home = new Menu(activity).add(Menu.NONE, ID_HOME, 0, toolbar.getTitle());
      if (!activity.onOptionsItemSelected(home)) activity.onSupportNavigateUp();
    });
    if (activity.getWindow().hasParent) this.#actionBar?.setDisplayHomeAsUpEnabled(true);
    this.showTitle();
  }

  #rebuild(): void {
    const menu = this.actionBar?.toolbar.getMenu();
    this.#menu = undefined;
    if (menu && !this.#prepare(this.#create(menu))) menu.clear();
  }

  // Only a plain false refuses: in JavaScript it is easy to leave the `return true` out.
  #create(menu: Menu): Menu {
    menu.clear();
    if (!this.actionBar) menu.onSelected = (item) => this.activity.onOptionsItemSelected(item);
    if (this.activity.onCreateOptionsMenu(menu) === false) menu.clear();
    return menu;
  }

  #prepare(menu: Menu): boolean {
    return this.activity.onPrepareOptionsMenu(menu) !== false;
  }
}
