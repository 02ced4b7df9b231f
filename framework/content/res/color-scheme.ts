import { Color, linearChannels } from './color';

/** Material 3's baseline primary colour. */
export const BASELINE_SEED = 0xff6750a4 | 0;

/** A palette's chroma in OKLCH, and how many degrees its hue lies from the seed's. */
const PALETTES = {
  primary: [0.14, 0],
  secondary: [0.04, 0],
  tertiary: [0.065, 60],
  neutral: [0.01, 0],
  neutral_variant: [0.018, 0],
} as const;
export type Palette = keyof typeof PALETTES;

/** The colour of one of a seed's palettes at a tone, from 0 for black to 100 for white. */
export function toneOf(seed: number, palette: Palette, tone: number): number {
  // OKLab keeps a hue steady as it gets lighter. Material's own HCT would do too, at five times the size.
  const [r, g, b] = linearChannels(seed);
  const l = Math.cbrt(0.41222 * r + 0.53633 * g + 0.05145 * b);
  const m = Math.cbrt(0.2119 * r + 0.6807 * g + 0.1074 * b);
  const s = Math.cbrt(0.0883 * r + 0.28172 * g + 0.62998 * b);
  const x = 1.978 * l - 2.42859 * m + 0.45059 * s;
  const y = 0.0259 * l + 0.78277 * m - 0.80867 * s;
  const [most, turn] = PALETTES[palette];
  const hue = Math.atan2(y, x) + (turn * Math.PI) / 180;
  const lightness = Math.cbrt(tone > 8 ? ((tone + 16) / 116) ** 3 : tone / 903.3);
  // Pale and dark tones are kept quiet, as a grey seed's are.
  const ceiling = Math.min(most, Math.hypot(x, y), tone >= 85 || tone <= 15 ? 0.05 : 1);
  for (let chroma = ceiling; ; chroma -= 0.002) {
    const [p, q] = [Math.max(0, chroma) * Math.cos(hue), Math.max(0, chroma) * Math.sin(hue)];
    const long = (lightness + 0.39634 * p + 0.2158 * q) ** 3;
    const middle = (lightness - 0.10556 * p - 0.06385 * q) ** 3;
    const short = (lightness - 0.08948 * p - 1.29149 * q) ** 3;
    const channels = [
      4.07674 * long - 3.30771 * middle + 0.23097 * short,
      -1.26844 * long + 2.60976 * middle - 0.34132 * short,
      -0.0042 * long - 0.70341 * middle + 1.70761 * short,
    ];
    if (chroma <= 0 || channels.every((light) => light >= 0 && light <= 1))
      return channels.reduce((color, light) => (color << 8) | toByte(light), 0xff);
  }
}

function toByte(light: number): number {
  const value = light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055;
  return Math.max(0, Math.min(255, Math.round(value * 255)));
}

/** WCAG's contrast ratio, from 1 to 21. */
export function contrast(a: number, b: number): number {
  const ratio = (Color.luminance(a) + 0.05) / (Color.luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** White where it can be read, as designers expect it on a strong colour. Else black. */
export function readableOn(background: number): number {
  return contrast(background, Color.WHITE) >= 3 ? Color.WHITE : Color.BLACK;
}

type Role = readonly [
  light: number,
  dark: number,
  palette?: Palette,
  light?: number,
  dark?: number,
];

/** Each role's baseline colours, then the palette and tones that derive it from a seed. */
export const ROLES: Readonly<Record<string, Role>> = {
  primary: [0x6750a4, 0xd0bcff, 'primary', 40, 80],
  'on-primary': [0xffffff, 0x381e72, 'primary', 100, 20],
  'primary-container': [0xeaddff, 0x4f378b, 'primary', 90, 30],
  'on-primary-container': [0x21005d, 0xeaddff, 'primary', 10, 90],
  'inverse-primary': [0xd0bcff, 0x6750a4, 'primary', 80, 40],
  secondary: [0x625b71, 0xccc2dc, 'secondary', 40, 80],
  'on-secondary': [0xffffff, 0x332d41, 'secondary', 100, 20],
  'secondary-container': [0xe8def8, 0x4a4458, 'secondary', 90, 30],
  'on-secondary-container': [0x1d192b, 0xe8def8, 'secondary', 10, 90],
  tertiary: [0x7d5260, 0xefb8c8, 'tertiary', 40, 80],
  'on-tertiary': [0xffffff, 0x492532, 'tertiary', 100, 20],
  'tertiary-container': [0xffd8e4, 0x633b48, 'tertiary', 90, 30],
  'on-tertiary-container': [0x31111d, 0xffd8e4, 'tertiary', 10, 90],
  error: [0xb3261e, 0xf2b8b5],
  'on-error': [0xffffff, 0x601410],
  'error-container': [0xf9dedc, 0x8c1d18],
  'on-error-container': [0x410e0b, 0xf9dedc],
  surface: [0xfef7ff, 0x141218, 'neutral', 98, 6],
  'on-surface': [0x1d1b20, 0xe6e0e9, 'neutral', 10, 90],
  'surface-variant': [0xe7e0ec, 0x49454f, 'neutral_variant', 90, 30],
  'on-surface-variant': [0x49454f, 0xcac4d0, 'neutral_variant', 30, 80],
  'surface-container-lowest': [0xffffff, 0x0f0d13, 'neutral', 100, 4],
  'surface-container-low': [0xf7f2fa, 0x1d1b20, 'neutral', 96, 10],
  'surface-container': [0xf3edf7, 0x211f26, 'neutral', 94, 12],
  'surface-container-high': [0xece6f0, 0x2b2930, 'neutral', 92, 17],
  'surface-container-highest': [0xe6e0e9, 0x36343b, 'neutral', 90, 22],
  'inverse-surface': [0x322f35, 0xe6e0e9, 'neutral', 20, 90],
  'inverse-on-surface': [0xf5eff7, 0x322f35, 'neutral', 95, 20],
  outline: [0x79747e, 0x938f99, 'neutral_variant', 50, 60],
  'outline-variant': [0xcac4d0, 0x49454f, 'neutral_variant', 80, 30],
};

/** Roles by the theme attributes that set them: `colorOnSurfaceInverse` is `inverse-on-surface`. */
export const ROLE_OF_ATTRIBUTE: ReadonlyMap<string, string> = new Map(
  Object.keys(ROLES).map((role) => [
    `color-${role.replace(/^inverse-(.*)/, '$1-inverse')}`.replace(/-(.)/g, (_, letter: string) =>
      letter.toUpperCase(),
    ),
    role,
  ]),
);

export function baselineColor(role: string, dark: boolean): number {
  return (ROLES[role]?.[dark ? 1 : 0] ?? 0) | 0xff000000;
}

/** Adds to the roles that a theme sets those that suit its primary, and can be read on them. */
export function completeScheme(
  given: Readonly<Record<string, number>>,
  dark: boolean,
): Record<string, number> {
  const seed = given['primary'];
  const scheme: Record<string, number> = {};
  for (const [role, [, , palette, lightTone = 0, darkTone = 0]] of Object.entries(ROLES)) {
    const own = given[role];
    if (own !== undefined) scheme[role] = own;
    else if (seed !== undefined && palette)
      scheme[role] = toneOf(seed, palette, dark ? darkTone : lightTone);
  }
  for (const [role, background] of Object.entries(given)) {
    const on = `on-${role}`;
    if (!(on in ROLES) || on in given) continue;
    if (contrast(scheme[on] ?? baselineColor(on, dark), background) < 4.5)
      scheme[on] = readableOn(background);
  }
  return scheme;
}
