import { sandboxUrl } from 'tabdroid:assets';
import { Binder } from '../os/binder';
import { awakeClock, type Cancel, realClock } from '../os/clock';
import { messageOf } from '../os/throwable';
import { IHeartbeat } from '../protocol/watchdog';
import { Watchdog } from './watchdog';

/** Zygote does next to nothing, so it has no reason to be slow. */
const ZYGOTE_TIMEOUT_MS = 4000;
/** For the frame's page to arrive; and from then, for Zygote's first answer. */
const LOAD_TIMEOUT_MS = 60_000;
const START_TIMEOUT_MS = 8000;

export interface SandboxListener {
  /** Runs while the frame loads. Zygote is not started until it is done. */
  prepare(): Promise<unknown>;
  /** Zygote was running, and has gone. */
  onDied(reason: string): void;
  /** Zygote never ran. */
  onUnavailable(problem: string): void;
}

/** The frame in which one Zygote and all its apps live. */
export class Sandbox {
  readonly #frame = document.createElement('iframe');
  readonly #observer = new MutationObserver(() => {
    if (!this.#frame.parentNode) this.#fail('its frame was removed from the page');
  });
  #heartbeat: Binder | undefined;
  #watchdog: Watchdog | undefined;
  #cancelTimeout: Cancel | undefined;
  #isClosed = false;

  /** @param port Zygote's connection to system_server */
  constructor(
    container: ParentNode,
    port: MessagePort,
    private readonly listener: SandboxListener,
  ) {
    const frame = this.#frame;
    // Without `allow-same-origin`, the frame and all its workers have no access to the page's origin.
    frame.sandbox.add('allow-scripts');
    frame.hidden = true;
    frame.title = 'Zygote';
    frame.src = sandboxUrl;
    const loaded = new Promise<void>((resolve) => {
      frame.onload = () => {
        frame.onload = () => this.#fail('its frame was loaded again');
        resolve();
      };
    });
    Promise.all([loaded, listener.prepare()]).then(
      () => this.#isClosed || this.#connect(port),
      (error: unknown) => {
        if (this.#isClosed) return;
        this.close();
        listener.onUnavailable(messageOf(error));
      },
    );
    this.#failAfter(LOAD_TIMEOUT_MS, 'it did not load');
    container.append(frame);
    this.#observer.observe(container, { childList: true });
  }

  prompt(): void {
    this.#watchdog?.prompt();
  }

  /** Ends Zygote and every app. */
  close(): void {
    this.#isClosed = true;
    this.#observer.disconnect();
    this.#cancelTimeout?.();
    this.#watchdog?.stop();
    this.#heartbeat?.close();
    this.#frame.onload = null;
    this.#frame.remove();
  }

  /** A frame "loads" even if it is missing or blocked, so only an answer shows that it works. */
  #connect(port: MessagePort): void {
    const { port1, port2 } = new MessageChannel();
    const heartbeat = (this.#heartbeat = new Binder(port1));
    const { ping } = heartbeat.proxy(IHeartbeat);
    this.#frame.contentWindow?.postMessage(null, '*', [port, port2]);
    this.#failAfter(START_TIMEOUT_MS, 'nothing in it answers');
    const watch = (): void => {
      this.#cancelTimeout?.();
      this.#watchdog = new Watchdog({
        clock: realClock,
        timeoutMs: ZYGOTE_TIMEOUT_MS,
        ping,
        onSilent: () => this.#fail('it stopped answering; an app may have run out of memory'),
      });
    };
    ping().then(watch, () => undefined);
  }

  #failAfter(delayMs: number, reason: string): void {
    this.#cancelTimeout?.();
    this.#cancelTimeout = awakeClock(realClock).after(delayMs, () => this.#fail(reason));
  }

  #fail(reason: string): void {
    this.close();
    if (this.#watchdog) return this.listener.onDied(reason);
    this.listener.onUnavailable(
      `The sandbox that apps run in, ${sandboxUrl}, did not start: ${reason}. Check that the file is served, and that no Content-Security-Policy or X-Frame-Options header blocks it.`,
    );
  }
}
