import { BehaviorSubject, filter, firstValueFrom } from 'rxjs';
import type { Binder } from '../os/binder';
import { realClock } from '../os/clock';
import { DeadObjectException, IllegalStateException } from '../os/exceptions';
import { type BootOptions, IBoot, IDevice } from '../protocol/device';
import type { SystemDialog } from '../protocol/system-ui';
import { IInitListener } from '../protocol/watchdog';
import { DeviceLock, HANDOVER_TIMEOUT_MS } from './device-lock';
import { type ProcessOptions, ServerProcess } from './server-process';

/** A server that dies this often within the window is left down until the user asks for it. */
const MAX_DEATHS = 4;
const DEATH_WINDOW_MS = 120_000;

/** The server numbers its dialogs from 1. */
const DIALOG_ID = -1;

export interface InitOptions extends ProcessOptions {
  readonly storageName: string;
}

/** The rest of the page, which outlives each system_server. */
export interface InitClient {
  /** A new server exists. It takes no calls yet. */
  connect(server: Binder): void;
  bootOptions(): Promise<BootOptions>;
  /** The server is booting, and takes calls. */
  onBooting(server: Binder): void;
  /** Resolves once the page can show an app. */
  prepareForApps(): Promise<unknown>;
}

type State =
  | { readonly is: 'starting' }
  | { readonly is: 'running'; readonly process: ServerProcess }
  | { readonly is: 'stopped'; readonly error: Error };

/** The first process. It keeps one system_server running for as long as the device is this tab's. */
export class Init {
  /** What init itself has to ask the user, when there is no server to do it. */
  readonly dialog$ = new BehaviorSubject<SystemDialog | null>(null);
  /** The server, from the moment that it takes calls. */
  server: Binder | undefined;
  readonly #state$ = new BehaviorSubject<State>({ is: 'starting' });
  readonly #lock: DeviceLock;
  #process: ServerProcess | undefined;
  #onAnswer: (() => void) | undefined;
  #deaths: number[] = [];
  #restarts = 0;
  #hasRun = false;
  #isShutDown = false;

  constructor(
    private readonly options: InitOptions,
    private readonly client: InitClient,
  ) {
    this.#lock = new DeviceLock(options.storageName, {
      flush: () => this.#flush(),
      onLost: () => this.#yield(),
    });
  }

  start(): void {
    // The worker loads while the lock is asked for. It touches no storage until it boots.
    const process = this.#spawn();
    void this.#lock.tryAcquire().then((isOurs) => (isOurs ? this.#boot(process) : this.#yield()));
  }

  /** Resolves once a server has booted. Rejects if none is going to. */
  async running(): Promise<ServerProcess> {
    const state = await firstValueFrom(this.#state$.pipe(filter(({ is }) => is !== 'starting')));
    if (state.is === 'stopped') throw state.error;
    return (state as Extract<State, { is: 'running' }>).process;
  }

  /**
   * Makes a call, again if the server is restarted under it and that is safe.
   * @param isRepeatable whether it does no harm to carry the call out twice
   */
  async call<T>(make: (server: Binder) => Promise<T>, isRepeatable: boolean): Promise<T> {
    for (;;) {
      const process = await this.running();
      process.prompt();
      // Calls are taken in order, so a server that missed this never began on the next.
      const missed =
        isRepeatable ||
        process.ping().then(
          () => false,
          () => true,
        );
      try {
        return await make(process.binder);
      } catch (error) {
        if (process.binder.isAlive || !(await missed)) throw error;
      }
    }
  }

  prompt(): void {
    this.#process?.prompt();
  }

  /** False if the dialog is not init's. */
  answerDialog(id: number): boolean {
    if (id !== DIALOG_ID) return false;
    const onAnswer = this.#onAnswer;
    this.#closeDialog();
    onAnswer?.();
    return true;
  }

  /** Frees every worker, and the device for other tabs. */
  shutDown(): void {
    this.#isShutDown = true;
    this.#stop({ is: 'stopped', error: new DeadObjectException('This device has been shut down') });
    this.#closeDialog();
    this.#lock.close();
  }

  #spawn(): ServerProcess {
    const process = new ServerProcess(this.options, {
      prepareForApps: () => this.client.prepareForApps(),
      onDied: (reason) => this.#onDied(reason),
      onUnavailable: (error) => this.#giveUp(error),
    });
    this.#process = process;
    this.client.connect(process.binder);
    return process;
  }

  async #boot(process: ServerProcess): Promise<void> {
    const { binder } = process;
    try {
      const options = await this.client.bootOptions();
      if (!binder.isAlive) return;
      const booted = binder.proxy(IBoot).boot(options);
      this.server = binder;
      this.client.onBooting(binder);
      await booted;
      this.#hasRun = true;
      this.#state$.next({ is: 'running', process });
    } catch (error) {
      if (binder.isAlive) this.#giveUp(error as Error);
    }
  }

  #restart(reason: string): void {
    if (this.#isShutDown) return;
    this.#stop({ is: 'starting' });
    const process = this.#spawn();
    process.binder.proxy(IInitListener).serverRestarted(++this.#restarts, reason);
    void this.#boot(process);
  }

  #stop(state: State): void {
    const process = this.#process;
    this.#process = this.server = undefined;
    this.#state$.next(state);
    process?.close();
  }

  #onDied(reason: string): void {
    const now = realClock.now();
    this.#deaths = [...this.#deaths.filter((time) => now - time < DEATH_WINDOW_MS), now];
    if (this.#deaths.length < MAX_DEATHS) this.#restart(reason);
    else this.#giveUp(new DeadObjectException(`system_server keeps stopping: ${reason}`));
  }

  #giveUp(error: Error): void {
    this.#stop({ is: 'stopped', error });
    this.#ask('The system has stopped', error.message, 'Restart', () => {
      this.#deaths = [];
      this.#restart('the user asked for it');
    });
  }

  /** Resolves once all that the apps have written is stored, or when the other tab cannot wait. */
  #flush(): Promise<void> {
    return new Promise((resolve) => {
      const cancel = realClock.after(HANDOVER_TIMEOUT_MS - 2000, resolve);
      void Promise.allSettled([this.server?.proxy(IDevice).idle()]).then(() => {
        cancel();
        resolve();
      });
    });
  }

  #yield(): void {
    if (this.#isShutDown) return;
    const title = 'This phone is open in another tab';
    const error = new IllegalStateException(`${title}. Choose "Take over" to use it here.`);
    // A tab that has yet to boot is still on its way to being ready.
    this.#stop(this.#hasRun ? { is: 'stopped', error } : { is: 'starting' });
    const message = 'Only one tab can run it at a time. Take over to carry on where that one is.';
    this.#ask(title, message, 'Take over', () => {
      this.#state$.next({ is: 'starting' });
      void this.#lock.takeOver().then(() => {
        if (!this.#isShutDown) void this.#boot(this.#spawn());
      });
    });
  }

  #ask(title: string, message: string, button: string, onAnswer: () => void): void {
    this.#onAnswer = onAnswer;
    this.dialog$.next({ id: DIALOG_ID, kind: 'error', title, message, buttons: [button] });
  }

  #closeDialog(): void {
    this.#onAnswer = undefined;
    this.dialog$.next(null);
  }
}
