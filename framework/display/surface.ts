import type { Proxy } from '../os/aidl';
import { Binder } from '../os/binder';
import { messageOf } from '../os/throwable';
import { INPUT_TIMEOUT_MS } from '../protocol/timeouts';
import { ISurface, IWindow, type ViewEvent } from '../protocol/view/surface';
import type { Drawables } from './drawable';
import { ViewTree } from './views/view-tree';

export interface SurfaceListener {
  /** The first frame after a resume is in the page. */
  onDrawn(): void;
  onViolation(reason: string): void;
}

/** The display's end of one window's port: the door through which an app's frames come. */
export class Surface {
  readonly #binder: Binder;
  readonly #client: Proxy<typeof IWindow>;
  readonly #views: ViewTree;

  constructor(
    port: MessagePort,
    container: HTMLElement,
    drawables: Drawables,
    private readonly listener: SurfaceListener,
  ) {
    this.#views = new ViewTree(container, drawables, (event) => void this.#dispatch([event]));
    this.#binder = new Binder(port, {
      door: { onViolation: (reason) => listener.onViolation(reason) },
      onError: (error) => this.#refuse(messageOf(error)),
    }).serve(ISurface, {
      frame: (json, reportsDraw) => {
        this.#views.apply(json);
        if (reportsDraw) listener.onDrawn();
      },
    });
    this.#client = this.#binder.proxy(IWindow);
  }

  /** Resolves once the app has handled all earlier input, or has had as long as it may take. */
  sync(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, INPUT_TIMEOUT_MS);
      void this.#dispatch([]).then(() => {
        clearTimeout(timer);
        resolve();
      });
    });
  }

  close(): void {
    this.#binder.close();
    this.#views.dispose();
  }

  /** A dead app is the server's business, so this never rejects. */
  #dispatch(events: readonly ViewEvent[]): Promise<void> {
    return this.#client.dispatchEvents(events).catch(() => undefined);
  }

  #refuse(reason: string): void {
    this.listener.onViolation(reason);
    this.close();
  }
}
