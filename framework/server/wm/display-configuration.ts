import type { ConfigurationData } from '../../content/res/configuration';
import type { DisplayInfo } from '../../protocol/display';
import type { Settings } from '../settings';

type Orientation = ConfigurationData['orientation'];

/** The `ActivityInfo.SCREEN_ORIENTATION_*` values that insist on one. */
const FIXED: Partial<Record<number, Orientation>> = {
  0: 'landscape',
  6: 'landscape',
  8: 'landscape',
  11: 'landscape',
  1: 'portrait',
  7: 'portrait',
  9: 'portrait',
  12: 'portrait',
};
const BEHIND = 3;
const NO_SENSOR = 5;
const LOCKED = 14;

/** What one activity has to say about the screen's orientation. */
export interface OrientationVote {
  readonly requested: number;
  readonly translucent: boolean;
}

/**
 * Whether the screen is turned from the way that the page holds it.
 * @param votes top first
 */
export function isRotated(
  display: DisplayInfo,
  settings: Settings,
  votes: Iterable<OrientationVote>,
  wasRotated: boolean,
): boolean {
  const natural: Orientation = display.width > display.height ? 'landscape' : 'portrait';
  for (const { requested, translucent } of votes) {
    const fixed = FIXED[requested];
    if (fixed) return fixed !== natural;
    if (requested === LOCKED) return wasRotated;
    if (requested === NO_SENSOR) return false;
    // With no wish of its own, a window that does not fill the screen follows what is behind it.
    if (requested !== BEHIND && !translucent) break;
  }
  return settings.read('system/user_rotation') % 2 === 1;
}

export function computeConfiguration(
  display: DisplayInfo,
  settings: Settings,
  rotated: boolean,
): ConfigurationData {
  const [width, height] = rotated
    ? [display.height, display.width]
    : [display.width, display.height];
  const nightMode = settings.read('secure/ui_night_mode');
  return {
    orientation: width > height ? 'landscape' : 'portrait',
    night: nightMode === 0 ? display.prefersDark : nightMode === 2,
    fontScale: settings.read('system/font_scale'),
    locale: settings.read('system/system_locales') ?? display.locale,
    widthDp: Math.round(width),
    heightDp: Math.round(height - display.barsHeight),
    smallestWidthDp: Math.round(Math.min(width, height)),
    densityDpi: Math.round(160 * display.pixelRatio),
  };
}
