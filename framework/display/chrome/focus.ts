import type { MirroredView } from '../views/renderer';
import { perView, WindowWaiter } from '../views/view-parts';

const TABBABLE = ':is(a[href], button, input, select, textarea, [tabindex="0"]):not(:disabled)';

/** The element that has the focus, if it is `container` or inside it. */
export function focusedIn(container: HTMLElement): HTMLElement | null {
  const { activeElement } = container.getRootNode() as Partial<DocumentOrShadowRoot>;
  return activeElement && container.contains(activeElement) ? (activeElement as HTMLElement) : null;
}

const waiterOf = perView((view) => new WindowWaiter(view, (each) => !each.closest('[inert]')));

/** Focuses what `choose` gives after this frame or, if the window is still inert, once it is not. */
export function focusWhenAble(view: MirroredView, choose: () => HTMLElement | null): void {
  view.afterFrame(() => waiterOf(view).run(() => choose()?.focus({ preventScroll: true })));
}

/** Makes Tab go round inside `container`, as it does in a dialog. */
export function keepTabInside(container: HTMLElement, event: KeyboardEvent): void {
  if (event.key !== 'Tab') return;
  const stops = [...container.querySelectorAll<HTMLElement>(TABBABLE)].filter((stop) =>
    stop.checkVisibility({ visibilityProperty: true }),
  );
  if (event.shiftKey) stops.reverse();
  const onward = event.shiftKey
    ? Node.DOCUMENT_POSITION_PRECEDING
    : Node.DOCUMENT_POSITION_FOLLOWING;
  const focused = focusedIn(container) ?? container;
  if (stops.some((stop) => focused.compareDocumentPosition(stop) & onward)) return;
  event.preventDefault();
  stops[0]?.focus();
}

/** Moves the focus among `items` for an arrow key, Home or End. False for any other key. */
export function moveFocus(
  items: readonly HTMLElement[],
  event: KeyboardEvent,
  { wraps }: { wraps: boolean },
): boolean {
  const at = items.indexOf(event.target as HTMLElement);
  const steps: Partial<Record<string, number>> = wraps
    ? { ArrowDown: (at + 1) % items.length, ArrowUp: Math.max(at, 0) - 1, Home: 0, End: -1 }
    : { ArrowDown: at + 1, ArrowUp: Math.max(at - 1, 0) };
  const next = steps[event.key];
  if (next === undefined) return false;
  event.preventDefault();
  items.at(next)?.focus();
  return true;
}
