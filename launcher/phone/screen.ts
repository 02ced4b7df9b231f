import type { DisplayInfo } from '../../framework/protocol/display';

export const NAVIGATION_BAR_HEIGHT = 48;

/** The screen that fits `element`, and what the browser prefers. */
export function measureDisplay(element: HTMLElement): DisplayInfo {
  return {
    width: element.clientWidth || 390,
    height: element.clientHeight || 844,
    barsHeight: NAVIGATION_BAR_HEIGHT,
    pixelRatio: devicePixelRatio,
    prefersDark: matchMedia('(prefers-color-scheme: dark)').matches,
    locale: navigator.language,
  };
}
