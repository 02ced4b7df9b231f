import {
  expect as base,
  type Expect,
  type ExpectMatcherState,
  type MatcherReturnType,
} from '@playwright/test';
import { IntentMonitor, type TestIntent } from './intents';
import { isNamed, toComponent } from './names';
import { TestDevice } from './test-device';

/** What every waiting matcher takes last. */
export interface WaitOptions {
  /** In milliseconds. Default: `expect.timeout` in Playwright's config. */
  readonly timeout?: number;
}

/**
 * Each waits until it holds. An activity is named by its class, such as `Detail` or `.ui.Detail`,
 * or by `package/.Class`.
 */
export type TabdroidMatchers = {
  /** This activity is the resumed one. */
  toHaveResumedActivity(
    device: TestDevice,
    name: string,
    options?: WaitOptions,
  ): Promise<MatcherReturnType>;
  /** The front task holds just these activities, root first. */
  toHaveBackStack(
    device: TestDevice,
    names: readonly string[],
    options?: WaitOptions,
  ): Promise<MatcherReturnType>;
  /**
   * Since the log was cleared, the activities that are named have had just these callbacks, such
   * as `MainActivity.onPause`. An empty list says that no activity has had any.
   */
  toHaveLifecycle(
    device: TestDevice,
    calls: readonly string[],
    options?: WaitOptions,
  ): Promise<MatcherReturnType>;
  /** The monitor has noted an intent with these fields. It may have more fields, and more extras. */
  toHaveSeenIntent(
    monitor: IntentMonitor,
    intent: TestIntent,
    options?: WaitOptions,
  ): Promise<MatcherReturnType>;
};

/** The callbacks that the event log records, by the middle of their tags. */
const CALLBACKS = new Map([
  ['create', 'onCreate'],
  ['restart', 'onRestart'],
  ['start', 'onStart'],
  ['resume', 'onResume'],
  ['paused', 'onPause'],
  ['stop', 'onStop'],
  ['destroy', 'onDestroy'],
]);

const POLL_MS = 50;

/** Makes a matcher that looks again and again, until it holds or with `.not` does not. */
function waiting<Subject, Expected>(
  name: string,
  type: { prototype: Subject; name: string },
  look: (subject: Subject, expected: Expected) => Promise<{ pass: boolean; actual: unknown }>,
) {
  return async function (
    this: ExpectMatcherState,
    subject: Subject,
    expected: Expected,
    { timeout = this.timeout }: WaitOptions = {},
  ): Promise<MatcherReturnType> {
    if (!Object.prototype.isPrototypeOf.call(type.prototype, subject as object))
      throw new TypeError(`${name} is for expect(a ${type.name})`);
    const giveUpAt = timeout > 0 ? Date.now() + timeout : Infinity;
    let seen = await look(subject, expected);
    while (seen.pass === this.isNot && Date.now() < giveUpAt) {
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      seen = await look(subject, expected);
    }
    const { isNot, utils } = this;
    const message = (): string =>
      `${utils.matcherHint(name, undefined, undefined, { isNot })}\n\n` +
      `Expected: ${isNot ? 'not ' : ''}${utils.printExpected(expected)}\n` +
      `Received: ${utils.printReceived(seen.actual)}\nTimeout:  ${timeout}ms`;
    return { name, expected, ...seen, message };
  };
}

async function frontActivities(
  device: TestDevice,
): Promise<{ component: string; state: string }[]> {
  await device.idle();
  return (await device.snapshot()).tasks[0]?.activities ?? [];
}

function parseCall(call: string): { activity: string; callback: string } {
  const [, activity, callback = ''] = /^(.+)\.(\w+)$/.exec(call) ?? [];
  const known = [...CALLBACKS.values()];
  if (activity && known.includes(callback)) return { activity, callback };
  throw new TypeError(`"${call}" must be an activity, a dot, and one of ${known.join(', ')}`);
}

async function callsSoFar(device: TestDevice): Promise<{ activity: string; callback: string }[]> {
  await device.idle();
  const { stdout } = await device.shell('logcat -d -b events -v tag');
  return [...stdout.matchAll(/^.\/wm_on_(\w+)_called: \[\w+,([^,\]]+)/gm)].flatMap(
    ([, event = '', activity = '']) => {
      const callback = CALLBACKS.get(event);
      return callback ? { activity, callback } : [];
    },
  );
}

function hasFields(intent: TestIntent, { component, ...fields }: TestIntent): boolean {
  const wanted = component
    ? { ...fields, component: toComponent(component).flattenToString() }
    : fields;
  try {
    base(intent).toMatchObject(wanted);
    return true;
  } catch {
    return false;
  }
}

const matchers: TabdroidMatchers = {
  toHaveResumedActivity: waiting(
    'toHaveResumedActivity',
    TestDevice,
    async (device, name: string) => {
      const resumed = (await frontActivities(device)).find(({ state }) => state === 'RESUMED');
      const actual = resumed?.component ?? null;
      return { pass: actual !== null && isNamed(actual, name), actual };
    },
  ),

  toHaveBackStack: waiting(
    'toHaveBackStack',
    TestDevice,
    async (device, names: readonly string[]) => {
      const actual = (await frontActivities(device)).map(({ component }) => component).reverse();
      const fits = (each: string, index: number): boolean => isNamed(each, names[index] ?? '');
      return { pass: actual.length === names.length && actual.every(fits), actual };
    },
  ),

  toHaveLifecycle: waiting(
    'toHaveLifecycle',
    TestDevice,
    async (device, calls: readonly string[]) => {
      const names = calls.map((call) => parseCall(call).activity);
      const actual = (await callsSoFar(device)).flatMap(({ activity, callback }) => {
        const name = names.length > 0 ? names.find((each) => isNamed(activity, each)) : activity;
        return name ? `${name}.${callback}` : [];
      });
      return { pass: actual.join() === calls.join(), actual };
    },
  ),

  toHaveSeenIntent: waiting(
    'toHaveSeenIntent',
    IntentMonitor,
    async (monitor, intent: TestIntent) => {
      const actual = await monitor.intents();
      return { pass: actual.some((each) => hasFields(each, intent)), actual };
    },
  ),
};

/** Playwright's `expect`, with matchers for a phone. */
export const expect: Expect<TabdroidMatchers> = base.extend(matchers);
