import { BASELINE_SEED, type Palette, toneOf } from './color-scheme';
import { platformElement, platformValue } from './platform';
import type { ResourceValue } from './resource-table';

// The platform, AppCompat and Material have thousands of styles. Their names say what they do,
// so they are read rather than listed.

/** The names of the styles that an app may use without defining them. */
export const LIBRARY_STYLE =
  /^(Base\.)?(Theme|ThemeOverlay|Widget|TextAppearance|ShapeAppearance(Overlay)?|Animation|AlertDialog|MaterialAlertDialog|Platform)\.(AppCompat|MaterialComponents|Material3\w*|Design|Compat|SplashScreen)\b|^CardView\b/;

/** A text appearance's size in sp, by the last word of its name. An `m` means medium weight. */
const TEXT_SIZES = new Map(
  (
    'Large:22 Medium:18 Small:14 Display4:112 Display3:56 Display2:45 Display1:34 Headline:24 ' +
    'Title:20m Subhead:16 Menu:16 Body2:14 Body1:14 Caption:12 Button:14m Overline:10 ' +
    'Headline1:96 Headline2:60 Headline3:48 Headline4:34 Headline5:24 Headline6:20m ' +
    'Subtitle1:16 Subtitle2:14m DisplayLarge:57 DisplayMedium:45 DisplaySmall:36 ' +
    'HeadlineLarge:32 HeadlineMedium:28 HeadlineSmall:24 TitleLarge:22 TitleMedium:16m ' +
    'TitleSmall:14m BodyLarge:16 BodyMedium:14 BodySmall:12 LabelLarge:14m LabelMedium:12m ' +
    'LabelSmall:11m ListItem:16 ListItemSmall:16 ListItemSecondary:14'
  )
    .split(' ')
    .map((pair) => pair.split(':') as [string, string]),
);

function textAppearance(name: string): Record<string, string> {
  const word = name.split('.').findLast((each) => TEXT_SIZES.has(each));
  const size = name.endsWith('Components.Body1') ? '16' : TEXT_SIZES.get(word ?? '');
  return {
    ...(size && { textSize: `${parseInt(size)}sp` }),
    ...(size?.endsWith('m') && { fontFamily: 'sans-serif-medium' }),
    ...(name.endsWith('Inverse') && { textColor: '?colorOnSurfaceInverse' }),
  };
}

const OTHERS: Partial<Record<string, string>> = {
  'color/design_default_color_primary': '#6200ee',
  'color/design_default_color_primary_dark': '#3700b3',
  'color/design_default_color_primary_variant': '#3700b3',
  'color/design_default_color_secondary': '#03dac6',
  'color/design_default_color_error': '#b00020',
  'color/design_default_color_background': '#fff',
  'color/design_default_color_on_primary': '#fff',
  'color/cardview_light_background': '#fff',
  'color/cardview_dark_background': '#424242',
  'dimen/app_icon_size': '48dp',
  'dimen/abc_action_bar_default_height_material': '56dp',
  'dimen/design_fab_size_normal': '56dp',
  'dimen/cardview_default_radius': '2dp',
  'dimen/cardview_default_elevation': '2dp',
  'integer/config_shortAnimTime': '200',
  'integer/config_mediumAnimTime': '400',
  'integer/config_longAnimTime': '500',
  'string/appbar_scrolling_view_behavior':
    'com.google.android.material.appbar.AppBarLayout$ScrollingViewBehavior',
};

/** A resource that no app defines, by `type/name`. */
export function builtInValue(key: string): ResourceValue | undefined {
  const [type, name = ''] = key.split('/');
  if (type === 'style')
    return { kind: 'style', items: name.includes('TextAppearance') ? textAppearance(name) : {} };
  if (key.startsWith('drawable/item_background')) {
    const mask = platformElement('item', 'id=@android:id/mask;drawable=#fff');
    const layers = name.endsWith('borderless') ? [] : [mask];
    return {
      kind: 'xml',
      root: platformElement('ripple', 'color=?colorControlHighlight', ...layers),
    };
  }
  if (key === 'drawable/list_divider') {
    const parts = [
      platformElement('solid', 'color=?colorOutlineVariant'),
      platformElement('size', 'width=1dp;height=1dp'),
    ];
    return { kind: 'xml', root: platformElement('shape', 'shape=rectangle', ...parts) };
  }
  const [, palette, tone] =
    /^color\/material_dynamic_(primary|secondary|tertiary|neutral(?:_variant)?)(100|\d\d?)$/.exec(
      key,
    ) ?? [];
  const text = palette
    ? hexOf(toneOf(BASELINE_SEED, palette as Palette, Number(tone)))
    : key.includes('/') && OTHERS[key];
  return text ? { kind: 'text', text } : platformValue(key);
}

export function hexOf(color: number): string {
  return `#${(color >>> 0).toString(16).padStart(8, '0')}`;
}

/** What every theme gives the attributes that are not colour roles. */
export const THEME_DEFAULTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    colorAccent: '?colorPrimary',
    colorPrimaryDark: '?colorPrimary',
    colorPrimaryVariant: '?colorPrimary',
    colorPrimarySurface: '?colorPrimary',
    colorSecondaryVariant: '?colorSecondary',
    colorBackground: '?colorSurface',
    colorBackgroundFloating: '?colorSurfaceContainerHigh',
    colorOnBackground: '?colorOnSurface',
    colorForeground: '?colorOnSurface',
    colorControlNormal: '?colorOnSurfaceVariant',
    colorControlActivated: '?colorAccent',
    colorControlHighlight: '#33808080',
    colorButtonNormal: '?colorSurfaceContainerHighest',
    windowBackground: '?colorBackground',
    textColorPrimary: '?colorOnSurface',
    textColorPrimaryInverse: '?colorOnSurfaceInverse',
    textColorSecondary: '?colorOnSurfaceVariant',
    textColorTertiary: '?colorOnSurfaceVariant',
    textColorHint: '?colorOutline',
    textColorLink: '?colorAccent',
    actionBarSize: '56dp',
    disabledAlpha: '0.38',
    dialogPreferredPadding: '24dp',
    listPreferredItemHeight: '64dp',
    listPreferredItemHeightSmall: '48dp',
    listPreferredItemHeightLarge: '80dp',
    listPreferredItemPaddingLeft: '16dp',
    listPreferredItemPaddingRight: '16dp',
    listPreferredItemPaddingStart: '16dp',
    listPreferredItemPaddingEnd: '16dp',
    listDivider: '@android:drawable/list_divider',
    dividerHorizontal: '?listDivider',
    dividerVertical: '?listDivider',
    selectableItemBackground: '@android:drawable/item_background',
    selectableItemBackgroundBorderless: '@android:drawable/item_background_borderless',
    actionBarItemBackground: '?selectableItemBackgroundBorderless',
    borderlessButtonStyle: '@style/Widget.Material3.Button.TextButton',
    buttonBarButtonStyle: '?borderlessButtonStyle',
    materialButtonOutlinedStyle: '@style/Widget.Material3.Button.OutlinedButton',
    progressBarStyleHorizontal: '@style/Widget.AppCompat.ProgressBar.Horizontal',
    progressBarStyleSmall: '@style/Widget.AppCompat.ProgressBar.Small',
    progressBarStyleLarge: '@style/Widget.AppCompat.ProgressBar.Large',
  }),
);

/** A theme's value for an attribute that the app does not set, and that is not a colour role. */
export function themeDefault(name: string): string | undefined {
  const appearance = /^textAppearance(\w+)/.exec(name)?.[1];
  return appearance ? `@android:style/TextAppearance.${appearance}` : THEME_DEFAULTS.get(name);
}
