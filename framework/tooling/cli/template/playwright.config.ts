import { defineConfig } from '@playwright/test';
import { findChromium } from 'tabdroid/testing';

// A port for each run, so that two can go at once. Playwright's workers inherit it.
const port = (process.env.TEST_PORT ??= String(10_000 + (process.pid % 10_000)));
const baseURL = `http://127.0.0.1:${port}/`;

export default defineConfig({
  testDir: 'tests',
  fullyParallel: true,
  use: {
    baseURL,
    viewport: { width: 1280, height: 900 },
    launchOptions: { executablePath: findChromium() },
  },
  webServer: {
    command: `npx vite build && npx vite preview --host 127.0.0.1 --port ${port} --strictPort`,
    url: baseURL,
  },
});
