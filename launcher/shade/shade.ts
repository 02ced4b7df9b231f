import { html, LitElement, nothing, type TemplateResult, unsafeCSS } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Subscription } from 'rxjs';
import type { DeviceHost } from '../../framework/device/device-host';
import { Importance, type ShownNotification } from '../../framework/protocol/notification';
import { trackGesture } from '../home/gestures';
import systemCss from '../phone/system.css?inline';
import { notificationCard, SmallIcons } from './notification-card';
import shadeCss from './shade.css?inline';

const PEEK_MS = 5000;
const MAX_STATUS_ICONS = 4;
/** A pull of this many pixels opens or closes the shade. */
const PULL = 24;

/** Notifications: their icons in the status bar, the one that peeks, and the shade that lists them. */
export class Shade extends LitElement {
  static override properties = { device: { attribute: false } };
  static override styles = [systemCss, shadeCss].map(unsafeCSS);

  declare device: DeviceHost;
  #subscription: Subscription | undefined;
  #icons = new SmallIcons();
  /** How often each has alerted, so that only a new alert peeks. */
  #alerts = new Map<string, number>();
  #peeking: string | null = null;
  #peekTimer = 0;
  #hadFocus = false;

  override connectedCallback(): void {
    super.connectedCallback();
    const { notifications$, shadeExpanded$, display } = this.device;
    this.#subscription = shadeExpanded$.subscribe(() => this.requestUpdate());
    this.#subscription.add(display.scene$.subscribe(() => this.requestUpdate()));
    this.#subscription.add(notifications$.subscribe((shown) => this.#onChanged(shown)));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#subscription?.unsubscribe();
    clearTimeout(this.#peekTimer);
  }

  protected override render(): TemplateResult {
    const { notifications$, shadeExpanded$, display } = this.device;
    const shown = notifications$.value;
    const expanded = shadeExpanded$.value;
    const peeking = !expanded && shown.find(({ key }) => key === this.#peeking);
    const inStatusBar = shown
      .filter(({ importance }) => importance > Importance.MIN)
      .slice(0, MAX_STATUS_ICONS);
    return html`
      <button
        class="handle"
        aria-label=${shown.length > 0 ? `Notifications, ${shown.length}` : 'Notifications'}
        aria-expanded=${expanded}
        @click=${() => this.#setExpanded(!expanded)}
        @pointerdown=${this.#onPull}
      >
        ${inStatusBar.map((each) => this.#icons.get('status', each, display.drawables))}
      </button>
      <div class="peek" aria-live="polite">${peeking ? this.#card(peeking, 'peek') : nothing}</div>
      ${expanded ? this.#panel(shown) : nothing}
    `;
  }

  async takeFocus(): Promise<void> {
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>('.panel')?.focus({ preventScroll: true });
  }

  protected override willUpdate(): void {
    this.#hadFocus = this.matches(':focus-within');
  }

  protected override updated(): void {
    // The notification that had the focus has gone.
    if (this.#hadFocus && !this.matches(':focus-within')) void this.takeFocus();
  }

  #panel(shown: readonly ShownNotification[]): TemplateResult {
    const clearable = shown.filter(({ ongoing }) => !ongoing);
    const closeIfOutside = (event: Event): void => {
      if (event.target === event.currentTarget) this.#setExpanded(false);
    };
    const clearAll = (): void => clearable.forEach(({ key }) => this.device.shade.dismiss(key));
    return html`<div class="veil" @click=${closeIfOutside} @pointerdown=${this.#onPull}>
      <section class="panel" role="dialog" aria-label="Notification shade" tabindex="-1">
        ${repeat(
          shown,
          ({ key }) => key,
          (each) => this.#card(each, 'shade'),
        )}
        ${shown.length === 0 ? html`<p class="empty">No notifications</p>` : nothing}
        ${clearable.length > 0 ? html`<button class="text-button" @click=${clearAll}>Clear all</button>` : nothing}
      </section>
    </div>`;
  }

  #card(notification: ShownNotification, place: 'peek' | 'shade'): TemplateResult {
    const { shade, display } = this.device;
    const { key } = notification;
    return notificationCard(notification, {
      icon: this.#icons.get(place, notification, display.drawables),
      locale: display.scene$.value.configuration.locale,
      onClick: (action) => {
        this.#peek(null);
        shade.click(key, action);
      },
      onDismiss: () => (place === 'peek' ? this.#peek(null) : shade.dismiss(key)),
    });
  }

  readonly #onPull = (down: PointerEvent): void =>
    trackGesture(down, {
      onRelease: (dy) => void (Math.abs(dy) > PULL && this.#setExpanded(dy > 0)),
    });

  #setExpanded(expanded: boolean): void {
    this.#peek(null);
    this.device.shade.setExpanded(expanded);
  }

  #onChanged(shown: readonly ShownNotification[]): void {
    const urgent = shown.find(
      ({ key, alerts, importance }) =>
        importance >= Importance.HIGH && alerts > (this.#alerts.get(key) ?? 0),
    );
    this.#alerts = new Map(shown.map(({ key, alerts }) => [key, alerts]));
    this.#icons.retain(shown);
    if (urgent && !this.device.shadeExpanded$.value) this.#peek(urgent.key);
    this.requestUpdate();
  }

  #peek(key: string | null): void {
    clearTimeout(this.#peekTimer);
    this.#peeking = key;
    if (key !== null) this.#peekTimer = window.setTimeout(() => this.#peek(null), PEEK_MS);
    this.requestUpdate();
  }
}

customElements.define('tabdroid-shade', Shade);
