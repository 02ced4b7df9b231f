import { systemServerUrl } from 'tabdroid:assets';
import { watchSurface } from '../display/surface';
import { Binder, type BinderCall } from '../os/binder';
import { realClock } from '../os/clock';
import { IInit } from '../protocol/device';
import type { ActivityToken } from '../protocol/ids';
import { IInputMonitor } from '../protocol/input';
import { IHeartbeat, IInitListener } from '../protocol/watchdog';
import { Sandbox } from './sandbox';
import { Watchdog } from './watchdog';

/** The server never waits for anything, and its longest job, an install, takes far less. */
const SERVER_TIMEOUT_MS = 8000;

export interface ProcessOptions {
  /** Where the sandbox's frame goes. */
  readonly container: ParentNode;
  /** Runs a process of one of the system's own packages. */
  startPageProcess(packageName: string, port: MessagePort): void;
}

export interface ServerListener {
  /** Resolves once the page can show an app. Until then none is started. */
  prepareForApps(): Promise<unknown>;
  /** It was running, and has died or hung. */
  onDied(reason: string): void;
  /** It never ran. */
  onUnavailable(error: Error): void;
}

/** One life of system_server, with all that ends when it does: Zygote and the page's processes. */
export class ServerProcess {
  readonly binder: Binder;
  readonly ping: () => Promise<void>;
  readonly #worker = new Worker(systemServerUrl, { name: 'system_server', type: 'module' });
  readonly #pagePorts = new Set<MessagePort>();
  #sandbox: Sandbox | undefined;
  #watchdog: Watchdog | undefined;
  readonly #unlink: () => void;

  constructor(
    private readonly options: ProcessOptions,
    private readonly listener: ServerListener,
  ) {
    const { port1, port2 } = new MessageChannel();
    this.#worker.postMessage(port2, [port2]);
    this.binder = new Binder(port1, { onCall: (call) => this.#observe(call) }).serve(IInit, {
      startZygote: (port) => this.#startZygote(port),
      startPageProcess: (packageName, port) => {
        for (const each of this.#pagePorts) if (!each.onmessage) this.#pagePorts.delete(each);
        this.#pagePorts.add(port);
        options.startPageProcess(packageName, port);
      },
    });
    this.#unlink = this.binder.linkToDeath(() => listener.onDied('it exited'));
    this.#worker.onerror = ({ message = `${systemServerUrl} did not load` }) => {
      if (this.#watchdog) listener.onDied(message);
      else listener.onUnavailable(new Error(`system_server could not start: ${message}`));
    };

    const { ping } = this.binder.proxy(IHeartbeat);
    const onSilent = (): void =>
      listener.onDied(`it did not answer for ${SERVER_TIMEOUT_MS / 1000} s`);
    this.ping = ping;
    // The script may be slow to arrive, so the watch begins with its first answer.
    const watch = (): void => {
      this.#watchdog = new Watchdog({
        clock: realClock,
        timeoutMs: SERVER_TIMEOUT_MS,
        ping,
        onSilent,
      });
    };
    ping().then(watch, () => undefined);
  }

  /** Someone is using the phone, and would notice if a part of it were gone. */
  prompt(): void {
    this.#watchdog?.prompt();
    this.#sandbox?.prompt();
  }

  /** Frees every worker. Calls that are under way reject. */
  close(): void {
    this.#unlink();
    this.#watchdog?.stop();
    this.#sandbox?.close();
    // Their other ends are in the server, which is in no state to close them.
    for (const port of this.#pagePorts) Binder.hangUp(port);
    this.binder.close();
    this.#worker.onerror = null;
    this.#worker.terminate();
  }

  #startZygote(port: MessagePort): void {
    const { zygoteDied, zygoteUnavailable } = this.binder.proxy(IInitListener);
    this.#sandbox?.close();
    this.#sandbox = new Sandbox(this.options.container, port, {
      prepare: () => this.listener.prepareForApps(),
      onDied: zygoteDied,
      onUnavailable: zygoteUnavailable,
    });
  }

  #observe({ direction, method, args }: BinderCall): void {
    if (direction === 'in') this.#watchdog?.heard();
    // A window's input is watched from the moment that its port passes on its way to the display.
    if (method !== 'display.attachSurface') return;
    const [token, , port] = args as [ActivityToken, string, MessagePort];
    watchSurface(port, (isResponsive) =>
      this.binder.proxy(IInputMonitor).setWindowResponsive(token, isResponsive),
    );
  }
}
