// Makes the README's picture from the built site: npm run build && node e2e/screenshot.js
import path from 'node:path';
import { chromium } from '@playwright/test';
import { findChromium } from 'tabdroid/testing';
import { preview } from 'vite';

const root = path.resolve(import.meta.dirname, '..');
const file = process.argv[2] ?? path.join(root, 'docs/screenshot.png');

const server = await preview({
  root,
  configFile: false,
  build: { outDir: 'dist/site' },
  preview: { host: '127.0.0.1', port: 0 },
});
const browser = await chromium.launch({ executablePath: findChromium() });
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  const idle = () => page.evaluate(() => window.tabdroid.idle());
  await page.goto(server.resolvedUrls.local[0]);
  // The inspector draws only a launch that it has watched.
  await page.locator('tabdroid-inspector').waitFor();
  await idle();
  await page.getByRole('button', { name: 'Counter', exact: true }).click();
  await idle();
  await page.mouse.move(0, 0);
  await page.screenshot({ path: file, animations: 'disabled' });
  console.log(`Saved ${file}`);
} finally {
  await browser.close();
  await server.close();
}
