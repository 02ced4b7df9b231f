import { Handler } from '../os/handler';

/** The handler by which the system's calls reach the main thread. Its name is Android's. */
export class H extends Handler {
  /** Queues `work`. If nothing is ahead of it, it runs before this returns. */
  schedule(work: () => unknown): void {
    this.getLooper().postAndLoopOnce(() => this.post(work));
  }

  /** As `schedule`, with a promise of the result. A throw is a crash, so that never settles. */
  call<T>(work: () => T): Promise<T> {
    return new Promise((resolve) => this.post(() => resolve(work())));
  }
}
