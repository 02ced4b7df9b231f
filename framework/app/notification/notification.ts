import type { Context } from '../../content/context';
import {
  MAX_NOTIFICATION_ACTIONS,
  MAX_NOTIFICATION_TEXT_LENGTH,
  NotificationData,
} from '../../protocol/notification';
import { checked } from '../checked';
import type { PendingIntent } from './pending-intent';

/** A longer text, which the shade shows in place of the content text. */
export class BigTextStyle {
  /** @internal */
  text: string | null = null;

  bigText(text: string): this {
    this.text = text;
    return this;
  }
}

/** Builds a {@link Notification}. Also known as `Notification.Builder` and `NotificationCompat.Builder`. */
export class NotificationBuilder {
  readonly #context: Context;
  #style: BigTextStyle | null = null;
  #category: string | null = null;
  #data: NotificationData;

  constructor(context: Context, channelId: string) {
    this.#context = context;
    this.#data = {
      ...{
        channelId,
        title: '',
        text: '',
        subText: '',
        color: 0,
        icon: null,
        when: Date.now(),
        progress: null,
        actions: [],
      },
      ...{
        ongoing: false,
        autoCancel: false,
        onlyAlertOnce: false,
        contentIntent: null,
        deleteIntent: null,
      },
    };
  }

  setChannelId(channelId: string): this {
    return this.#with({ channelId });
  }

  /** A drawable, shown in one colour. Without one, the app's icon stands in. */
  setSmallIcon(drawableId: number): this {
    return this.#with({ icon: drawableId ? this.#context.getDrawable(drawableId).spec : null });
  }

  setContentTitle(title: string | null): this {
    return this.#with({ title: clipped(title) });
  }

  setContentText(text: string | null): this {
    return this.#with({ text: clipped(text) });
  }

  /** A few words that the shade shows after the app's name. */
  setSubText(text: string | null): this {
    return this.#with({ subText: clipped(text) });
  }

  /** The colour behind the small icon in the shade. Its alpha is ignored. */
  setColor(color: number): this {
    return this.#with({ color: color === Notification.COLOR_DEFAULT ? 0 : color | 0xff000000 });
  }

  /** One of `Notification.CATEGORY_*`. It has no effect: there is no Do Not Disturb to pass. */
  setCategory(category: string | null): this {
    this.#category = category;
    return this;
  }

  setStyle(style: BigTextStyle | null): this {
    this.#style = style;
    return this;
  }

  /** In milliseconds since the epoch. */
  setWhen(when: number): this {
    return this.#with({ when });
  }

  /** A max of 0 takes the bar away. */
  setProgress(max: number, progress: number, indeterminate: boolean): this {
    return this.#with({
      progress:
        max > 0 || indeterminate ? { max: max | 0, value: progress | 0, indeterminate } : null,
    });
  }

  /** What a tap sends. */
  setContentIntent(intent: PendingIntent | null): this {
    return this.#with({ contentIntent: intent?.key ?? null });
  }

  /** What the user's dismissing it sends. */
  setDeleteIntent(intent: PendingIntent | null): this {
    return this.#with({ deleteIntent: intent?.key ?? null });
  }

  /** Adds a button. As on Android, three are shown, and their icons are not. */
  addAction(_icon: number, title: string, intent: PendingIntent | null): this {
    const action = { title: clipped(title), intent: intent?.key ?? null };
    return this.#with({
      actions: [...this.#data.actions, action].slice(0, MAX_NOTIFICATION_ACTIONS),
    });
  }

  /** Whether a tap takes it away. */
  setAutoCancel(autoCancel: boolean): this {
    return this.#with({ autoCancel });
  }

  /** Whether "Clear all" leaves it. */
  setOngoing(ongoing: boolean): this {
    return this.#with({ ongoing });
  }

  /** Whether an update is silent. */
  setOnlyAlertOnce(onlyAlertOnce: boolean): this {
    return this.#with({ onlyAlertOnce });
  }

  /** Does nothing, as on Android 8 and later: the channel's importance decides. */
  setPriority(_priority: number): this {
    return this;
  }

  build(): Notification {
    const text = clipped(this.#style?.text ?? this.#data.text);
    const data = checked(NotificationData, { ...this.#data, text }, 'A notification');
    return new Notification(data, this.#category);
  }

  #with(fields: Partial<NotificationData>): this {
    this.#data = { ...this.#data, ...fields };
    return this;
  }
}

/** A message for the shade. Make one with `Notification.Builder`. */
export class Notification {
  static readonly Builder: typeof NotificationBuilder = NotificationBuilder;
  static readonly BigTextStyle: typeof BigTextStyle = BigTextStyle;
  static readonly PRIORITY_MIN = -2;
  static readonly PRIORITY_LOW = -1;
  static readonly PRIORITY_DEFAULT = 0;
  static readonly PRIORITY_HIGH = 1;
  static readonly PRIORITY_MAX = 2;
  static readonly COLOR_DEFAULT = 0;
  static readonly CATEGORY_ALARM = 'alarm';
  static readonly CATEGORY_CALL = 'call';
  static readonly CATEGORY_EMAIL = 'email';
  static readonly CATEGORY_ERROR = 'err';
  static readonly CATEGORY_EVENT = 'event';
  static readonly CATEGORY_LOCATION_SHARING = 'location_sharing';
  static readonly CATEGORY_MESSAGE = 'msg';
  static readonly CATEGORY_MISSED_CALL = 'missed_call';
  static readonly CATEGORY_NAVIGATION = 'navigation';
  static readonly CATEGORY_PROGRESS = 'progress';
  static readonly CATEGORY_PROMO = 'promo';
  static readonly CATEGORY_RECOMMENDATION = 'recommendation';
  static readonly CATEGORY_REMINDER = 'reminder';
  static readonly CATEGORY_SERVICE = 'service';
  static readonly CATEGORY_SOCIAL = 'social';
  static readonly CATEGORY_STATUS = 'status';
  static readonly CATEGORY_STOPWATCH = 'stopwatch';
  static readonly CATEGORY_SYSTEM = 'sys';
  static readonly CATEGORY_TRANSPORT = 'transport';
  static readonly CATEGORY_WORKOUT = 'workout';

  /** What `setCategory` was given. */
  readonly category: string | null;

  /** @internal */
  readonly data: NotificationData;

  /** @internal */
  constructor(data: NotificationData, category: string | null) {
    this.data = data;
    this.category = category;
  }

  getChannelId(): string {
    return this.data.channelId;
  }
}

function clipped(text: string | null): string {
  return String(text ?? '').slice(0, MAX_NOTIFICATION_TEXT_LENGTH);
}
