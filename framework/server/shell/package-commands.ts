import { RuntimeException } from '../../os/exceptions';
import { type Command, CommandFailure, unknownOption } from './command';

const listPackages: Command = {
  name: 'pm list packages',
  usage: '[-3] [-s] [-U] [FILTER]',
  summary: "Lists the installed packages. -3: only apps; -s: only the system's; -U: with uids.",
  run(args, { pm }) {
    const options = new Set<string>();
    for (let option; (option = args.option()); options.add(option)) {
      if (!['-3', '-s', '-U'].includes(option)) throw unknownOption(option);
    }
    const filter = args.optional() ?? '';
    args.end();
    return pm
      .all()
      .filter(({ name, system }) => name.includes(filter) && !options.has(system ? '-3' : '-s'))
      .map(({ name, uid }) => `package:${name}${options.has('-U') ? ` uid:${uid}` : ''}`)
      .sort();
  },
};

/** A change to one package, which prints `Success` or `Failure [CODE]` as `pm` does. */
function change(
  name: string,
  summary: string,
  failure: string,
  method: 'clearData' | 'uninstall' | 'installExisting',
): Command {
  return {
    name,
    usage: 'PACKAGE',
    summary,
    async run(args, { pm }) {
      try {
        await pm.installer[method](args.last('package'));
      } catch (error) {
        if (!(error instanceof RuntimeException)) throw error;
        throw new CommandFailure(`${failure}: ${error.message}`);
      }
      return ['Success'];
    },
  };
}

export const PACKAGE_COMMANDS: readonly Command[] = [
  listPackages,
  change(
    'pm clear',
    'Stops an app, and erases its data, its tasks and its granted permissions.',
    'Failed',
    'clearData',
  ),
  change(
    'pm uninstall',
    'Removes an app and its data.',
    'Failure [DELETE_FAILED_INTERNAL_ERROR]',
    'uninstall',
  ),
  change(
    'pm install-existing',
    'Brings back an uninstalled app that came with the device.',
    'Failed',
    'installExisting',
  ),
];
