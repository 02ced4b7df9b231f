import { html, type TemplateResult } from 'lit';

/** Draws a Material Symbol from the text of its file, which holds one path. */
export function symbol(file: string): TemplateResult {
  const path = / d="([^"]*)"/.exec(file)?.[1];
  return html`<svg class="symbol" viewBox="0 -960 960 960" aria-hidden="true">
    <path d=${path ?? ''} />
  </svg>`;
}
