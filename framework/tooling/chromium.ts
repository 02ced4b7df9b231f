import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type * as Playwright from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** Playwright is an optional peer, and slow to load, so it is loaded only when it is needed. */
const require = createRequire(import.meta.url);

/**
 * The path of a Chromium for Playwright's `executablePath`: the one that `TABDROID_CHROMIUM` names,
 * else one on the PATH, else Playwright's own. Undefined if there is none.
 */
export function findChromium(): string | undefined {
  const chosen = process.env['TABDROID_CHROMIUM'];
  if (chosen && !existsSync(chosen))
    throw new Error(`TABDROID_CHROMIUM is set to ${chosen}, which does not exist`);
  const onPath = (process.env['PATH'] ?? '')
    .split(path.delimiter)
    .flatMap((folder) => NAMES.map((name) => path.join(folder, name)));
  return chosen || onPath.find(existsSync) || [playwrightsChromium()].find(existsSync);
}

/** @internal Finds a Chromium, and installs one if there is none. */
export function provideChromium(): string {
  const isRootOnDebian = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  const installs = [
    'npx --no playwright install chromium',
    ...(isRootOnDebian ? ['apt-get update && apt-get install -y chromium'] : []),
  ];
  let found = findChromium();
  for (const command of installs) {
    if (found) break;
    spawnSync(command, { stdio: 'inherit', shell: true });
    found = findChromium();
  }
  if (found) return found;
  throw new Error(
    'The tests need Chromium. Run "npx playwright install chromium" or "sudo apt-get install ' +
      'chromium", or set TABDROID_CHROMIUM to the path of a Chrome that you have.',
  );
}

function playwrightsChromium(): string {
  try {
    return (require('@playwright/test') as typeof Playwright).chromium.executablePath();
  } catch (cause) {
    throw new Error('Playwright did not load. Run "npm install -D @playwright/test".', { cause });
  }
}
