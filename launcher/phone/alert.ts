import { html, nothing, type TemplateResult } from 'lit';
import { symbol } from './symbol';

export interface Alert {
  /** The text of a Material Symbol's file. */
  readonly symbol: string;
  readonly title: string;
  readonly message: string | null;
  /** The first is the harmless one, and takes the focus. */
  readonly buttons: readonly string[];
  onAnswer(button: string): void;
}

/** A Material dialog over a scrim. The caller makes what lies beneath it inert. */
export function alertDialog(alert: Alert): TemplateResult {
  return html`<div class="scrim">
    <div
      class="alert"
      role="alertdialog"
      tabindex="-1"
      aria-labelledby="alert-title"
      aria-describedby=${alert.message ? 'alert-message' : nothing}
    >
      ${symbol(alert.symbol)}
      <h2 id="alert-title">${alert.title}</h2>
      ${alert.message && html`<p id="alert-message" tabindex="0">${alert.message}</p>`}
      <div class="actions">
        ${alert.buttons.map(
          (button, index) =>
            html`<button
              class="text-button"
              ?data-autofocus=${index === 0}
              @click=${() => alert.onAnswer(button)}
            >
              ${button}
            </button>`,
        )}
      </div>
    </div>
  </div>`;
}
