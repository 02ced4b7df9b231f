import { Bundle } from './bundle';
import { IllegalStateException } from './exceptions';
import type { Handler } from './handler';

/** A piece of work, where Android has a `Runnable` object. */
export type Runnable = () => unknown;

/** Something for a {@link Handler} to do: a code in `what`, and whatever goes with it. */
export class Message {
  what = 0;
  arg1 = 0;
  arg2 = 0;
  obj: unknown = null;
  /** @internal */ target: Handler | null = null;
  /** @internal */ callback: Runnable | null = null;
  /** @internal */ when = 0;
  /** @internal */ queued = false;
  #data: Bundle | null = null;

  /** A new message. There is no pool to return it to. */
  static obtain(target: Handler | null = null, what = 0, obj: unknown = null): Message {
    return Object.assign(new Message(), { target, what, obj });
  }

  getTarget(): Handler | null {
    return this.target;
  }

  getCallback(): Runnable | null {
    return this.callback;
  }

  /** When the message is due, on `SystemClock.uptimeMillis`. */
  getWhen(): number {
    return this.when;
  }

  getData(): Bundle {
    return (this.#data ??= new Bundle());
  }

  setData(data: Bundle | null): void {
    this.#data = data;
  }

  sendToTarget(): void {
    if (!this.target) {
      throw new IllegalStateException('This message has no target; get it from obtainMessage()');
    }
    this.target.sendMessage(this);
  }
}
