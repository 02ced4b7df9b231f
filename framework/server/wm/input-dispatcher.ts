import { ACTION_SHOW_RECENTS, KeyCode } from '../../protocol/display';
import type { SystemServer } from '../system-server';

/** Keys that wait beyond this many are dropped. */
const MAX_QUEUED_KEYS = 32;

/** Routes keys: Home and Recents to the system, the rest to the focused activity, one at a time. */
export class InputDispatcher {
  #queue: number[] = [];
  /** The delivery that has not been answered yet. */
  #inFlight: object | null = null;

  constructor(private readonly system: SystemServer) {
    system.idle.require(() => {
      const focused = system.atm.supervisor.transitions.resumed?.process;
      return (
        (this.#queue.length === 0 && !this.#inFlight) || (!!focused && system.idle.isHung(focused))
      );
    });
  }

  injectKey(keyCode: number): void {
    const { atm, dialogs, idle } = this.system;
    if (keyCode === KeyCode.HOME || keyCode === KeyCode.APP_SWITCH) {
      // These must work when an app hangs, so they do not queue.
      this.#queue = [];
      this.#inFlight = null;
      dialogs.cancelAll();
      atm.startHome(keyCode === KeyCode.HOME ? undefined : ACTION_SHOW_RECENTS);
    } else if (keyCode !== KeyCode.BACK || !dialogs.cancelTop()) {
      if (this.#queue.length < MAX_QUEUED_KEYS) this.#queue.push(keyCode);
      this.dispatchNext();
    }
    idle.notify();
  }

  /** Waiting for each answer means that a second Back reaches the activity that the first reveals. */
  dispatchNext(): void {
    const { resumed } = this.system.atm.supervisor.transitions;
    if (this.#inFlight || !resumed?.process) return;
    const keyCode = this.#queue.shift();
    if (keyCode === undefined) return;
    const delivery = resumed.process.thread.dispatchKey(resumed.token, keyCode);
    const done = (): void => {
      if (this.#inFlight !== delivery) return;
      this.#inFlight = null;
      this.dispatchNext();
      this.system.idle.notify();
    };
    this.#inFlight = delivery;
    delivery.then(done, done);
  }
}
