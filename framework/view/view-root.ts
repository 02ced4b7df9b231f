import type { Proxy } from '../os/aidl';
import { Binder } from '../os/binder';
import type { Looper } from '../os/looper';
import {
  ISurface,
  IWindow,
  ROOT_VIEW_ID,
  type ViewId,
  type ViewOperation,
} from '../protocol/view/surface';
import { ViewNode } from './view-node';

/** What a window needs of the process that it is in. */
export interface ViewRootHost {
  readonly looper: Looper;
  /** The first frame after a resume is about to be sent. */
  onFirstFrame(operations: number): void;
  /** Something that `saveHierarchyState` would save has changed. */
  onStateChanged(): void;
}

/**
 * A window's link to the display. It notes which views change, and sends their latest state once
 * a task, so a thousand `setText` calls cost one operation.
 */
export class ViewRoot {
  /** Its children are the activity's decor and any dialogs. */
  readonly content = new ViewNode();
  readonly #binder: Binder;
  readonly #surface: Proxy<typeof ISurface>;
  readonly #attached = new Map<ViewId, ViewNode>();
  /** What the display has. */
  readonly #mirrored = new Set<ViewNode>();
  readonly #detached = new Set<ViewNode>();
  readonly #changedProps = new Map<ViewNode, Set<string>>();
  readonly #changedChildren = new Set<ViewNode>();
  #isScheduled = false;
  #reportsDraw = false;

  constructor(
    port: MessagePort,
    readonly host: ViewRootHost,
  ) {
    this.content.root = this;
    this.#mirrored.add(this.content);
    this.#attached.set(ROOT_VIEW_ID, this.content);
    this.#binder = new Binder(port).serve(IWindow, {
      dispatchEvents: (events) => {
        // An event for a view that has been removed meanwhile finds nothing, and is dropped.
        for (const event of events)
          host.looper.guard(() => this.#attached.get(event.id)?.dispatch(event));
        this.#flush();
      },
    });
    this.#surface = this.#binder.proxy(ISurface);
  }

  /** Makes sure that a frame is sent, and marks it as the one that the system is waiting for. */
  reportNextDraw(): void {
    this.#reportsDraw = true;
    this.#schedule();
  }

  close(): void {
    this.#binder.close();
  }

  attach(node: ViewNode): void {
    node.root = this;
    this.#attached.set(node.id, node);
    // It may have changed while it was out of the window.
    if (this.#detached.delete(node)) {
      for (const key of Object.keys(node.props)) this.propChanged(node, key);
      this.childrenChanged(node);
    }
    node.onAttachChanged?.(true);
    for (const child of node.children) this.attach(child);
  }

  detach(node: ViewNode): void {
    node.root = null;
    this.#attached.delete(node.id);
    if (this.#mirrored.has(node)) this.#detached.add(node);
    for (const child of node.children) this.detach(child);
    node.onAttachChanged?.(false);
  }

  propChanged(node: ViewNode, key: string): void {
    if (!this.#mirrored.has(node)) return;
    this.#changedProps.set(node, (this.#changedProps.get(node) ?? new Set<string>()).add(key));
    this.#schedule();
  }

  childrenChanged(node: ViewNode): void {
    if (!this.#mirrored.has(node)) return;
    this.#changedChildren.add(node);
    this.#schedule();
  }

  #schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => this.#flush());
  }

  #flush(): void {
    if (!this.#isScheduled) return;
    const operations: ViewOperation[] = [];
    const describeChildren = (node: ViewNode): void => {
      for (const child of node.children) {
        if (this.#mirrored.has(child)) continue;
        this.#mirrored.add(child);
        operations.push(['create', child.id, child.kind, child.props]);
        if (child.children.length > 0) describeChildren(child);
      }
      const id = node === this.content ? ROOT_VIEW_ID : node.id;
      operations.push(['children', id, node.children.map((child) => child.id)]);
    };
    for (const node of this.#detached) this.#mirrored.delete(node);
    for (const [node, keys] of this.#changedProps) {
      const props = Object.entries(node.props).filter(([key]) => keys.has(key));
      if (node.root === this) operations.push(['update', node.id, Object.fromEntries(props)]);
    }
    for (const node of this.#changedChildren) if (node.root === this) describeChildren(node);

    if (this.#reportsDraw) this.host.onFirstFrame(operations.length);
    this.#surface.frame(JSON.stringify(operations), this.#reportsDraw);
    this.#isScheduled = this.#reportsDraw = false;
    this.#detached.clear();
    this.#changedProps.clear();
    this.#changedChildren.clear();
  }
}
