import type { Context } from '../../content/context';
import type { LayerProps } from '../../protocol/view/chrome';
import { ViewNode } from '../../view/view-node';
import type { ViewRoot } from '../../view/view-root';

/** What a layer does when the user acts on it as a whole. */
export interface LayerOwner {
  /** A key from the system, such as Back. Only the top layer gets it. */
  pressKey(keyCode: number): void;
  /** A tap that missed the layer's content. */
  onTouchOutside(): void;
  onCoveredChanged?(covered: boolean): void;
  /** The activity has been destroyed while this was still showing. */
  onOrphaned?(): void;
}

/** Each window's layers, bottom first. */
const stacks = new WeakMap<ViewRoot, Layer[]>();

/** One sheet of an activity's window: its own content, a dialog or a menu. The top one has the input. */
export class Layer {
  readonly node: ViewNode<LayerProps> = new ViewNode();
  #root: ViewRoot | null = null;

  constructor(readonly owner: LayerOwner) {
    this.node.kind = 'layer';
    this.node.on('outside', () => owner.onTouchOutside());
  }

  static allIn(root: ViewRoot): readonly Layer[] {
    return [...(stacks.get(root) ?? [])];
  }

  get isShowing(): boolean {
    return this.#root !== null;
  }

  /** @param atBottom for the activity, which may have shown a dialog before it shows itself */
  show(root: ViewRoot, context: Context, { atBottom = false } = {}): void {
    if (this.#root) return;
    const stack = [...Layer.allIn(root)];
    const index = atBottom ? 0 : stack.length;
    this.#root = root;
    this.node.set('style', context.getTheme().windowStyle);
    stack.splice(index, 0, this);
    stacks.set(root, stack);
    root.content.insert(this.node, index);
    Layer.#cover(root);
  }

  hide(): void {
    const root = this.#root;
    if (!root) return;
    this.#root = null;
    stacks.set(
      root,
      Layer.allIn(root).filter((layer) => layer !== this),
    );
    root.content.remove(this.node);
    Layer.#cover(root);
  }

  static #cover(root: ViewRoot): void {
    const stack = Layer.allIn(root);
    for (const layer of stack) {
      const covered = layer !== stack.at(-1);
      if (covered === (layer.node.props.covered ?? false)) continue;
      layer.node.set('covered', covered);
      layer.owner.onCoveredChanged?.(covered);
    }
  }
}
