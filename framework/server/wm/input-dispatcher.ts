import { ACTION_SHOW_RECENTS, KeyCode } from '../../protocol/display';
import type { ActivityToken } from '../../protocol/ids';
import { IInputMonitor } from '../../protocol/input';
import { INPUT_TIMEOUT_MS } from '../../protocol/timeouts';
import type { ProcessRecord } from '../am/process-record';
import type { SystemServer } from '../system-server';
import type { ActivityRecord } from './activity-record';

/** Keys that wait beyond this many are dropped. */
const MAX_QUEUED_KEYS = 32;

/**
 * Routes keys: Home and Recents to the system, the rest to the focused activity, one at a time.
 * Input of any kind that goes unanswered is an ANR.
 */
export class InputDispatcher {
  #queue: number[] = [];
  /** The delivery that has not been answered yet. */
  #inFlight: object | null = null;
  /** The windows that are late with a touch, each with what ends its ANR. */
  readonly #lateWindows = new Map<ActivityToken, () => void>();

  constructor(private readonly system: SystemServer) {
    system.idle.require(() => {
      const focused = system.atm.supervisor.transitions.resumed?.process;
      return (
        (this.#queue.length === 0 && !this.#inFlight) || (!!focused && system.idle.isHung(focused))
      );
    });
    system.page.serve(IInputMonitor, {
      setWindowResponsive: (token, isResponsive) => this.#setResponsive(token, isResponsive),
      touchedWithoutFocus: () => {
        const process = system.atm.supervisor.visible[0]?.process;
        if (!process || process.pkg.inPage) return;
        const why = 'Application does not have a focused window';
        void this.#expectAnswer(process, process.thread.ping(), why);
      },
    });
  }

  injectKey(keyCode: number): void {
    const { atm, dialogs, idle, statusBar } = this.system;
    // The navigation bar is on screen before there is anything to navigate.
    if (!atm.isReady) return;
    if (keyCode === KeyCode.HOME || keyCode === KeyCode.APP_SWITCH) {
      // These must work when an app hangs, so they do not queue.
      this.#queue = [];
      this.#inFlight = null;
      dialogs.cancelAll();
      statusBar.setExpanded(false);
      atm.startHome(keyCode === KeyCode.HOME ? undefined : ACTION_SHOW_RECENTS);
    } else if (keyCode !== KeyCode.BACK || !this.#closeSystemWindow()) {
      if (this.#queue.length < MAX_QUEUED_KEYS) this.#queue.push(keyCode);
      this.dispatchNext();
    }
    idle.notify();
  }

  /** Waiting for each answer means that a second Back reaches the activity that the first reveals. */
  dispatchNext(): void {
    const { resumed } = this.system.atm.supervisor.transitions;
    const process = resumed?.process;
    if (this.#inFlight || !process) return;
    const keyCode = this.#queue.shift();
    if (keyCode === undefined) return;
    const delivery = process.thread.dispatchKey(resumed.token, keyCode);
    this.#inFlight = delivery;
    void this.#expectAnswer(process, delivery, waitedFor(resumed, 'KeyEvent')).then((wasLate) => {
      if (this.#inFlight !== delivery) return;
      this.#inFlight = null;
      // What was pressed at an app that had to be closed is not meant for the one beneath.
      if (wasLate && process.state === 'dead') this.#queue = [];
      this.dispatchNext();
      this.system.idle.notify();
    });
  }

  #closeSystemWindow(): boolean {
    const { dialogs, statusBar } = this.system;
    return dialogs.cancelTop() || statusBar.setExpanded(false);
  }

  /** Raises an ANR for as long as `answer` is overdue. Resolves to whether it came to that. */
  async #expectAnswer(
    process: ProcessRecord,
    answer: Promise<void>,
    why: string,
  ): Promise<boolean> {
    let recover: (() => void) | undefined;
    const cancel = this.system.clock.after(INPUT_TIMEOUT_MS, () => {
      recover = this.#raise(process, why);
    });
    await answer.catch(() => undefined);
    cancel();
    recover?.();
    return recover !== undefined;
  }

  #setResponsive(token: ActivityToken, isResponsive: boolean): void {
    const record = this.system.atm.root.recordOf(token);
    this.#lateWindows.get(token)?.();
    this.#lateWindows.delete(token);
    if (!isResponsive && record?.process)
      this.#lateWindows.set(token, this.#raise(record.process, waitedFor(record, 'MotionEvent')));
  }

  #raise(process: ProcessRecord, why: string): () => void {
    return this.system.am.errors.notResponding(process, `Input dispatching timed out (${why})`);
  }
}

function waitedFor({ shortName }: ActivityRecord, event: string): string {
  return `${shortName} is not responding. Waited ${INPUT_TIMEOUT_MS}ms for ${event}`;
}
