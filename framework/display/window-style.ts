import type { WindowStyle } from '../content/res/theme';
import { cssColor } from './drawable';

/** Gives an element a theme's colours, as `--md-*` properties for all inside it to use. */
export function applyWindowStyle(element: HTMLElement, style: WindowStyle): void {
  element.style.colorScheme = style.dark ? 'dark' : 'light';
  element.classList.toggle('translucent', style.translucent);
  element.classList.toggle('floating', style.floating);
  for (const [role, color] of Object.entries(style.colors))
    element.style.setProperty(`--md-${role}`, cssColor(color));
}
