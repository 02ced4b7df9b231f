import { awakeClock, realClock } from '../os/clock';

/** How long a lock may take to come free after a reload, if its holder does not speak up. */
const RELEASE_GRACE_MS = 3000;
/** With no Web Locks, how long the owner has to speak up. Every boot waits this long. */
const ANSWER_TIMEOUT_MS = 150;
/** How long the owner gets to save what it has and stop. A frozen tab never will. */
export const HANDOVER_TIMEOUT_MS = 12_000;

type Notice = 'who owns it' | 'mine' | 'hand over' | 'handed over' | 'taken';

export interface LockHolder {
  /** Another tab wants the device: save what there is to save. */
  flush(): Promise<void>;
  /** It is no longer this tab's: stop at once. */
  onLost(): void;
}

/**
 * Gives the device of one storage name to one tab at a time. A Web Lock decides which, and a
 * channel lets the tabs agree on a handover. Outside a secure context there is only the channel.
 */
export class DeviceLock {
  readonly #name: string;
  readonly #channel: BroadcastChannel;
  readonly #locks = navigator.locks as LockManager | undefined;
  /** Set while this tab is the owner. */
  #release: (() => void) | undefined;
  #onNotice: ((notice: Notice) => void) | undefined;
  #isClosed = false;

  constructor(
    storageName: string,
    private readonly holder: LockHolder,
  ) {
    this.#name = `tabdroid:${storageName}`;
    this.#channel = new BroadcastChannel(this.#name);
    this.#channel.onmessage = ({ data }: MessageEvent<Notice>) => this.#hear(data);
  }

  /** False if another tab has the device. */
  async tryAcquire(): Promise<boolean> {
    const isFree = await this.#request({ ifAvailable: true });
    if (isFree) return true;
    if (isFree === undefined) {
      const isOwned = await this.#ask('who owns it', 'mine', ANSWER_TIMEOUT_MS);
      return !isOwned && this.#own(() => undefined);
    }
    // The page that this one replaces in a reload may hold the lock a moment longer.
    return this.#requestUntil(this.#ask('who owns it', 'mine', RELEASE_GRACE_MS));
  }

  /** Resolves once the device is this tab's, whether or not the owner gives it up. */
  async takeOver(): Promise<void> {
    if (await this.tryAcquire()) return;
    const handedOver = this.#ask('hand over', 'handed over', HANDOVER_TIMEOUT_MS);
    if (await this.#requestUntil(handedOver)) return;
    await handedOver;
    if (this.#isClosed) return;
    this.#post('taken');
    if ((await this.#request({ steal: true })) === undefined) this.#own(() => undefined);
  }

  close(): void {
    this.#isClosed = true;
    this.#release?.();
    this.#release = undefined;
    this.#channel.close();
  }

  #hear(notice: Notice): void {
    const release = this.#release;
    if (!release) return this.#onNotice?.(notice);
    if (notice === 'who owns it') this.#post('mine');
    else if (notice === 'taken' && !this.#locks) this.#lose(release);
    else if (notice === 'hand over') {
      void this.holder.flush().finally(() => {
        this.#lose(release);
        this.#post('handed over');
      });
    }
  }

  #lose(release: () => void): void {
    if (this.#release !== release) return;
    this.#release = undefined;
    this.holder.onLost();
    release();
  }

  #own(release: () => void): boolean {
    if (this.#isClosed) release();
    else this.#release = release;
    return !this.#isClosed;
  }

  #post(notice: Notice): void {
    if (!this.#isClosed) this.#channel.postMessage(notice);
  }

  /** Resolves to whether the answer came in time. */
  #ask(question: Notice, answer: Notice, timeoutMs: number): Promise<boolean> {
    return new Promise((resolve) => {
      const cancel = awakeClock(realClock).after(timeoutMs, () => resolve(false));
      this.#onNotice = (notice) => {
        if (notice !== answer) return;
        cancel();
        resolve(true);
      };
      this.#post(question);
    });
  }

  /** A request is never left waiting: it would take the device when its owner merely reloads. */
  async #requestUntil(end: Promise<unknown>): Promise<boolean> {
    const controller = new AbortController();
    void end.then(() => controller.abort());
    return (await this.#request({ signal: controller.signal })) ?? false;
  }

  /** Whether the lock was granted. Undefined where there are no locks to be had. */
  #request(options: LockOptions): Promise<boolean | undefined> {
    return new Promise((resolve) => {
      if (!this.#locks) return resolve(undefined);
      let release: (() => void) | undefined;
      this.#locks
        .request(this.#name, options, async (lock) => {
          if (!lock) return resolve(false);
          await new Promise<void>((free) => resolve(this.#own((release = free))));
        })
        .catch(() => {
          // Once it is held, only another tab's stealing it makes the request fail.
          if (release) this.#lose(release);
          else resolve(options.signal?.aborted ? false : undefined);
        });
    });
  }
}
