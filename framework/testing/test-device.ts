import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import type { Device } from '../device/device';
import type { ShellResult, Snapshot } from '../protocol/device';
import { pack } from '../tooling/pack/pack';

type DeviceWindow = Window & typeof globalThis & { tabdroid: Device };

/** A phone in a Playwright page. Each action resolves once the phone is idle again. */
export class TestDevice {
  constructor(readonly page: Page) {}

  /** Loads the page, and waits for the phone to boot. */
  async boot(url = './'): Promise<void> {
    await this.page.goto(url);
    await this.idle();
  }

  idle(): Promise<void> {
    return this.page.evaluate(() => (window as DeviceWindow).tabdroid.idle());
  }

  snapshot(): Promise<Snapshot> {
    return this.page.evaluate(() => (window as DeviceWindow).tabdroid.snapshot());
  }

  /** Runs a shell command. It neither waits for idle nor throws when the command fails. */
  shell(command: string): Promise<ShellResult> {
    return this.page.evaluate((line) => (window as DeviceWindow).tabdroid.shell(line), command);
  }

  /** Installs an app's folder, a `.tapk` file, or the bytes of one. */
  async install(app: string | Uint8Array): Promise<void> {
    const tapk =
      typeof app !== 'string'
        ? app
        : app.endsWith('.tapk')
          ? await readFile(app)
          : (await pack(app)).tapk;
    await this.page.evaluate(
      (base64) =>
        (window as DeviceWindow).tabdroid.install(
          Uint8Array.from(atob(base64), (char) => char.charCodeAt(0)),
        ),
      Buffer.from(tapk).toString('base64'),
    );
    await this.idle();
  }

  /** Starts a package's launcher activity, or `package/.Class`. */
  async launch(target: string): Promise<void> {
    await this.#run(target.includes('/') ? `am start -n ${target}` : `am start ${target}`);
  }

  async tapIcon(label: string): Promise<void> {
    await this.page.getByRole('button', { name: label, exact: true }).click();
    await this.idle();
  }

  async pressBack(): Promise<void> {
    await this.#run('input keyevent BACK');
  }

  async pressHome(): Promise<void> {
    await this.#run('input keyevent HOME');
  }

  async rotate(orientation: 'portrait' | 'landscape'): Promise<void> {
    await this.#run(`wm user-rotation lock ${orientation === 'landscape' ? 1 : 0}`);
  }

  /** The lines of the log so far, without their prefixes. With a tag, only that tag's. */
  async logcat(tag?: string): Promise<string[]> {
    const { stdout } = await this.shell(`logcat -d -v raw${tag ? ` -s ${tag}` : ''}`);
    return stdout.split('\n').slice(0, -1);
  }

  async #run(command: string): Promise<void> {
    const { code, stderr } = await this.shell(command);
    if (code !== 0) throw new Error(`"${command}" failed: ${stderr}`);
    await this.idle();
  }
}
