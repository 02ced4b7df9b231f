import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { formatDiagnostic, PackError } from './pack/diagnostics';
import { pack } from './pack/pack';

const USAGE = 'usage: tabdroid pack DIR [-o FILE.tapk] [--package NAME]';

/** Runs `npx tabdroid`. Returns the exit code. */
export async function main(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { output: { type: 'string', short: 'o' }, package: { type: 'string' } },
  });
  const [command, directory] = positionals;
  if (command !== 'pack' || directory === undefined) {
    console.error(USAGE);
    return 2;
  }
  try {
    const { tapk, manifest, warnings } = await pack(directory, { packageName: values.package });
    const output = values.output ?? `${manifest.package}.tapk`;
    for (const warning of warnings) console.error(formatDiagnostic(warning, 'warning'));
    await mkdir(path.dirname(output), { recursive: true });
    await writeFile(output, tapk);
    console.log(`Packed ${manifest.package} into ${output}`);
    return 0;
  } catch (error) {
    if (!(error instanceof PackError)) throw error;
    for (const warning of error.warnings) console.error(formatDiagnostic(warning, 'warning'));
    console.error(error.message);
    return 1;
  }
}
