import type { Proxy } from '../os/aidl';
import { Binder } from '../os/binder';
import { awakeClock, realClock } from '../os/clock';
import { messageOf } from '../os/throwable';
import { INPUT_TIMEOUT_MS } from '../protocol/timeouts';
import { ISurface, IWindow, type ViewEvent } from '../protocol/view/surface';
import type { ViewTree } from './views/view-tree';

export interface SurfaceListener {
  /** There are none for a window that comes before any app can: it is one of the page's own. */
  createViews(send: (event: ViewEvent) => void): ViewTree | undefined;
  /** The first frame after a resume is in the page. */
  onDrawn(): void;
  onViolation(reason: string): void;
}

/** The DOM events that are the user's doing. Only what they cause can lead to an ANR. */
const INPUT_EVENTS = ['pointerdown', 'pointerup', 'click', 'keydown', 'input', 'change'];

const clock = awakeClock(realClock);
const watchers = new WeakMap<MessagePort, (isResponsive: boolean) => void>();

/** Tells `watcher` when input to the window behind `port` is overdue, and when it no longer is. */
export function watchSurface(port: MessagePort, watcher: (isResponsive: boolean) => void): void {
  watchers.set(port, watcher);
}

/** The display's end of one window's port: the door through which an app's frames come. */
export class Surface {
  readonly #binder: Binder;
  readonly #client: Proxy<typeof IWindow>;
  readonly #views: ViewTree | undefined;
  readonly #listening = new AbortController();
  #lastInput: Event | undefined;
  /** How many inputs are past their deadline. */
  #overdue = 0;

  constructor(
    private readonly port: MessagePort,
    container: HTMLElement,
    private readonly listener: SurfaceListener,
  ) {
    this.#views = listener.createViews((event) => this.#onViewEvent(event));
    this.#binder = new Binder(port, {
      door: { onViolation: (reason) => listener.onViolation(reason) },
      onError: (error) => this.#refuse(messageOf(error)),
    }).serve(ISurface, {
      frame: (json, reportsDraw) => {
        this.#views?.apply(json);
        if (reportsDraw) listener.onDrawn();
      },
    });
    this.#client = this.#binder.proxy(IWindow);
    const options = { capture: true, passive: true, signal: this.#listening.signal };
    for (const type of INPUT_EVENTS)
      container.addEventListener(type, (event) => this.#onInput(event), options);
  }

  /** Resolves once the app has handled all earlier input, or has had as long as it may take. */
  sync(): Promise<void> {
    return new Promise((resolve) => {
      const cancel = clock.after(INPUT_TIMEOUT_MS, resolve);
      void this.#dispatch([]).then(() => {
        cancel();
        resolve();
      });
    });
  }

  close(): void {
    this.#listening.abort();
    this.#binder.close();
    this.#views?.dispose();
  }

  #onInput(event: Event): void {
    this.#lastInput = event;
    // A touch that no view listens for must be answered all the same.
    if (event.type === 'pointerdown') this.#dispatchInput([]);
  }

  #onViewEvent(event: ViewEvent): void {
    const isFromInput = (this.#lastInput?.eventPhase ?? Event.NONE) !== Event.NONE;
    if (isFromInput) this.#dispatchInput([event]);
    else void this.#dispatch([event]);
  }

  #dispatchInput(events: readonly ViewEvent[]): void {
    const answered = this.#dispatch(events);
    const cancel = clock.after(INPUT_TIMEOUT_MS, () => {
      const watcher = watchers.get(this.port);
      if (this.#overdue++ === 0) watcher?.(false);
      void answered.then(() => --this.#overdue === 0 && watcher?.(true));
    });
    void answered.then(cancel);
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
