import type { Proxy } from '../os/aidl';
import { Binder } from '../os/binder';
import { IllegalStateException, TransactionTooLargeException } from '../os/exceptions';
import type { Looper } from '../os/looper';
import { MAX_VIEW_DEPTH, MAX_VIEWS_PER_WINDOW } from '../protocol/limits';
import {
  FRAMES_SHOWN,
  ISurface,
  IWindow,
  MAX_FRAME_LENGTH,
  MAX_FRAMES_AHEAD,
  type ViewEvent,
} from '../protocol/view/surface';
import { FrameWriter } from './frame-writer';
import { ATTACH_CHANGED, ViewNode } from './view-node';

/** What a window needs of the process that it is in. */
export interface ViewRootHost {
  readonly looper: Looper;
  /** The first frame after a resume is about to be sent. */
  onFirstFrame(operations: number): void;
  /** Something that `saveHierarchyState` would save has changed. */
  onStateChanged(): void;
}

/**
 * A window's link to the display. It sends the latest state of the views that have changed once a
 * task, so a thousand `setText` calls cost one operation, and less often if the screen is behind.
 */
export class ViewRoot {
  /** Its children are the activity's decor and any dialogs. It gets the events for id 0. */
  readonly content = new ViewNode();
  readonly #binder: Binder;
  readonly #surface: Proxy<typeof ISurface>;
  readonly #writer = new FrameWriter(this.content, () => this.#schedule());
  #viewCount = 0;
  #framesSent = 0;
  #framesShown = 0;
  #hasChanges = false;
  #reportsDraw = false;

  constructor(
    port: MessagePort,
    readonly host: ViewRootHost,
  ) {
    this.content.root = this;
    this.content.on(FRAMES_SHOWN, (count: number) => (this.#framesShown = count));
    this.#binder = new Binder(port).serve(IWindow, {
      dispatchEvents: (events) => this.#dispatch(events),
    });
    this.#surface = this.#binder.proxy(ISurface);
  }

  /** Makes sure that a frame is sent, and marks it as the one that the system is waiting for. */
  reportNextDraw(): void {
    this.#reportsDraw = true;
    this.#hasChanges = false;
    this.#schedule();
  }

  close(): void {
    this.#binder.close();
  }

  /** The display would kill an app for passing its limits. This gives it a stack trace instead. */
  checkRoomFor(node: ViewNode, depth: number): void {
    if (this.#viewCount + countNew(node, depth, this) <= MAX_VIEWS_PER_WINDOW) return;
    throw new IllegalStateException(
      `A window can hold ${MAX_VIEWS_PER_WINDOW} views at most. Show a long list in a RecyclerView`,
    );
  }

  // The callbacks below run the app's code, which may add and remove views as they go.

  attach(node: ViewNode): void {
    if (node.root === this) return;
    node.root?.detach(node);
    node.root = this;
    this.#viewCount++;
    this.#writer.attached(node);
    node.owner?.[ATTACH_CHANGED](true);
    if (node.children.length === 0) return;
    for (const child of [...node.children]) if (child.parent?.root === this) this.attach(child);
  }

  detach(node: ViewNode): void {
    if (node.root !== this) return;
    node.root = null;
    this.#viewCount--;
    this.#writer.detached(node);
    if (node.children.length > 0)
      for (const child of [...node.children]) if (child.parent?.root !== this) this.detach(child);
    if (!node.root) node.owner?.[ATTACH_CHANGED](false);
  }

  #dispatch(events: readonly ViewEvent[]): void {
    // An event for a view that has been removed meanwhile finds nothing, and is dropped.
    for (const event of events)
      this.host.looper.guard(() => this.#writer.find(event.id)?.dispatch(event));
    this.#flush();
  }

  #schedule(): void {
    if (this.#hasChanges) return;
    this.#hasChanges = true;
    queueMicrotask(() => {
      // Changes that are held back go with the answer to the display's next event.
      if (this.#reportsDraw || this.#framesSent - this.#framesShown < MAX_FRAMES_AHEAD)
        this.#flush();
    });
  }

  #flush(): void {
    if (!this.#hasChanges) return;
    const operations = this.#writer.write();
    const reportsDraw = this.#reportsDraw;
    this.#hasChanges = this.#reportsDraw = false;
    if (reportsDraw) this.host.onFirstFrame(operations.length);
    else if (operations.length === 0) return;
    this.host.looper.guard(() => this.#send(JSON.stringify(operations), reportsDraw));
  }

  #send(json: string, reportsDraw: boolean): void {
    if (json.length > MAX_FRAME_LENGTH) {
      throw new TransactionTooLargeException(
        `Views changed by ${json.length} characters at once, and the limit is ${MAX_FRAME_LENGTH}. Show or draw less at a time`,
      );
    }
    this.#framesSent++;
    this.#surface.frame(json, reportsDraw);
  }
}

/** How many views a window would gain with `node` at `depth`. */
function countNew(node: ViewNode, depth: number, root: ViewRoot): number {
  if (depth > MAX_VIEW_DEPTH) {
    throw new IllegalStateException(
      `Views can be nested ${MAX_VIEW_DEPTH} deep at most, the window's own included. Flatten the layout`,
    );
  }
  let count = node.root === root ? 0 : 1;
  for (const child of node.children) count += countNew(child, depth + 1, root);
  return count;
}
