import { ROLE_OF_ATTRIBUTE } from './color-scheme';
import type { ResourceValue, XmlElement } from './resource-table';

// The resources that apps name as `@android:…`. An entry is the low half of its id, and its value.
// This is in every bundle, so it holds only what tutorials use.

type Entries = Record<string, number | readonly [number, string]>;

const COLORS = {
  darker_gray: [0x0, '#aaa'],
  primary_text_dark: [0x1, '#fff'],
  primary_text_light: [0x3, '#000'],
  secondary_text_dark: [0x5, '#bebebe'],
  secondary_text_light: [0x7, '#323232'],
  white: [0xb, '#fff'],
  black: [0xc, '#000'],
  transparent: [0xd, '#0000'],
  background_dark: [0xe, '#000'],
  background_light: [0xf, '#fff'],
  tertiary_text_dark: [0x10, '#808080'],
  tertiary_text_light: [0x11, '#808080'],
  holo_blue_light: [0x12, '#33b5e5'],
  holo_blue_dark: [0x13, '#0099cc'],
  holo_green_light: [0x14, '#99cc00'],
  holo_green_dark: [0x15, '#669900'],
  holo_red_light: [0x16, '#ff4444'],
  holo_red_dark: [0x17, '#cc0000'],
  holo_orange_light: [0x18, '#ffbb33'],
  holo_orange_dark: [0x19, '#ff8800'],
  holo_purple: [0x1a, '#aa66cc'],
  holo_blue_bright: [0x1b, '#00ddff'],
} as const;

const STRINGS = {
  cancel: [0x0, 'Cancel'],
  copy: [0x1, 'Copy'],
  cut: [0x3, 'Cut'],
  no: [0x9, 'Cancel'],
  ok: [0xa, 'OK'],
  paste: [0xb, 'Paste'],
  search_go: [0xc, 'Search'],
  selectAll: [0xd, 'Select all'],
  untitled: [0xf, '<Untitled>'],
  yes: [0x13, 'OK'],
  dialog_alert_title: [0x14, 'Attention'],
} as const;

const PLUS = 'M12 5v14M5 12h14';
const CROSS = 'M6 6l12 12M18 6L6 18';
const RING = 'M12 3a9 9 0 1 0 .01 0z';
const INFO = `${RING}M12 11v5M12 8v.1`;
const STAR = 'M12 3l2.7 6 6.3.6-4.8 4.3L17.6 20 12 16.8 6.4 20l1.4-6.1L3 9.6 9.3 9z';
const SLIDERS = 'M4 7h16M4 17h16M9 4v6M15 14v6';

/** Outlines in a square of 24. */
const ICONS = {
  btn_star_big_off: [0xb, STAR],
  btn_star_big_on: [0xc, STAR],
  ic_delete: [0x1d, CROSS],
  ic_media_next: [0x22, 'M6 6l9 6-9 6zM18 6v12'],
  ic_media_pause: [0x23, 'M8 5v14M16 5v14'],
  ic_media_play: [0x24, 'M8 5l11 7-11 7z'],
  ic_media_previous: [0x25, 'M18 6l-9 6 9 6zM6 6v12'],
  ic_dialog_alert: [0x27, 'M12 4l9 16H3zM12 10v4M12 17v.1'],
  ic_dialog_email: [0x29, 'M3 5h18v14H3zM3 7l9 6 9-6'],
  ic_input_add: [0x2b, PLUS],
  ic_menu_add: [0x33, PLUS],
  ic_menu_call: [0x36, 'M4 4h4l2 5-2 2q2 3 5 5l2-2 5 2v4Q5 19 4 4z'],
  ic_menu_camera: [0x37, 'M3 7h4l2-3h6l2 3h4v13H3zM12 10a3 3 0 1 0 .01 0z'],
  ic_menu_close_clear_cancel: [0x38, CROSS],
  ic_menu_delete: [0x3c, 'M4 6h16M9 3h6M6 6v15h12V6M10 10v7M14 10v7'],
  ic_menu_edit: [0x3e, 'M4 20v-4L16 4l4 4L8 20zM13 7l4 4'],
  ic_menu_gallery: [0x3f, 'M4 4h16v16H4zM4 17l5-5 4 4 3-3 4 4'],
  ic_menu_help: [0x40, `${RING}M9.5 9.5A2.5 2.5 0 1 1 12 12v1M12 17v.1`],
  ic_menu_info_details: [0x41, INFO],
  ic_menu_manage: [0x42, SLIDERS],
  ic_menu_preferences: [0x49, SLIDERS],
  ic_menu_revert: [0x4c, 'M8 5L4 9l4 4M4 9h11a5 5 0 0 1 0 10H8'],
  ic_menu_save: [0x4e, 'M4 4h12l4 4v12H4zM8 4v5h6M8 20v-6h8v6'],
  ic_menu_search: [0x4f, 'M10 4a6 6 0 1 0 .01 0zM15 15l5 5'],
  ic_menu_send: [0x50, 'M4 5l17 7-17 7 2-7zM6 12h6'],
  ic_menu_share: [0x52, 'M12 15V3M8 7l4-4 4 4M5 12v8h14v-8'],
  ic_dialog_info: [0x9b, INFO],
} as const;

const IDS = {
  background: 0x0,
  checkbox: 0x1,
  content: 0x2,
  edit: 0x3,
  empty: 0x4,
  hint: 0x5,
  icon: 0x6,
  icon1: 0x7,
  icon2: 0x8,
  input: 0x9,
  list: 0xa,
  message: 0xb,
  progress: 0xd,
  secondaryProgress: 0xf,
  summary: 0x10,
  text1: 0x14,
  text2: 0x15,
  title: 0x16,
  toggle: 0x17,
  button1: 0x19,
  button2: 0x1a,
  button3: 0x1b,
  home: 0x2c,
  mask: 0x2e,
};

const LAYOUTS = {
  simple_list_item_1: 0x3,
  simple_list_item_2: 0x4,
  simple_list_item_checked: 0x5,
  simple_spinner_item: 0x8,
  simple_spinner_dropdown_item: 0x9,
  simple_dropdown_item_1line: 0xa,
  simple_list_item_single_choice: 0xf,
  simple_list_item_multiple_choice: 0x10,
  simple_list_item_activated_1: 0x16,
};

const STYLES = {
  Theme_NoTitleBar: 0x6,
  Theme_Dialog: 0xb,
  Theme_Light: 0xc,
  Theme_Translucent: 0xf,
  Theme_Translucent_NoTitleBar: 0x10,
  TextAppearance_Large: 0x42,
  TextAppearance_Medium: 0x44,
  TextAppearance_Small: 0x46,
  Theme_NoDisplay: 0x55,
  Theme_DeviceDefault: 0x128,
  Theme_Material: 0x224,
  Theme_Material_Light: 0x237,
};

const ATTRIBUTES = {
  colorBackground: 0x31,
  textColorPrimary: 0x36,
  textColorSecondary: 0x38,
  listPreferredItemHeight: 0x4d,
  windowBackground: 0x54,
  progressBarStyleHorizontal: 0x78,
  textSize: 0x95,
  textColor: 0x98,
  textColorHint: 0x9a,
  state_focused: 0x9c,
  state_enabled: 0x9e,
  state_checked: 0xa0,
  state_selected: 0xa1,
  state_pressed: 0xa7,
  background: 0xd4,
  text: 0x14f,
  listDivider: 0x214,
  actionBarSize: 0x2eb,
  state_activated: 0x2fe,
  selectableItemBackground: 0x30e,
  state_hovered: 0x367,
  colorControlNormal: 0x429,
  colorControlHighlight: 0x42c,
  colorPrimary: 0x433,
  colorPrimaryDark: 0x434,
  colorAccent: 0x435,
  selectableItemBackgroundBorderless: 0x45c,
  colorSecondary: 0x530,
  colorError: 0x543,
};

const references = new Map<number, string>();
const ids = new Map<string, number>();
const values = new Map<string, () => ResourceValue>();

function declare<T extends Entries>(
  type: string,
  base: number,
  entries: T,
  make?: (value: string, name: string) => ResourceValue,
): { readonly [Name in keyof T]: number } {
  const declared = Object.entries(entries).map(([field, entry]) => {
    const [low, value] = typeof entry === 'number' ? [entry, ''] : entry;
    const key = `${type}/${type === 'style' ? field.replaceAll('_', '.') : field}`;
    references.set(base + low, `@android:${key}`);
    ids.set(key, base + low);
    if (make) values.set(key, () => make(value, field));
    return [field, base + low];
  });
  return Object.fromEntries(declared) as { [Name in keyof T]: number };
}

/** An element whose attributes are all Android's, given as `name=value` with semicolons between. */
export function platformElement(
  tag: string,
  attributes: string,
  ...children: XmlElement[]
): XmlElement {
  const pairs = attributes.split(';').map((pair) => `android:${pair}`.split('='));
  return {
    tag,
    attributes: Object.fromEntries(pairs) as Record<string, string>,
    children,
    line: 1,
  };
}

const text = (value: string): ResourceValue => ({ kind: 'text', text: value });

function icon(path: string, name: string): ResourceValue {
  const fill = name.endsWith('_on') ? '#000' : '#0000';
  const root = platformElement(
    'vector',
    'width=24dp;height=24dp;viewportWidth=24;viewportHeight=24;tint=?colorControlNormal',
    platformElement(
      'path',
      `pathData=${path};fillColor=${fill};strokeColor=#000;strokeWidth=2;strokeLineCap=round;strokeLineJoin=round`,
    ),
  );
  return { kind: 'xml', root };
}

function layout(_value: string, name: string): ResourceValue {
  const size = 'layout_width=match_parent;layout_height=wrap_content';
  const row = `${size};gravity=center_vertical;paddingLeft=16dp;paddingRight=16dp`;
  const first = 'id=@android:id/text1;textSize=16sp';
  const second = 'id=@android:id/text2;textSize=14sp;textColor=?textColorSecondary';
  const mark = name.includes('single') ? 'Single' : 'Multiple';
  const root = name.endsWith('_2')
    ? platformElement(
        'LinearLayout',
        `${row};orientation=vertical;minHeight=64dp`,
        platformElement('TextView', `${size};${first}`),
        platformElement('TextView', `${size};${second}`),
      )
    : name === 'simple_spinner_item'
      ? platformElement('TextView', `${size};${first};maxLines=1;ellipsize=end`)
      : /checked|choice/.test(name)
        ? platformElement(
            'CheckedTextView',
            `${row};${first};minHeight=48dp;checkMark=?listChoiceIndicator${mark}`,
          )
        : platformElement('TextView', `${row};${first};minHeight=48dp`);
  return { kind: 'xml', root };
}

/** The platform's own resources, as in `android.R.id.home` and `android.R.layout.simple_list_item_1`. */
export const android = {
  R: {
    attr: declare('attr', 0x01010000, ATTRIBUTES),
    id: declare('id', 0x01020000, IDS),
    style: declare('style', 0x01030000, STYLES),
    string: declare('string', 0x01040000, STRINGS, text),
    color: declare('color', 0x01060000, COLORS, text),
    drawable: declare('drawable', 0x01080000, ICONS, icon),
    layout: declare('layout', 0x01090000, LAYOUTS, layout),
  },
} as const;

/** The attributes that AppCompat and Material add to an app's own `R.attr`. */
export const LIBRARY_ATTRIBUTES: Readonly<Record<string, number>> = {
  ...declare(
    'attr',
    0x0101f000,
    Object.fromEntries(
      [...ROLE_OF_ATTRIBUTE.keys()]
        .filter((name) => !(name in ATTRIBUTES))
        .map((name, index) => [name, index]),
    ),
  ),
  ...Object.fromEntries(
    Object.entries(android.R.attr).filter(([name]) => /^(color|selectable|actionBar)/.test(name)),
  ),
};

/** The `@android:type/name` that has this id. */
export function platformReference(id: number): string | undefined {
  return references.get(id);
}

export function platformId(key: string): number | undefined {
  return ids.get(key);
}

export function platformValue(key: string): ResourceValue | undefined {
  return values.get(key)?.();
}
