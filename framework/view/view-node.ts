import type { ViewEvent, ViewId } from '../protocol/view/surface';
import type { ViewRoot } from './view-root';

/** The key of a view's node. A symbol, so that it cannot clash with a subclass's own fields. */
export const NODE = Symbol('node');

let lastId = 0;

/** The part of a view that is mirrored in the page: a kind, some properties, and children. */
export class ViewNode<Props extends object = object> {
  readonly id: ViewId = ++lastId;
  /** Selects the display's renderer. A subclass of `View` sets it in its constructor. */
  kind = 'view';
  readonly props: Partial<Props> = {};
  readonly children: ViewNode[] = [];
  /** The window that shows it, if one does. */
  root: ViewRoot | null = null;
  /** Told when it enters or leaves a window. */
  onAttachChanged: ((attached: boolean) => void) | null = null;
  readonly #handlers = new Map<string, (detail: never) => unknown>();

  set<K extends keyof Props & string>(key: K, value: Props[K]): void {
    if (this.props[key] === value) return;
    this.props[key] = value;
    this.root?.propChanged(this, key);
  }

  insert(child: ViewNode, index: number): void {
    this.children.splice(index, 0, child);
    this.root?.attach(child);
    this.root?.childrenChanged(this);
  }

  remove(child: ViewNode): void {
    this.children.splice(this.children.indexOf(child), 1);
    this.root?.detach(child);
    this.root?.childrenChanged(this);
  }

  /** Takes one type of event from the display. */
  on<Detail>(type: string, handler: (detail: Detail) => unknown): void {
    this.#handlers.set(type, handler);
  }

  dispatch({ type, detail }: ViewEvent): unknown {
    return this.#handlers.get(type)?.(detail as never);
  }
}
