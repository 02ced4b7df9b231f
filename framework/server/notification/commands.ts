import { describeIntent } from '../../content/intent-data';
import type { Command } from '../shell/command';

export const NOTIFICATION_COMMANDS: readonly Command[] = [
  {
    name: 'cmd statusbar expand-notifications',
    usage: '',
    summary: 'Opens the notification shade.',
    run: (_args, { statusBar }) => void statusBar.setExpanded(true),
  },
  {
    name: 'cmd statusbar collapse',
    usage: '',
    summary: 'Closes the notification shade.',
    run: (_args, { statusBar }) => void statusBar.setExpanded(false),
  },
  {
    name: 'dumpsys notification',
    usage: '',
    summary: 'Prints the posted notifications, and the channels.',
    run: (_args, { notifications, pm }) => [
      'Current Notification Manager state:',
      '  Notification List:',
      ...[...notifications.records.values()].flatMap(({ key, packageName, data, forService }) => [
        `    NotificationRecord(pkg=${packageName} key=${key} channel=${data.channelId} foregroundService=${forService})`,
        `      android.title=${data.title}`,
        `      android.text=${data.text}`,
      ]),
      '  Channels:',
      ...pm
        .all()
        .flatMap(({ name }) =>
          notifications
            .channelsOf(name)
            .map(
              (each) =>
                `    NotificationChannel{pkg=${name} id=${each.id} name=${each.name} importance=${each.importance}}`,
            ),
        ),
    ],
  },
  {
    name: 'dumpsys activity intents',
    usage: '',
    summary: 'Prints the pending intents.',
    run: (_args, { pendingIntents }) => [
      'ACTIVITY MANAGER PENDING INTENTS (dumpsys activity intents)',
      ...[...new Set(pendingIntents.records.values())].map(
        ({ packageName, data }) =>
          `  * ${packageName} ${data.kind} requestCode=${data.requestCode} ${data.intents.map(describeIntent).join(' ')}`,
      ),
    ],
  },
];
