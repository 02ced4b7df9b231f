import { html, type LitElement, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { DeviceHost } from '../../framework/device/device-host';

/** Takes the files that are dropped on an element, and offers to install them one at a time. */
export class FileDrop {
  #files: File[] = [];
  #isOver = false;

  constructor(private readonly element: LitElement) {
    const hasFiles = (event: DragEvent): boolean => !!event.dataTransfer?.types.includes('Files');
    element.addEventListener('dragover', (event) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      this.#setOver(true);
    });
    element.addEventListener('dragleave', () => this.#setOver(false));
    element.addEventListener('drop', (event) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      this.#setOver(false);
      void this.#offer([...(event.dataTransfer?.files ?? [])]);
    });
  }

  get isPrompting(): boolean {
    return this.#files.length > 0;
  }

  cancel(): void {
    this.#files = [];
  }

  render(device: DeviceHost | undefined): TemplateResult {
    const [file] = this.#files;
    const prompt = html`<tabdroid-install-prompt
      .device=${device}
      .file=${file}
      @close=${this.#next}
    ></tabdroid-install-prompt>`;
    return html`
      ${file ? keyed(file, prompt) : nothing}
      ${this.#isOver ? html`<p class="drop-hint">Drop a .tapk to install it</p>` : nothing}
    `;
  }

  async #offer(files: File[]): Promise<void> {
    // It brings the zip reader, which nothing else in the page needs.
    await import('./install-prompt');
    this.#files.push(...files);
    this.element.requestUpdate();
  }

  readonly #next = (): void => {
    this.#files.shift();
    this.element.requestUpdate();
  };

  #setOver(isOver: boolean): void {
    if (isOver !== this.#isOver) this.element.requestUpdate();
    this.#isOver = isOver;
  }
}
