import { IllegalArgumentException } from '../../os/exceptions';
import { Handler } from '../../os/handler';
import type { SnackbarProps } from '../../protocol/view/chrome';
import { type OnClickListener, View } from '../../view/view';
import { NODE, ViewNode } from '../../view/view-node';
import type { ViewRoot } from '../../view/view-root';
import { activityWindowOf } from './dialog/dialog';
import { textOf } from '../../view/arguments';

const SHORT_MS = 1500;
const LONG_MS = 2750;

/** A window shows one at a time. */
const current = new WeakMap<ViewRoot, Snackbar>();

/**
 * A short message at the bottom of an activity, perhaps with one action. A floating action button
 * in a `CoordinatorLayout` rises to clear it.
 */
export class Snackbar {
  static readonly LENGTH_INDEFINITE = -2;
  static readonly LENGTH_SHORT = -1;
  static readonly LENGTH_LONG = 0;

  readonly #node = new ViewNode<SnackbarProps>();
  readonly #view: View;
  readonly #handler: Handler;
  #duration: number = Snackbar.LENGTH_LONG;
  #holder: ViewNode | null = null;
  #anchor: View | null = null;

  private constructor(view: View) {
    this.#view = view;
    this.#handler = new Handler(view.getContext().getMainLooper());
    this.#node.kind = 'snackbar';
  }

  /**
   * @param view any view of the activity
   * @param duration a `LENGTH_*`, or milliseconds
   */
  static make(view: View, text: string | number, duration: number): Snackbar {
    if (!(view instanceof View))
      throw new IllegalArgumentException('Snackbar.make() takes a view of the activity first');
    return new Snackbar(view).setText(text).setDuration(duration);
  }

  setText(text: string | number): this {
    this.#node.set('text', textOf(this.#view.getContext(), text));
    return this;
  }

  setDuration(duration: number): this {
    this.#duration = duration;
    return this;
  }

  /** Without a listener, no action shows. */
  setAction(text: string | number, listener: OnClickListener | null): this {
    this.#node.set('action', listener ? textOf(this.#view.getContext(), text) : '');
    this.#node.on('action', () => {
      this.dismiss();
      return listener?.(this.#view);
    });
    return this;
  }

  setActionTextColor(color: number): this {
    this.#node.set('actionColor', color | 0);
    return this;
  }

  getAnchorView(): View | null {
    return this.#anchor;
  }

  /** Shows it above a view, or the view with that id. Floating buttons then stay where they are. */
  setAnchorView(anchor: View | number | null): this {
    const view: View | null =
      typeof anchor === 'number' ? this.#view.getRootView().findViewById(anchor) : anchor;
    if (typeof anchor === 'number' && !view)
      throw new IllegalArgumentException(`Unable to find anchor view with id: ${anchor}`);
    this.#anchor = view;
    this.#node.set('anchor', view?.[NODE].id ?? null);
    return this;
  }

  isShown(): boolean {
    return this.#node.root !== null;
  }

  /** It takes the place of any that is showing. */
  show(): void {
    const { root, layer } = activityWindowOf(this.#view.getContext());
    const duration = this.#duration;
    current.get(root)?.dismiss();
    current.set(root, this);
    this.#holder = layer.node;
    layer.node.insert(this.#node, layer.node.children.length);
    if (duration === Snackbar.LENGTH_INDEFINITE) return;
    const usual = duration === Snackbar.LENGTH_SHORT ? SHORT_MS : LONG_MS;
    this.#handler.postDelayed(() => this.dismiss(), duration > 0 ? duration : usual);
  }

  dismiss(): void {
    this.#handler.removeCallbacksAndMessages(null);
    this.#holder?.remove(this.#node);
    this.#holder = null;
  }
}
