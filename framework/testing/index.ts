/**
 * Playwright's `test` and `expect`, with a `device` fixture.
 *
 * @packageDocumentation
 */
export { findChromium } from '../tooling/chromium';
export { type DeviceFixtures, type DeviceOptions, test } from './fixture';
export type { IntentMonitor, IntentPattern, TestIntent, TestResult } from './intents';
export { expect, type TabdroidMatchers, type WaitOptions } from './matchers';
export type { ActivityScenario, ScenarioState } from './scenario';
export { TestDevice, type TestDeviceOptions } from './test-device';
