import type { Context } from '../../content/context';
import { Bundle } from '../../os/bundle';
import type { DecorProps } from '../../protocol/view/chrome';
import { LayoutInflater } from '../../view/layout-inflater';
import type { LayoutParams } from '../../view/layout-params';
import { FrameLayout } from '../../view/layouts/frame-layout';
import type { View } from '../../view/view';
import { NODE, type ViewNode } from '../../view/view-node';
import type { ViewRoot } from '../../view/view-root';

/** The top of an activity's views: a decor that paints the theme and holds the content. */
export class Window {
  readonly #context: Context;
  readonly #root: ViewRoot;
  #decor: FrameLayout | undefined;

  /** @internal */
  constructor(context: Context, root: ViewRoot) {
    this.#context = context;
    this.#root = root;
  }

  getContext(): Context {
    return this.#context;
  }

  getDecorView(): FrameLayout {
    if (this.#decor) return this.#decor;
    this.#decor = new FrameLayout(this.#context);
    const node = this.#decor[NODE] as ViewNode<DecorProps>;
    node.kind = 'decor';
    node.set('style', this.#context.getTheme().windowStyle);
    return this.#decor;
  }

  /** Replaces the content with a layout or a view. */
  setContentView(content: number | View, params?: LayoutParams): void {
    const decor = this.getDecorView();
    decor.removeAllViews();
    if (typeof content === 'number') LayoutInflater.from(this.#context).inflate(content, decor);
    else decor.addView(content, params ?? decor.generateDefaultLayoutParams());
  }

  findViewById<T extends View = View>(id: number): T {
    return this.getDecorView().findViewById<T>(id);
  }

  /** The state of the views that have ids. */
  saveHierarchyState(): Bundle {
    return new Bundle();
  }

  restoreHierarchyState(_state: Bundle): void {}

  /** @internal The activity has been resumed. */
  show(): void {
    const node = this.getDecorView()[NODE];
    if (!node.root) this.#root.content.insert(node, 0);
    this.#root.reportNextDraw();
  }

  /** @internal The activity has been destroyed. The root may go on, under a new instance. */
  destroy(): void {
    const { content } = this.#root;
    for (const node of [...content.children]) content.remove(node);
  }
}
