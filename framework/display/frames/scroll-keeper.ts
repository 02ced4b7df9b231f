/** Moving or measuring an element can reset what is scrolled in it. This puts that back. */
export class ScrollKeeper {
  readonly #scrolled = new Set<Element>();

  constructor(container: HTMLElement, signal: AbortSignal) {
    const note = ({ target }: Event) => this.#scrolled.add(target as Element);
    container.addEventListener('scroll', note, { capture: true, passive: true, signal });
  }

  forget(element: Element): void {
    this.#scrolled.delete(element);
  }

  /** @returns a function that restores the positions as they are now */
  save(): () => void {
    for (const element of this.#scrolled) if (!element.isConnected) this.#scrolled.delete(element);
    const saved = [...this.#scrolled].map(
      (each) => [each, each.scrollLeft, each.scrollTop] as const,
    );
    return () => {
      for (const [element, left, top] of saved) {
        // Setting even the same position would stop a fling.
        if (element.scrollLeft !== left || element.scrollTop !== top) element.scrollTo(left, top);
      }
    };
  }
}
