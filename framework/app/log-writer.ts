import type { Proxy } from '../os/aidl';
import type { Binder } from '../os/binder';
import type { Clock } from '../os/clock';
import type { LogPriority } from '../os/log';
import { MAX_LOG_MESSAGE_LENGTH } from '../protocol/limits';
import { ILogd } from '../protocol/log';
import { LogBudget } from '../protocol/log-budget';

const MAX_TAG_LENGTH = 128;

/** Sends a process's log to the server, each entry at once, so that none is lost to a hang. */
export class LogWriter {
  readonly #logd: Proxy<typeof ILogd>;
  readonly #budget: LogBudget;

  constructor(binder: Binder, clock: Clock) {
    this.#logd = binder.proxy(ILogd);
    this.#budget = new LogBudget(clock, (note) => this.#logd.write('I', 'chatty', note));
  }

  write(priority: LogPriority, tag: string, message: string): void {
    this.#budget.spend(() =>
      this.#logd.write(
        priority,
        tag.slice(0, MAX_TAG_LENGTH),
        message.slice(0, MAX_LOG_MESSAGE_LENGTH),
      ),
    );
  }

  writeEvent(tag: string, message: string): void {
    this.#logd.writeEvent(tag, message);
  }
}
