const SHORT_MS = 2000;
const LONG_MS = 3500;
const MAX_QUEUED = 5;

/** Shows toasts one after another, above all windows. */
export class Toasts {
  /** Always in the page, since a screen reader announces only changes to a region that it knows. */
  readonly element = Object.assign(document.createElement('div'), {
    className: 'toasts',
    role: 'status',
  });
  readonly #queue: { text: string; long: boolean }[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;

  show(text: string, long: boolean): void {
    if (this.#queue.length < MAX_QUEUED && this.#queue.push({ text, long }) === 1)
      this.#showFirst();
  }

  clear(): void {
    clearTimeout(this.#timer);
    this.#queue.length = 0;
    this.#showFirst();
  }

  #showFirst(): void {
    const [first] = this.#queue;
    this.element.replaceChildren();
    if (!first) return;
    const toast = Object.assign(document.createElement('div'), { className: 'toast' });
    toast.append(Object.assign(document.createElement('span'), { textContent: first.text }));
    this.element.append(toast);
    this.#timer = setTimeout(
      () => {
        this.#queue.shift();
        this.#showFirst();
      },
      first.long ? LONG_MS : SHORT_MS,
    );
  }
}
