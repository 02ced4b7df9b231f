import type { SnackbarProps } from '../../protocol/view/chrome';
import type { MirroredView } from '../views/renderer';
import { findView, perView } from '../views/view-parts';

/** The gap between a snackbar and its anchor. */
const MARGIN = 12;

/** As on Android, only a button that is a coordinator's own child moves out of the way. */
const DODGERS = `.coordinator > :is(.fab, .button[data-variant='fab'])`;

/** How far down its layer an element's top is, in dp, whatever transforms it has. */
function topIn(layer: HTMLElement, element: HTMLElement): number {
  const parent = element.offsetParent ?? layer;
  const { top, height } = layer.getBoundingClientRect();
  // The page may show the phone at less than its full size.
  const scale = height / layer.offsetHeight || 1;
  return (parent.getBoundingClientRect().top - top) / scale - parent.scrollTop + element.offsetTop;
}

function sitAbove(snackbar: HTMLElement, anchor: HTMLElement, layer: HTMLElement): void {
  if (!anchor.offsetParent) return;
  const highest = layer.offsetHeight - snackbar.offsetHeight;
  const above = layer.offsetHeight - topIn(layer, anchor) + MARGIN;
  snackbar.style.bottom = `${Math.max(MARGIN, Math.min(above, highest))}px`;
}

/** How far a button must rise to keep its bottom margin above the snackbar. */
function liftOf(button: HTMLElement, snackbar: HTMLElement, layer: HTMLElement): number {
  const margin = parseFloat(getComputedStyle(button).marginBottom);
  return Math.max(0, topIn(layer, button) + button.offsetHeight + margin - snackbar.offsetTop);
}

/** Returns the function that puts a snackbar above its anchor, or else lifts the buttons off it. */
export const placerOf = perView((view: MirroredView) => {
  const { element } = view;
  const watched = new WeakSet<Element>();
  const observer = new ResizeObserver(() => place());
  let lifted: HTMLElement[] = [];

  function lower(): void {
    for (const button of lifted) button.style.transform = '';
    lifted = [];
  }

  function place(): void {
    const { parent } = view;
    // A window has one snackbar, so an app that sends thousands gets no search for each.
    if (!parent || !element.isConnected || element.nextElementSibling?.matches('.snackbar')) return;
    const layer = parent.element;
    const { anchor: id = null } = view.props as Partial<SnackbarProps>;
    const anchor = id === null ? undefined : findView(parent, id)?.element;
    const buttons = anchor ? [] : [...layer.querySelectorAll<HTMLElement>(DODGERS)];
    element.style.bottom = '';
    if (anchor) sitAbove(element, anchor, layer);
    const lifts = buttons.map((button) => liftOf(button, element, layer));
    lower();
    lifted = buttons;
    // The app's own translation is another property, so the two add up.
    buttons.forEach((button, at) => (button.style.transform = `translateY(${-lifts[at]!}px)`));
    for (const each of [element, layer, anchor ?? element, ...buttons]) {
      if (!watched.has(each)) observer.observe(each);
      watched.add(each);
    }
  }

  view.onDispose(() => {
    observer.disconnect();
    lower();
  });
  return place;
});
