// Writes a report of each entry point's API into docs/api, so that a change to it shows in review.
// With --check it writes nothing, and fails if a report is out of date.
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { checkTypes, ENTRY_POINTS } from './types.js';

const isCheck = process.argv.includes('--check');
const [REPORTS, SCRATCH] = ['docs/api', 'dist/api'].map((folder) => path.resolve(folder));

const typeErrors = checkTypes();
if (typeErrors) {
  console.error(`${typeErrors}\nSomething public names something that is marked @internal.`);
  process.exit(1);
}

mkdirSync(REPORTS, { recursive: true });
for (const { name, types } of ENTRY_POINTS) {
  const silent = { default: { logLevel: 'none' } };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: path.resolve('package.json'),
    configObject: {
      projectFolder: path.resolve('.'),
      mainEntryPointFilePath: path.resolve(types),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [types],
          compilerOptions: { target: 'ES2023', module: 'NodeNext', skipLibCheck: true },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name.replace('/', '-'),
        reportFolder: REPORTS,
        reportTempFolder: SCRATCH,
        // A base class that is not exported is still part of what its subclass promises.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
  const { apiReportChanged, errorCount } = Extractor.invoke(config, {
    localBuild: !isCheck,
    printApiReportDiff: isCheck,
    messageCallback: (message) => void (message.handled = message.logLevel === 'info'),
  });
  if (errorCount > 0) process.exitCode = 1;
  if (isCheck && apiReportChanged) {
    console.error(`The API of ${name} has changed. If you meant it, run "npm run api" and commit.`);
    process.exitCode = 1;
  }
}
