import type { Context } from '../../content/context';
import { IllegalStateException } from '../../os/exceptions';
import type { LayoutInflater } from '../../view/layout-inflater';
import type { ActivityMenus } from './app-bar/activity-menus';
import type { Decor } from './decor';
import type { MenuActivity } from './menu-activity';
import type { Window } from './window';

/** @internal The parts of a window that are made of views. */
export interface Toolkit {
  createDecor(window: Window): Decor;
  createMenus(activity: MenuActivity): ActivityMenus;
  inflaterOf(context: Context): LayoutInflater;
}

let toolkit: Toolkit | undefined;

/** @internal It is registered, not imported, so that the launcher's activities load no widgets. */
export function registerToolkit(parts: Toolkit): void {
  toolkit = parts;
}

/** @internal */
export function hasToolkit(): boolean {
  return toolkit !== undefined;
}

/** @internal */
export function getToolkit(): Toolkit {
  if (toolkit) return toolkit;
  throw new IllegalStateException("This process has no views; import Activity from 'tabdroid'");
}
