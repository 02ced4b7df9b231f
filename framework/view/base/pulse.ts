import type { LayoutDetail, PulseProps } from '../../protocol/view/props';
import { ViewNode } from '../view-node';
import type { ViewRoot } from '../view-root';

const pulses = new WeakMap<ViewRoot, Pulse>();

/** @internal A window's way to ask the display for what only it knows: frames, and bounds. */
export class Pulse {
  /** Told after each layout, and while there are any, every view's bounds are kept current. */
  readonly #layoutListeners = new Map<() => unknown, { since: number; isNew: boolean }>();
  readonly #root: ViewRoot;
  readonly #node = new ViewNode<PulseProps>();
  readonly #watched = new Set<number>();
  #waiting: { readonly request: number; readonly work: () => unknown }[] = [];
  #onTick = new Set<(time: number) => void>();
  #requests = 0;
  /** The last request that was for all views, until it is answered. */
  #requestForAll = 0;
  #isWatchedStale = false;

  private constructor(root: ViewRoot) {
    this.#root = root;
    this.#node.kind = 'pulse';
    this.#node.on('layout', (detail: LayoutDetail) => this.#onLayout(detail));
    this.#node.on('tick', (time: number) => {
      const callbacks = this.#onTick;
      this.#onTick = new Set();
      for (const callback of callbacks) callback(time);
    });
  }

  static of(root: ViewRoot): Pulse {
    const pulse = pulses.get(root) ?? new Pulse(root);
    pulses.set(root, pulse);
    return pulse;
  }

  /** Calls back at the display's next frame in which the window shows. */
  requestTick(callback: (time: number) => void): void {
    if (this.#onTick.size === 0 || !this.#node.root) this.#send('tick', ++this.#requests);
    this.#onTick.add(callback);
  }

  /** Calls back once what has been done so far is laid out, and every view knows its bounds. */
  afterLayout(work: () => unknown): void {
    this.#waiting.push({ request: this.#measureAll(), work });
  }

  /** Asks for a layout event even if nothing has moved. */
  measure(): void {
    this.#send('measure', { request: ++this.#requests, all: this.#requestForAll > 0 });
  }

  watch(node: ViewNode, watched: boolean): void {
    if (watched) this.#watched.add(node.id);
    else this.#watched.delete(node.id);
    this.#sendWatched();
  }

  listen(listener: () => unknown, listens: boolean): void {
    // A layout that is on its way already has only some bounds, or old ones.
    if (listens) this.#layoutListeners.set(listener, { since: this.#measureAll(), isNew: true });
    else this.#layoutListeners.delete(listener);
    this.#sendWatched();
  }

  /** @returns the number of the request */
  #measureAll(): number {
    this.#requestForAll = this.#requests + 1;
    this.measure();
    return this.#requestForAll;
  }

  /** Once a task, as a list of a thousand rows may each ask. */
  #sendWatched(): void {
    if (this.#isWatchedStale) return;
    this.#isWatchedStale = true;
    queueMicrotask(() => {
      this.#isWatchedStale = false;
      const watched = this.#layoutListeners.size > 0 ? 'all' : [...this.#watched];
      if (watched.length > 0 || this.#node.root) this.#send('watched', watched);
    });
  }

  #send<K extends keyof PulseProps>(key: K, value: PulseProps[K]): void {
    this.#node.set(key, value);
    // Last, so that it does not upset the order of the activity and its dialogs.
    const { content } = this.#root;
    if (!this.#node.root) content.insert(this.#node, content.children.length);
  }

  #onLayout({ request, changed }: LayoutDetail): void {
    const bounds = new Map(changed);
    const moved: ViewNode[] = [];
    // All learn their bounds before any is told, so that a listener can read another view's.
    const visit = (node: ViewNode): void => {
      const detail = bounds.get(node.id);
      if (detail) node.dispatch({ id: node.id, type: 'bounds', detail });
      for (const child of node.children) visit(child);
      if (detail || this.#watched.has(node.id)) moved.push(node);
    };
    visit(this.#root.content);
    for (const node of moved) node.dispatch({ id: node.id, type: 'laidOut' });

    const { looper } = this.#root.host;
    const due = this.#waiting.filter((each) => each.request <= request);
    this.#waiting = this.#waiting.slice(due.length);
    if (request >= this.#requestForAll) this.#requestForAll = 0;
    for (const [listener, state] of [...this.#layoutListeners]) {
      if (request < state.since || (changed.length === 0 && !state.isNew)) continue;
      state.isNew = false;
      looper.guard(listener);
    }
    for (const { work } of due) looper.guard(work);
  }
}
