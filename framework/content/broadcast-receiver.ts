import { Bundle } from '../os/bundle';
import { IllegalStateException } from '../os/exceptions';
import type { Context } from './context';
import type { Intent } from './intent';

/** @internal */
export const PENDING = Symbol('pending');

/** @internal What an ordered broadcast carries from one receiver to the next. */
export interface OrderedResult {
  code: number;
  data: string | null;
  extras: Bundle | null;
  aborted: boolean;
}

/** The result of an ordered broadcast, as a receiver or its {@link PendingResult} sees it. */
export abstract class BroadcastResult {
  /** @internal */
  abstract readonly [PENDING]: { readonly result: OrderedResult; readonly ordered: boolean } | null;

  isOrderedBroadcast(): boolean {
    return this[PENDING]?.ordered ?? false;
  }

  getResultCode(): number {
    return this[PENDING]?.result.code ?? 0;
  }

  setResultCode(code: number): void {
    this.#result.code = code | 0;
  }

  getResultData(): string | null {
    return this[PENDING]?.result.data ?? null;
  }

  setResultData(data: string | null): void {
    this.#result.data = data === null || data === undefined ? null : String(data);
  }

  /** @param makeMap whether to make an empty bundle if there is none */
  getResultExtras(makeMap: true): Bundle;
  getResultExtras(makeMap: boolean): Bundle | null;
  getResultExtras(makeMap: boolean): Bundle | null {
    return makeMap
      ? (this.#result.extras ??= new Bundle())
      : (this[PENDING]?.result.extras ?? null);
  }

  setResultExtras(extras: Bundle | null): void {
    this.#result.extras = extras;
  }

  setResult(code: number, data: string | null, extras: Bundle | null): void {
    this.setResultCode(code);
    this.setResultData(data);
    this.setResultExtras(extras);
  }

  /** Keeps an ordered broadcast from the receivers after this one. */
  abortBroadcast(): void {
    this.#result.aborted = true;
  }

  clearAbortBroadcast(): void {
    this.#result.aborted = false;
  }

  getAbortBroadcast(): boolean {
    return this[PENDING]?.result.aborted ?? false;
  }

  get #result(): OrderedResult {
    const pending = this[PENDING];
    if (pending) return pending.result;
    throw new IllegalStateException(
      'Call while result is not pending: after goAsync(), use what that returned',
    );
  }
}

/** A broadcast that a receiver has not finished with. */
export class PendingResult extends BroadcastResult {
  /** @internal */
  readonly [PENDING]: { readonly result: OrderedResult; readonly ordered: boolean };
  #onFinish: (() => void) | null;

  /** @internal */
  constructor(result: OrderedResult, ordered: boolean, onFinish: () => void) {
    super();
    this[PENDING] = { result, ordered };
    this.#onFinish = onFinish;
  }

  /** Lets the broadcast go on. Call it once, within 10 seconds. */
  finish(): void {
    const onFinish = this.#onFinish;
    if (!onFinish) throw new IllegalStateException('Broadcast already finished');
    this.#onFinish = null;
    onFinish();
  }
}

/** Receives broadcasts. Declare it in the manifest, or pass one to `registerReceiver`. */
export abstract class BroadcastReceiver extends BroadcastResult {
  #pending: PendingResult | null = null;

  /** The broadcast is finished when this returns, even if it is `async`. See `goAsync`. */
  abstract onReceive(context: Context, intent: Intent): unknown;

  /** Keeps the broadcast, and so the process, alive until `finish()` is called on the result. */
  goAsync(): PendingResult {
    const pending = this.#pending;
    if (!pending)
      throw new IllegalStateException('goAsync() works once, in onReceive(), before any await');
    this.#pending = null;
    return pending;
  }

  /** @internal */
  get [PENDING](): PendingResult[typeof PENDING] | null {
    return this.#pending?.[PENDING] ?? null;
  }

  /** @internal */
  static deliver(
    receiver: BroadcastReceiver,
    context: Context,
    intent: Intent,
    pending: PendingResult,
  ): unknown {
    receiver.#pending = pending;
    const outcome = receiver.onReceive(context, intent);
    receiver.#pending?.finish();
    receiver.#pending = null;
    return outcome;
  }
}
