import * as v from 'valibot';
import { Color } from './color';
import {
  baselineColor,
  completeScheme,
  contrast,
  readableOn,
  ROLE_OF_ATTRIBUTE,
} from './color-scheme';
import { Argb } from './drawable-spec';
import type { TypedArray } from './typed-array';

/** What a theme says of a window. system_server reads it too, before the app runs. */
export const WindowStyle = v.object({
  /** What lies beneath shows through, and so stays visible. True of dialogs too. */
  translucent: v.boolean(),
  floating: v.boolean(),
  noDisplay: v.boolean(),
  actionBar: v.boolean(),
  dark: v.boolean(),
  /**
   * Material 3 colour roles that the theme sets, such as `primary` and `on-surface`. Besides those,
   * `app-bar` and `on-app-bar` if the bar is coloured, and `window-background` if the app gave one.
   */
  colors: v.pipe(v.record(v.pipe(v.string(), v.regex(/^[a-z-]{1,40}$/)), Argb), v.maxEntries(64)),
});
export type WindowStyle = v.InferOutput<typeof WindowStyle>;

/** @param base the platform or library theme that an app's theme descends from, if any */
export function isDarkTheme(base: string, night: boolean): boolean {
  if (/\bLight\b/.test(base)) return false;
  return /^$|\b(DayNight|DeviceDefault|SplashScreen)\b/.test(base) ? night : true;
}

/** @param items only what the app's own styles set */
export function windowStyleOf(base: string, items: TypedArray, night: boolean): WindowStyle {
  const floating = items.getBoolean('windowIsFloating', /\bDialog\b/.test(base));
  const noDisplay = items.getBoolean('windowNoDisplay', /\bNoDisplay\b/.test(base));
  const translucent = items.getBoolean('windowIsTranslucent', /\bTranslucent\b/.test(base));
  const actionBar =
    items.getBoolean('windowActionBar', !floating && !/\bNo(ActionBar|TitleBar)\b/.test(base)) &&
    !items.getBoolean('windowNoTitle', false);
  const dark = isDarkTheme(base, night);
  return {
    translucent: translucent || floating || noDisplay,
    floating,
    noDisplay,
    actionBar,
    dark,
    colors: colorsOf(base, items, dark),
  };
}

function colorsOf(base: string, items: TypedArray, dark: boolean): Record<string, number> {
  const color = (name: string): number | undefined =>
    items.getColorStateList(name)?.getDefaultColor();
  const given: Record<string, number> = {};
  const offer = (role: string, value: number | undefined): void => {
    if (value !== undefined) given[role] ??= value;
  };
  const [primary, accent] = [color('colorPrimary'), color('colorAccent')];
  const background = color('windowBackground') ?? color('colorBackground');
  // A window is painted in the surface colour, so its own background comes first.
  if (background !== undefined && Color.alpha(background) === 0xff) offer('surface', background);
  // Before Material Components the primary is the app bar's, and may not show against the window.
  const classic = /^Theme\.(AppCompat|Material)\b/.test(base);
  const surface = given['surface'] ?? baselineColor('surface', dark);
  if (primary === undefined || (classic && contrast(primary, surface) < 2))
    offer('primary', accent);
  for (const [attribute, role] of ROLE_OF_ATTRIBUTE) offer(role, color(attribute));
  offer('secondary', accent);
  offer('on-surface', color('textColorPrimary') ?? color('colorOnBackground'));
  offer('on-surface-variant', color('textColorSecondary'));

  const colors = completeScheme(given, dark);
  if (background !== undefined) colors['window-background'] = background;
  if ((classic && primary !== undefined) || (/\bDarkActionBar\b/.test(base) && !dark)) {
    const bar = primary ?? colors['primary'] ?? baselineColor('primary', dark);
    colors['app-bar'] = bar;
    colors['on-app-bar'] = color('colorOnPrimary') ?? readableOn(bar);
  }
  return colors;
}
