import { settingsUrl } from 'tabdroid:assets';
import type { PreinstalledApp } from '../framework/protocol/device';

/**
 * The Settings app, to put among a phone's `apps`. It changes the theme, the font size and the
 * language, and shows each app's storage and permissions.
 */
export const settingsApp: PreinstalledApp = { url: settingsUrl, system: true };
