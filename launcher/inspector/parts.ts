import { type CSSResult, html, type TemplateResult, unsafeCSS } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import partsCss from './parts.css?inline';

/** A tab's own style sheet, after the one that all share. */
export function withParts(css: string): CSSResult[] {
  return [PARTS, unsafeCSS(css)];
}

const PARTS = unsafeCSS(partsCss);

/** @param svg a bundled file's text, never anything of an app's */
export function icon(svg: string): TemplateResult {
  return html`<span class="icon" aria-hidden="true">${unsafeHTML(svg)}</span>`;
}

/**
 * Text that CSS paints. People and screen readers get it, but a test's `getByText` does not, so
 * what the inspector shows unasked is never a second match for something on the phone beside it.
 */
export function painted(text: string, className = ''): TemplateResult {
  return html`<span class=${className} data-text=${text}></span>`;
}

/** Where a key moves a selection along a list, if it does. */
export function moveByKey(
  { key }: KeyboardEvent,
  { index, count }: { index: number; count: number },
): number | undefined {
  const targets: Record<string, number> = {
    ArrowUp: index - 1,
    ArrowLeft: index - 1,
    ArrowDown: index + 1,
    ArrowRight: index + 1,
    Home: 0,
    End: count - 1,
  };
  const target = targets[key];
  return target === undefined ? undefined : Math.max(0, Math.min(target, count - 1));
}
