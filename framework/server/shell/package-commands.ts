import { type Command, unknownOption } from './command';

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

export const PACKAGE_COMMANDS: readonly Command[] = [listPackages];
