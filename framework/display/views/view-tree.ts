import * as v from 'valibot';
import { MAX_VIEW_DEPTH, MAX_VIEWS_PER_WINDOW } from '../../protocol/limits';
import type { LayoutProps } from '../../protocol/view/props';
import { ROOT_VIEW_ID, type ViewEvent, type ViewId } from '../../protocol/view/surface';
import { CHROME_RENDERERS } from '../chrome/renderers';
import type { Drawables } from '../drawable';
import { LAYOUT_RENDERERS } from '../layouts/layouts';
import type { MirroredView, Prop, Renderer } from './renderer';
import { WIDGET_RENDERERS } from './widgets';

/** A frame asked for something that the framework never would, or passed a limit. */
export class FrameError extends Error {}

const RENDERERS = new Map(
  Object.entries({ ...WIDGET_RENDERERS, ...LAYOUT_RENDERERS, ...CHROME_RENDERERS }),
);

const Props = v.custom<Record<string, unknown>>(
  (value) => typeof value === 'object' && value !== null,
);
const Frame = v.array(
  v.union([
    v.tuple([v.literal('create'), v.number(), v.string(), Props]),
    v.tuple([v.literal('update'), v.number(), Props]),
    v.tuple([v.literal('children'), v.number(), v.array(v.number())]),
  ]),
);

interface Node extends MirroredView {
  readonly id: ViewId;
  readonly renderer: Renderer;
  readonly props: Record<string, unknown>;
  parent: Node | null;
  children: Node[];
  readonly disposers: (() => void)[];
}

/** The page's copy of one window's views. Every operation is checked here before it touches DOM. */
export class ViewTree {
  readonly #nodes = new Map<ViewId, Node>();
  /** Those with no parent just now. If the frame gives them none, they go. */
  readonly #orphans = new Set<Node>();
  readonly #afterFrame: (() => void)[] = [];

  constructor(
    container: HTMLElement,
    private readonly drawables: Drawables,
    private readonly send: (event: ViewEvent) => void,
  ) {
    this.#add(ROOT_VIEW_ID, { create: () => container, props: {}, place: () => undefined });
  }

  /** @throws FrameError */
  apply(json: string): void {
    const frame = v.safeParse(v.pipe(v.string(), v.parseJson(), Frame), json);
    if (!frame.success) throw new FrameError('sent a malformed frame');
    for (const operation of frame.output) {
      if (operation[0] === 'create') this.#create(operation[1], operation[2], operation[3]);
      else if (operation[0] === 'update') this.#update(this.#get(operation[1]), operation[2]);
      else
        this.#setChildren(
          this.#get(operation[1]),
          operation[2].map((id) => this.#get(id)),
        );
    }
    for (const orphan of this.#orphans) this.#discard(orphan);
    this.#orphans.clear();
    for (const work of this.#afterFrame.splice(0)) work();
  }

  /** The window has gone. */
  dispose(): void {
    this.#discard(this.#get(ROOT_VIEW_ID));
  }

  #get(id: ViewId): Node {
    const node = this.#nodes.get(id);
    if (!node) throw new FrameError(`named a view that does not exist, ${id}`);
    return node;
  }

  #add(id: ViewId, renderer: Renderer): Node {
    const emit = (type: string, detail?: unknown): void => this.send({ id, type, detail });
    const { drawables } = this;
    const node: Node = {
      id,
      renderer,
      element: renderer.create(emit),
      props: {},
      drawables,
      emit,
      parent: null,
      children: [],
      disposers: [],
      afterFrame: (work) => this.#afterFrame.push(work),
      onDispose: (work) => node.disposers.push(work),
    };
    this.#nodes.set(id, node);
    renderer.setUp?.(node);
    return node;
  }

  #create(id: ViewId, kind: string, props: Record<string, unknown>): void {
    const renderer = RENDERERS.get(kind);
    if (!renderer || this.#nodes.has(id))
      throw new FrameError(`created view ${id} twice, or of an unknown kind`);
    if (this.#nodes.size > MAX_VIEWS_PER_WINDOW)
      throw new FrameError(`has more than ${MAX_VIEWS_PER_WINDOW} views in a window`);
    const node = this.#add(id, renderer);
    this.#orphans.add(node);
    this.#update(node, props);
  }

  #update(node: Node, props: Record<string, unknown>): void {
    const table = node.renderer.props as Record<string, Prop<unknown>>;
    for (const [name, value] of Object.entries(props)) {
      const property = Object.hasOwn(table, name) ? table[name] : undefined;
      const checked = property && v.safeParse(property.schema, value);
      if (!checked?.success)
        throw new FrameError(`gave a view a bad value for "${name.slice(0, 40)}"`);
      node.props[name] = checked.output;
      property?.apply(node, checked.output);
    }
    if ('layout' in props) this.#place(node);
    else for (const child of node.children) this.#place(child);
  }

  #setChildren(parent: Node, children: Node[]): void {
    if (!parent.renderer.place) throw new FrameError('gave children to a view that takes none');
    const kept = new Set(children);
    for (const old of parent.children) {
      if (kept.has(old) || old.parent !== parent) continue;
      old.parent = null;
      old.element.remove();
      this.#orphans.add(old);
    }
    parent.children = children;
    let next = parent.element.firstChild;
    for (const child of children) {
      if (child.parent !== parent) this.#adopt(parent, child);
      if (child.element === next) next = next.nextSibling;
      else parent.element.insertBefore(child.element, next);
    }
  }

  #adopt(parent: Node, child: Node): void {
    let depth = 0;
    for (let ancestor: Node | null = parent; ancestor; ancestor = ancestor.parent) {
      if (ancestor === child || child.id === ROOT_VIEW_ID || ++depth > MAX_VIEW_DEPTH) {
        throw new FrameError(`nested views in a circle, or deeper than ${MAX_VIEW_DEPTH}`);
      }
    }
    child.parent = parent;
    this.#orphans.delete(child);
    this.#place(child);
  }

  #place({ parent, element, props }: Node): void {
    if (props['layout']) parent?.renderer.place?.(parent, element, props['layout'] as LayoutProps);
  }

  #discard(node: Node): void {
    if (node.id !== ROOT_VIEW_ID) this.#nodes.delete(node.id);
    for (const dispose of node.disposers.splice(0)) dispose();
    for (const child of node.children) if (child.parent === node) this.#discard(child);
  }
}
