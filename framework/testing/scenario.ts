import { randomUUID } from 'node:crypto';
import { expect } from '@playwright/test';
import { ActivityFlag } from '../content/intent-data';
import type { SystemState } from '../protocol/device';
import { fromIntentData, type TestIntent, type TestResult, toIntentData } from './intents';
import { quote, toComponent } from './names';
import type { PageBridge } from './page-bridge';
import {
  COVERS,
  HELPER,
  helperFor,
  type Report,
  REPORT_TAG,
  type Request,
  RUNNER,
} from './scenario-package';
import type { TestDevice } from './test-device';

/** As in `Lifecycle.State`: a paused activity is `STARTED`, and a stopped one `CREATED`. */
export type ScenarioState = 'RESUMED' | 'STARTED' | 'CREATED' | 'DESTROYED';

type Activity = SystemState['tasks'][number]['activities'][number];

/** Drives one activity through its lifecycle, as AndroidX's class of this name does. */
export class ActivityScenario {
  readonly #device: TestDevice;
  readonly #bridge: PageBridge;
  readonly #component: string;
  readonly #run = randomUUID();
  /** Undefined if the activity finished as soon as it was launched. */
  #token: Activity['token'] | undefined;

  private constructor(device: TestDevice, bridge: PageBridge, component: string) {
    this.#device = device;
    this.#bridge = bridge;
    this.#component = component;
  }

  /** @internal */
  static async launch(
    device: TestDevice,
    bridge: PageBridge,
    intent: TestIntent & { component: string },
  ): Promise<ActivityScenario> {
    const component = toComponent(intent.component);
    const scenario = new ActivityScenario(device, bridge, component.flattenToString());
    const flags = (intent.flags ?? 0) | ActivityFlag.NEW_TASK | ActivityFlag.CLEAR_TASK;
    const request: Request = { run: scenario.#run, intent: toIntentData({ ...intent, flags }) };
    await device.install(helperFor(component.getPackageName()));
    const argument = quote(encodeURIComponent(JSON.stringify(request)));
    await device.run(`am instrument -e request ${argument} ${RUNNER}`);

    const report = await scenario.#report();
    if (report && 'error' in report) throw new Error(report.error);
    const activities = await scenario.#activities();
    scenario.#token = activities.findLast((each) => each.component === scenario.#component)?.token;
    return scenario;
  }

  /** Its state, once the phone is idle. */
  async getState(): Promise<ScenarioState> {
    const activity = (await this.#activities()).find(({ token }) => token === this.#token);
    if (!activity || activity.finishing) return 'DESTROYED';
    if (activity.state === 'RESUMED') return 'RESUMED';
    return ['STARTED', 'PAUSING', 'PAUSED'].includes(activity.state) ? 'STARTED' : 'CREATED';
  }

  /** Covers the activity with an empty one, uncovers it or finishes it. `DESTROYED` is final. */
  async moveToState(state: ScenarioState): Promise<void> {
    if (!['RESUMED', 'STARTED', 'CREATED', 'DESTROYED'].includes(state))
      throw new TypeError(`"${state}" is not RESUMED, STARTED, CREATED or DESTROYED`);
    const from = await this.getState();
    if (from === state) return;
    if (from === 'DESTROYED') throw new Error(`${this.#component} is destroyed, which is final`);

    if (state === 'DESTROYED') await this.#finish();
    if (state !== 'CREATED') await this.#uncover();
    if (state === 'STARTED' || state === 'CREATED')
      await this.#device.run(`am start -n ${COVERS[state]}`);

    const reached = await this.getState();
    if (reached === state) return;
    throw new Error(
      `${this.#component} is ${reached}, and not ${state}. ` +
        'It may have finished or crashed, or another activity may be over it.',
    );
  }

  /** Replaces the instance with a new one, through its saved state, and returns to the same state. */
  async recreate(): Promise<void> {
    const state = await this.getState();
    await this.moveToState('RESUMED');
    await this.#control(this.#token, 'recreate');
    await this.moveToState(state);
  }

  /** Waits for the activity to finish, and gives what it passed to `setResult`. */
  async getResult(): Promise<Required<TestResult>> {
    const message = `${this.#component} must finish to have a result`;
    await expect.poll(() => this.getState(), { message }).toBe('DESTROYED');
    const report = await this.#report();
    if (!report || !('result' in report))
      throw new Error(`${this.#component} has no result: it left the process that it started in`);
    const { resultCode, data } = report.result;
    return { resultCode, data: data && fromIntentData(data) };
  }

  /** Finishes the activity, if it has not finished. */
  async close(): Promise<void> {
    await this.moveToState('DESTROYED');
    await this.#uncover();
  }

  /** An activity whose process has died has no instance to call `finish()` on, until it is shown. */
  async #finish(): Promise<void> {
    const activity = (await this.#activities()).find(({ token }) => token === this.#token);
    if (activity?.pid === null) await this.#uncover();
    await this.#control(this.#token, 'finish');
  }

  async #uncover(): Promise<void> {
    const covers = (await this.#activities()).filter(({ component }) =>
      component.startsWith(`${HELPER}/`),
    );
    for (const { token } of covers) await this.#control(token, 'finish');
  }

  async #control(
    token: Activity['token'] | undefined,
    action: 'recreate' | 'finish',
  ): Promise<void> {
    if (token === undefined) return;
    await this.#bridge.run(
      ({ device }, ...args) => {
        device.service.controlActivity(...args);
        return device.idle();
      },
      token,
      action,
    );
  }

  async #activities(): Promise<Activity[]> {
    const { tasks } = await this.#bridge.run(({ device }) =>
      device.idle().then(() => device.service.getState()),
    );
    return tasks.flatMap(({ activities }) => activities);
  }

  async #report(): Promise<Report | undefined> {
    const entries = await this.#bridge.run(({ recording }) => recording.kept);
    const parts = entries.filter(({ tag }) => tag === REPORT_TAG).map(({ message }) => message);
    const lines = parts.join('').split('\n').slice(0, -1);
    return lines.map((line) => JSON.parse(line) as Report).find(({ run }) => run === this.#run);
  }
}
