import { RuntimeException } from '../../os/exceptions';
import { messageOf } from '../../os/throwable';
import type { ShellResult } from '../../protocol/device';
import { BROADCAST_COMMANDS } from '../broadcast/commands';
import { NOTIFICATION_COMMANDS } from '../notification/commands';
import { PERMISSION_COMMANDS } from '../permission/commands';
import { PROVIDER_COMMANDS } from '../provider/commands';
import { SERVICE_COMMANDS } from '../service/commands';
import type { FullSystem } from '../other-services';
import { ACTIVITY_COMMANDS } from './activity-commands';
import { Arguments, type Command, CommandFailure, UsageError } from './command';
import { DEVICE_COMMANDS } from './device-commands';
import { LOGCAT_COMMAND } from './logcat-command';
import { PACKAGE_COMMANDS } from './package-commands';
import { PROCESS_COMMANDS } from './process-commands';
import { splitWords } from './words';

const MAX_COMMAND_LENGTH = 100_000;

const HELP: Command = {
  name: 'help',
  usage: '[COMMAND]',
  summary: 'Lists the commands, or those that start with COMMAND.',
  run(args) {
    const topic = args.rest();
    const matches = startingWith(topic);
    if (matches.length === 0)
      throw new CommandFailure(`help: no command starts with "${topic.join(' ')}"`);
    return matches.flatMap(describe);
  },
};

const DUMPSYS_ACTIVITY: Command = {
  name: 'dumpsys activity',
  usage: '',
  summary: 'Prints all of the sections below.',
  async run(args, system) {
    args.end();
    const sections = startingWith(['dumpsys', 'activity']).filter((command) => command !== this);
    const dumps = await Promise.all(
      sections.map(async (section) => (await section.run(args, system)) ?? []),
    );
    return dumps.flatMap((lines) => [...lines, '']);
  },
};

export const COMMANDS: readonly Command[] = [
  ...ACTIVITY_COMMANDS,
  ...PROCESS_COMMANDS,
  ...PACKAGE_COMMANDS,
  ...DEVICE_COMMANDS,
  ...SERVICE_COMMANDS,
  ...BROADCAST_COMMANDS,
  ...PROVIDER_COMMANDS,
  ...NOTIFICATION_COMMANDS,
  ...PERMISSION_COMMANDS,
  LOGCAT_COMMAND,
  DUMPSYS_ACTIVITY,
  HELP,
].sort((a, b) => a.name.localeCompare(b.name));

/** Runs what would follow `adb shell`. There is quoting, but there are no pipes or variables. */
export async function runShell(system: FullSystem, line: string): Promise<ShellResult> {
  let words: string[];
  try {
    if (line.length > MAX_COMMAND_LENGTH) throw new Error('the command is too long');
    words = splitWords(line);
  } catch (error) {
    return failure(1, [`sh: syntax error: ${messageOf(error)}`]);
  }
  if (words.length === 0) return { stdout: '', stderr: '', code: 0 };

  const command = COMMANDS.findLast(({ name }) =>
    name.split(' ').every((word, index) => word === words[index]),
  );
  if (!command) {
    const kin = startingWith(words.slice(0, 1));
    return kin.length === 0
      ? failure(127, [`sh: ${words[0]}: inaccessible or not found. Try "help".`])
      : failure(1, [`Unknown command: ${words.join(' ')}`, ...kin.flatMap(describe)]);
  }
  try {
    const lines = await command.run(
      new Arguments(words.slice(command.name.split(' ').length)),
      system,
    );
    return { stdout: toText(lines ?? []), stderr: '', code: 0 };
  } catch (error) {
    if (error instanceof UsageError)
      return failure(1, [`Error: ${error.message}`, `usage: ${command.name} ${command.usage}`]);
    if (error instanceof CommandFailure)
      return { ...failure(1, [error.message]), stdout: toText(error.stdout) };
    if (!(error instanceof RuntimeException)) system.reportFault(error, command.name);
    return failure(255, [`Exception occurred while executing '${command.name}':`, String(error)]);
  }
}

function startingWith(words: readonly string[]): Command[] {
  return COMMANDS.filter(({ name }) =>
    words.every((word, index) => name.split(' ')[index] === word),
  );
}

function describe({ name, usage, summary }: Command): string[] {
  return [`${name} ${usage}`.trim(), `    ${summary}`];
}

function failure(code: number, lines: readonly string[]): ShellResult {
  return { stdout: '', stderr: toText(lines), code };
}

function toText(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}
