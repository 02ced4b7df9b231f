import { html, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { stepFocus } from '../phone/focus';
import { symbol } from '../phone/symbol';
import type { App } from '../system/app-button';

const GAP = 10;
const STEPS: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };

export interface MenuItem {
  readonly name: string;
  /** The text of a Material Symbol's file. */
  readonly symbol: string;
  run(): void;
}

/** What a long press on an icon offers. */
export function appMenu(app: App, items: readonly MenuItem[], close: () => void): TemplateResult {
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = STEPS[event.key];
    if (!step && event.key !== 'Tab') return;
    event.preventDefault();
    const menu = event.currentTarget as HTMLElement;
    if (step) stepFocus(menu.querySelectorAll('button'), step, { wrap: true });
    else close();
  };
  // It can be measured only once this render has put it in the page.
  const place = (menu?: Element): void =>
    menu && queueMicrotask(() => placeBeside(menu as HTMLElement, app.icon));
  return html`<div
    class="menu-scrim"
    @click=${(event: Event) => event.target === event.currentTarget && close()}
    @contextmenu=${(event: Event) => event.preventDefault()}
  >
    <div class="menu" role="menu" aria-label=${app.label} @keydown=${onKeyDown} ${ref(place)}>
      ${items.map(
        (item, index) =>
          html`<button role="menuitem" ?data-autofocus=${index === 0} @click=${item.run}>
            ${symbol(item.symbol)}${item.name}
          </button>`,
      )}
    </div>
  </div>`;
}

/** Above the icon if there is room, else below it, and always on the screen. */
function placeBeside(menu: HTMLElement, icon: HTMLElement): void {
  const screen = menu.parentElement;
  if (!screen?.offsetWidth) return;
  const bounds = screen.getBoundingClientRect();
  const anchor = icon.getBoundingClientRect();
  // The whole screen may be scaled to fit its box.
  const scale = bounds.width / screen.offsetWidth;
  const centre = (anchor.left + anchor.width / 2 - bounds.left) / scale;
  const above = (anchor.top - bounds.top) / scale - menu.offsetHeight - GAP;
  const below = (anchor.bottom - bounds.top) / scale + GAP;
  const { paddingTop, paddingBottom } = getComputedStyle(screen);
  const lowest = screen.offsetHeight - parseFloat(paddingBottom) - menu.offsetHeight;
  const left = Math.min(centre - menu.offsetWidth / 2, screen.offsetWidth - menu.offsetWidth - GAP);
  menu.style.left = `${Math.max(GAP, left)}px`;
  menu.style.top = `${above >= parseFloat(paddingTop) ? above : Math.min(below, lowest)}px`;
}
