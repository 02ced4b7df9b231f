import { BehaviorSubject, Subject } from 'rxjs';
import { DEFAULT_CONFIGURATION } from '../content/res/configuration';
import type { Proxy } from '../os/aidl';
import type { Binder } from '../os/binder';
import { loadLater } from '../os/load-later';
import { IDisplay, IWindowManager, type Scene } from '../protocol/display';
import type { ActivityToken } from '../protocol/ids';
import displayCss from './display.css?inline';
import { DisplayWindow } from './display-window';
import { Drawables } from './drawable';
import drawableCss from './drawable.css?inline';
import { Stage } from './stage';
import { Surface } from './surface';
import { TaskSnapshots } from './task-snapshots';
import themeCss from './theme.css?inline';
import { Toasts } from './toasts';
import type { ViewTree } from './views/view-tree';

const SHEETS = [themeCss, displayCss, drawableCss];

/**
 * The screen. system_server says which windows show; each app draws straight into its own.
 * Apps keep clear of `--inset-top` and `--inset-bottom`, where the system's bars lie.
 */
export class Display {
  readonly element = document.createElement('div');
  readonly scene$ = new BehaviorSubject<Scene>({
    windows: [],
    configuration: DEFAULT_CONFIGURATION,
    rotated: false,
  });
  /** Fires when the focus belongs somewhere new. Whoever may move it calls {@link focus}. */
  readonly focusWanted$ = new Subject<void>();
  readonly drawables = new Drawables({
    getIcon: async (...args) => (await this.#wm?.getIcon(...args).catch(() => null)) ?? null,
    readResourceFile: async (...args) =>
      (await this.#wm?.readResourceFile(...args).catch(() => null)) ?? null,
  });
  readonly toasts = new Toasts();
  readonly snapshots: TaskSnapshots;
  readonly #windows = new Map<ActivityToken, DisplayWindow>();
  readonly #surfaces = new Map<ActivityToken, Surface>();
  readonly #stage: Stage;
  readonly #sheet = new CSSStyleSheet();
  #ViewTree: typeof ViewTree | undefined;
  #focused: DisplayWindow | undefined;
  #wm: Proxy<typeof IWindowManager> | undefined;

  constructor() {
    const sheet = this.#sheet;
    sheet.replaceSync(SHEETS.join('\n'));
    const root = this.element.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [sheet];
    root.append(this.toasts.element);
    this.snapshots = new TaskSnapshots(sheet);
    this.#stage = new Stage(root, {
      onExit: (windows) => this.snapshots.takeSoon(windows),
      onHidden: (window) => this.#dropIfUnused(window),
    });
  }

  /** Loads what shows apps' views. It must be done before an app is given a window. */
  async loadViews(): Promise<void> {
    const views = await loadLater('The code that shows apps', import('./app-views'));
    if (this.#ViewTree) return;
    this.#ViewTree = views.ViewTree;
    this.#sheet.replaceSync([...SHEETS, ...views.SHEETS].join('\n'));
  }

  /** Serves a system_server for as long as that lives. */
  connect(server: Binder): void {
    const wm = (this.#wm = server.proxy(IWindowManager));
    server.serve(IDisplay, {
      setScene: (scene) => this.#setScene(scene),
      attachSurface: (token, _packageName, port) => this.#attachSurface(token, port, wm),
      removeSurface: (token) => this.#removeSurface(token),
      showToast: (text, long) => this.toasts.show(text, long),
      forgetPackage: (name) => this.drawables.forget(name),
      sync: async (tokens) => {
        await Promise.all(tokens.map(async (token) => this.#surfaces.get(token)?.sync()));
        await this.settled();
      },
    });
    server.linkToDeath(() => {
      for (const token of [...this.#surfaces.keys()]) this.#removeSurface(token);
      this.#setScene({ ...this.scene$.value, windows: [] });
      this.toasts.clear();
    });
  }

  /** Where an activity that runs in the page, such as the launcher, puts its own DOM. */
  contentOf(token: ActivityToken): ShadowRoot {
    return this.#windowOf(token).page;
  }

  /** Resolves once no window transition is playing. */
  settled(): Promise<void> {
    return this.#stage.settled();
  }

  /** Moves the focus into the top activity. */
  focus(): void {
    this.#focused?.focus();
  }

  /** Has the next launch grow from an icon or a card. */
  setLaunchOrigin(source: Element | null): void {
    const from = source?.getBoundingClientRect();
    const screen = this.element.getBoundingClientRect();
    this.#stage.setLaunchOrigin(
      from && screen.width > 0 && screen.height > 0
        ? {
            x: (from.left + from.width / 2 - screen.left) / screen.width,
            y: (from.top + from.height / 2 - screen.top) / screen.height,
            width: from.width / screen.width,
          }
        : null,
    );
  }

  #windowOf(token: ActivityToken): DisplayWindow {
    let window = this.#windows.get(token);
    if (!window) {
      this.#windows.set(token, (window = new DisplayWindow(this.drawables)));
      this.#stage.add(window);
    }
    return window;
  }

  #setScene(scene: Scene): void {
    const { night, fontScale } = scene.configuration;
    const previous = this.scene$.value.windows.map(({ token }) => this.#windows.get(token));
    this.element.style.colorScheme = night ? 'dark' : 'light';
    this.element.style.setProperty('--font-scale', String(fontScale));
    for (const description of scene.windows)
      this.#windowOf(description.token).describe(description, scene.configuration);
    this.scene$.next(scene);
    this.#compose();
    for (const window of previous) if (window) this.#dropIfUnused(window);
  }

  /** Shows those of the scene's windows that have something to show. */
  #compose(): void {
    const windows = this.scene$.value.windows.map(({ token }) => this.#windowOf(token));
    const staying = windows.filter(({ description }) => !description?.leaving);
    const shown = (staying[0]?.hasSomethingToShow === false ? windows : staying).filter(
      (window) => window.hasSomethingToShow,
    );
    this.#stage.show(shown);
    for (const window of staying) this.#stage.expect(window);
    this.snapshots.skip(shown.flatMap(({ description }) => description?.taskId ?? []));

    const wasFocused = this.#focused;
    this.#focused = shown.find(({ description }) => description?.focused);
    if (this.#focused && this.#focused !== wasFocused) this.focusWanted$.next();
  }

  #isInScene(token: ActivityToken): boolean {
    return this.scene$.value.windows.some((window) => window.token === token);
  }

  #dropIfUnused(window: DisplayWindow, token = window.description?.token): void {
    if (token === undefined || this.#stage.isInSight(window)) return;
    if (this.#windows.get(token) === window) {
      if (this.#isInScene(token) || this.#surfaces.has(token)) return;
      this.#windows.delete(token);
    }
    window.element.remove();
  }

  #attachSurface(token: ActivityToken, port: MessagePort, wm: Proxy<typeof IWindowManager>): void {
    const window = this.#windowOf(token);
    const surface = new Surface(port, window.content, {
      createViews: (send) =>
        this.#ViewTree && new this.#ViewTree(window.content, this.drawables, send),
      onDrawn: () => {
        wm.windowDrawn(token);
        window.onDrawn();
        this.#compose();
      },
      onViolation: (reason) => wm.surfaceViolation(token, reason),
    });
    this.#surfaces.set(token, surface);
  }

  #removeSurface(token: ActivityToken): void {
    const window = this.#windows.get(token);
    const isExiting = window !== undefined && this.#stage.exiting.includes(window);
    if (window) this.snapshots.takeBeforeLosing(window);
    this.#surfaces.get(token)?.close();
    this.#surfaces.delete(token);
    // It finishes its exit as it is. Should the activity come back, it gets a new window.
    if (isExiting) this.#windows.delete(token);
    else window?.clear();
    if (window) this.#dropIfUnused(window, token);
  }
}
