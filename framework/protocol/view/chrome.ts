import type { WindowStyle } from '../../content/res/theme';
import type { ViewProps } from './props';

// What the framework's own parts of a window send: the decor, the app bar, dialogs.

export interface DecorProps extends ViewProps {
  style: WindowStyle;
}
