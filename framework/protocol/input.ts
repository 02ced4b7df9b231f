import { aidl, trusted } from '../os/aidl';
import type { ActivityToken } from './ids';

/** Touches go straight from the page to the app, so the page has to say when one is not answered. */
export const IInputMonitor = aidl('input', {
  setWindowResponsive: trusted.oneway<[token: ActivityToken, isResponsive: boolean]>(),
  /** The user touched the screen while no window could take it. */
  touchedWithoutFocus: trusted.oneway(),
});
