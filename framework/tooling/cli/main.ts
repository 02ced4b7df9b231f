import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { messageOf } from '../../os/throwable';
import { provideChromium } from '../chromium';
import { ownPackage } from '../own-package';
import { formatDiagnostic, PackError } from '../pack/diagnostics';
import { pack } from '../pack/pack';
import { createProject } from './create';

interface Command {
  readonly usage: string;
  readonly summary: string;
  readonly takesFolder: boolean;
  readonly options?: ParseArgsConfig['options'];
  run(folder: string, options: Partial<Record<string, string>>): Promise<void> | void;
}

const COMMANDS: Record<string, Command> = {
  create: {
    usage: 'create DIR',
    summary: 'Makes a project with one app and one test, in a new or empty folder.',
    takesFolder: true,
    async run(folder) {
      await createProject(folder);
      const quoted = /^[\w./\\:-]+$/.test(folder) ? folder : `"${folder}"`;
      console.log(
        `Created a project in ${path.resolve(folder)}. Next:\n\n  cd ${quoted}\n  npm install\n` +
          '  npm start   # serves a phone, and reloads your app as you save\n' +
          '  npm test    # runs tests/ in Chromium',
      );
    },
  },
  pack: {
    usage: 'pack DIR [-o FILE.tapk] [--package NAME]',
    summary:
      "Packs an app's folder into one installable file, by default PACKAGE.tapk.\n" +
      '--package is for a manifest that names none.',
    takesFolder: true,
    options: { output: { type: 'string', short: 'o' }, package: { type: 'string' } },
    async run(folder, options) {
      const { tapk, manifest, warnings } = await pack(folder, { packageName: options['package'] });
      const output = options['output'] ?? `${manifest.package}.tapk`;
      printWarnings(warnings);
      await mkdir(path.dirname(output), { recursive: true });
      await writeFile(output, tapk);
      console.log(`Packed ${manifest.package} into ${output}`);
    },
  },
  browser: {
    usage: 'browser',
    summary: 'Prints the path of the Chromium that tests use. Installs one if there is none.',
    takesFolder: false,
    run: () => console.log(provideChromium()),
  },
};

const helpOf = ({ usage, summary }: Command): string =>
  `  tabdroid ${usage}\n${summary.replace(/^/gm, '      ')}`;

const HELP = `Usage:
${Object.values(COMMANDS).map(helpOf).join('\n')}
  tabdroid --help | --version

Exits with 0 on success, 1 on failure, and 2 if the command line is wrong.`;

class UsageError extends Error {}

/** Runs `npx tabdroid`. Returns the exit code. */
export async function main([name = '', ...args]: string[]): Promise<number> {
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  const help = command ? `Usage:\n${helpOf(command)}` : HELP;
  try {
    if (name === 'help' || [name, ...args].some((word) => word === '--help' || word === '-h'))
      console.log(help);
    else if (name === '--version' || name === '-v') console.log(ownPackage().version);
    else if (command) await command.run(...parse(command, args));
    else throw new UsageError(name ? `there is no command "${name}"` : 'name a command');
    return 0;
  } catch (error) {
    if (error instanceof UsageError) {
      console.error(`tabdroid: ${error.message}\n\n${help}`);
      return 2;
    }
    if (error instanceof PackError) printWarnings(error.warnings);
    console.error(error instanceof PackError ? error.message : `tabdroid: ${messageOf(error)}`);
    return 1;
  }
}

function parse({ options, takesFolder }: Command, args: string[]): Parameters<Command['run']> {
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!options || !Object.hasOwn(options, token.name))
      throw new UsageError(`there is no option ${token.rawName}`);
    if (!token.value || token.value.startsWith('-'))
      throw new UsageError(`${token.rawName} needs a value`);
  }
  const [folder = ''] = positionals;
  const extra = positionals[takesFolder ? 1 : 0];
  if (extra !== undefined) throw new UsageError(`"${extra}" is one argument too many`);
  if (takesFolder && !folder) throw new UsageError('name a folder');
  return [folder, values as Record<string, string>];
}

function printWarnings(warnings: PackError['warnings']): void {
  for (const warning of warnings) console.error(formatDiagnostic(warning, 'warning'));
}
