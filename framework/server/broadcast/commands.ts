import { describeIntent } from '../../content/intent-data';
import {
  FLAG_RECEIVER_INCLUDE_BACKGROUND,
  FLAG_RECEIVER_REGISTERED_ONLY,
  NO_RESULT,
} from '../../protocol/broadcast';
import type { Command } from '../shell/command';
import { INTENT_USAGE, parseIntent } from '../shell/intent-arguments';
import { SHELL } from '../wm/activity-task-manager-service';

const FLAGS = new Map([
  ['--receiver-include-background', FLAG_RECEIVER_INCLUDE_BACKGROUND],
  ['--receiver-registered-only', FLAG_RECEIVER_REGISTERED_ONLY],
  ['--receiver-foreground', 0x10000000],
]);

const broadcast: Command = {
  name: 'am broadcast',
  usage: `[--receiver-include-background] ${INTENT_USAGE}`,
  summary:
    'Sends an ordered broadcast, and prints its result. To reach a manifest receiver, use -n or -p.',
  run(args, { broadcasts }) {
    let flags = 0;
    const typed = parseIntent(args, (option) => {
      flags |= FLAGS.get(option) ?? 0;
      return FLAGS.has(option);
    });
    const intent = { ...typed, flags: typed.flags | flags };
    return new Promise((resolve) => {
      broadcasts.sendOrdered(
        { intent, sender: SHELL, permission: null },
        NO_RESULT,
        ({ code, data, extras }) => {
          const result = [
            `result=${code}`,
            data !== null && `data="${data}"`,
            extras !== null && 'extras: Bundle[…]',
          ];
          resolve([
            `Broadcasting: ${describeIntent(intent)}`,
            `Broadcast completed: ${result.filter(Boolean).join(', ')}`,
          ]);
        },
      );
    });
  },
};

const dump: Command = {
  name: 'dumpsys activity broadcasts',
  usage: '',
  summary: 'Prints the registered receivers, and the broadcasts that are being delivered.',
  run: (_args, { broadcasts }) => [
    'ACTIVITY MANAGER BROADCAST STATE (dumpsys activity broadcasts)',
    '  Registered Receivers:',
    ...broadcasts.registrations.map(
      ({ process, filter, exported }) =>
        `  * ReceiverList{${String(process)}} actions=[${filter.actions.join(', ')}] priority=${filter.priority} exported=${exported}`,
    ),
    '  Active broadcasts:',
    ...[...broadcasts.deliveries.values()].map(
      ({ process, intent }) => `  * ${describeIntent(intent)} in ${String(process)}`,
    ),
  ],
};

export const BROADCAST_COMMANDS: readonly Command[] = [broadcast, dump];
