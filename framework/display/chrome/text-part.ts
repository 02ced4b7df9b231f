import { part } from '../views/view-parts';

/** An element with text, which a renderer makes for itself. */
export function textPart(
  tag: keyof HTMLElementTagNameMap,
  className: string,
  text = '',
): HTMLElement {
  return Object.assign(part(tag, className), { textContent: text });
}
