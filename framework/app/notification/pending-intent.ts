import type { Context } from '../../content/context';
import type { Intent } from '../../content/intent';
import { IllegalArgumentException, RuntimeException } from '../../os/exceptions';
import { registerParcelable } from '../../os/parcel';
import { currentProcess } from '../../os/process';
import {
  identityOfPendingIntent,
  IPendingIntents,
  PendingIntentData,
  PendingIntentFlag,
  PendingIntentKey,
} from '../../protocol/notification';
import type { ActivityThread } from '../activity-thread';
import { checked } from '../checked';
import { threadOf } from '../context-impl';

/** The pending intent has been cancelled, or was a one-shot that has been sent. */
export class CanceledException extends RuntimeException {
  override name = 'PendingIntent$CanceledException';
}

/** Those that each process has made, by identity, so that asking again gives the same one. */
const made = new WeakMap<ActivityThread, Map<string, PendingIntent>>();

/**
 * An intent for someone else to send later, with this app's rights: typically the system, when a
 * notification is tapped. Two that differ only in their extras are the same one, so tell them
 * apart by request code, or use `FLAG_UPDATE_CURRENT`.
 */
export class PendingIntent {
  static readonly FLAG_ONE_SHOT: number = PendingIntentFlag.ONE_SHOT;
  static readonly FLAG_CANCEL_CURRENT: number = PendingIntentFlag.CANCEL_CURRENT;
  static readonly FLAG_UPDATE_CURRENT: number = PendingIntentFlag.UPDATE_CURRENT;
  static readonly FLAG_IMMUTABLE: number = PendingIntentFlag.IMMUTABLE;
  static readonly FLAG_MUTABLE: number = PendingIntentFlag.MUTABLE;

  /** @internal */
  readonly key: string;
  /** Null for one that came from another process. */
  readonly #maker: ActivityThread | null;

  /** @internal */
  constructor(key: string, maker: ActivityThread | null) {
    this.key = key;
    this.#maker = maker;
  }

  static getActivity(
    context: Context,
    requestCode: number,
    intent: Intent,
    flags: number,
  ): PendingIntent {
    return obtain(context, 'activity', requestCode, [intent], flags);
  }

  /** Starts a whole back stack. `TaskStackBuilder` makes the intents. */
  static getActivities(
    context: Context,
    requestCode: number,
    intents: readonly Intent[],
    flags: number,
  ): PendingIntent {
    return obtain(context, 'activity', requestCode, intents, flags);
  }

  static getBroadcast(
    context: Context,
    requestCode: number,
    intent: Intent,
    flags: number,
  ): PendingIntent {
    return obtain(context, 'broadcast', requestCode, [intent], flags);
  }

  static getService(
    context: Context,
    requestCode: number,
    intent: Intent,
    flags: number,
  ): PendingIntent {
    return obtain(context, 'service', requestCode, [intent], flags);
  }

  static getForegroundService(
    context: Context,
    requestCode: number,
    intent: Intent,
    flags: number,
  ): PendingIntent {
    return obtain(context, 'foregroundService', requestCode, [intent], flags);
  }

  /**
   * Sends it. Rejects with {@link CanceledException} if it is no more.
   * @param fillIn supplies what a `FLAG_MUTABLE` one's intent left blank
   */
  async send(
    context: Context | null = null,
    _code = 0,
    fillIn: Intent | null = null,
  ): Promise<void> {
    const thread = context ? threadOf(context) : (this.#maker ?? currentThread());
    if (!(await thread.getService(IPendingIntents).send(this.key, fillIn?.toData() ?? null))) {
      throw new CanceledException('This PendingIntent has been cancelled');
    }
  }

  /** Only the app that made it can cancel it. */
  cancel(): void {
    const thread = this.#maker ?? currentThread();
    const known = made.get(thread);
    for (const [identity, { key }] of known ?? []) if (key === this.key) known?.delete(identity);
    thread.getService(IPendingIntents).cancel(this.key);
  }
}

function currentThread(): ActivityThread {
  return currentProcess().thread as ActivityThread;
}

function obtain(
  context: Context,
  kind: PendingIntentData['kind'],
  requestCode: number,
  intents: readonly Intent[],
  flags: number,
): PendingIntent {
  const thread = threadOf(context);
  if (!(flags & PendingIntentFlag.IMMUTABLE) === !(flags & PendingIntentFlag.MUTABLE)) {
    throw new IllegalArgumentException(
      `${context.getPackageName()}: a PendingIntent needs one of FLAG_IMMUTABLE or FLAG_MUTABLE`,
    );
  }
  const data = checked(
    PendingIntentData,
    { kind, requestCode, flags, intents: intents.map((intent) => intent.toData()) },
    'A PendingIntent',
  );
  const known = made.get(thread) ?? new Map<string, PendingIntent>();
  const identity = identityOfPendingIntent(data);
  // One that may have been used up or cancelled gets a new key, so that its old holders stay cut off.
  const isReusable = !(flags & (PendingIntentFlag.CANCEL_CURRENT | PendingIntentFlag.ONE_SHOT));
  const pending = (isReusable && known.get(identity)) || new PendingIntent(randomKey(), thread);
  made.set(thread, known.set(identity, pending));
  thread.getService(IPendingIntents).register(pending.key, data);
  return pending;
}

function randomKey(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) =>
    byte.toString(16).padStart(2, '0'),
  ).join('');
}

registerParcelable('PendingIntent', {
  type: PendingIntent,
  flatten: ({ key }) => key,
  restore: (key: unknown) =>
    new PendingIntent(checked(PendingIntentKey, key, 'A PendingIntent'), null),
});
