import * as v from 'valibot';
import type { Context } from '../../content/context';
import { Name } from '../../content/intent-data';
import { Permission } from '../../content/pm/permissions';
import type { Proxy } from '../../os/aidl';
import {
  ChannelData,
  Importance,
  INotificationClient,
  INotificationManager,
  recreatedChannel,
} from '../../protocol/notification';
import type { ActivityThread } from '../activity-thread';
import { checked } from '../checked';
import type { Notification } from './notification';

/** A kind of notification that an app posts. Its importance decides how they are shown. */
export class NotificationChannel {
  /** @internal */
  data: ChannelData;

  /** @param importance one of `NotificationManager.IMPORTANCE_*` */
  constructor(id: string, name: string, importance: number) {
    this.data = {
      id,
      name,
      importance,
      description: null,
      vibration: false,
      lights: false,
      badge: true,
    };
  }

  getId(): string {
    return this.data.id;
  }

  getName(): string {
    return this.data.name;
  }

  getImportance(): number {
    return this.data.importance;
  }

  getDescription(): string | null {
    return this.data.description;
  }

  setDescription(description: string | null): void {
    this.data = { ...this.data, description };
  }

  shouldVibrate(): boolean {
    return this.data.vibration;
  }

  /** Kept with the channel, and has no effect: the phone does not vibrate. */
  enableVibration(vibration: boolean): void {
    this.data = { ...this.data, vibration };
  }

  shouldShowLights(): boolean {
    return this.data.lights;
  }

  /** Kept with the channel, and has no effect: the phone has no light. */
  enableLights(lights: boolean): void {
    this.data = { ...this.data, lights };
  }

  canShowBadge(): boolean {
    return this.data.badge;
  }

  /** Kept with the channel, and has no effect: home's icons have no badges. */
  setShowBadge(badge: boolean): void {
    this.data = { ...this.data, badge };
  }
}

/** Posts notifications. They show once the user has granted `POST_NOTIFICATIONS`. */
export class NotificationManager {
  /** Not shown at all. */
  static readonly IMPORTANCE_NONE: number = Importance.NONE;
  /** In the shade, with no icon in the status bar. */
  static readonly IMPORTANCE_MIN: number = Importance.MIN;
  static readonly IMPORTANCE_LOW: number = Importance.LOW;
  static readonly IMPORTANCE_DEFAULT: number = Importance.DEFAULT;
  /** Also peeks over the screen. */
  static readonly IMPORTANCE_HIGH: number = Importance.HIGH;

  readonly #thread: ActivityThread;
  readonly #server: Proxy<typeof INotificationManager>;
  readonly #channels = new Map<string, ChannelData>();

  /** @internal */
  constructor(thread: ActivityThread) {
    this.#thread = thread;
    this.#server = thread.getService(INotificationManager);
    thread.binder.serve(INotificationClient, {
      preloadChannels: (channels) =>
        channels.forEach((channel) => this.#channels.set(channel.id, channel)),
    });
  }

  /** As `context.getSystemService(NotificationManager)`. */
  static from(context: Context): NotificationManager {
    return context.getSystemService(NotificationManager);
  }

  areNotificationsEnabled(): boolean {
    return this.#thread.packages.self.holds(Permission.POST_NOTIFICATIONS);
  }

  /** Safe to call at every start. A channel that exists may be renamed, but not made more important. */
  createNotificationChannel(wanted: NotificationChannel): void {
    const channel = checked(ChannelData, wanted.data, 'A notification channel');
    this.#channels.set(channel.id, recreatedChannel(this.#channels.get(channel.id), channel));
    this.#server.createNotificationChannel(channel);
  }

  getNotificationChannel(id: string): NotificationChannel | null {
    const data = this.#channels.get(id);
    return data
      ? Object.assign(new NotificationChannel(id, data.name, data.importance), { data })
      : null;
  }

  getNotificationChannels(): NotificationChannel[] {
    return [...this.#channels.keys()].flatMap((id) => this.getNotificationChannel(id) ?? []);
  }

  deleteNotificationChannel(id: string): void {
    if (this.#channels.delete(id)) this.#server.deleteNotificationChannel(id);
  }

  /** Posts a notification, in place of any with the same tag and id. */
  notify(id: number, notification: Notification): void;
  notify(tag: string | null, id: number, notification: Notification): void;
  notify(...args: [number, Notification] | [string | null, number, Notification]): void {
    const [tag, id, notification] = args.length === 2 ? [null, ...args] : args;
    this.#server.enqueueNotification(checkedTag(tag), id | 0, notification.data);
  }

  cancel(id: number): void;
  cancel(tag: string | null, id: number): void;
  cancel(...args: [number] | [string | null, number]): void {
    const [tag, id] = args.length === 1 ? [null, ...args] : args;
    this.#server.cancelNotification(checkedTag(tag), id | 0);
  }

  cancelAll(): void {
    this.#server.cancelAllNotifications();
  }
}

function checkedTag(tag: string | null): string | null {
  return checked(v.nullable(Name), tag, "A notification's tag");
}
