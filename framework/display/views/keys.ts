import type { KeyDetail } from '../../protocol/view/props';
import { controlOf, perView, windowOf, WindowWaiter } from './view-parts';

const SCROLLING_KEYS = /^(Arrow\w+| |Page(Up|Down)|Home|End)$/;

/** The innermost view that listens sends a key. The app passes it up from there. */
const sent = new WeakSet<Event>();
let repeats = 0;

/** Returns the function that sends a key, for one that must go before something that it causes. */
export const listenForKeys = perView((view) => {
  const { element } = view;
  const send = (event: KeyboardEvent): void => {
    // Escape is the phone's Back key.
    if (sent.has(event) || event.key === 'Escape' || event.isComposing) return;
    sent.add(event);
    const { code, key, shiftKey, altKey, ctrlKey, metaKey } = event;
    repeats = event.repeat ? repeats + 1 : 0;
    view.emit('key', {
      down: event.type === 'keydown',
      code,
      key,
      repeat: repeats,
      modifiers: [shiftKey, altKey, ctrlKey, metaKey],
    } satisfies KeyDetail);
    // The app's answer would come too late to stop the page from scrolling under a game.
    if (event.target === element && element.matches('.plain') && SCROLLING_KEYS.test(key))
      event.preventDefault();
  };
  // With no view focused, the top of the tree takes the keys for its activity.
  const sendIfUnclaimed = (event: KeyboardEvent): void => {
    const [target] = event.composedPath();
    const window = windowOf(view);
    const isTop = view.parent === window || view.parent?.parent === window;
    const isUnclaimed = [document.body, window.element, view.parent?.element].some(
      (each) => each === target,
    );
    if (isTop && isUnclaimed && !element.closest('[inert]')) send(event);
  };
  for (const type of ['keydown', 'keyup'] as const) {
    element.addEventListener(type, send);
    document.addEventListener(type, sendIfUnclaimed);
    view.onDispose(() => document.removeEventListener(type, sendIfUnclaimed));
  }
  return send;
});

/**
 * Tells the app when the view gains the focus. As on Android, a tap gives it only to a field or a
 * view that is focusable in touch mode, and a view loses it only to another.
 */
export const reportFocus = perView((view) => {
  view.element.addEventListener('focusin', ({ target }) => {
    const control = controlOf(view);
    if (target !== control) return;
    if (view.props['focusable'] === 'touch' || control.matches(':focus-visible'))
      view.emit('focus');
  });
});

/** Whether the user is typing in the page around the phone, which no app may interrupt. */
function isTypingElsewhere(element: HTMLElement): boolean {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  const isEditing = active?.matches(':read-write') ?? false;
  return isEditing && active?.getRootNode() !== element.getRootNode();
}

/** Acts on `requestFocus` and `clearFocus`. A request waits until its window takes input. */
export const focusRequests = perView((view) => {
  const waiter = new WindowWaiter(view, (element) => !element.closest('[inert]'));
  let last = 0;
  return (request: number): void => {
    if (request === last) return;
    last = request;
    waiter.cancel();
    controlOf(view).toggleAttribute('data-autofocus', request > 0);
    if (request < 0) controlOf(view).blur();
    if (request <= 0) return;
    view.afterFrame(() =>
      waiter.run(() => isTypingElsewhere(view.element) || controlOf(view).focus()),
    );
  };
});
