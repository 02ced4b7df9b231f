import close from '@material-symbols/svg-400/rounded/close.svg?raw';
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { HostedComponent, SystemState } from '../../../framework/protocol/device';
import { type Pid, SYSTEM_SERVER_PID, ZYGOTE_PID } from '../../../framework/protocol/ids';
import { DeviceTab } from '../device-tab';
import { icon, withParts } from '../parts';
import { methodOf } from '../trace/labels';
import stateCss from './state.css?inline';

type Process = SystemState['processes'][number];

/** The bands of Android's oom_adj scale, by the highest value in each. */
const BANDS = [
  [0, 'foreground'],
  [199, 'visible'],
  [499, 'perceptible'],
  [599, 'service'],
  [699, 'home'],
  [899, 'previous'],
] as const;

/** The running processes, and how much each matters. */
export class ProcessesTab extends DeviceTab {
  static override styles = withParts(stateCss);

  protected override render(): TemplateResult | typeof nothing {
    const { state } = this;
    if (!state) return nothing;
    // By pid, as rows that moved with their adj would slip from under the pointer.
    const processes = state.processes.toSorted((a, b) => a.pid - b.pid);
    return html`
      <div class="page scroll" role="group" aria-label="Running processes" tabindex="0">
        <p class="intro">
          What a process hosts decides its oom_adj, and the highest is the first to be killed. Kill
          a stopped app, then go back to it, to see it rebuilt from its saved state.
        </p>
        <div class="system">
          <div class="card">
            <p class="line">
              <strong>system_server</strong><span class="aside">pid ${SYSTEM_SERVER_PID}</span>
            </p>
            <p class="dim">Keeps the tasks, the processes and the packages.</p>
          </div>
          <div class="card">
            <p class="line"><strong>Zygote</strong><span class="aside">pid ${ZYGOTE_PID}</span></p>
            <p class="dim">
              Pool: ${state.pool} preloaded ${state.pool === 1 ? 'worker' : 'workers'} waiting.
            </p>
          </div>
        </div>
        <ul>
          ${repeat(
            processes,
            ({ pid }) => pid,
            (process) => this.#renderProcess(process, state),
          )}
        </ul>
      </div>
    `;
  }

  #renderProcess(process: Process, { tasks }: SystemState): TemplateResult {
    const { pid, uid, name, adj, adjReason, sandboxed } = process;
    const band = BANDS.find(([highest]) => adj <= highest)?.[1] ?? 'cached';
    const activities = tasks
      .flatMap((task) => task.activities)
      .filter((activity) => activity.pid === pid)
      .map(({ component, state }) => ({ kind: 'activity', name: component, detail: state }));
    return html`
      <li class="process card" data-band=${band}>
        <div>
          <strong>${name}</strong>
          <p class="dim">
            pid ${pid} · uid ${uid} · ${sandboxed ? 'a sandboxed worker' : 'in the page'}
          </p>
        </div>
        <div class="importance">
          <p class="line">
            <span>oom_adj <strong>${adj}</strong></span>
            <span class="badge">${band}</span>
            <span class="aside">${adjReason}</span>
          </p>
          <div class="scale"><span .style=${`width:${Math.max(0, adj) / 10}%`}></span></div>
        </div>
        <button
          class="control"
          aria-label="Kill ${name}"
          @click=${() => this.device?.service.killProcess(pid as Pid)}
        >
          ${icon(close)}Kill
        </button>
        <p class="components">
          ${[...activities, ...(process.components ?? [])].map(renderComponent)}
        </p>
      </li>
    `;
  }
}

function renderComponent({ kind, name, detail }: HostedComponent): TemplateResult {
  return html`<span title=${name}
    ><span class="dim">${kind}</span> ${methodOf(name)} <span class="dim">${detail}</span></span
  >`;
}

customElements.define('tabdroid-processes-tab', ProcessesTab);
