import { IllegalArgumentException } from '../../os/exceptions';
import type { TouchDetail } from '../../protocol/view/props';

/** A finger, pen or pressed mouse going down, moving or lifting. */
export class MotionEvent {
  static readonly ACTION_DOWN = 0;
  static readonly ACTION_UP = 1;
  static readonly ACTION_MOVE = 2;
  static readonly ACTION_CANCEL = 3;
  static readonly ACTION_POINTER_DOWN = 5;
  static readonly ACTION_POINTER_UP = 6;
  static readonly ACTION_MASK = 0xff;
  static readonly ACTION_POINTER_INDEX_SHIFT = 8;

  readonly #detail: TouchDetail;

  /** @internal */
  constructor(detail: TouchDetail) {
    this.#detail = detail;
  }

  /** Makes an event with one pointer, for `dispatchTouchEvent`. */
  static obtain(
    downTime: number,
    eventTime: number,
    action: number,
    x: number,
    y: number,
    _metaState = 0,
  ): MotionEvent {
    return new MotionEvent({
      gesture: 0,
      action,
      pointers: [[0, x, y]],
      origin: [0, 0],
      time: eventTime,
      downTime,
    });
  }

  /** The action, with the index of the pointer in its second byte if it is not the first or last. */
  getAction(): number {
    return this.#detail.action;
  }

  getActionMasked(): number {
    return this.#detail.action & MotionEvent.ACTION_MASK;
  }

  getActionIndex(): number {
    return this.#detail.action >> MotionEvent.ACTION_POINTER_INDEX_SHIFT;
  }

  /** From the view's left edge. */
  getX(pointerIndex = 0): number {
    return this.#pointer(pointerIndex)[1];
  }

  /** From the view's top edge. */
  getY(pointerIndex = 0): number {
    return this.#pointer(pointerIndex)[2];
  }

  /** From the window's left edge. */
  getRawX(pointerIndex = 0): number {
    return this.getX(pointerIndex) + this.#detail.origin[0];
  }

  /** From the window's top edge. */
  getRawY(pointerIndex = 0): number {
    return this.getY(pointerIndex) + this.#detail.origin[1];
  }

  getPointerCount(): number {
    return this.#detail.pointers.length;
  }

  /** A pointer keeps its id while it is down, though its index may change. */
  getPointerId(pointerIndex: number): number {
    return this.#pointer(pointerIndex)[0];
  }

  /** -1 if that pointer is not down. */
  findPointerIndex(pointerId: number): number {
    return this.#detail.pointers.findIndex(([id]) => id === pointerId);
  }

  /** On the clock of `SystemClock.uptimeMillis`. */
  getEventTime(): number {
    return this.#detail.time;
  }

  getDownTime(): number {
    return this.#detail.downTime;
  }

  /** Does nothing: there is no pool. */
  recycle(): void {}

  #pointer(index: number): TouchDetail['pointers'][number] {
    const pointer = this.#detail.pointers[index];
    if (pointer) return pointer;
    throw new IllegalArgumentException(
      `There is no pointer at index ${index}; getPointerCount() is ${this.getPointerCount()}`,
    );
  }
}
