import closeSymbol from '@material-symbols/svg-400/rounded/close.svg?raw';
import { html, nothing, type TemplateResult } from 'lit';
import { Color } from '../../framework/content/res/color';
import { readableOn } from '../../framework/content/res/color-scheme';
import { cssColor, type Drawables } from '../../framework/display/drawable';
import type { ShownNotification } from '../../framework/protocol/notification';
import { symbol } from '../phone/symbol';

const WHITE = 0xffffffff;

/** Keeps each icon's element, since a notification may be updated many times a second. */
export class SmallIcons {
  #icons = new Map<string, { spec: string; byPlace: Map<string, HTMLElement> }>();

  get(place: string, { key, icon }: ShownNotification, drawables: Drawables): HTMLElement {
    const spec = JSON.stringify(icon);
    const known = this.#icons.get(key);
    const entry = known?.spec === spec ? known : { spec, byPlace: new Map<string, HTMLElement>() };
    // An app's own icon stands in for a missing one, and keeps its colours.
    const isGlyph = icon.kind !== 'icon';
    const image =
      entry.byPlace.get(place) ?? drawables.createImage(icon, isGlyph ? { tint: WHITE } : {});
    image.className = isGlyph ? 'small-icon glyph' : 'small-icon';
    entry.byPlace.set(place, image);
    this.#icons.set(key, entry);
    return image;
  }

  retain(shown: readonly ShownNotification[]): void {
    this.#icons = new Map(
      [...this.#icons].filter(([key]) => shown.some((each) => each.key === key)),
    );
  }
}

export interface CardOptions {
  readonly icon: HTMLElement;
  readonly locale: string;
  /** With an action's index, or null for the notification itself. */
  onClick(action: number | null): void;
  onDismiss(): void;
}

export function notificationCard(
  notification: ShownNotification,
  { icon, locale, onClick, onDismiss }: CardOptions,
): TemplateResult {
  const { appLabel, title, text, subText, color, when, progress, actions, clickable } =
    notification;
  const time = new Date(when).toLocaleTimeString(locale, { hour: 'numeric', minute: '2-digit' });
  const isPale = color !== 0 && readableOn(color) !== Color.WHITE;
  const content = html`
    <span class="source">${appLabel} · ${subText && html`<bdi>${subText}</bdi> · `}${time}</span>
    <span class="title" dir="auto">${title}</span>
    <span class="text" dir="auto">${text}</span>
  `;
  return html`<article class="card">
    <span
      class="badge ${isPale ? 'pale' : ''}"
      .style=${color ? `background: ${cssColor(color)}` : ''}
      >${icon}</span
    >
    ${clickable ? html`<button class="body" @click=${() => onClick(null)}>${content}</button>` : html`<div class="body">${content}</div>`}
    <button class="dismiss" aria-label="Dismiss" @click=${onDismiss}>${symbol(closeSymbol)}</button>
    ${progress && html`<progress aria-label="Progress" max=${progress.max || 1} value=${progress.indeterminate ? nothing : progress.value}></progress>`}
    ${
      actions.length > 0
        ? html`<div class="buttons">
            ${actions.map((label, index) => html`<button class="text-button" @click=${() => onClick(index)}>${label}</button>`)}
          </div>`
        : nothing
    }
  </article>`;
}
