import type { DisplayWindow } from './display-window';
import { chooseTransition, EASING, type LaunchOrigin, transitionFor } from './transitions';

/** Leaves room beneath the scene's windows for those that are on their way out. */
const FIRST_LAYER = 100;
/** A page that is not being drawn does not advance its animations. */
const OVERRUN_MS = 250;

export interface StageListener {
  /** The user has left these windows, bottom first. They may yet play an exit. */
  onExit(windows: readonly DisplayWindow[]): void;
  onHidden(window: DisplayWindow): void;
}

interface Playing {
  readonly exiting: readonly DisplayWindow[];
  readonly ended: Promise<void>;
  end(): void;
}

/**
 * Stacks the windows, and animates from one stack to the next.
 *
 * A window that the user has left goes backstage, into a closed shadow root. It keeps its views
 * and can play its exit there, but no query by text, role or test id can find it. So two instances
 * of one activity never make such a query ambiguous.
 */
export class Stage {
  readonly #backstage: ShadowRoot;
  /** Bottom first. */
  #shown: readonly DisplayWindow[] = [];
  #playing: Playing | null = null;
  #origin: LaunchOrigin | null = null;

  constructor(
    private readonly root: ShadowRoot,
    private readonly listener: StageListener,
  ) {
    const host = Object.assign(document.createElement('div'), { inert: true, ariaHidden: 'true' });
    host.style.display = 'contents';
    this.#backstage = host.attachShadow({ mode: 'closed' });
    this.#backstage.adoptedStyleSheets = [...root.adoptedStyleSheets];
    root.append(host);
  }

  /** The windows that are playing their exit, bottom first. */
  get exiting(): readonly DisplayWindow[] {
    return this.#playing?.exiting ?? [];
  }

  isInSight(window: DisplayWindow): boolean {
    return this.#shown.includes(window) || this.exiting.includes(window);
  }

  /** The next launch grows from here. */
  setLaunchOrigin(origin: LaunchOrigin | null): void {
    this.#origin = origin;
  }

  add(window: DisplayWindow): void {
    window.moveTo(this.#backstage);
  }

  /** Moving a window is cheapest while it is empty, so one that is about to draw comes early. */
  expect(window: DisplayWindow): void {
    if (!this.isInSight(window) && window.content.childElementCount === 0) window.moveTo(this.root);
  }

  /** Shows exactly these windows, bottom first. */
  show(windows: readonly DisplayWindow[]): void {
    const before = this.#shown;
    const entering = windows.filter((window) => !before.includes(window));
    const exiting = before.filter((window) => !windows.includes(window));
    const changed = entering.length + exiting.length > 0;
    // Set first, so that a window that turns back in the middle of its exit stays in sight.
    this.#shown = windows;
    if (changed) this.#playing?.end();

    for (const window of exiting) window.moveTo(this.#backstage);
    for (const [index, window] of windows.entries()) {
      const { element, description } = window;
      element.classList.add('shown');
      element.style.zIndex = String(FIRST_LAYER + index);
      window.moveTo(description?.leaving ? this.#backstage : this.root, {
        inert: !description?.focused,
      });
    }
    if (exiting.length > 0) this.listener.onExit(exiting);
    if (changed) this.#play(before, entering, exiting);
  }

  /** Resolves once no transition is playing. */
  async settled(): Promise<void> {
    while (this.#playing) await this.#playing.ended;
  }

  #play(
    before: readonly DisplayWindow[],
    entering: readonly DisplayWindow[],
    exiting: readonly DisplayWindow[],
  ): void {
    const describe = (windows: readonly DisplayWindow[]) =>
      windows.flatMap(({ description }) => description ?? []);
    const kind = chooseTransition(describe(before), describe(this.#shown));
    const origin = this.#origin;
    this.#origin = null;
    if (!kind || document.hidden || matchMedia('(prefers-reduced-motion: reduce)').matches)
      return this.#hide(exiting);

    const { duration, enter, exit, exitOnTop } = transitionFor(kind, origin);
    const firstExitLayer = exitOnTop ? FIRST_LAYER + this.#shown.length : 0;
    for (const [index, { element }] of exiting.entries())
      element.style.zIndex = String(firstExitLayer + index);
    const moving = [...entering, ...exiting];
    const animations = moving.map((window) => {
      window.element.dataset['transition'] = kind;
      const keyframes = entering.includes(window) ? enter : exit;
      return window.element.animate(keyframes, { duration, easing: EASING, fill: 'both' });
    });

    let resolve: () => void;
    const playing: Playing = {
      exiting,
      ended: new Promise((done) => (resolve = done)),
      end: () => {
        if (this.#playing !== playing) return;
        this.#playing = null;
        clearTimeout(overrun);
        for (const animation of animations) animation.cancel();
        for (const { element } of moving) delete element.dataset['transition'];
        this.#hide(exiting.filter((window) => !this.#shown.includes(window)));
        resolve();
      },
    };
    this.#playing = playing;
    const overrun = setTimeout(playing.end, duration + OVERRUN_MS);
    void Promise.allSettled(animations.map(({ finished }) => finished)).then(playing.end);
  }

  #hide(windows: readonly DisplayWindow[]): void {
    for (const window of windows) {
      window.element.classList.remove('shown');
      this.listener.onHidden(window);
    }
  }
}
