import { css, html, LitElement, type TemplateResult } from 'lit';
import type { DeviceHost } from '../../framework/device/device-host';

/** Shows what a phone does inside. It fills the box that it is given. */
export class Inspector extends LitElement {
  static override properties = { device: { attribute: false } };
  static override styles = css`
    :host {
      display: grid;
      place-items: center;
      height: 100%;
    }
  `;

  declare device: DeviceHost | undefined;

  protected override render(): TemplateResult {
    return html`<p>Tap an icon, and watch its activity start.</p>`;
  }
}

customElements.define('tabdroid-inspector', Inspector);
