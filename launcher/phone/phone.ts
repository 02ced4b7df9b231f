import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { merge, type Subscription } from 'rxjs';
import type { DeviceHost } from '../../framework/device/device-host';
import { KeyCode } from '../../framework/protocol/display';
import { NAVIGATION_BAR_HEIGHT } from './screen';

/** The screen and the system's bars and dialogs around it. */
export class Phone extends LitElement {
  static override properties = { device: { attribute: false } };
  static override styles = css`
    .screen > div {
      height: 100%;
    }
    nav {
      display: flex;
      height: ${NAVIGATION_BAR_HEIGHT}px;
    }
    nav button {
      flex: 1;
    }
    [role='alertdialog'] {
      position: absolute;
      top: 40%;
      padding: 24px;
      background: Canvas;
    }
  `;

  declare device: DeviceHost | undefined;
  #subscription: Subscription | undefined;

  protected override willUpdate(changed: Map<string, unknown>): void {
    if (!changed.has('device')) return;
    this.#subscription?.unsubscribe();
    this.#subscription =
      this.device &&
      merge(this.device.display.scene$, this.device.dialogs$).subscribe(() => this.requestUpdate());
  }

  protected override render(): TemplateResult | typeof nothing {
    const { device } = this;
    if (!device) return nothing;
    const { widthDp, heightDp } = device.display.scene$.value.configuration;
    const dialog = device.dialogs$.value.at(-1);
    return html`
      <div class="screen" style=${styleMap({ width: `${widthDp}px`, height: `${heightDp}px` })}>
        ${device.display.element}
      </div>
      <nav aria-label="System navigation">
        <button @click=${() => device.pressKey(KeyCode.BACK)}>Back</button>
        <button @click=${() => device.pressKey(KeyCode.HOME)}>Home</button>
      </nav>
      ${
        dialog &&
        html`<div role="alertdialog" aria-label=${dialog.title}>
          <h2>${dialog.title}</h2>
          <p>${dialog.message}</p>
          ${dialog.buttons.map((button) => html`<button @click=${() => device.systemUi.answerDialog(dialog.id, button)}>${button}</button>`)}
        </div>`
      }
    `;
  }
}

customElements.define('tabdroid-phone', Phone);
