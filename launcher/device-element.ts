import {
  type CSSResultGroup,
  html,
  LitElement,
  nothing,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Device } from '../framework/device/device';
import { whyUnsupported } from '../framework/device/requirements';
import { messageOf } from '../framework/os/throwable';
import type { PreinstalledApp } from '../framework/protocol/device';
import { deviceStyles } from './embed/device-styles';
import { FileDrop } from './embed/file-drop';
import { Readiness } from './embed/readiness';
import { Session } from './embed/session';
import './phone/phone';

/**
 * A phone. It boots when it is put in a page, and frees its workers when it is taken out.
 *
 * ```html
 * <tabdroid-device apps="notes.tapk" open="com.example.notes" storage="lesson-1"></tabdroid-device>
 * ```
 */
export class TabdroidDevice extends LitElement {
  /** @internal */
  static override properties: PropertyDeclarations = {
    apps: { converter: (text) => text?.match(/\S+/g) ?? [] },
    open: {},
    storage: {},
    inspector: { type: Boolean },
  };
  /** @internal */
  static override styles: CSSResultGroup = deviceStyles;

  /**
   * The apps that come with the phone: each a URL of a `.tapk`, or an object that has one. The
   * attribute takes URLs with spaces between. A change reboots the phone.
   */
  declare apps: readonly (string | PreinstalledApp)[];
  /** A package, or `package/.Class`, to start after booting and whenever this changes. */
  declare open: string | null;
  /**
   * The name under which the phone keeps its data. By default it is `tabdroid` for the first phone
   * in a page, `tabdroid-2` for the second, and so on. A change reboots the phone.
   */
  declare storage: string | null;
  /** Whether to show the inspector beside the phone. It is loaded only then. */
  declare inspector: boolean;

  readonly #drop = new FileDrop(this);
  #session: Session | undefined;
  #readiness = new Readiness<Device>();
  /** Why the phone cannot run. */
  #problem: string | null = null;
  /** What went wrong on a phone that runs all the same. */
  #notice: string | null = null;

  constructor() {
    super();
    Object.assign(this, { apps: [], open: null, storage: null, inspector: false });
  }

  /** The running phone, while the element is in a page. Each boot has a new one. */
  get device(): Device | undefined {
    return this.#session?.host;
  }

  /**
   * Resolves once the phone has booted and the app in `open` has started. Rejects if either fails,
   * or if the element is taken out first.
   */
  get ready(): Promise<Device> {
    return this.#readiness.promise;
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    // Rendering now gives the screen a size, and takes up properties set before the upgrade.
    this.performUpdate();
    this.#boot();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#shutDown();
    this.#readiness.reject(new Error('The <tabdroid-device> was removed before it was ready'));
    this.#readiness = new Readiness();
  }

  /** @internal */
  override requestUpdate(...args: Parameters<LitElement['requestUpdate']>): void {
    super.requestUpdate(...args);
    // At once, so that the next line of the caller's script finds the new `device` and `ready`.
    const [name] = args;
    if ((name === 'apps' || name === 'storage') && this.#session?.isOutdated()) {
      this.#shutDown();
      if (this.#readiness.isSettled) this.#readiness = new Readiness();
      this.#boot();
    }
  }

  /** @internal */
  protected override updated(changed: PropertyValues<this>): void {
    const session = this.#session;
    if (changed.has('open') && session && this.#readiness.isSettled)
      session.open(this.open).catch((error: unknown) => this.#tell(error));
    if (changed.has('inspector') && this.inspector)
      import('./inspector/inspector').catch((error: unknown) => this.#tell(error));
  }

  /** @internal */
  protected override render(): TemplateResult {
    const host = this.#session?.host;
    const phone = html`
      <tabdroid-phone .device=${host} ?inert=${this.#drop.isPrompting}></tabdroid-phone>
      ${this.#drop.render(host)}
    `;
    const inspector = html`<tabdroid-inspector .device=${host}></tabdroid-inspector>`;
    const message = this.#problem ?? this.#notice;
    return html`
      <div class="parts ${this.inspector ? 'inspecting' : ''}">
        <div class="phone">
          ${host && !this.#problem ? keyed(host, phone) : nothing}
          ${message ? html`<p role="alert">${message}</p>` : nothing}
        </div>
        ${host && this.inspector ? keyed(host, inspector) : nothing}
      </div>
    `;
  }

  #boot(): void {
    const readiness = this.#readiness;
    this.#notice = null;
    this.#problem = whyUnsupported();
    this.requestUpdate();
    if (this.#problem) return readiness.reject(new Error(this.#problem));

    const screen = this.renderRoot.querySelector<HTMLElement>('.phone') ?? this;
    const session = (this.#session = new Session(this, { container: this.renderRoot, screen }));
    const start = async (): Promise<void> => {
      let hasBooted = false;
      try {
        await session.host.ready;
        hasBooted = true;
        await session.open(this.open);
        if (session === this.#session) readiness.resolve(session.host);
      } catch (error) {
        if (session !== this.#session) return;
        if (!hasBooted) this.#problem = messageOf(error);
        this.#tell(error);
        readiness.reject(error);
      }
    };
    void start();
  }

  #shutDown(): void {
    this.#session?.end();
    this.#session = undefined;
    this.#drop.cancel();
    this.requestUpdate();
  }

  #tell(error: unknown): void {
    this.#notice = messageOf(error);
    this.requestUpdate();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tabdroid-device': TabdroidDevice;
  }
}

customElements.define('tabdroid-device', TabdroidDevice);
