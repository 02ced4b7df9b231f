import { css, html, LitElement, type TemplateResult } from 'lit';
import type { Device } from '../framework/device/device';
import { DeviceHost } from '../framework/device/device-host';
import { whyUnsupported } from '../framework/device/requirements';
import { messageOf } from '../framework/os/throwable';
import type { PreinstalledApp } from '../framework/protocol/device';
import './phone/phone';
import { measureDisplay } from './phone/screen';
import { PAGE_PACKAGES, startPageProcess } from './system/page-processes';

/** A phone. It boots when it is put in a page, and frees its workers when it is taken out. */
export class TabdroidDevice extends LitElement {
  static override properties = { problem: { state: true } };
  static override styles = css`
    :host {
      display: block;
      width: 390px;
      height: 844px;
    }
  `;

  /** The apps that come with the phone. Set this before the element is put in the page. */
  apps: readonly PreinstalledApp[] = [];
  declare private problem: string | null;
  #host: DeviceHost | undefined;

  /** The running phone, while the element is in a page. */
  get device(): Device | undefined {
    return this.#host;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.problem = whyUnsupported();
    if (this.problem) return;
    const host: DeviceHost = new DeviceHost({
      container: this.renderRoot,
      storageName: 'tabdroid',
      apps: Promise.resolve(
        this.apps.map((app) => ({ ...app, url: new URL(app.url, document.baseURI).href })),
      ),
      pagePackages: PAGE_PACKAGES.map(({ manifest }) => manifest),
      display: measureDisplay(this),
      startPageProcess: (packageName, port) => startPageProcess(host, packageName, port),
    });
    host.ready.catch((error: unknown) => (this.problem = messageOf(error)));
    this.#host = host;
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#host?.shutDown();
    this.#host = undefined;
  }

  protected override render(): TemplateResult {
    if (this.problem) return html`<p role="alert">${this.problem}</p>`;
    return html`<tabdroid-phone .device=${this.#host}></tabdroid-phone>`;
  }
}

customElements.define('tabdroid-device', TabdroidDevice);
