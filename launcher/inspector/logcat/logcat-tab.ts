import trash from '@material-symbols/svg-400/rounded/delete.svg?raw';
import toBottom from '@material-symbols/svg-400/rounded/vertical_align_bottom.svg?raw';
import { html, nothing, type TemplateResult } from 'lit';
import { defer, EMPTY, catchError, type Subscription } from 'rxjs';
import type { DeviceHost } from '../../../framework/device/device-host';
import type { LogPriority } from '../../../framework/os/log';
import { SYSTEM_SERVER_PID } from '../../../framework/protocol/ids';
import type { LogEntry } from '../../../framework/protocol/log';
import { Batch } from '../batch';
import { DeviceTab } from '../device-tab';
import { icon, withParts } from '../parts';
import { LogBuffer, type LogFilter } from './log-buffer';
import logcatCss from './logcat-tab.css?inline';

/** How many entries are in the page at first, and how many more each request adds. */
const PAGE = 200;

const LEVELS = { V: 'Verbose', D: 'Debug', I: 'Info', W: 'Warn', E: 'Error' };
const BUFFERS = { main: 'main', events: 'events', all: 'main and events' };

/** The log, as it is written. */
export class LogcatTab extends DeviceTab {
  static override styles = withParts(logcatCss);

  #live = new LogBuffer();
  /** The log as it was when the reader stopped following, so that no line moves under them. */
  #frozen: LogBuffer | undefined;
  #filter: LogFilter = { text: '', level: 'V', pid: null, buffer: 'main' };
  #count = PAGE;
  readonly #redraw = new Batch(() => this.requestUpdate(), { quietMs: 60, atMostMs: 250 });

  protected override watch(device: DeviceHost): Subscription {
    const subscription = super.watch(device);
    subscription.add(
      device.logs$.subscribe((entry) => {
        this.#live.add(entry);
        if (!this.#frozen) this.#redraw.request();
      }),
    );
    // The answer comes by the same port as the stream, so it holds all that came before it.
    subscription.add(
      defer(() => device.ready.then(() => device.service.getLogs()))
        // A phone that cannot boot says so itself.
        .pipe(catchError(() => EMPTY))
        .subscribe((entries) => {
          this.#live = new LogBuffer(entries);
          this.#follow(true);
        }),
    );
    return subscription;
  }

  protected override render(): TemplateResult {
    const log = this.#frozen ?? this.#live;
    const entries = log.tail(this.#filter, this.#count + 1);
    return html`
      ${this.#renderToolbar(log)}
      <div
        class="log scroll"
        role="log"
        aria-live="off"
        aria-label="Log"
        tabindex="0"
        @scroll=${this.#onScroll}
      >
        <div class="entries mono">
          ${
            entries.length > this.#count
              ? html`<button class="control" @click=${this.#showEarlier}>
                  Show earlier lines
                </button>`
              : nothing
          }
          ${entries.slice(-this.#count).map(renderEntry)}
          ${entries.length === 0 ? html`<p class="empty dim">Nothing in the log passes these filters.</p>` : nothing}
        </div>
      </div>
    `;
  }

  #renderToolbar(log: LogBuffer): TemplateResult {
    const { text, level, pid, buffer } = this.#filter;
    const names = new Map<number, string>([
      [SYSTEM_SERVER_PID, 'system_server'],
      ...(this.state?.processes ?? []).map((process) => [process.pid, process.name] as const),
    ]);
    const pids = new Set([...names.keys(), ...log.pids(), ...(pid === null ? [] : [pid])]);
    const processes = [...pids].map((each): [string, string] => [
      `${each}`,
      `${each} ${names.get(each) ?? '(dead)'}`,
    ]);
    return html`
      <div class="toolbar">
        <input
          class="control"
          type="search"
          aria-label="Filter"
          placeholder="Filter: word -unwanted"
          spellcheck="false"
          .value=${text}
          @input=${(event: Event) => this.#setFilter({ text: valueOf(event) })}
        />
        ${renderSelect('Level', Object.entries(LEVELS), level, (value) => this.#setFilter({ level: value as LogPriority }))}
        ${renderSelect('Process', [['', 'All processes'], ...processes], `${pid ?? ''}`, (value) => this.#setFilter({ pid: value ? Number(value) : null }))}
        ${renderSelect('Buffer', Object.entries(BUFFERS), buffer, (value) => this.#setFilter({ buffer: value as LogFilter['buffer'] }))}
        <button
          class="control"
          aria-pressed=${!this.#frozen}
          @click=${() => this.#follow(this.#frozen !== undefined)}
        >
          ${icon(toBottom)}Follow
        </button>
        <button class="control" @click=${this.#clear}>${icon(trash)}Clear</button>
      </div>
    `;
  }

  #setFilter(change: Partial<LogFilter>): void {
    this.#filter = { ...this.#filter, ...change };
    this.#count = PAGE;
    this.requestUpdate();
  }

  #follow(follows: boolean): void {
    this.#frozen = follows ? undefined : (this.#frozen ?? this.#live.copy());
    if (follows) {
      this.#count = PAGE;
      this.renderRoot.querySelector('.log')?.scrollTo({ top: 0 });
    }
    this.requestUpdate();
  }

  #showEarlier(): void {
    this.#count += PAGE;
    this.#follow(false);
  }

  /** The list is anchored at its end, where `scrollTop` is 0, so following needs no script. */
  #onScroll({ target }: Event): void {
    if (!this.#frozen && (target as Element).scrollTop < -8) this.#follow(false);
  }

  async #clear(): Promise<void> {
    await this.device?.shell('logcat -c');
    this.#live = new LogBuffer();
    this.#follow(true);
  }
}

function renderEntry({ time, pid, priority, tag, message }: LogEntry): TemplateResult {
  const local = new Date(time - new Date(time).getTimezoneOffset() * 60_000);
  return html`
    <p class="entry" data-priority=${priority}>
      <span class="when dim">${local.toISOString().slice(11, 23)}</span>
      <span class="dim">${pid}</span>
      <span class="badge">${priority}</span>
      <span class="tag" title=${tag}>${tag}</span>
      <span class="message">${message}</span>
    </p>
  `;
}

function renderSelect(
  label: string,
  options: readonly (readonly [value: string, text: string])[],
  selected: string,
  onChange: (value: string) => void,
): TemplateResult {
  return html`
    <select
      class="control"
      aria-label=${label}
      @change=${(event: Event) => onChange(valueOf(event))}
    >
      ${options.map(([value, text]) => html`<option value=${value} .selected=${value === selected}>${text}</option>`)}
    </select>
  `;
}

function valueOf({ target }: Event): string {
  return (target as HTMLInputElement | HTMLSelectElement).value;
}

customElements.define('tabdroid-logcat-tab', LogcatTab);
