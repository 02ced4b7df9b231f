import type { Cancel } from '../../os/clock';
import { TOP_RESUMED_LOSS_TIMEOUT_MS } from '../../protocol/timeouts';
import type { SystemServer } from '../system-server';
import type { ActivityRecord } from './activity-record';

/** Hands the top position over: the next activity gains it once the last has let go. */
export class TopResumedTracker {
  #holder: ActivityRecord | null = null;
  #next: ActivityRecord | null = null;
  #losing: { record: ActivityRecord; cancelTimeout: Cancel } | null = null;

  constructor(private readonly system: SystemServer) {}

  get isSettled(): boolean {
    return this.#losing === null;
  }

  setTop(record: ActivityRecord | null): void {
    const holder = this.#holder;
    this.#next = record;
    if (holder && holder !== record) {
      this.#holder = null;
      this.#tell(holder, false);
      const cancelTimeout = this.system.clock.after(TOP_RESUMED_LOSS_TIMEOUT_MS, () =>
        this.release(holder),
      );
      this.#losing = { record: holder, cancelTimeout };
    }
    this.#grant();
  }

  /** The activity has let go, has taken too long to, or is gone. */
  release(record: ActivityRecord): void {
    if (this.#losing?.record !== record) return;
    this.#losing.cancelTimeout();
    this.#losing = null;
    this.#grant();
    this.system.idle.notify();
  }

  /** The instance is gone, and cannot be told anything. */
  forget(record: ActivityRecord): void {
    if (this.#holder === record) this.#holder = null;
    if (this.#next === record) this.#next = null;
    this.release(record);
  }

  #grant(): void {
    if (this.#losing || this.#holder || !this.#next) return;
    this.#holder = this.#next;
    this.#tell(this.#holder, true);
  }

  #tell(record: ActivityRecord, onTop: boolean): void {
    this.system.atm.lifecycleManager.scheduleTransaction(record, [
      { type: 'TopResumedActivityChangeItem', onTop },
    ]);
  }
}
