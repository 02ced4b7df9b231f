import * as v from 'valibot';
import { Permission } from '../../content/pm/permissions';
import type { Stub } from '../../os/aidl';
import {
  ChannelData,
  Importance,
  INotificationClient,
  INotificationManager,
  INotificationShade,
  MAX_CHANNELS_PER_APP,
  MAX_NOTIFICATIONS_PER_APP,
  type NotificationData,
  recreatedChannel,
  type ShownNotification,
} from '../../protocol/notification';
import type { ProcessRecord } from '../am/process-record';
import { dataPrefix } from '../storage/device-store';
import type { FullSystem } from '../other-services';

/** The shade hears of changes at most this often, however fast an app makes them. */
const PUBLISH_INTERVAL_MS = 50;

export interface NotificationRecord {
  readonly key: string;
  readonly packageName: string;
  readonly data: NotificationData;
  readonly alerts: number;
  /** A foreground service's, which its app cannot cancel. */
  forService: boolean;
}

interface NotificationId {
  readonly tag: string | null;
  readonly id: number;
}

/** Keeps the notifications and their channels. They outlive a process, but not a force stop. */
export class NotificationManagerService {
  readonly records = new Map<string, NotificationRecord>();
  readonly #channels = new Map<string, ChannelData[]>();
  #published = '[]';
  #throttle: 'open' | 'closed' | 'waiting' = 'open';

  constructor(private readonly system: FullSystem) {
    const { serviceManager, am, pm, idle } = system;
    serviceManager.addService(INotificationManager, (caller) => this.#stubFor(caller));
    am.forceStopped$.subscribe((name) => this.#remove(({ packageName }) => packageName === name));
    pm.changes$.subscribe(({ type, name }) => {
      if (type === 'cleared' || type === 'removed') this.#channels.delete(name);
      this.#remove(({ packageName }) => packageName === name);
    });
    idle.require(() => this.#throttle !== 'waiting');
  }

  dismiss(key: string): void {
    const intent = this.records.get(key)?.data.deleteIntent;
    this.#remove((record) => record.key === key);
    if (intent) this.system.pendingIntents.send(intent, { byUser: false });
  }

  channelsOf(packageName: string): ChannelData[] {
    const channels =
      this.#channels.get(packageName) ??
      this.system.store.take(channelsKey(packageName), v.array(ChannelData));
    if (channels) this.#channels.set(packageName, channels);
    return channels ?? [];
  }

  hasChannel(packageName: string, channelId: string): boolean {
    return this.channelsOf(packageName).some(({ id }) => id === channelId);
  }

  /** As on Android, one that cannot be shown is dropped, and only the log says why. */
  enqueue(
    packageName: string,
    id: NotificationId,
    data: NotificationData,
    { forService = false } = {},
  ): void {
    const key = keyOf(packageName, id);
    const old = this.records.get(key);
    const count = [...this.records.values()].filter(
      (record) => record.packageName === packageName,
    ).length;
    const refusal =
      (!this.hasChannel(packageName, data.channelId) &&
        `No Channel found for "${data.channelId}"; create it first`) ||
      (!forService &&
        !this.#isEnabled(packageName) &&
        `it has not been granted ${Permission.POST_NOTIFICATIONS}`) ||
      (!old &&
        !forService &&
        count >= MAX_NOTIFICATIONS_PER_APP &&
        `it already shows ${MAX_NOTIFICATIONS_PER_APP}`);
    if (refusal)
      return this.system.log.write(
        'E',
        'NotificationService',
        `Not showing a notification of ${packageName}: ${refusal}`,
      );
    const alerts = (old?.alerts ?? 0) + (old && data.onlyAlertOnce ? 0 : 1);
    this.records.set(key, {
      key,
      packageName,
      data,
      alerts,
      forService: forService || (old?.forService ?? false),
    });
    this.publish();
  }

  detachFromService(packageName: string, id: number, { remove }: { remove: boolean }): void {
    const record = this.records.get(keyOf(packageName, { tag: null, id }));
    if (record) record.forService = false;
    this.#remove((each) => remove && each === record);
  }

  /** Tells the shade, if what it should show has changed. */
  publish(): void {
    const { page, clock, idle } = this.system;
    if (this.#throttle !== 'open') return void (this.#throttle = 'waiting');
    const shown = [...this.records.values()]
      .flatMap((record) => this.#describe(record))
      .sort((a, b) => b.importance - a.importance || b.when - a.when);
    const json = JSON.stringify(shown);
    if (json === this.#published) return;
    this.#published = json;
    page.proxy(INotificationShade).setNotifications(shown);
    this.#throttle = 'closed';
    clock.after(PUBLISH_INTERVAL_MS, () => {
      const isWaiting = this.#throttle === 'waiting';
      this.#throttle = 'open';
      if (isWaiting) this.publish();
      idle.changes$.next();
    });
  }

  #stubFor({ pkg: { name, inPage }, binder }: ProcessRecord): Stub<typeof INotificationManager> {
    const setChannels = (channels: ChannelData[]): void => {
      if (JSON.stringify(channels) === JSON.stringify(this.channelsOf(name))) return;
      this.#channels.set(name, channels);
      void this.system.store.write(channelsKey(name), () => channels);
    };
    const isOwn = (record: NotificationRecord): boolean =>
      record.packageName === name && !record.forService;
    if (!inPage && this.channelsOf(name).length > 0)
      binder.proxy(INotificationClient).preloadChannels(this.channelsOf(name));
    return {
      createNotificationChannel: (channel) => {
        const channels = this.channelsOf(name);
        const index = channels.findIndex(({ id }) => id === channel.id);
        if (index >= 0)
          setChannels(channels.with(index, recreatedChannel(channels[index], channel)));
        else if (channels.length < MAX_CHANNELS_PER_APP) setChannels([...channels, channel]);
      },
      deleteNotificationChannel: (channelId) => {
        setChannels(this.channelsOf(name).filter(({ id }) => id !== channelId));
        this.#remove((record) => isOwn(record) && record.data.channelId === channelId);
      },
      enqueueNotification: (tag, id, data) => this.enqueue(name, { tag, id }, data),
      cancelNotification: (tag, id) =>
        this.#remove((record) => isOwn(record) && record.key === keyOf(name, { tag, id })),
      cancelAllNotifications: () => this.#remove(isOwn),
    };
  }

  click(key: string, action: number | null): void {
    const record = this.records.get(key);
    const intent =
      action === null ? record?.data.contentIntent : record?.data.actions[action]?.intent;
    if (!record || !intent) return;
    if (action === null && record.data.autoCancel && !record.forService)
      this.#remove((each) => each === record);
    const { pendingIntents } = this.system;
    if (action === null || pendingIntents.records.get(intent)?.data.kind === 'activity')
      this.system.statusBar.setExpanded(false);
    pendingIntents.send(intent, { byUser: true });
  }

  #remove(matches: (record: NotificationRecord) => boolean): void {
    for (const record of this.records.values())
      if (matches(record)) this.records.delete(record.key);
    this.publish();
  }

  #isEnabled(packageName: string): boolean {
    return (
      this.system.pm.table.get(packageName)?.granted.includes(Permission.POST_NOTIFICATIONS) ??
      false
    );
  }

  #describe({
    key,
    packageName,
    data,
    alerts,
    forService,
  }: NotificationRecord): ShownNotification[] {
    const importance =
      this.channelsOf(packageName).find(({ id }) => id === data.channelId)?.importance ??
      Importance.NONE;
    if (importance === Importance.NONE || !this.#isEnabled(packageName)) return [];
    const { label = packageName, icon } = this.system.pm.table.get(packageName)?.application ?? {};
    const { title, text, subText, color, when, progress } = data;
    return [
      {
        ...{
          key,
          package: packageName,
          appLabel: label,
          title,
          text,
          subText,
          color,
          when,
          progress,
          importance,
          alerts,
        },
        icon: data.icon ?? { kind: 'icon', package: packageName, icon },
        ongoing: data.ongoing || forService,
        clickable: data.contentIntent !== null,
        actions: data.actions.map((action) => action.title),
      },
    ];
  }
}

function keyOf(packageName: string, { tag, id }: NotificationId): string {
  return `0|${packageName}|${id}|${JSON.stringify(tag)}`;
}

function channelsKey(packageName: string): string {
  return `${dataPrefix(packageName)}channels`;
}
