import appsSymbol from '@material-symbols/svg-400/rounded/apps.svg?raw';
import searchSymbol from '@material-symbols/svg-400/rounded/search.svg?raw';
import { html, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import '../phone/clock';
import { symbol } from '../phone/symbol';
import { type App, appButton, moveAmongApps } from '../system/app-button';
import { arrange, search } from './arrangement';
import { trackGesture } from './gestures';
import { watchGrid } from './watch-grid';

/** How far a swipe must go to open or close the drawer. */
const SWIPE_DISTANCE = 48;

/** What home and the drawer show, and what they ask of the launcher. */
export interface AppsModel {
  readonly apps: readonly App[];
  readonly locale: string;
  readonly query: string;
  /** The app whose icon the focus returns to, after its menu. */
  readonly selected: App | null;
  launch(app: App): void;
  openMenu(app: App): void;
  setQuery(query: string): void;
  openDrawer(): void;
  closeDrawer(): void;
}

/** The home screen: a clock, a grid and a dock. */
export function workspace(model: AppsModel): TemplateResult {
  const { dock, grid } = arrange(model.apps);
  const onRelease = (dy: number): void => {
    if (dy < -SWIPE_DISTANCE) model.openDrawer();
  };
  return html`<div
    class="workspace"
    @pointerdown=${(event: PointerEvent) => press(event, model, onRelease)}
    @contextmenu=${(event: Event) => openMenu(event, model)}
    @keydown=${(event: KeyboardEvent) => onKeyDown(event, model)}
  >
    <div class="glance">
      <tabdroid-clock lang=${model.locale}></tabdroid-clock>
      <tabdroid-clock date lang=${model.locale}></tabdroid-clock>
    </div>
    ${scroller(grid, model)}
    <div class="dock">${buttons(dock, model)}</div>
    <button class="pill" @click=${model.openDrawer}>
      ${symbol(searchSymbol)}<span>All apps</span>${symbol(appsSymbol)}
    </button>
  </div>`;
}

/** Every app, under a search field. */
export function drawer(model: AppsModel): TemplateResult {
  const found = search(model.apps, model.query);
  const onRelease = (dy: number): void => {
    if (dy > SWIPE_DISTANCE) model.closeDrawer();
  };
  const closeIfOutside = (event: Event): void => {
    if (event.target === event.currentTarget) model.closeDrawer();
  };
  const onSearchKey = (event: KeyboardEvent): void => {
    const [first] = found;
    if (!first || event.isComposing || !['Enter', 'ArrowDown'].includes(event.key)) return;
    event.preventDefault();
    if (event.key === 'ArrowDown') first.icon.closest('button')?.focus();
    else if (model.query.trim()) model.launch(first);
  };
  // On a touch screen, focusing the field would bring up a keyboard over the apps.
  const typesAtOnce = !model.selected && !matchMedia('(pointer: coarse)').matches;
  return html`<div class="drawer-scrim" @click=${closeIfOutside}>
    <div
      class="drawer"
      role="dialog"
      aria-label="All apps"
      @pointerdown=${(event: PointerEvent) => press(event, model, onRelease)}
      @contextmenu=${(event: Event) => openMenu(event, model)}
      @keydown=${(event: KeyboardEvent) => onKeyDown(event, model)}
    >
      <label class="pill">
        ${symbol(searchSymbol)}
        <input
          type="search"
          aria-label="Search apps"
          placeholder="Search apps"
          autocomplete="off"
          enterkeyhint="go"
          spellcheck="false"
          ?data-autofocus=${typesAtOnce}
          @input=${(event: Event) => model.setQuery((event.target as HTMLInputElement).value)}
          @keydown=${onSearchKey}
        />
      </label>
      ${scroller(found, model)}
      <p aria-live="polite">${found.length > 0 ? '' : `No apps match “${model.query.trim()}”`}</p>
    </div>
  </div>`;
}

function scroller(apps: readonly App[], model: AppsModel): TemplateResult {
  const measure = (grid?: Element): void =>
    void (grid && requestAnimationFrame(() => watchGrid(grid as HTMLElement)));
  const onScroll = ({ target }: Event): void => watchGrid(target as HTMLElement);
  return html`<div class="apps" ${ref(measure)} @scroll=${onScroll}>${buttons(apps, model)}</div>`;
}

function buttons(apps: readonly App[], model: AppsModel): unknown {
  return repeat(
    apps,
    ({ component }) => component,
    (app) =>
      appButton(app, { onClick: () => model.launch(app), autofocus: app === model.selected }),
  );
}

function appAt({ target }: Event, { apps }: AppsModel): App | undefined {
  const component = (target as Element).closest<HTMLElement>('.app')?.dataset['component'];
  return apps.find((app) => app.component === component);
}

function press(event: PointerEvent, model: AppsModel, onRelease: (dy: number) => void): void {
  const app = appAt(event, model);
  trackGesture(event, { onRelease, onLongPress: app && (() => model.openMenu(app)) });
}

function openMenu(event: Event, model: AppsModel): void {
  const app = appAt(event, model);
  if (!app) return;
  event.preventDefault();
  model.openMenu(app);
}

function onKeyDown(event: KeyboardEvent, model: AppsModel): void {
  // Not every system turns these keys into a contextmenu event.
  if (event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey))
    openMenu(event, model);
  else moveAmongApps(event);
}
