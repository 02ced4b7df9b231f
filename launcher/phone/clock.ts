const MINUTE_MS = 60_000;

const FORMATS = {
  time: { hour: 'numeric', minute: '2-digit' },
  date: { weekday: 'long', month: 'long', day: 'numeric' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

/** Making a format costs far more than using one. */
const formats = new Map<string, Intl.DateTimeFormat>();

/**
 * The time or the date, which wakes once a minute. CSS shows it from `data-text`, so that its
 * digits never match a test's query for an app's text.
 */
export class Clock extends HTMLElement {
  static readonly observedAttributes = ['lang'];
  #timer: ReturnType<typeof setTimeout> | undefined;

  connectedCallback(): void {
    this.#tick();
  }

  disconnectedCallback(): void {
    clearTimeout(this.#timer);
  }

  attributeChangedCallback(): void {
    if (this.isConnected) this.#tick();
  }

  #tick(): void {
    const kind = this.hasAttribute('date') ? 'date' : 'time';
    const key = `${kind} ${this.lang}`;
    const format =
      formats.get(key) ?? new Intl.DateTimeFormat(this.lang || undefined, FORMATS[kind]);
    formats.set(key, format);
    // Like Android's own clocks, it leaves out AM and PM.
    const parts = format.formatToParts().filter(({ type }) => type !== 'dayPeriod');
    this.dataset['text'] = parts.reduce((text, { value }) => text + value, '').trim();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#tick(), MINUTE_MS - (Date.now() % MINUTE_MS));
  }
}

customElements.define('tabdroid-clock', Clock);
