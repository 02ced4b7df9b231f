import { writeFile } from 'node:fs/promises';
import {
  test as base,
  type PlaywrightTestArgs,
  type PlaywrightTestOptions,
  type PlaywrightWorkerArgs,
  type PlaywrightWorkerOptions,
  type TestInfo,
  type TestType,
} from '@playwright/test';
import type { LogEntry } from '../protocol/log';
import { INPUT_TIMEOUT_MS } from '../protocol/timeouts';
import { faultsIn } from './faults';
import type { Recording } from './page-bridge';
import { TestDevice } from './test-device';

/** What a test can ask for. */
export interface DeviceFixtures {
  /** A phone that has booted, with storage that no other test sees. */
  device: TestDevice;
}

/** What `test.use`, or `use` in Playwright's config, can set. */
export interface DeviceOptions {
  /** Set it where an app is meant to crash or hang. Default: false. */
  allowCrashes: boolean;
  /** The page that has the phone, from `baseURL`. Default: `./`. */
  deviceUrl: string;
  /** A CSS selector for the phone, on a page with several. */
  deviceSelector: string | undefined;
  /** Whether a failure has the phone's trace attached. Turn it off to measure speed. Default: true. */
  recordTrace: boolean;
}

/** A page that is stuck must not hide the test's own error behind a timeout of the fixture. */
const PATIENCE_MS = 3 * INPUT_TIMEOUT_MS;

/** Playwright's `test`, with a phone. A test fails if an app crashes or hangs while it runs. */
export const test: TestType<
  PlaywrightTestArgs & PlaywrightTestOptions & DeviceFixtures & DeviceOptions,
  PlaywrightWorkerArgs & PlaywrightWorkerOptions
> = base.extend<DeviceFixtures & DeviceOptions>({
  allowCrashes: [false, { option: true }],
  deviceUrl: ['./', { option: true }],
  deviceSelector: [undefined, { option: true }],
  recordTrace: [true, { option: true }],

  device: async ({ page, allowCrashes, deviceUrl, deviceSelector, recordTrace }, use, info) => {
    const device = new TestDevice(page, { selector: deviceSelector, recordTrace });
    await device.boot(deviceUrl);
    await use(device);

    if (!allowCrashes && info.status === 'passed' && (await device.isRunning()))
      await patiently(device.drawOutFaults());
    const recordings = await patiently(device.recordings(false));
    const faults = faultsIn(recordings?.flatMap(({ kept }) => kept) ?? [], allowCrashes);
    if (faults.length > 0 || info.errors.length > 0)
      await attach(info, (await patiently(device.recordings(true))) ?? []);
    if (faults.length === 0) return;
    const hint = allowCrashes
      ? []
      : ['If an app is meant to fail, test.use({ allowCrashes: true }).'];
    throw new Error([...faults, ...hint].join('\n\n'));
  },
});

/** Gives undefined if the page does not answer, or its phone has been shut down. */
function patiently<T>(work: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(undefined), PATIENCE_MS);
    void work.then(resolve, () => resolve(undefined)).finally(() => clearTimeout(timer));
  });
}

async function attach(info: TestInfo, recordings: readonly Recording[]): Promise<void> {
  const boots = recordings.map(({ logs }) => logs.map(formatEntry).join(''));
  const events = recordings.flatMap(({ trace }) => trace).map((event) => JSON.stringify(event));
  const files = {
    'logcat.txt': boots.join('--------- reboot\n'),
    'device-trace.json': `[\n${events.join(',\n')}\n]\n`,
  };
  for (const [name, text] of Object.entries(files)) {
    const path = info.outputPath(name);
    await writeFile(path, text);
    await info.attach(name, { path });
  }
}

function formatEntry({ time, pid, priority, tag, message }: LogEntry): string {
  const prefix = `${new Date(time).toISOString().slice(11, 23)} ${String(pid).padStart(5)} ${priority} ${tag}: `;
  return message
    .split('\n')
    .map((line) => `${prefix}${line}\n`)
    .join('');
}
