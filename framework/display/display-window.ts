import type { SceneWindow } from '../protocol/display';
import type { Drawables } from './drawable';
import { applyWindowStyle } from './window-style';

/** One activity's place on the screen: its content, and until that comes, a starting window. */
export class DisplayWindow {
  readonly element = Object.assign(document.createElement('div'), {
    className: 'window',
    inert: true,
  });
  readonly content = Object.assign(document.createElement('div'), { className: 'content' });
  #starting: HTMLElement | null = null;
  #hasDrawn = false;

  constructor(private readonly drawables: Drawables) {
    this.element.append(this.content);
  }

  show(window: SceneWindow, layer: number): void {
    const { element } = this;
    element.classList.add('shown');
    element.style.zIndex = String(layer);
    element.inert = !window.focused;
    if (window.starting && !this.#hasDrawn) this.#showStarting(window);
  }

  hide(): void {
    this.element.classList.remove('shown');
    this.element.inert = true;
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
    this.content.replaceChildren();
  }

  #showStarting({ style, icon }: SceneWindow): void {
    if (this.#starting) return;
    this.#starting = Object.assign(document.createElement('div'), { className: 'starting' });
    this.#starting.append(this.drawables.createImage(icon));
    applyWindowStyle(this.#starting, style);
    this.element.append(this.#starting);
  }
}
