import type { Renderer } from '../views/renderer';
import { actions, title, toolbar } from './app-bar';
import { decor, layer, panel } from './layer';
import { list, row, spinner } from './lists';
import { menu } from './menu';
import { snackbar } from './snackbar';

/** What the framework puts around an app's content, and the views that an adapter fills. */
export const CHROME_RENDERERS: Record<string, Renderer> = {
  layer,
  decor,
  panel,
  toolbar,
  barTitle: title,
  barActions: actions,
  menu,
  snackbar,
  list,
  row,
  spinner,
};
