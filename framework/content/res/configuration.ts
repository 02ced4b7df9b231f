/** The device's state, as far as it selects resources. This form crosses ports. */
export interface ConfigurationData {
  readonly orientation: 'portrait' | 'landscape';
  readonly night: boolean;
  readonly fontScale: number;
  /** A BCP 47 tag, such as `en-US`. */
  readonly locale: string;
  /** The room that an app has: the screen less the system bars. */
  readonly widthDp: number;
  readonly heightDp: number;
  /** The screen's shorter side, which rotation does not change. */
  readonly smallestWidthDp: number;
  readonly densityDpi: number;
}

export const DEFAULT_CONFIGURATION: ConfigurationData = {
  orientation: 'portrait',
  night: false,
  fontScale: 1,
  locale: 'en-US',
  widthDp: 390,
  heightDp: 764,
  smallestWidthDp: 390,
  densityDpi: 160,
};

/** The bit for each word of `android:configChanges`. */
export const ConfigChange = {
  mcc: 0x1,
  mnc: 0x2,
  locale: 0x4,
  touchscreen: 0x8,
  keyboard: 0x10,
  keyboardHidden: 0x20,
  navigation: 0x40,
  orientation: 0x80,
  screenLayout: 0x100,
  uiMode: 0x200,
  screenSize: 0x400,
  smallestScreenSize: 0x800,
  density: 0x1000,
  layoutDirection: 0x2000,
  colorMode: 0x4000,
  grammaticalGender: 0x8000,
  fontWeightAdjustment: 0x10000000,
  fontScale: 0x40000000,
} as const;

const CHANGE_OF: Record<keyof ConfigurationData, number> = {
  orientation: ConfigChange.orientation,
  night: ConfigChange.uiMode,
  fontScale: ConfigChange.fontScale,
  locale: ConfigChange.locale | ConfigChange.layoutDirection,
  widthDp: ConfigChange.screenSize,
  heightDp: ConfigChange.screenSize,
  smallestWidthDp: ConfigChange.smallestScreenSize,
  densityDpi: ConfigChange.density,
};

/** The {@link ConfigChange} bits in which two configurations differ. */
export function diffConfiguration(a: ConfigurationData, b: ConfigurationData): number {
  const fields = Object.keys(CHANGE_OF) as (keyof ConfigurationData)[];
  return fields.reduce(
    (bits, field) => (a[field] === b[field] ? bits : bits | CHANGE_OF[field]),
    0,
  );
}

/** The device's state, as far as it selects resources: orientation, night mode, language, size. */
export class Configuration {
  static readonly ORIENTATION_UNDEFINED = 0;
  static readonly ORIENTATION_PORTRAIT = 1;
  static readonly ORIENTATION_LANDSCAPE = 2;
  static readonly UI_MODE_TYPE_NORMAL = 0x1;
  static readonly UI_MODE_NIGHT_MASK = 0x30;
  static readonly UI_MODE_NIGHT_NO = 0x10;
  static readonly UI_MODE_NIGHT_YES = 0x20;

  readonly orientation: number;
  readonly uiMode: number;
  readonly fontScale: number;
  /** Where Android has a `java.util.Locale`. */
  readonly locale: Intl.Locale;
  readonly screenWidthDp: number;
  readonly screenHeightDp: number;
  readonly smallestScreenWidthDp: number;
  readonly densityDpi: number;
  /** @internal */
  readonly data: ConfigurationData;

  /** @internal */
  constructor(data: ConfigurationData) {
    const { ORIENTATION_PORTRAIT, ORIENTATION_LANDSCAPE, UI_MODE_NIGHT_YES, UI_MODE_NIGHT_NO } =
      Configuration;
    this.data = data;
    this.orientation =
      data.orientation === 'portrait' ? ORIENTATION_PORTRAIT : ORIENTATION_LANDSCAPE;
    this.uiMode =
      Configuration.UI_MODE_TYPE_NORMAL | (data.night ? UI_MODE_NIGHT_YES : UI_MODE_NIGHT_NO);
    this.fontScale = data.fontScale;
    this.locale = new Intl.Locale(data.locale);
    this.screenWidthDp = data.widthDp;
    this.screenHeightDp = data.heightDp;
    this.smallestScreenWidthDp = data.smallestWidthDp;
    this.densityDpi = data.densityDpi;
  }

  isNightModeActive(): boolean {
    return this.data.night;
  }

  /** The `ActivityInfo.CONFIG_*` bits in which `other` differs. */
  diff(other: Configuration): number {
    return diffConfiguration(this.data, other.data);
  }
}
