import * as v from 'valibot';
import { Int, IntentData, Name } from '../content/intent-data';
import { DrawableSpec } from '../content/res/drawable';
import { aidl, call, oneway, trusted } from '../os/aidl';

export const MAX_NOTIFICATIONS_PER_APP = 50;
export const MAX_CHANNELS_PER_APP = 500;
export const MAX_NOTIFICATION_TEXT_LENGTH = 5000;
export const MAX_NOTIFICATION_ACTIONS = 3;

export const Importance = { NONE: 0, MIN: 1, LOW: 2, DEFAULT: 3, HIGH: 4 } as const;

const Text = v.pipe(v.string(), v.maxLength(MAX_NOTIFICATION_TEXT_LENGTH));

/** A random name for a `PendingIntent`. Whoever knows it may send that intent as its maker. */
export const PendingIntentKey = v.pipe(v.string(), v.length(32));

export const PendingIntentFlag = {
  ONE_SHOT: 1 << 30,
  NO_CREATE: 1 << 29,
  CANCEL_CURRENT: 1 << 28,
  UPDATE_CURRENT: 1 << 27,
  IMMUTABLE: 1 << 26,
  MUTABLE: 1 << 25,
} as const;

export const PendingIntentData = v.object({
  kind: v.picklist(['activity', 'broadcast', 'service', 'foregroundService']),
  /** More than one only for a stack of activities. */
  intents: v.pipe(v.array(IntentData), v.minLength(1), v.maxLength(100)),
  requestCode: Int,
  flags: Int,
});
export type PendingIntentData = v.InferOutput<typeof PendingIntentData>;

/** What makes two pending intents the same one. Extras do not count, which surprises everyone. */
export function identityOfPendingIntent({
  kind,
  intents,
  requestCode,
  flags,
}: PendingIntentData): string {
  const {
    action,
    data,
    type,
    component,
    package: pkg,
    categories = [],
  } = intents.at(-1) ?? { flags: 0 };
  const lasting =
    flags & (PendingIntentFlag.ONE_SHOT | PendingIntentFlag.IMMUTABLE | PendingIntentFlag.MUTABLE);
  return JSON.stringify([
    kind,
    requestCode,
    lasting,
    action,
    data,
    type,
    component,
    pkg,
    categories.toSorted(),
  ]);
}

export const IPendingIntents = aidl('pending_intents', {
  register: oneway(PendingIntentKey, PendingIntentData),
  cancel: oneway(PendingIntentKey),
  /** Answers with false if it has been cancelled. The intent fills in a mutable one's blanks. */
  send: call(PendingIntentKey, v.nullable(IntentData)).returns<boolean>(),
});

export const ChannelData = v.object({
  id: Name,
  name: Name,
  description: v.nullable(Text),
  importance: v.pipe(Int, v.minValue(0), v.maxValue(5)),
  // A stored channel may lack these.
  vibration: v.optional(v.boolean(), false),
  lights: v.optional(v.boolean(), false),
  badge: v.optional(v.boolean(), true),
});
export type ChannelData = v.InferOutput<typeof ChannelData>;

/** Creating a channel again may rename it, describe it and lower its importance, and no more. */
export function recreatedChannel(old: ChannelData | undefined, wanted: ChannelData): ChannelData {
  if (!old) return wanted;
  const { name, description, importance } = wanted;
  return { ...old, name, description, importance: Math.min(importance, old.importance) };
}

export const NotificationData = v.object({
  channelId: Name,
  title: Text,
  text: Text,
  subText: Text,
  /** 0 for the system's own. */
  color: Int,
  icon: v.nullable(DrawableSpec),
  /** Milliseconds since the epoch. */
  when: v.pipe(v.number(), v.minValue(-8e15), v.maxValue(8e15)),
  ongoing: v.boolean(),
  autoCancel: v.boolean(),
  onlyAlertOnce: v.boolean(),
  progress: v.nullable(v.object({ max: Int, value: Int, indeterminate: v.boolean() })),
  contentIntent: v.nullable(PendingIntentKey),
  deleteIntent: v.nullable(PendingIntentKey),
  actions: v.pipe(
    v.array(v.object({ title: Text, intent: v.nullable(PendingIntentKey) })),
    v.maxLength(MAX_NOTIFICATION_ACTIONS),
  ),
});
export type NotificationData = v.InferOutput<typeof NotificationData>;

const Tag = v.nullable(Name);

export const INotificationManager = aidl('notification', {
  createNotificationChannel: oneway(ChannelData),
  deleteNotificationChannel: oneway(Name),
  enqueueNotification: oneway(Tag, Int, NotificationData),
  cancelNotification: oneway(Tag, Int),
  cancelAllNotifications: oneway(),
});

export const INotificationClient = aidl('notification_client', {
  /** Sent before `bindApplication`, so that `getNotificationChannel` answers at once. */
  preloadChannels: trusted.oneway<[channels: readonly ChannelData[]]>(),
});

/** A notification, as the shade shows it. */
export interface ShownNotification extends Pick<
  NotificationData,
  'title' | 'text' | 'subText' | 'color' | 'when' | 'progress'
> {
  readonly key: string;
  readonly package: string;
  readonly appLabel: string;
  readonly icon: DrawableSpec;
  readonly importance: number;
  /** Goes up each time that it should catch the user's eye. */
  readonly alerts: number;
  /** "Clear all" leaves it. */
  readonly ongoing: boolean;
  readonly clickable: boolean;
  readonly actions: readonly string[];
}

export const INotificationShade = aidl('shade', {
  setExpanded: trusted.oneway<[expanded: boolean]>(),
  /** Most important first, then newest. */
  setNotifications: trusted.oneway<[notifications: readonly ShownNotification[]]>(),
});

/** What the user does in the shade. */
export const INotificationShadeHost = aidl('shade_host', {
  /** The server keeps this, since Back and Home close the shade. */
  setExpanded: trusted.oneway<[expanded: boolean]>(),
  /** With the index of an action, or null for the notification itself. */
  click: trusted.oneway<[key: string, action: number | null]>(),
  dismiss: trusted.oneway<[key: string]>(),
});
