import * as v from 'valibot';
import { FilterData } from '../content/filter-data';
import { Int, IntentData, Name, ParcelText } from '../content/intent-data';
import { aidl, oneway, trusted } from '../os/aidl';

export const MAX_RECEIVERS_PER_PROCESS = 1000;
export const FLAG_RECEIVER_REGISTERED_ONLY = 0x40000000;
export const FLAG_RECEIVER_INCLUDE_BACKGROUND = 0x01000000;

/** What an ordered broadcast carries from one receiver to the next. */
export const ResultData = v.object({
  code: Int,
  data: v.nullable(ParcelText),
  extras: v.nullable(ParcelText),
});
export type ResultData = v.InferOutput<typeof ResultData>;

export const NO_RESULT: ResultData = { code: 0, data: null, extras: null };

/** Chosen by the app, and unique within its process. */
const ReceiverId = Int;

export const IBroadcasts = aidl('broadcasts', {
  /** `permission` is what a sender must hold. */
  registerReceiver: oneway(
    ReceiverId,
    v.object({ filter: FilterData, exported: v.boolean(), permission: v.nullable(Name) }),
  ),
  unregisterReceiver: oneway(ReceiverId),
  /** `permission` is what a receiver must hold. With `ordered`, `resultTo` gets the last word. */
  broadcastIntent: oneway(
    IntentData,
    v.object({
      permission: v.nullable(Name),
      ordered: v.nullable(v.object({ initial: ResultData, resultTo: v.nullable(ReceiverId) })),
    }),
  ),
  /** The delivery, the result as the receiver left it, and whether it aborted. */
  finishReceiver: oneway(Int, ResultData, v.boolean()),
});

export interface Delivery {
  readonly id: number;
  /** A class in the manifest, or a registered receiver's id. */
  readonly receiver: string | number;
  readonly intent: IntentData;
  readonly ordered: boolean;
  readonly result: ResultData;
}

export const IReceiverHost = aidl('receiver_host', {
  scheduleReceiver: trusted.oneway<[delivery: Delivery]>(),
});
