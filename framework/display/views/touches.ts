import type { TouchDetail } from '../../protocol/view/props';
import { TAKES_PRESSES } from './clicks';
import type { MirroredView } from './renderer';
import { perView, windowOf } from './view-parts';

const Action = { down: 0, up: 1, move: 2, cancel: 3, pointerDown: 5, pointerUp: 6 } as const;

const gestures = new WeakMap<Event, number>();
let lastGesture = 0;

const timeOf = (event: Event): number => Math.floor(performance.timeOrigin + event.timeStamp);

/** One view's share of a gesture, from the first finger down until the last is lifted. */
class Gesture {
  readonly #fingers = new Map<number, { readonly id: number; event: PointerEvent }>();
  readonly #listening = new AbortController();
  readonly #number: number;
  readonly #downTime: number;

  constructor(
    private readonly view: MirroredView,
    first: PointerEvent,
  ) {
    this.#number = gestures.get(first) ?? ++lastGesture;
    gestures.set(first, this.#number);
    this.#downTime = timeOf(first);
    // Capturing the pointer would keep it from a listening parent, so the document is watched.
    const options = { signal: this.#listening.signal, capture: true };
    for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const)
      document.addEventListener(type, (event) => this.#follow(event), options);
  }

  get isOver(): boolean {
    return this.#listening.signal.aborted;
  }

  add(event: PointerEvent): void {
    const used = [...this.#fingers.values()].map(({ id }) => id);
    let id = 0;
    while (used.includes(id)) id++;
    this.#fingers.set(event.pointerId, { id, event });
    this.#send(used.length ? Action.pointerDown | (used.length << 8) : Action.down, event);
  }

  end(): void {
    this.#listening.abort();
  }

  #follow(event: PointerEvent): void {
    const finger = this.#fingers.get(event.pointerId);
    if (!finger) return;
    // A cancelled pointer has no position.
    if (event.type !== 'pointercancel') finger.event = event;
    if (event.type === 'pointermove') return this.#send(Action.move, event);
    if (event.type === 'pointerup' && this.#fingers.size > 1) {
      this.#send(Action.pointerUp | ([...this.#fingers.values()].indexOf(finger) << 8), event);
      this.#fingers.delete(event.pointerId);
      return;
    }
    this.#send(event.type === 'pointerup' ? Action.up : Action.cancel, event);
    this.end();
  }

  #send(action: number, cause: Event): void {
    const window = windowOf(this.view).element;
    const outer = window.getBoundingClientRect();
    const own = this.view.element.getBoundingClientRect();
    // The page may show the phone at any size.
    const scale = outer.width / window.offsetWidth || 1;
    this.view.emit('touch', {
      gesture: this.#number,
      action,
      pointers: [...this.#fingers.values()].map(({ id, event }) => [
        id,
        (event.clientX - own.left) / scale,
        (event.clientY - own.top) / scale,
      ]),
      origin: [(own.left - outer.left) / scale, (own.top - outer.top) / scale],
      time: timeOf(cause),
      downTime: this.#downTime,
    } satisfies TouchDetail);
  }
}

export const listenForTouches = perView((view) => {
  const { element } = view;
  let gesture: Gesture | undefined;
  view.onDispose(() => gesture?.end());
  element.classList.add('touchable');
  element.addEventListener('pointerdown', (event) => {
    const taker = (event.target as Element).closest(TAKES_PRESSES);
    if (event.button !== 0 || (taker && taker !== element && element.contains(taker))) return;
    if (event.isPrimary) gesture?.end();
    if (!gesture || gesture.isOver) gesture = new Gesture(view, event);
    gesture.add(event);
  });
});
