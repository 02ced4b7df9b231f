import { processNameOf } from '../../content/pm/package-table';
import type { Command } from '../shell/command';

export const PROVIDER_COMMANDS: readonly Command[] = [
  {
    name: 'dumpsys activity providers',
    usage: '',
    summary: 'Prints the installed content providers, and who observes them.',
    run: (_args, { pm, am, content }) => [
      'ACTIVITY MANAGER CONTENT PROVIDERS (dumpsys activity providers)',
      ...[...pm.table.values()].flatMap((pkg) =>
        pkg.providers.flatMap((decl) => [
          `  * ContentProviderRecord{u0 ${pkg.package}/${decl.name}}`,
          `    authority=${decl.authorities.join(';')} proc=${String(am.findProcess(pkg.package, processNameOf({ pkg, decl })) ?? null)}`,
        ]),
      ),
      '  Observers:',
      ...content.observers.map(({ process, uri }) => `  * ${uri} by ${String(process)}`),
    ],
  },
];
