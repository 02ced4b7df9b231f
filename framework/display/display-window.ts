import type { ConfigurationData } from '../content/res/configuration';
import type { SceneWindow } from '../protocol/display';
import type { Drawables } from './drawable';
import { applyWindowStyle } from './window-style';

function layer(className: string): HTMLElement {
  return Object.assign(document.createElement('div'), { className });
}

/**
 * One activity's place on the screen: its content, and until that comes, a starting window. It
 * reaches behind the system's bars and paints them, so that they move with it in a transition.
 */
export class DisplayWindow {
  readonly element = Object.assign(layer('window'), { inert: true });
  /** The app's part, between the bars. */
  readonly content = Object.assign(layer('content'), { tabIndex: -1 });
  /** What the scene last said of it. */
  description: SceneWindow | undefined;
  /** That of the last scene that it stayed in, which its views are laid out for. */
  configuration: ConfigurationData | undefined;
  readonly #backdrop = layer('window-backdrop');
  readonly #scrolled = new Set<Element>();
  #page: ShadowRoot | undefined;
  #starting: HTMLElement | null = null;
  #lastFocused: HTMLElement | null = null;
  #hasDrawn = false;
  #unrestored: Map<Element, ScrollToOptions> | undefined;

  constructor(private readonly drawables: Drawables) {
    this.element.append(this.#backdrop, this.content);
    this.#watch(this.element);
  }

  get hasSomethingToShow(): boolean {
    return this.#hasDrawn || this.#starting !== null;
  }

  /** Whether it shows an app's own views, and so is worth a snapshot. */
  get hasViews(): boolean {
    return this.#hasDrawn && !this.#page;
  }

  /** The whole window, bars included, for an activity that runs in the page. */
  get page(): ShadowRoot {
    if (this.#page) return this.#page;
    const host = Object.assign(layer('window-page'), { tabIndex: -1 });
    this.element.classList.add('in-page');
    this.element.append(host);
    this.#page = host.attachShadow({ mode: 'open' });
    this.#watch(this.#page);
    return this.#page;
  }

  describe(window: SceneWindow, configuration: ConfigurationData): void {
    this.description = window;
    if (!window.leaving) this.configuration = configuration;
    applyWindowStyle(this.#backdrop, window.style);
    this.#backdrop.classList.toggle('with-action-bar', window.style.actionBar);
    if (window.starting && !this.#hasDrawn) this.#showStarting(window);
  }

  /** The app's first frame replaces the starting window, with no need to ask the server. */
  onDrawn(): void {
    this.#hasDrawn = true;
    this.#starting?.remove();
    this.#starting = null;
  }

  /** The instance has gone, though the activity may come back. */
  clear(): void {
    this.#hasDrawn = false;
    this.#lastFocused = null;
    this.#scrolled.clear();
    this.content.replaceChildren();
    this.#page?.host.remove();
    this.#page = undefined;
  }

  /** Each element that has been scrolled, and how far. */
  scrollPositions(): Map<Element, ScrollToOptions> {
    for (const element of this.#scrolled) if (!element.isConnected) this.#scrolled.delete(element);
    return new Map(
      [...this.#scrolled].map((each) => [each, { left: each.scrollLeft, top: each.scrollTop }]),
    );
  }

  /** Keeps the scroll positions, which the browser forgets when an element moves. */
  moveTo(parent: ParentNode, { inert = true } = {}): void {
    const moves = this.element.parentNode !== parent;
    // Read first, since after any change that would cost a layout.
    if (moves) this.#unrestored ??= this.scrollPositions();
    // The page's own activities can style their host, but cannot see above it.
    for (const element of [this.element, this.#page?.host])
      element?.toggleAttribute('inert', inert);
    if (moves) parent.append(this.element);
    // This lays it out too. A launch waits for home's pause, which must not wait for that.
    if (!this.#page || !inert) this.#restoreScroll();
    else if (moves) requestAnimationFrame(() => this.#restoreScroll());
  }

  /** Focuses what had the focus last, else what asks for it, else the window itself. */
  focus(): void {
    const candidates = [
      this.#lastFocused,
      ...(this.#page ?? this.content).querySelectorAll<HTMLElement>('[data-autofocus]'),
      (this.#page?.host as HTMLElement | undefined) ?? this.content,
    ];
    for (const candidate of candidates) {
      if (!candidate?.isConnected || candidate.closest('[inert]')) continue;
      candidate.focus({ preventScroll: true });
      if ((candidate.getRootNode() as ShadowRoot).activeElement === candidate) return;
    }
  }

  #restoreScroll(): void {
    for (const [element, position] of this.#unrestored ?? [])
      element.scrollTo({ ...position, behavior: 'instant' });
    this.#unrestored = undefined;
  }

  /** Neither event leaves a shadow root when it starts and ends inside it. */
  #watch(root: HTMLElement | ShadowRoot): void {
    root.addEventListener('scroll', ({ target }) => this.#scrolled.add(target as Element), true);
    root.addEventListener('focusin', (event) => {
      const [target] = event.composedPath() as HTMLElement[];
      if (target && target.parentNode !== this.element) this.#lastFocused = target;
    });
  }

  #showStarting({ style, icon }: SceneWindow): void {
    if (this.#starting) return;
    this.#starting = layer('starting');
    this.#starting.append(this.drawables.createImage(icon));
    this.#starting.classList.toggle('with-action-bar', style.actionBar);
    applyWindowStyle(this.#starting, style);
    this.element.append(this.#starting);
  }
}
