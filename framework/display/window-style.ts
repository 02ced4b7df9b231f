import type { WindowStyle } from '../content/res/theme';
import { cssColor } from './drawable-states';

const applied = new WeakMap<HTMLElement, WindowStyle['colors']>();

/** Gives an element a theme's colours, as `--md-*` properties for all inside it to use. */
export function applyWindowStyle(element: HTMLElement, style: WindowStyle): void {
  element.style.colorScheme = style.dark ? 'dark' : 'light';
  element.classList.toggle('translucent', style.translucent);
  element.classList.toggle('floating', style.floating);
  for (const role of Object.keys(applied.get(element) ?? {}))
    element.style.removeProperty(`--md-${role}`);
  for (const [role, color] of Object.entries(style.colors))
    element.style.setProperty(`--md-${role}`, cssColor(color));
  // A see-through window has no surface colour, but its theme may give it a scrim.
  const scrim =
    style.translucent && !style.floating ? style.colors['window-background'] : undefined;
  element.style.backgroundColor = scrim === undefined ? '' : cssColor(scrim);
  applied.set(element, style.colors);
}
