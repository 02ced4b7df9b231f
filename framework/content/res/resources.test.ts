import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { Color } from './color';
import { contrast } from './color-scheme';
import { type ConfigurationData, DEFAULT_CONFIGURATION } from './configuration';
import { ColorStateList, DrawableSpec } from './drawable';
import { formatString } from './format';
import { GradientDrawable } from './gradient-drawable';
import { android, platformElement as element } from './platform';
import { bestMatch } from './qualifiers';
import type { ResourceValue, XmlElement } from './resource-table';
import { NotFoundException, Resources } from './resources';
import { WindowStyle } from './theme';
import { TypedValue } from './typed-value';

/** A key is `type/name`, and then its qualifiers after a space. */
function resourcesOf(
  entries: Record<string, string | ResourceValue>,
  device: Partial<ConfigurationData> = {},
) {
  const table: Record<
    string,
    { id: number; values: { qualifiers: string; value: ResourceValue }[] }
  > = {};
  for (const [index, [name, value]] of Object.entries(entries).entries()) {
    const [key = '', qualifiers = ''] = name.split(' ');
    table[key] ??= { id: 0x7f010000 + index, values: [] };
    table[key].values.push({
      qualifiers,
      value: typeof value === 'string' ? { kind: 'text', text: value } : value,
    });
  }
  const resources = new Resources('test.app', table, { ...DEFAULT_CONFIGURATION, ...device });
  return { resources, id: (key: string) => resources.idOf(`@${key}`) };
}
const style = (parent: string | undefined, items: Record<string, string> = {}): ResourceValue => ({
  kind: 'style',
  parent,
  items,
});
const xml = (root: XmlElement): ResourceValue => ({ kind: 'xml', root });

describe('qualifiers', () => {
  test.each<[string[], Partial<ConfigurationData>, string | undefined]>([
    [['', 'night', 'land'], { night: true, orientation: 'landscape' }, 'land'],
    [['', 'land-night', 'fr'], { night: true, orientation: 'landscape', locale: 'fr-FR' }, 'fr'],
    [['', 'fr', 'fr-rCA'], { locale: 'fr-CA' }, 'fr-rCA'],
    [['', 'fr-rCA', 'fr'], { locale: 'fr-FR' }, 'fr'],
    [['', 'fr-rCA'], { locale: 'fr-FR' }, 'fr-rCA'],
    [['en-rGB', ''], {}, ''],
    [['', 'zh-rCN', 'zh-rTW'], { locale: 'zh-HK' }, 'zh-rTW'],
    [['', 'sr', 'b+sr+Latn'], { locale: 'sr-Latn-RS' }, 'b+sr+Latn'],
    [['', 'iw'], { locale: 'he-IL' }, 'iw'],
    [['', 'sw320dp', 'sw360dp', 'sw600dp', 'w380dp'], {}, 'sw360dp'],
    [['', 'v21', 'v34', 'v35'], {}, 'v34'],
    [['mdpi', 'xhdpi', 'xxhdpi'], { densityDpi: 240 }, 'xhdpi'],
    [['', 'ldpi', 'hdpi'], { densityDpi: 480 }, 'hdpi'],
    [['hdpi', '', 'ldpi'], {}, ''],
    [['mdpi', 'anydpi-v26'], {}, 'anydpi-v26'],
    [['small', '', 'large', 'watch', 'mcc310', 'ldrtl'], {}, ''],
    [['land'], {}, undefined],
  ])('of %j, %j takes %j', (folders, device, expected) => {
    const alternatives = folders.map((qualifiers) => ({ qualifiers }));
    expect(bestMatch(alternatives, { ...DEFAULT_CONFIGURATION, ...device })?.qualifiers).toBe(
      expected,
    );
  });

  test('a change of configuration reaches a theme that is in use', () => {
    const { resources } = resourcesOf({ 'color/c': '#111', 'color/c night': '#222' });
    const theme = resources.themeOf(undefined);
    const read = () =>
      theme
        .obtainStyledAttributes({ attributes: { 'android:tint': '@color/c' } })
        .getString('tint');
    expect([read(), theme.windowStyle.dark]).toEqual(['#111', false]);
    resources.configuration = { ...resources.configuration, night: true };
    expect([read(), theme.windowStyle.dark]).toEqual(['#222', true]);
  });
});

describe('values', () => {
  test.each<[string, unknown[], string]>([
    ['%2$s, %1$s, %<s', ['a', 'b'], 'b, a, a'],
    ['%d%% %,d %05d %+d %(d', [5, 1234567, -42, 1, -3], '5% 1,234,567 -0042 +1 (3)'],
    ['%.2f %f %e', [3.14159, 1, 12345.678], '3.14 1.000000 1.234568e+04'],
    ['%x %08X %c %b %S', [255, -1, 65, null, 'up'], 'ff FFFFFFFF A false UP'],
    ['[%4s|%-4s|%.2s]', ['a', 'b', 'long'], '[   a|b   |lo]'],
    ['%s', ['$& %s'], '$& %s'],
  ])('formats %j', (template, args, expected) => {
    expect(formatString(template, args, 'en-US')).toBe(expected);
  });

  test('a wrong format argument says what is wrong', () => {
    expect(() => formatString('%s %s', ['a'], 'en')).toThrow(/has no argument/);
    expect(() => formatString('%d', ['a'], 'en')).toThrow(/needs a number/);
    expect(() => formatString('%s 5%', ['a'], 'en')).toThrow(/%%/);
  });

  test('plurals and numbers follow the language', () => {
    const items = { one: '%d one', few: '%d few', other: '%d other' };
    const { resources, id } = resourcesOf(
      { 'plurals/p': { kind: 'plurals', items }, 'string/f': '%.1f' },
      { locale: 'ru' },
    );
    expect([21, 3, 5].map((n) => resources.getQuantityString(id('plurals/p'), n, n))).toEqual([
      '21 one',
      '3 few',
      '5 other',
    ]);
    expect(resources.getString(id('string/f'), 1.5)).toBe('1,5');
  });

  test('each type reads as its own, and as no other', () => {
    const { resources, id } = resourcesOf(
      {
        'dimen/text': '10sp',
        'dimen/hair': '0.2dp',
        'integer/mask': '0xff',
        'bool/on': 'true',
        'array/a': { kind: 'array', items: ['@integer/mask', '#f00'] },
        'raw/r': { kind: 'raw', base64: 'AQI=' },
        'string/wide land': 'x',
      },
      { fontScale: 1.5 },
    );
    expect(resources.getDimension(id('dimen/text'))).toBe(15);
    expect(resources.getDimensionPixelSize(id('dimen/hair'))).toBe(1);
    expect(resources.getBoolean(id('bool/on'))).toBe(true);
    expect(resources.getIntArray(id('array/a'))).toEqual([255, Color.RED]);
    expect([...resources.openRawResource(id('raw/r'))]).toEqual([1, 2]);
    expect(resources.getIdentifier('on', 'bool', 'test.app')).toBe(id('bool/on'));
    expect(resources.getIdentifier('android:id/home', null, null)).toBe(0x0102002c);
    expect(resources.getIdentifier('off', 'bool', 'test.app')).toBe(0);
    expect(() => resources.getColor(id('bool/on'))).toThrow('@bool/on is not a color');
    expect(() => resources.getString(id('string/wide'))).toThrow(/no value in this configuration/);
    expect(() => resources.getString(5)).toThrow(NotFoundException);
  });

  test('Color parses, packs and converts', () => {
    expect(['#f00', '#80ff0000', 'Red'].map(Color.parseColor)).toEqual([
      Color.RED,
      Color.argb(128, 255, 0, 0),
      Color.RED,
    ]);
    expect(() => Color.parseColor('constructor')).toThrow(/Unknown color/);
    const hsv: number[] = [];
    Color.colorToHSV(Color.rgb(51, 102, 204), hsv);
    expect(hsv).toEqual([expect.closeTo(220), 0.75, 0.8]);
    expect(Color.HSVToColor(hsv)).toBe(Color.rgb(51, 102, 204));
  });
});

describe('styles and themes', () => {
  const { resources, id } = resourcesOf({
    'attr/mode': { kind: 'attr', symbols: { a: 1, b: 4 } },
    'attr/gap': { kind: 'attr', symbols: {} },
    'style/App': style('@style/Theme.Material3.Light', {
      colorPrimary: '#006a60',
      gap: '7dp',
      buttonStyle: '@style/Default',
    }),
    'style/Default': style(undefined, { a: 'default', b: 'default', c: 'default' }),
    'style/Base': style('@style/Widget.Material3.Button', {
      b: 'base',
      textAppearance: '?textAppearanceLarge',
    }),
    'style/Own': style('@style/Base', { a: 'style' }),
  });
  const theme = resources.themeOf('@style/App');

  test('an attribute comes from the element, its style, the default style, its appearance, the theme', () => {
    const a = theme.obtainStyledAttributes(
      { attributes: { style: '@style/Own', 'android:a': 'own' } },
      null,
      'buttonStyle',
    );
    expect(['a', 'b', 'c', 'textSize', 'gap', 'none'].map((name) => a.getString(name))).toEqual([
      'own',
      'base',
      'default',
      '22sp',
      '7dp',
      null,
    ]);
    expect(a.baseStyle).toBe('Widget.Material3.Button');
  });

  test('an id has no text', () => {
    const a = theme.obtainStyledAttributes({ attributes: { 'android:text': '@android:id/text1' } });
    expect([a.getString('text'), a.getResourceId('text', 0)]).toEqual(['', 0x01020014]);
  });

  test('a styleable is read by index', () => {
    const styleable = [
      id('attr/mode'),
      android.R.attr.text,
      id('attr/gap'),
      android.R.attr.colorAccent,
    ];
    const a = theme.obtainStyledAttributes({ attributes: { 'app:mode': 'a|b' } }, styleable);
    expect([a.getInt(0, 0), a.hasValue(1), a.getDimension(2, 0), a.getColor(3, 0)]).toEqual([
      5,
      false,
      7,
      0xff006a60 | 0,
    ]);
    expect([a.getIndexCount(), a.getIndex(1)]).toEqual([3, 2]);
  });

  test('resolveAttribute and applyStyle', () => {
    const value = new TypedValue();
    const copy = resources.newTheme();
    expect(copy.resolveAttribute(id('attr/gap'), value)).toBe(false);
    copy.applyStyle(id('style/App'), true);
    expect(copy.resolveAttribute(android.R.attr.colorPrimary, value)).toBe(true);
    expect([value.isColorType(), value.data]).toEqual([true, 0xff006a60 | 0]);
  });

  const windowOf = (parent: string | undefined, items = {}, night = false) =>
    v.parse(
      WindowStyle,
      resourcesOf({ 'style/T': style(parent, items) }, { night }).resources.themeOf('@style/T')
        .windowStyle,
    );

  test.each<[string | undefined, boolean, Partial<WindowStyle>]>([
    [undefined, true, { dark: true, actionBar: true, translucent: false, colors: {} }],
    ['@style/Theme.AppCompat', false, { dark: true }],
    ['@style/Theme.AppCompat.Light.DarkActionBar', true, { dark: false, actionBar: true }],
    ['@style/Theme.Material3.DayNight.NoActionBar', true, { dark: true, actionBar: false }],
    [
      '@android:style/Theme.Holo.Dialog',
      false,
      { floating: true, translucent: true, actionBar: false },
    ],
    ['@android:style/Theme.Translucent.NoTitleBar', false, { floating: false, translucent: true }],
    ['@android:style/Theme.NoDisplay', false, { noDisplay: true }],
  ])('%s (night: %s) decides the window', (parent, night, expected) => {
    expect(windowOf(parent, {}, night)).toMatchObject(expected);
  });

  test('only a classic theme colours the app bar', () => {
    const items = { colorPrimary: '#3f51b5' };
    expect(windowOf('@style/Theme.AppCompat.Light.DarkActionBar', items).colors).toMatchObject({
      'app-bar': 0xff3f51b5 | 0,
      'on-app-bar': Color.WHITE,
    });
    expect(windowOf('@style/Theme.Material3.Light', items).colors).not.toHaveProperty('app-bar');
  });

  test.each(['#ffeb3b', '#000', '#fff', '#0000ff', '#e91e63', '#4caf50'])(
    'all that derives from %s can be read',
    (colorPrimary) => {
      for (const night of [false, true]) {
        const { colors } = windowOf(undefined, { colorPrimary }, night);
        for (const role of ['primary', 'primary-container', 'secondary', 'tertiary', 'surface'])
          expect(contrast(colors[role]!, colors[`on-${role}`]!), role).toBeGreaterThan(
            role === 'primary' ? 3 : 4.5,
          );
      }
    },
  );

  test('references that go round in circles end', () => {
    expect(
      windowOf('@style/T', { colorPrimary: '?colorAccent', colorAccent: '?colorPrimary' }).colors,
    ).toEqual({});
    expect(
      windowOf('?self', { self: '?self', windowBackground: '?colorSurface' }).translucent,
    ).toBe(false);
  });
});

describe('drawables', () => {
  test('a colour selector has states and alpha', () => {
    const { resources, id } = resourcesOf({
      'color/c': xml(
        element(
          'selector',
          'x=',
          element('item', 'state_enabled=false;color=#f00;alpha=0.5'),
          element('item', 'color=#00f'),
        ),
      ),
    });
    const list = resources.getColorStateList(id('color/c'));
    const { state_enabled } = android.R.attr;
    expect([list.getDefaultColor(), list.getColorForState([], 0)]).toEqual([
      Color.BLUE,
      0x80ff0000 | 0,
    ]);
    expect(new ColorStateList([[-state_enabled], []], [0x80ff0000, Color.BLUE]).spec).toEqual(
      list.spec,
    );
  });

  test('a bitmap is chosen and scaled by density', () => {
    const bitmap = (path: string, size: number): ResourceValue => ({
      kind: 'bitmap',
      path,
      width: size,
      height: size,
    });
    const { resources, id } = resourcesOf(
      { 'drawable/b mdpi': bitmap('m', 48), 'drawable/b xxhdpi': bitmap('xx', 144) },
      { densityDpi: 320 },
    );
    expect(resources.getDrawable(id('drawable/b')).spec).toMatchObject({
      path: 'xx',
      size: [48, 48],
    });
  });

  test('every built-in picture, and any from code, passes the door', () => {
    const { resources } = resourcesOf({});
    const shape = new GradientDrawable(NaN, [Color.RED, undefined as never]);
    shape.setCornerRadius(Infinity);
    shape.setStroke(NaN, 0.5);
    const icons = Object.values(android.R.drawable).map((each) => resources.getDrawable(each));
    for (const { spec } of [...icons, shape, resources.iconOf(undefined)])
      v.assert(DrawableSpec, spec);
    expect(icons[0]?.getIntrinsicWidth()).toBe(24);
  });

  test('an icon that contains itself, or multiplies without end, still gives a picture', () => {
    const twice = (name: string) =>
      xml(
        element(
          'layer-list',
          'x=',
          ...[1, 2].map(() => element('item', `drawable=@drawable/${name}`)),
        ),
      );
    const chain = Array.from({ length: 40 }, (_, n) => [`drawable/d${n}`, twice(`d${n + 1}`)]);
    const { resources } = resourcesOf({
      ...Object.fromEntries(chain),
      'drawable/self': twice('self'),
    });
    expect(v.is(DrawableSpec, resources.iconOf('@drawable/self').spec)).toBe(true);
    expect(resources.iconOf('@drawable/d0').spec).toEqual(resources.iconOf(undefined).spec);
  });

  test('the door refuses cycles, markup and what is not a number', () => {
    const cycle: Record<string, unknown> = { kind: 'ripple', color: 0 };
    cycle['content'] = cycle;
    const vector = { kind: 'vector', size: [1, 1], viewport: [1, 1], alpha: 1 };
    for (const spec of [
      cycle,
      { kind: 'color', color: 'url(x)' },
      { kind: 'shape', shape: 'oval', size: [NaN, 1] },
      { ...vector, children: [{ kind: 'clip', data: '"/><image href="x' }] },
    ])
      expect(v.is(DrawableSpec, spec)).toBe(false);
  });
});
