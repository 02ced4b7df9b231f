import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { DeviceHost } from '../../../framework/device/device-host';
import { messageOf } from '../../../framework/os/throwable';
import type { ShellResult } from '../../../framework/protocol/device';
import { withParts } from '../parts';
import { complete } from './completion';
import shellCss from './shell-tab.css?inline';

const MAX_COMMANDS = 100;
/** Of one command's output. A full log would take the page a second to lay out. */
const MAX_OUTPUT = 30_000;

const EXAMPLES = [
  'help',
  'pm list packages',
  'dumpsys activity activities',
  'cmd uimode night yes',
  'logcat -d -b events -t 20',
];

interface Run {
  readonly command: string;
  result?: ShellResult;
}

/** `adb shell`, with history and completion. */
export class ShellTab extends LitElement {
  static override styles = withParts(shellCss);

  device: DeviceHost | undefined;
  #runs: Run[] = [];
  #history: string[] = [];
  /** How many commands back the input is, and what had been typed before going there. */
  #recall = { depth: 0, draft: '' };
  #candidates: readonly string[] = [];

  get #input(): HTMLInputElement {
    return this.renderRoot.querySelector('input') as HTMLInputElement;
  }

  protected override render(): TemplateResult {
    return html`
      <div class="output scroll" role="log" aria-label="Shell output" tabindex="0">
        <div class="runs">
          <p class="intro">
            Type what would follow <code>adb shell</code>. Tab completes, the up and down arrows
            recall, and <code>clear</code> empties the screen.
          </p>
          <p class="examples">
            ${EXAMPLES.map((command) => html`<button class="control mono" @click=${() => this.#run(command)}>${command}</button>`)}
          </p>
          ${repeat(this.#runs, (run) => run, renderRun)}
          <pre class="dim">${this.#candidates.join('  ')}</pre>
        </div>
      </div>
      <label class="prompt mono">
        <span aria-hidden="true">tabdroid:/ $</span>
        <input
          aria-label="Command"
          autocapitalize="off"
          autocomplete="off"
          spellcheck="false"
          enterkeyhint="send"
          @keydown=${this.#onKey}
        />
      </label>
    `;
  }

  #onKey(event: KeyboardEvent): void {
    const input = this.#input;
    if (event.isComposing) return;
    if (event.key === 'Enter') {
      void this.#run(input.value.trim());
      input.value = '';
    } else if (event.key === 'ArrowUp' || event.key === 'ArrowDown') {
      this.#recallBy(event.key === 'ArrowUp' ? 1 : -1);
    } else if (event.key === 'Tab' && !event.shiftKey && input.value !== '') {
      // From an empty line, Tab moves the focus on as it does anywhere.
      void this.#complete();
    } else {
      return;
    }
    event.preventDefault();
  }

  async #run(command: string): Promise<void> {
    if (command === '') return;
    if (command !== this.#history.at(-1))
      this.#history = [...this.#history, command].slice(-MAX_COMMANDS);
    this.#recall = { depth: 0, draft: '' };
    this.#candidates = [];
    const run: Run = { command };
    this.#runs = command === 'clear' ? [] : [...this.#runs, run].slice(-MAX_COMMANDS);
    this.#showEnd();
    if (command === 'clear') return;
    const { stdout, stderr, code } = await this.#shell(command.replace(/^adb shell\s+/, ''));
    run.result = { stdout: lastPartOf(stdout), stderr: lastPartOf(stderr), code };
    this.#showEnd();
  }

  #recallBy(change: number): void {
    const input = this.#input;
    const draft = this.#recall.depth === 0 ? input.value : this.#recall.draft;
    const depth = Math.max(0, Math.min(this.#recall.depth + change, this.#history.length));
    this.#recall = { depth, draft };
    input.value = depth === 0 ? draft : (this.#history.at(-depth) ?? '');
  }

  async #complete(): Promise<void> {
    const input = this.#input;
    const typed = input.value;
    const [help, packages] = await Promise.all([
      this.#shell('help'),
      this.#shell('pm list packages'),
    ]);
    if (input.value !== typed) return;
    const { line, candidates } = complete(typed, { help: help.stdout, packages: packages.stdout });
    input.value = line;
    this.#candidates = candidates.length > 1 ? candidates : [];
    this.#showEnd();
  }

  async #shell(command: string): Promise<ShellResult> {
    try {
      if (!this.device) throw new Error('There is no phone to run it on');
      return await this.device.shell(command);
    } catch (error) {
      return { stdout: '', stderr: messageOf(error), code: 255 };
    }
  }

  #showEnd(): void {
    this.requestUpdate();
    // The output is anchored at its end, which is where `scrollTop` is 0.
    this.renderRoot.querySelector('.output')?.scrollTo({ top: 0 });
  }
}

function renderRun({ command, result }: Run): TemplateResult {
  return html`
    <div class="run">
      <p class="command mono">
        $ ${command} ${result ? nothing : html`<span class="badge">running</span>`}
        ${result?.code ? html`<span class="badge error">exit ${result.code}</span>` : nothing}
      </p>
      <pre>${result?.stdout}</pre>
      <pre class="error">${result?.stderr}</pre>
    </div>
  `;
}

function lastPartOf(text: string): string {
  const excess = text.length - MAX_OUTPUT;
  return excess > 0 ? `[${excess} earlier characters are not shown]\n${text.slice(excess)}` : text;
}

customElements.define('tabdroid-shell-tab', ShellTab);
