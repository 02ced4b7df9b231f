/**
 * Playwright's `test` and `expect`, with a `device` fixture.
 *
 * @packageDocumentation
 */
import { test as base, expect } from '@playwright/test';
import { TestDevice } from './test-device';

export { expect, type TestDevice };

export const test = base.extend<{ device: TestDevice; allowCrashes: boolean }>({
  /** Set it with `test.use` where an app is meant to crash or hang. */
  allowCrashes: [false, { option: true }],
  device: async ({ page, allowCrashes }, use) => {
    const device = new TestDevice(page);
    await device.boot();
    await use(device);
    expect(await device.logcat('SystemServer'), 'system_server had a fault').toEqual([]);
    if (!allowCrashes) expect(await device.logcat('AndroidRuntime'), 'an app crashed').toEqual([]);
  },
});
