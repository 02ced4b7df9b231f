import { IllegalArgumentException } from '../os/exceptions';
import type { ViewEvent, ViewId } from '../protocol/view/surface';
import type { FrameWriter } from './frame-writer';
import type { ViewRoot } from './view-root';

/** The key of a view's node. A symbol, so that it cannot clash with a subclass's own fields. */
export const NODE = Symbol('node');

type Handler = (detail: never) => unknown;

export const ATTACH_CHANGED = Symbol('attachChanged');
export const HANDLE_EVENT = Symbol('handleEvent');

/** The view that a node belongs to. Methods, since closures for every view add up. */
export interface NodeOwner {
  /** It has entered or left a window. */
  [ATTACH_CHANGED](attached: boolean): void;
  /** Takes the events for which no handler has been set. */
  [HANDLE_EVENT](type: string, detail: never): unknown;
}

let lastId = 0;

/** The part of a view that is mirrored in the page: a kind, some properties, and children. */
export class ViewNode<Props extends object = object> {
  readonly id: ViewId = ++lastId;
  /** Selects the display's renderer. A subclass of `View` sets it in its constructor. */
  kind = 'view';
  readonly props: Partial<Props> = {};
  readonly children: ViewNode[] = [];
  parent: ViewNode | null = null;
  /** The window that shows it, if one does. */
  root: ViewRoot | null = null;
  /** Who is to hear of changes. It outlasts `root` until the next frame, in case of a move. */
  writer: FrameWriter | null = null;
  owner: NodeOwner | null = null;
  /** Runs before a frame in which it is new, or its children or their ids or layouts change. */
  onChildrenSent: (() => void) | null = null;
  /** Properties that are orders, not state: each is forgotten once sent. */
  orders: string[] | null = null;
  #handlers: Map<string, Handler> | null = null;

  set<K extends keyof Props & string>(key: K, value: Props[K]): void {
    if (this.props[key] === value) return;
    this.props[key] = value;
    this.writer?.propChanged(this as ViewNode, key);
  }

  /** Sends a property once. Unlike state, it is not sent again if the view leaves and returns. */
  order<K extends keyof Props & string>(key: K, value: Props[K]): void {
    if (!this.orders?.includes(key)) (this.orders ??= []).push(key);
    this.set(key, value);
  }

  /** @throws if the tree would have a circle, or be too large or deep for its window */
  checkInsert(child: ViewNode): void {
    let depth = 0;
    for (let above = this as ViewNode | null; above; above = above.parent, depth++) {
      if (above === child) throw new IllegalArgumentException('A view cannot be put inside itself');
    }
    this.root?.checkRoomFor(child, depth);
  }

  insert(child: ViewNode, index: number): void {
    this.checkInsert(child);
    this.insertChecked(child, index);
  }

  /** As `insert`, for a caller that had to `checkInsert` before changing its own state. */
  insertChecked(child: ViewNode, index: number): void {
    child.parent?.remove(child);
    if (index >= this.children.length) this.children.push(child);
    else this.children.splice(index, 0, child);
    child.parent = this as ViewNode;
    this.writer?.childrenChanged(this as ViewNode);
    this.root?.attach(child);
  }

  remove(child: ViewNode): void {
    if (child.parent !== this) return;
    this.removeRange(this.children.at(-1) === child ? -1 : this.children.indexOf(child), 1);
  }

  removeRange(start: number, count: number): void {
    const removed = this.children.splice(start, count);
    for (const child of removed) child.parent = null;
    if (removed.length > 0) this.writer?.childrenChanged(this as ViewNode);
    for (const child of removed) if (!child.parent) child.root?.detach(child);
  }

  moveToEnd(child: ViewNode): void {
    this.children.push(...this.children.splice(this.children.indexOf(child), 1));
    this.writer?.childrenChanged(this as ViewNode);
  }

  /** Takes one type of event from the display. A later handler replaces an earlier one. */
  on<Detail>(type: string, handler: (detail: Detail) => unknown): void {
    (this.#handlers ??= new Map()).set(type, handler);
  }

  dispatch({ type, detail }: ViewEvent): unknown {
    const handler = this.#handlers?.get(type);
    return handler ? handler(detail as never) : this.owner?.[HANDLE_EVENT](type, detail as never);
  }
}
