import type { ColorSpec, DrawableSpec } from '../../content/res/drawable';
import type { WindowStyle } from '../../content/res/theme';
import type { Edges, ViewProps } from './props';
import type { ViewId } from './surface';

// What the framework's own parts of a window send: the decor, the app bar, menus and lists.

/** The input that a window's owner has a callback for. The display sends no other. */
export type WindowInput = 'interaction' | 'key' | 'touch';

/** A sheet as large as the window. An activity, each dialog and each open menu has one. */
export interface LayerProps {
  style: WindowStyle;
  /** What is behind its content: the theme's background, a dark veil, or nothing. */
  backdrop: 'theme' | 'scrim' | 'clear';
  /** Another layer is above it, and has all the input. */
  covered: boolean;
  listens: readonly WindowInput[];
}

export interface DecorProps extends ViewProps {
  /** Set if it floats as a card. */
  role: 'dialog' | 'alertdialog' | null;
  /** The card's accessible name. */
  name: string;
}

export const PANEL_PARTS = ['alert', 'message', 'custom', 'buttons'] as const;

export interface PanelProps extends ViewProps {
  part: (typeof PANEL_PARTS)[number];
}

export interface ToolbarProps extends ViewProps {
  /** The colour of its title and buttons, or null for the theme's. */
  ink: number | null;
}

/** A heading with, perhaps, a line beneath and a picture or button before. */
export interface TitleProps extends ViewProps {
  title: string;
  subtitle: string;
  titleColor: ColorSpec | null;
  subtitleColor: ColorSpec | null;
  icon: DrawableSpec | null;
  /** Without an icon of its own, the button shows Up's arrow. */
  navigation: { readonly label: string; readonly icon: DrawableSpec | null } | null;
}

/** A menu item, in an app bar or in an open menu. */
export interface MenuEntry {
  /** What the display answers with when the item is chosen. */
  readonly key: number;
  readonly testId: string | null;
  readonly title: string;
  readonly icon: DrawableSpec | null;
  readonly enabled: boolean;
  readonly kind: 'plain' | 'checkbox' | 'radio' | 'submenu';
  readonly checked: boolean;
}

export interface ActionsProps extends ViewProps {
  actions: readonly MenuEntry[];
  overflow: boolean;
}

export interface MenuProps {
  entries: readonly MenuEntry[];
  name: string;
  /** Whether the name shows above the entries. */
  headed: boolean;
  /** The view that it drops from, and the edge that they share. */
  anchor: { readonly id: ViewId; readonly edge: 'start' | 'end' } | null;
}

export interface SnackbarProps {
  text: string;
  action: string;
  actionColor: ColorSpec | null;
  /** The view that it sits above. */
  anchor: ViewId | null;
}

/** The most rows that a list holds at once. Only one with no bound on its size comes near. */
export const MAX_LIST_ROWS = 2000;

/** A list's children are the rows from `first` on, of `count`. Indices are in screen order. */
export interface ListRange {
  readonly first: number;
  readonly count: number;
  /** Goes up whenever indices change their meaning. */
  readonly epoch: number;
}

/** An order to scroll. Each has a new `serial`. */
export interface ListScroll {
  readonly serial: number;
  readonly index: number;
  /** From the list's start to the row's, or whichever place shows the row with least movement. */
  readonly offset: number | 'nearest';
}

export interface ListProps extends ViewProps {
  range: ListRange;
  scroll: ListScroll | null;
  horizontal: boolean;
  spans: number;
  /** Too few rows to fill the list gather at its end. */
  fromEnd: boolean;
  divider: { readonly size: number; readonly color: number | null } | null;
}

export interface RowProps extends Pick<ViewProps, 'clickable' | 'longClickable'> {
  /** Names the item that the row shows. It changes when the row is recycled. */
  key: number;
  span: number;
  insets: Edges | null;
}

/** What a list shows, and the rows that it wants. Each pair is a start and an exclusive end. */
export interface ListReport {
  readonly epoch: number;
  readonly wanted: readonly [number, number];
  readonly visible: readonly [number, number];
  readonly whole: readonly [number, number];
  /** From the list's start to that of the first visible row. */
  readonly offset: number;
  /** Whether it can scroll back, and whether on. */
  readonly hasMore: readonly [boolean, boolean];
}

export interface SpinnerProps extends ViewProps {
  choices: { readonly labels: readonly string[]; readonly selected: number };
  prompt: string;
}
