const SHORT_MS = 2000;
const LONG_MS = 3500;
const MAX_QUEUED = 5;

/** Shows toasts one after another, above all windows. */
export class Toasts {
  readonly element = Object.assign(document.createElement('div'), {
    className: 'toast',
    role: 'status',
  });
  readonly #queue: { text: string; long: boolean }[] = [];

  show(text: string, long: boolean): void {
    if (this.#queue.length < MAX_QUEUED && this.#queue.push({ text, long }) === 1)
      this.#showFirst();
  }

  #showFirst(): void {
    const [first] = this.#queue;
    this.element.textContent = first?.text ?? '';
    if (!first) return;
    setTimeout(
      () => {
        this.#queue.shift();
        this.#showFirst();
      },
      first.long ? LONG_MS : SHORT_MS,
    );
  }
}
