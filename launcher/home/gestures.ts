const LONG_PRESS_MS = 500;
/** A pointer that moves less than this has not moved. */
const SLOP = 8;

export interface Gesture {
  /** The pointer stayed down, and still. */
  onLongPress?(): void;
  /** The pointer is dragging up or down, and is this far below where it began. */
  onDrag?(dy: number): void;
  /** A drag has ended. It is 0 if the browser took the pointer away. */
  onRelease?(dy: number): void;
  /** A mouse is dragging sideways, and has moved this much further. A finger scrolls by itself. */
  onPan?(dx: number): void;
}

/** Follows one pointer from its `pointerdown`. What turns out to be a gesture is not a click too. */
export function trackGesture(down: PointerEvent, gesture: Gesture): void {
  if (down.button !== 0 || !down.isPrimary) return;
  const tracking = new AbortController();
  const options = { signal: tracking.signal, capture: true };
  let axis: 'x' | 'y' | null = null;
  let lastX = down.clientX;

  const timer = setTimeout(() => {
    if (!gesture.onLongPress) return;
    tracking.abort();
    swallowClick();
    gesture.onLongPress();
  }, LONG_PRESS_MS);

  const onMove = ({ pointerId, clientX, clientY }: PointerEvent): void => {
    if (pointerId !== down.pointerId) return;
    const [dx, dy] = [clientX - down.clientX, clientY - down.clientY];
    if (!axis && Math.hypot(dx, dy) > SLOP) {
      axis = Math.abs(dy) > Math.abs(dx) ? 'y' : 'x';
      clearTimeout(timer);
    }
    if (axis === 'y') gesture.onDrag?.(dy);
    if (axis === 'x' && down.pointerType === 'mouse') gesture.onPan?.(clientX - lastX);
    lastX = clientX;
  };
  const onEnd = ({ pointerId, type, clientY }: PointerEvent): void => {
    if (pointerId !== down.pointerId) return;
    tracking.abort();
    clearTimeout(timer);
    if (axis === 'y' ? gesture.onRelease : axis === 'x' && gesture.onPan) swallowClick();
    if (axis === 'y') gesture.onRelease?.(type === 'pointerup' ? clientY - down.clientY : 0);
  };
  addEventListener('pointermove', onMove, options);
  addEventListener('pointerup', onEnd, options);
  addEventListener('pointercancel', onEnd, options);
}

/** Drops the click, if any, that this press of the pointer ends in. */
function swallowClick(): void {
  const waiting = new AbortController();
  const options = { signal: waiting.signal, capture: true };
  const onClick = (event: MouseEvent): void => {
    waiting.abort();
    // A click by the keyboard or by a script has no count.
    if (event.detail > 0) event.stopPropagation();
  };
  addEventListener('click', onClick, options);
  addEventListener('pointerdown', () => waiting.abort(), options);
}
