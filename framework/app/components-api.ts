// What apps get of services, providers, notifications, permissions and settings.
export type { AppTask } from '../protocol/activity-task-manager';
export type { AppDetails } from '../protocol/settings';
export { ActivityManager } from './activity/activity-manager';
export {
  type BigTextStyle,
  Notification,
  Notification as NotificationCompat,
  type NotificationBuilder,
} from './notification/notification';
export {
  NotificationChannel,
  NotificationManager,
  NotificationManager as NotificationManagerCompat,
} from './notification/notification-manager';
export { CanceledException, PendingIntent } from './notification/pending-intent';
export { Manifest } from './permission/manifest';
export { ContentProvider } from './provider/content-provider';
export { Binder, type BinderInterface, defineInterface, type Remote } from './service/binder';
export { Service, ServiceInfo } from './service/service';
export {
  BackgroundServiceStartNotAllowedException,
  ForegroundServiceStartNotAllowedException,
} from './service/service-client';
export { DeviceManager } from './settings/device-manager';
export { Settings, type SettingsTable } from './settings/settings';
