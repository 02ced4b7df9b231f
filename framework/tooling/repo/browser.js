// Finds a Chromium for the tests. Run as a script, it gets one if there is none.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

export function findChromium() {
  const chosen = process.env.TABDROID_CHROMIUM;
  if (chosen && !existsSync(chosen))
    throw new Error(`TABDROID_CHROMIUM is set to ${chosen}, which does not exist`);
  const onPath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => NAMES.map((name) => path.join(folder, name)));
  return chosen || [...onPath, chromium.executablePath()].find((file) => existsSync(file));
}

function run(command) {
  return spawnSync(command, { stdio: 'inherit', shell: true }).status === 0;
}

if (process.argv[1] === fileURLToPath(import.meta.url) && !findChromium()) {
  const isRootOnDebian = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  if (!run('npx playwright install chromium') && isRootOnDebian)
    run('apt-get update && apt-get install -y chromium');
  if (!findChromium()) {
    console.error(
      'The tests need Chromium. Run "npx playwright install chromium" or "sudo apt-get install chromium", ' +
        'or set TABDROID_CHROMIUM to the path of a Chrome that you have.',
    );
    process.exitCode = 1;
  }
}
