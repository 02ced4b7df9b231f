import { Handler } from '../../os/handler';
import type { Runnable } from '../../os/message';
import type { View } from '../view';
import { NODE } from '../view-node';
import { NEEDS_LAYOUT } from './measured-view';
import { Pulse } from './pulse';

interface Posted {
  readonly work: Runnable;
  readonly delay: number;
}

/** @internal Holds a view's posted work until the view is in a window and knows its size. */
export class RunQueue {
  readonly #view: View;
  #held: Posted[] = [];
  #handler: Handler | undefined;
  #requests = 0;

  constructor(view: View) {
    this.#view = view;
  }

  post(work: Runnable, delay: number): void {
    const view = this.#view;
    const isFirst = this.#held.length === 0;
    // Work with a delay need not wait: the layout will be done long before it is due.
    if (this.#handler && isFirst && (delay > 0 || !view[NEEDS_LAYOUT]) && view[NODE].root) {
      this.#handler.postDelayed(work, delay);
      return;
    }
    this.#held.push({ work, delay });
    if (isFirst) this.release();
  }

  remove(work: Runnable): void {
    this.#held = this.#held.filter((each) => each.work !== work);
    this.#handler?.removeCallbacks(work);
  }

  /** If the view is in a window, asks for a layout, after which what is held can run. */
  release(): void {
    const { root } = this.#view[NODE];
    if (!root || this.#held.length === 0) return;
    const handler = (this.#handler ??= new Handler(root.host.looper));
    const request = ++this.#requests;
    this.#view[NEEDS_LAYOUT] = false;
    Pulse.of(root).afterLayout(() => {
      if (request !== this.#requests) return;
      for (const { work, delay } of this.#held.splice(0)) handler.postDelayed(work, delay);
    });
  }
}
