import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import type { ShellResult, Snapshot } from '../protocol/device';
import { INPUT_TIMEOUT_MS } from '../protocol/timeouts';
import { pack } from '../tooling/pack/pack';
import { FAULT_TAGS } from './faults';
import {
  IntentMonitor,
  type IntentPattern,
  type TestIntent,
  type TestResult,
  toIntentData,
} from './intents';
import { quote } from './names';
import { PageBridge, type Recording } from './page-bridge';
import { ActivityScenario } from './scenario';
import { REPORT_TAG } from './scenario-package';

/** Long enough for a hung app to be left, or the dev server to install a new one. */
const ICON_TIMEOUT_MS = 3 * INPUT_TIMEOUT_MS;

/** The options of {@link TestDevice}'s constructor. */
export interface TestDeviceOptions {
  /** A CSS selector for the `<tabdroid-device>`. Default: `window.tabdroid`, or else the first. */
  readonly selector?: string;
  /** Default: false. */
  readonly recordTrace?: boolean;
}

/** A phone in a Playwright page. Each action resolves once the phone is idle again. */
export class TestDevice {
  /** The page that the phone is in. */
  readonly page: Page;
  readonly #selector: string | undefined;
  readonly #bridge: PageBridge;
  /** What was recorded before each reboot. */
  readonly #past: Recording[] = [];
  #url: string | undefined;
  #mayHaveHung = false;

  /** The fixture makes one. Make another for a second phone, in this page or another. */
  constructor(page: Page, { selector, recordTrace = false }: TestDeviceOptions = {}) {
    this.page = page;
    this.#selector = selector;
    const keptTags = [...FAULT_TAGS, REPORT_TAG];
    this.#bridge = new PageBridge(page, { selector, recordTrace, keptTags });
  }

  /** Loads the page, and waits for the phone to boot. */
  async boot(url = './'): Promise<void> {
    if (this.#url !== undefined) this.#past.push(...(await this.#currentRecording(true)));
    this.#url = url;
    await this.page.goto(url);
    await this.idle();
  }

  /** Reloads the page. What apps have stored stays, and their processes do not. */
  async reboot(): Promise<void> {
    await this.idle();
    this.#past.push(...(await this.#currentRecording(true)));
    await this.page.reload();
    await this.idle();
  }

  /** Resolves once no transition, transaction, frame or write is under way. */
  async idle(): Promise<void> {
    const waited = await this.#bridge.run(async ({ device }) => {
      const start = performance.now();
      await device.idle();
      return performance.now() - start;
    });
    this.#mayHaveHung ||= waited >= INPUT_TIMEOUT_MS;
  }

  /** The tasks and processes just now. */
  snapshot(): Promise<Snapshot> {
    return this.#bridge.run(({ device }) => device.snapshot());
  }

  /** Runs a shell command. It neither waits for idle nor throws when the command fails. */
  shell(command: string): Promise<ShellResult> {
    return this.#bridge.run(({ device }, line) => device.shell(line), command);
  }

  /** Runs a shell command that must succeed, and waits for idle. Gives what it printed. */
  async run(command: string): Promise<string> {
    const { code, stdout, stderr } = await this.shell(command);
    if (code !== 0) throw new Error(`"${command}" failed: ${stderr}`);
    await this.idle();
    return stdout;
  }

  /** Installs an app's folder, a `.tapk` file, or the bytes of one. */
  async install(app: string | Uint8Array): Promise<void> {
    const tapk =
      typeof app !== 'string'
        ? app
        : app.endsWith('.tapk')
          ? await readFile(app)
          : (await pack(app)).tapk;
    await this.#bridge.run(
      ({ device }, base64) =>
        device.install(Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))),
      Buffer.from(tapk).toString('base64'),
    );
    await this.idle();
  }

  /** Starts a package's launcher activity, or `package/.Class`, which must be exported. */
  async launch(target: string): Promise<void> {
    await this.run(target.includes('/') ? `am start -n ${target}` : `am start ${target}`);
  }

  /** Restarts an app with one of its activities, exported or not, alone in a task. */
  launchScenario(
    component: string,
    intent: Omit<TestIntent, 'component'> = {},
  ): Promise<ActivityScenario> {
    return ActivityScenario.launch(this, this.#bridge, { ...intent, component });
  }

  /** Taps an app's icon on the home screen. */
  async tapIcon(label: string): Promise<void> {
    const scope = this.#selector ? this.page.locator(this.#selector) : this.page;
    const icon = scope.getByRole('button', { name: label, exact: true });
    await icon.waitFor({ timeout: ICON_TIMEOUT_MS }).catch(async (cause: unknown) => {
      if ((cause as Error).name !== 'TimeoutError') throw cause;
      const labels = await scope.locator('button.app').allInnerTexts();
      const hint =
        labels.length > 0
          ? `There are: ${labels.join(', ')}`
          : 'Home is not showing: call pressHome() first';
      throw new Error(`There is no icon "${label}". ${hint}`, { cause });
    });
    await icon.click();
    await this.idle();
  }

  /** Presses the Back key. */
  async pressBack(): Promise<void> {
    await this.run('input keyevent BACK');
  }

  /** Presses the Home key. */
  async pressHome(): Promise<void> {
    await this.run('input keyevent HOME');
  }

  /** Presses the Recents key. */
  async openRecents(): Promise<void> {
    await this.run('input keyevent APP_SWITCH');
  }

  /** Turns the screen. With no argument, to the other orientation. */
  async rotate(orientation?: 'portrait' | 'landscape'): Promise<void> {
    const toLandscape = orientation
      ? orientation === 'landscape'
      : !/[13]/.test(await this.run('wm user-rotation'));
    await this.run(`wm user-rotation lock ${toLandscape ? 1 : 0}`);
  }

  /**
   * Kills an app's processes as the system does when it needs their memory. An app on screen is
   * first left by Home, so it saves its state. Its task stays: tap its icon to go back to it.
   * @param packageName - by default, the app that is in front
   */
  async killProcess(packageName?: string): Promise<void> {
    await this.idle();
    const { tasks, processes } = await this.#bridge.run(({ device }) => device.service.getState());
    const name = packageName ?? tasks[0]?.activities[0]?.component.split('/')[0];
    const pids = processes
      .filter((process) => process.package === name && process.sandboxed)
      .map(({ pid }) => pid);
    if (pids.length === 0) throw new Error(`${name} has no app process to kill. Launch it first.`);
    const isOnScreen = tasks
      .flatMap(({ activities }) => activities)
      .some(({ pid, state }) => pids.includes(pid ?? -1) && state !== 'STOPPED');
    if (isOnScreen) await this.pressHome();
    await this.#bridge.run(({ device }, doomed) => {
      for (const pid of doomed) device.service.killProcess(pid as never);
    }, pids);
    await this.idle();
  }

  /** The lines of the log so far, without their prefixes. With a tag, only that tag's. */
  async logcat(tag?: string): Promise<string[]> {
    const { stdout } = await this.shell(`logcat -d -v raw${tag ? ` -s ${quote(tag)}` : ''}`);
    return stdout.split('\n').slice(0, -1);
  }

  /** Empties the log, so that `logcat` and `toHaveLifecycle` start from here. */
  async clearLogcat(): Promise<void> {
    await this.idle();
    await this.run('logcat -c');
  }

  /** Notes the starts that match, and lets them go ahead. */
  monitorIntents(pattern: IntentPattern = {}): Promise<IntentMonitor> {
    return this.#addMonitor(pattern, null);
  }

  /** Notes the starts that match, and answers them with `result`. No activity is started or needed. */
  stubIntents(
    pattern: IntentPattern,
    result: TestResult = { resultCode: 0 },
  ): Promise<IntentMonitor> {
    return this.#addMonitor(pattern, result);
  }

  /**
   * @internal Lets what the test's last step began come to its end. Only input that goes unanswered
   * raises an ANR, so this sends a key that means nothing.
   */
  async drawOutFaults(): Promise<void> {
    await this.#bridge.run(
      async ({ device, recording }, anrWait) => {
        await device.shell('input keyevent 0');
        await device.idle();
        // Idleness does not wait twice for the same hung process.
        const hasAnr = (): boolean => recording.kept.some(({ tag }) => tag === 'am_anr');
        for (const end = Date.now() + anrWait; Date.now() < end && !hasAnr();)
          await new Promise((resolve) => setTimeout(resolve, 100));
      },
      this.#mayHaveHung ? 1.2 * INPUT_TIMEOUT_MS : 0,
    );
  }

  /** @internal One for each boot. Unless `inFull`, the last has only the entries that are kept. */
  async recordings(inFull: boolean): Promise<Recording[]> {
    return [...this.#past, ...(await this.#currentRecording(inFull))];
  }

  /** @internal False once the test has closed the page, left it or removed the phone. */
  async isRunning(): Promise<boolean> {
    return this.#bridge.hasPhone().catch(() => false);
  }

  async #currentRecording(inFull: boolean): Promise<Recording[]> {
    if (!(await this.isRunning())) return [];
    const recording = await this.#bridge.run(
      ({ recording }, all) =>
        JSON.stringify(all ? recording : { ...recording, logs: [], trace: [] }),
      inFull,
    );
    return [JSON.parse(recording) as Recording];
  }

  async #addMonitor(pattern: IntentPattern, result: TestResult | null): Promise<IntentMonitor> {
    const [unknown] = Object.keys(pattern).filter(
      (key) => !['action', 'data', 'component'].includes(key),
    );
    if (unknown) throw new TypeError(`A pattern has action, data and component, but no ${unknown}`);
    const { action, data, component } = toIntentData(pattern);
    const id = await this.#bridge.run(
      ({ device }, ...args) => device.service.addMonitor(...args),
      { action, data, component },
      result && {
        resultCode: result.resultCode,
        data: result.data ? toIntentData(result.data) : null,
      },
    );
    // The apps must hear of a stub before they are next used.
    await this.idle();
    return new IntentMonitor(this.#bridge, id);
  }
}
