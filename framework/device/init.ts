import { sandboxUrl, systemServerUrl } from 'tabdroid:assets';
import { Binder } from '../os/binder';
import { IInit } from '../protocol/device';

export interface InitOptions {
  /** Where the sandbox's frame goes. */
  readonly container: ParentNode;
  /** Runs a process of one of the system's own packages. */
  startPageProcess(packageName: string, port: MessagePort): void;
}

/** The first process. It starts system_server and Zygote, and ends them. */
export class Init {
  /** The connection to system_server. */
  readonly server: Binder;
  /** Rejects if system_server cannot be started at all. */
  readonly failed: Promise<never>;
  readonly #worker = new Worker(systemServerUrl, { name: 'system_server' });
  #frame: HTMLIFrameElement | undefined;

  constructor(private readonly options: InitOptions) {
    const { port1, port2 } = new MessageChannel();
    this.#worker.postMessage(port2, [port2]);
    this.failed = new Promise((_resolve, reject) => {
      this.#worker.onerror = ({ message }) =>
        reject(
          new Error(
            `system_server could not start: ${message ?? `${systemServerUrl} did not load`}`,
          ),
        );
    });
    this.server = new Binder(port1).serve(IInit, {
      startZygote: (port) => this.#startZygote(port),
      startPageProcess: (packageName, port) => options.startPageProcess(packageName, port),
    });
  }

  /** Frees every worker. */
  shutDown(): void {
    this.server.close();
    this.#worker.terminate();
    this.#frame?.remove();
  }

  /** Without `allow-same-origin`, the frame and all its workers have no access to the page's origin. */
  #startZygote(port: MessagePort): void {
    const frame = document.createElement('iframe');
    frame.sandbox.add('allow-scripts');
    frame.hidden = true;
    frame.title = 'Zygote';
    frame.src = sandboxUrl;
    frame.addEventListener('load', () => frame.contentWindow?.postMessage(null, '*', [port]), {
      once: true,
    });
    this.#frame?.remove();
    this.#frame = frame;
    this.options.container.append(frame);
  }
}
