import {
  colorInState,
  type ColorSpec,
  combinationsOf,
  StateBit,
  statesUsedBy,
} from '../content/res/drawable-spec';

export function cssColor(argb: number): string {
  return `#${(((argb << 8) | (argb >>> 24)) >>> 0).toString(16).padStart(8, '0')}`;
}

/** How many `--state-N-property` variables each property of an element has. */
const variantCounts = new WeakMap<HTMLElement, Map<string, number>>();

/**
 * Gives a property a value for each combination of the states in `used`. If the element is
 * `data-stateful`, the browser then switches between them with no script: drawable.css makes
 * `--pressed` empty while a view is pressed and invalid otherwise, so a variable that starts with
 * it is valid only then, and a chain of fallbacks finds the one that is.
 */
export function setByState(
  element: HTMLElement,
  property: string,
  used: number,
  valueIn: (state: number) => string | null,
): void {
  const { style } = element;
  const counts = variantCounts.get(element);
  const variable = (index: number): string => `--state-${index}-${property}`;
  for (let index = counts?.get(property) ?? 0; index > 0; index--)
    style.removeProperty(variable(index));
  const resting = valueIn(0);
  let value = resting;
  let count = 0;
  for (const state of used ? combinationsOf(used) : []) {
    const variant = valueIn(state);
    if (variant === resting) continue;
    const guards = Object.entries(StateBit)
      .filter(([, bit]) => used & bit)
      .map(([name, bit]) => `var(--${state & bit ? '' : 'not-'}${name})`);
    style.setProperty(variable(++count), `${guards.join(' ')} ${variant}`);
    value = `var(${variable(count)}, ${value})`;
  }
  style.setProperty(property, value);
  if (count > 0 || counts) variantCounts.set(element, (counts ?? new Map()).set(property, count));
}

/** Sets a CSS property, such as `color` or a custom one, from a colour that may have states. */
export function applyColor(element: HTMLElement, property: string, color: ColorSpec | null): void {
  const used = statesUsedBy(color);
  if (used) element.toggleAttribute('data-stateful', true);
  setByState(element, property, used, (state) =>
    color === null ? null : cssColor(colorInState(color, state)),
  );
}
