import type { LayoutProps } from '../protocol/view/props';
import { ROOT_VIEW_ID, type ViewId, type ViewOperation } from '../protocol/view/surface';
import type { ViewNode } from './view-node';

type Props = Record<string, unknown>;

/** A repeated layout is looked for among this many, which covers the views of a typical row. */
const RECENT_LAYOUTS = 16;

/** Knows what the display has of a window's views, and writes the operations that update it. */
export class FrameWriter {
  readonly #content: ViewNode;
  readonly #onChange: () => void;
  /** What the display has. */
  readonly #mirrored = new Map<ViewId, ViewNode>();
  readonly #changedProps = new Map<ViewNode, Set<string>>();
  readonly #changedChildren = new Set<ViewNode>();
  #detached: ViewNode[] = [];
  #operations: ViewOperation[] = [];
  #layouts: LayoutProps[] = [];

  constructor(content: ViewNode, onChange: () => void) {
    this.#content = content;
    this.#onChange = onChange;
    this.#mirrored.set(ROOT_VIEW_ID, content);
    content.writer = this;
  }

  /** The view that the display knows by an id, unless it has been removed since. */
  find(id: ViewId): ViewNode | undefined {
    const node = this.#mirrored.get(id);
    return node && this.#isInWindow(node) ? node : undefined;
  }

  attached(node: ViewNode): void {
    if (node.writer === this) return;
    node.writer = null;
    if (!this.#mirrored.has(node.id)) return;
    // It is back from another window, which alone heard of its changes.
    node.writer = this;
    for (const key of Object.keys(node.props)) this.propChanged(node, key);
    this.childrenChanged(node);
  }

  detached(node: ViewNode): void {
    if (node.writer === this) this.#detached.push(node);
  }

  propChanged(node: ViewNode, key: string): void {
    const keys = this.#changedProps.get(node);
    if (keys) keys.add(key);
    else this.#changedProps.set(node, new Set<string>().add(key));
    this.#onChange();
  }

  childrenChanged(node: ViewNode): void {
    this.#changedChildren.add(node);
    this.#onChange();
  }

  /** All that has changed since the last call. */
  write(): ViewOperation[] {
    for (const node of this.#detached) {
      if (this.#isInWindow(node)) continue;
      this.#mirrored.delete(node.id);
      if (node.writer === this) node.writer = null;
    }
    const parents = new Set(this.#changedChildren);
    for (const [{ parent }, keys] of this.#changedProps)
      if (parent && (keys.has('layout') || keys.has('testId'))) parents.add(parent);
    for (const parent of parents) if (parent.writer === this) parent.onChildrenSent?.();

    for (const [node, keys] of this.#changedProps)
      if (this.#isInWindow(node)) this.#update(node, keys);
    for (const node of this.#changedChildren) {
      if (!this.#isInWindow(node)) continue;
      const children = this.#describeChildren(node);
      this.#operations.push([
        'children',
        node === this.#content ? ROOT_VIEW_ID : node.id,
        children,
      ]);
    }

    const operations = this.#operations;
    this.#operations = [];
    this.#layouts = [];
    this.#detached = [];
    this.#changedProps.clear();
    this.#changedChildren.clear();
    return operations;
  }

  #isInWindow(node: ViewNode): boolean {
    return node.root === this.#content.root;
  }

  #update(node: ViewNode, keys: ReadonlySet<string>): void {
    const props: Props = {};
    for (const key in node.props) if (keys.has(key)) props[key] = (node.props as Props)[key];
    this.#operations.push(['update', node.id, this.#seal(node, props)]);
  }

  #describeChildren({ children }: ViewNode): ViewId[] {
    return children.map((child) => {
      if (child.writer !== this) this.#create(child);
      return child.id;
    });
  }

  #create(node: ViewNode): void {
    node.onChildrenSent?.();
    node.writer = this;
    this.#mirrored.set(node.id, node);
    const props = this.#seal(node, { ...node.props });
    const operation: ViewOperation =
      node.children.length > 0
        ? ['create', node.id, node.kind, props, this.#describeChildren(node)]
        : ['create', node.id, node.kind, props];
    this.#operations.push(operation);
  }

  /** Readies a copy of a node's properties for the wire. */
  #seal(node: ViewNode, props: Props): Props {
    if (props['layout']) props['layout'] = this.#indexOf(props['layout'] as LayoutProps);
    if (node.orders) for (const key of node.orders) delete (node.props as Props)[key];
    node.orders = null;
    return props;
  }

  #indexOf(layout: LayoutProps): number {
    const layouts = this.#layouts;
    const oldest = Math.max(0, layouts.length - RECENT_LAYOUTS);
    for (let index = layouts.length - 1; index >= oldest; index--)
      if (isSame(layouts[index], layout)) return index;
    this.#operations.push(['layout', layout]);
    return layouts.push(layout) - 1;
  }
}

function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  for (const key in a) if (!isSame((a as Props)[key], (b as Props)[key])) return false;
  for (const key in b) if (!(key in a)) return false;
  return true;
}
