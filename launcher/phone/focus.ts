/**
 * Knows whether the user is working in the phone, and so whether it may move the focus. The
 * browser cannot tell: when a window goes, its focus falls to the body, which is nobody's.
 */
export class FocusOwnership {
  #usedLast = false;

  constructor(
    private readonly phone: HTMLElement,
    signal: AbortSignal,
  ) {
    // The page's listener runs first, so the phone's has the last word on its own events.
    for (const type of ['focusin', 'pointerdown']) {
      addEventListener(type, () => (this.#usedLast = false), { capture: true, signal });
      phone.addEventListener(type, () => (this.#usedLast = true), { capture: true, signal });
    }
  }

  get mayMoveFocus(): boolean {
    if (this.phone.shadowRoot?.activeElement) return true;
    return isFocusNowhere() && (this.#usedLast || this.#ownsPage);
  }

  /** A page that is all about one phone sets `--tabdroid-owns-keyboard: 1` on it. */
  get #ownsPage(): boolean {
    const value = getComputedStyle(this.phone).getPropertyValue('--tabdroid-owns-keyboard');
    return value.trim() === '1';
  }
}

function isFocusNowhere(): boolean {
  return document.activeElement === null || document.activeElement === document.body;
}

/** Moves the focus among `items` by `step`. It stops at either end unless `wrap` is set. */
export function stepFocus(items: Iterable<HTMLElement>, step: number, { wrap = false } = {}): void {
  const all = [...items];
  const index = all.findIndex((item) => item.matches(':focus'));
  const next = index < 0 ? 0 : index + step;
  all[wrap ? (next + all.length) % all.length : next]?.focus();
}
