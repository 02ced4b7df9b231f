import { BehaviorSubject } from 'rxjs';
import { DEFAULT_CONFIGURATION } from '../content/res/configuration';
import type { Proxy } from '../os/aidl';
import type { Binder } from '../os/binder';
import { IDisplay, IWindowManager, type Scene } from '../protocol/display';
import type { ActivityToken } from '../protocol/ids';
import chromeCss from './chrome/chrome.css?inline';
import displayCss from './display.css?inline';
import { DisplayWindow } from './display-window';
import { Drawables } from './drawable';
import layoutsCss from './layouts/layouts.css?inline';
import { Surface } from './surface';
import themeCss from './theme.css?inline';
import { Toasts } from './toasts';
import widgetsCss from './views/widgets.css?inline';

/** The screen. system_server says which windows show; each app draws straight into its own. */
export class Display {
  readonly element = document.createElement('div');
  readonly scene$ = new BehaviorSubject<Scene>({
    windows: [],
    configuration: DEFAULT_CONFIGURATION,
    rotated: false,
  });
  readonly drawables = new Drawables({
    getIcon: async (...args) => (await this.#wm?.getIcon(...args).catch(() => null)) ?? null,
    readResourceFile: async (...args) =>
      (await this.#wm?.readResourceFile(...args).catch(() => null)) ?? null,
  });
  readonly #root = this.element.attachShadow({ mode: 'open' });
  readonly #toasts = new Toasts();
  readonly #windows = new Map<ActivityToken, DisplayWindow>();
  readonly #surfaces = new Map<ActivityToken, Surface>();
  #wm: Proxy<typeof IWindowManager> | undefined;

  constructor() {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync([themeCss, displayCss, layoutsCss, widgetsCss, chromeCss].join('\n'));
    this.#root.adoptedStyleSheets = [sheet];
    this.#root.append(this.#toasts.element);
  }

  /** Serves a system_server for as long as that lives. */
  connect(server: Binder): void {
    const wm = (this.#wm = server.proxy(IWindowManager));
    server.serve(IDisplay, {
      setScene: (scene) => this.#setScene(scene),
      attachSurface: (token, _packageName, port) => this.#attachSurface(token, port, wm),
      removeSurface: (token) => this.#removeSurface(token),
      showToast: (text, long) => this.#toasts.show(text, long),
      forgetPackage: (name) => this.drawables.forget(name),
      sync: async (tokens) =>
        void (await Promise.all(tokens.map(async (token) => this.#surfaces.get(token)?.sync()))),
    });
    server.linkToDeath(() => {
      for (const token of [...this.#surfaces.keys()]) this.#removeSurface(token);
      this.#setScene({ ...this.scene$.value, windows: [] });
    });
  }

  /** Where an activity that runs in the page, such as the launcher, puts its own DOM. */
  contentOf(token: ActivityToken): HTMLElement {
    return this.#windowOf(token).content;
  }

  #windowOf(token: ActivityToken): DisplayWindow {
    const window = this.#windows.get(token) ?? new DisplayWindow(this.drawables);
    if (!this.#windows.has(token)) this.#root.append(window.element);
    this.#windows.set(token, window);
    return window;
  }

  #setScene(scene: Scene): void {
    const { night, fontScale } = scene.configuration;
    const previous = this.scene$.value.windows;
    this.element.style.colorScheme = night ? 'dark' : 'light';
    this.element.style.setProperty('--font-scale', String(fontScale));
    for (const [layer, window] of scene.windows.entries())
      this.#windowOf(window.token).show(window, layer);
    this.scene$.next(scene);
    for (const { token } of previous) this.#hideUnlessInScene(token);
  }

  #hideUnlessInScene(token: ActivityToken): void {
    if (this.scene$.value.windows.some((window) => window.token === token)) return;
    this.#windows.get(token)?.hide();
    if (this.#surfaces.has(token)) return;
    this.#windows.get(token)?.element.remove();
    this.#windows.delete(token);
  }

  #attachSurface(token: ActivityToken, port: MessagePort, wm: Proxy<typeof IWindowManager>): void {
    const window = this.#windowOf(token);
    const surface = new Surface(port, window.content, this.drawables, {
      onDrawn() {
        window.onDrawn();
        wm.windowDrawn(token);
      },
      onViolation: (reason) => wm.surfaceViolation(token, reason),
    });
    this.#surfaces.set(token, surface);
  }

  #removeSurface(token: ActivityToken): void {
    this.#surfaces.get(token)?.close();
    this.#surfaces.delete(token);
    this.#windows.get(token)?.clear();
    this.#hideUnlessInScene(token);
  }
}
