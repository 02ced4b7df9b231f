import { defineConfig } from '@playwright/test';
import { findChromium } from './framework/tooling/chromium';

// A port of its own for each run, so that two checkouts can test at once. Workers inherit it.
const port = (process.env['TABDROID_PORT'] ??= String(20_000 + (process.pid % 10_000)));

/** A full Chromium starts renderers of its own for each window, which cost a third of a short test. */
const UNUSED_FEATURES = [
  'InitialWebUI',
  'PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'WebUIOmniboxPopup',
  'WebUIReloadButton',
  // Playwright's own list is replaced by this one.
  'AimEnabled',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
];

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env['CI']),
  reporter: process.env['CI'] ? 'dot' : 'line',
  timeout: 60_000,
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1440, height: 900 },
    contextOptions: { reducedMotion: 'reduce' },
    launchOptions: {
      executablePath: findChromium(),
      args: ['--disable-gpu', `--disable-features=${UNUSED_FEATURES.join()}`],
    },
  },
  // Against the production build: `npm run build` comes first.
  webServer: {
    command: `node framework/tooling/repo/quietly.js vite preview --host 127.0.0.1 --port ${port} --strictPort`,
    url: `http://127.0.0.1:${port}/`,
  },
});
