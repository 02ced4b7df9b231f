import errorSymbol from '@material-symbols/svg-400/rounded/error.svg?raw';
import installSymbol from '@material-symbols/svg-400/rounded/apk_install.svg?raw';
import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { CATEGORY_LAUNCHER } from '../../framework/content/intent-data';
import { Resources } from '../../framework/content/res/resources';
import type { DeviceHost } from '../../framework/device/device-host';
import { messageOf } from '../../framework/os/throwable';
import { readTapk } from '../../framework/protocol/tapk';
import { symbol } from '../phone/symbol';
import { promptStyles } from './prompt-styles';

/** The page reads the whole file into memory, so a film that is dropped by mistake must not be. */
const MAX_FILE_MB = 100;

interface Candidate {
  readonly bytes: Uint8Array;
  readonly label: string;
  readonly package: string;
  readonly version: string;
  readonly permissions: readonly string[];
  readonly isUpdate: boolean;
  readonly canOpen: boolean;
}

type Step =
  | { readonly name: 'asking' | 'installing' | 'installed'; readonly app: Candidate }
  | { readonly name: 'failed'; readonly reason: string };

/** Asks whether to install a file, installs it, and says how that went. Fires `close` at the end. */
export class InstallPrompt extends LitElement {
  static override properties = { step: { state: true } };
  static override styles = promptStyles;

  declare device: DeviceHost;
  declare file: File;
  declare private step: Step | undefined;

  protected override firstUpdated(): void {
    this.#attempt(async () => ({ name: 'asking', app: await this.#read() }));
  }

  protected override updated(changed: PropertyValues): void {
    // The dialog itself and not a button, which a stray key would press.
    if (changed.has('step')) this.renderRoot.querySelector<HTMLElement>('.alert')?.focus();
  }

  protected override render(): TemplateResult | typeof nothing {
    const { step } = this;
    if (!step) return nothing;
    const { night } = this.device.display.scene$.value.configuration;
    const hasFailed = step.name === 'failed';
    return html`<div class="scrim ${night ? 'night' : ''}" @keydown=${this.#onKey}>
      <div
        class="alert"
        role="dialog"
        tabindex="-1"
        aria-labelledby="title"
        aria-describedby="body"
      >
        ${symbol(hasFailed ? errorSymbol : installSymbol)}
        <h2 id="title">${hasFailed ? 'App not installed' : step.app.label}</h2>
        <div id="body" aria-live="polite">${this.#body(step)}</div>
        <div class="actions">${this.#buttons(step)}</div>
      </div>
    </div>`;
  }

  #body(step: Step): TemplateResult {
    if (step.name === 'failed')
      return html`<p class="subject">${this.file.name}</p>
        <p>${step.reason}</p>`;
    if (step.name === 'installing') return html`<p>Installing…</p>`;
    if (step.name === 'installed') return html`<p>App installed.</p>`;
    const { isUpdate, permissions, version } = step.app;
    return html`
      <p class="subject">${step.app.package}, version ${version}</p>
      <p>
        ${
          isUpdate
            ? 'Do you want to update this app? It takes the place of the one that is installed, and gets its data.'
            : 'Do you want to install this app?'
        }
      </p>
      <h3>
        ${permissions.length > 0 ? 'It asks for these permissions' : 'It asks for no permissions'}
      </h3>
      <ul ?hidden=${permissions.length === 0}>
        ${permissions.map((name) => html`<li>${name}</li>`)}
      </ul>
    `;
  }

  #buttons(step: Step): unknown {
    const button = (label: string, action: () => void): TemplateResult =>
      html`<button class="text-button" @click=${action}>${label}</button>`;
    switch (step.name) {
      case 'failed':
        return button('OK', this.#close);
      case 'installing':
        return nothing;
      case 'asking':
        return [
          button('Cancel', this.#close),
          button(step.app.isUpdate ? 'Update' : 'Install', () => this.#install(step.app)),
        ];
      case 'installed':
        return [
          button('Done', this.#close),
          step.app.canOpen ? button('Open', () => this.#open(step.app)) : nothing,
        ];
    }
  }

  async #read(): Promise<Candidate> {
    const { file, device } = this;
    if (file.name.toLowerCase().endsWith('.apk'))
      throw new Error(
        'This is an app for Android itself. Tabdroid installs a .tapk, which "npx tabdroid pack" makes.',
      );
    if (file.size > MAX_FILE_MB * 2 ** 20)
      throw new Error(`It is over ${MAX_FILE_MB} MB, which is too large for a .tapk.`);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const { manifest, resources } = readTapk(bytes);
    const { stdout } = await device.shell('pm list packages');
    const { configuration } = device.display.scene$.value;
    const { package: name, application } = manifest;
    return {
      bytes,
      label:
        new Resources(name, resources, configuration).resolveText(application.label ?? name) ||
        name,
      package: name,
      version: manifest.versionName ?? String(manifest.versionCode),
      permissions: manifest.usesPermissions,
      isUpdate: stdout.split('\n').includes(`package:${name}`),
      canOpen: manifest.activities.some(
        ({ enabled, filters }) =>
          enabled && filters.some(({ categories }) => categories.includes(CATEGORY_LAUNCHER)),
      ),
    };
  }

  #install(app: Candidate): void {
    this.step = { name: 'installing', app };
    this.#attempt(async () => {
      await this.device.install(app.bytes);
      return { name: 'installed', app };
    });
  }

  #open(app: Candidate): void {
    void this.device.shell(`am start ${app.package}`);
    this.#close();
  }

  #attempt(work: () => Promise<Step>): void {
    work().then(
      (step) => (this.step = step),
      (error: unknown) => (this.step = { name: 'failed', reason: messageOf(error) }),
    );
  }

  readonly #close = (): void => void this.dispatchEvent(new Event('close'));

  readonly #onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    // The phone would take it for Back.
    event.stopPropagation();
    this.#close();
  };
}

customElements.define('tabdroid-install-prompt', InstallPrompt);
