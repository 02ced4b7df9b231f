import type { ClickDetail } from '../../protocol/view/props';
import { boundsOf } from './pulse';
import type { MirroredView } from './renderer';
import { perView } from './view-parts';

/** Android's long-press timeout, and how far a finger may stray meanwhile. */
const LONG_PRESS_MS = 400;
const TOUCH_SLOP = 8;

/** The views that keep a press from those behind them. */
export const TAKES_PRESSES = '.clickable, .long-clickable, .edit, .seek';

function isOwn({ element }: MirroredView, event: Event): boolean {
  return (event.target as Element).closest(TAKES_PRESSES) === element;
}

/** Whether the press that is under way, or was last, has been reported as a long one. */
const longPressed = new WeakSet<MirroredView>();
const composing = new WeakSet<Element>();

/** An input method is composing in this field, so a press elsewhere must be let finish that. */
export function setComposing(field: Element, isComposing: boolean): void {
  if (isComposing) composing.add(field);
  else composing.delete(field);
}

/** As on Android, pressing a button leaves the caret in the field that has it. */
export function keepCaret(event: MouseEvent): void {
  const { activeElement } = (event.currentTarget as Element).getRootNode() as ShadowRoot;
  const isInField = (event.target as Element)
    .closest('.edit, .seek, .field-icon')
    ?.matches('.view');
  if (activeElement?.matches('.field') && !isInField && !composing.has(activeElement))
    event.preventDefault();
}

export const listenForClicks = perView((view) => {
  const { element, props } = view;
  const click = (cause: ClickDetail['cause']): void =>
    view.emit('click', { cause, bounds: boundsOf(element) } satisfies ClickDetail);
  element.addEventListener('click', (event) => {
    if (!props['clickable'] || !isOwn(view, event)) return;
    event.stopPropagation();
    click(event.detail === 0 ? 'key' : longPressed.has(view) ? 'longPress' : 'pointer');
  });
  element.addEventListener(
    'mousedown',
    (event) => props['focusable'] === 'touch' || keepCaret(event),
  );
  if (element.localName !== 'div') return;
  element.addEventListener('keydown', (event) => {
    if (event.target !== element || !props['clickable'] || event.defaultPrevented) return;
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    if (!event.repeat) click('key');
  });
});

export const listenForLongClicks = perView((view) => {
  const { element, props } = view;
  let press: AbortController | undefined;
  const report = (): void => {
    longPressed.add(view);
    view.emit('longClick');
  };
  view.onDispose(() => press?.abort());
  element.addEventListener('pointerdown', (down) => {
    press?.abort();
    longPressed.delete(view);
    if (down.button !== 0 || !props['longClickable'] || !isOwn(view, down)) return;
    const current = (press = new AbortController());
    const { signal } = current;
    const timer = setTimeout(report, LONG_PRESS_MS);
    signal.addEventListener('abort', () => clearTimeout(timer));
    const onMove = ({ clientX, clientY }: PointerEvent): void => {
      if (Math.hypot(clientX - down.clientX, clientY - down.clientY) > TOUCH_SLOP) current.abort();
    };
    document.addEventListener('pointermove', onMove, { signal, capture: true });
    for (const type of ['pointerup', 'pointercancel'])
      document.addEventListener(type, () => current.abort(), { signal, capture: true });
  });
  element.addEventListener('contextmenu', (event) => {
    if (!props['longClickable'] || !isOwn(view, event)) return;
    event.preventDefault();
    // A touch screen raises this during a press that the timer may have reported already.
    const isReported = longPressed.has(view) && press?.signal.aborted === false;
    press?.abort();
    if (!isReported) report();
  });
});
