import download from '@material-symbols/svg-400/rounded/download.svg?raw';
import down from '@material-symbols/svg-400/rounded/keyboard_arrow_down.svg?raw';
import up from '@material-symbols/svg-400/rounded/keyboard_arrow_up.svg?raw';
import unfold from '@material-symbols/svg-400/rounded/unfold_more.svg?raw';
import { html, LitElement, type TemplateResult, unsafeCSS } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Observable, Subscription } from 'rxjs';
import type { TraceEvent } from '../../../framework/protocol/trace';
import { Batch } from '../batch';
import { icon, moveByKey, painted, withParts } from '../parts';
import type { Step } from '../trace/causal-order';
import { isMinor } from '../trace/explain';
import { toChromeTrace, toMermaid } from '../trace/exports';
import { Recorder, type Recording } from '../trace/recorder';
import { summarize, type Timeline, timelineOf } from '../trace/timeline';
import { renderDiagram } from './diagram';
import diagramCss from './diagram.css?inline';
import { renderInvitation } from './invitation';
import invitationCss from './invitation.css?inline';
import launchCss from './launch-tab.css?inline';
import { renderStepDetail } from './step-detail';
import { renderSummary } from './summary';

const EXPORTS = [
  { name: 'Perfetto', format: 'Chrome trace JSON', extension: 'json', write: toChromeTrace },
  { name: 'Mermaid', format: 'a Mermaid diagram', extension: 'mmd', write: toMermaid },
] as const;

/** A call or two in the background is listed, but is not worth losing a launch from view for. */
const MIN_EVENTS_TO_SHOW = 3;

/** The recorded launches, and one of them as a sequence diagram. */
export class LaunchTab extends LitElement {
  static override styles = [withParts(launchCss), unsafeCSS(diagramCss), unsafeCSS(invitationCss)];

  readonly #recorder = new Recorder();
  /** Drawing shares a thread with the launcher and the display, so it waits for a launch to end. */
  readonly #redraw = new Batch(() => this.requestUpdate(), { quietMs: 120, atMostMs: 600 });
  #shown: Recording | undefined;
  #selected: TraceEvent | undefined;
  /** The reader has picked something, so only a launch or a key may replace it. */
  #isReading = false;
  #newest: Recording | undefined;
  #hasMovedOn = false;
  #isVerbose = false;

  record(trace$: Observable<TraceEvent>): Subscription {
    this.#recorder.interrupt();
    return trace$.subscribe((event) => {
      const recording = this.#recorder.add(event);
      if (!recording) return;
      if (recording !== this.#newest && this.#deservesShowing(recording)) {
        this.#hasMovedOn ||= this.#isReading;
        this.#newest = this.#shown = recording;
        this.#selected = undefined;
        this.#isReading = false;
      }
      this.#redraw.request();
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  protected override shouldUpdate(): boolean {
    return this.isConnected;
  }

  protected override render(): TemplateResult {
    const shown = this.#shown;
    if (!shown) return renderInvitation();
    const timeline = timelineOf(shown);
    const steps = timeline.steps.filter(({ event }) => this.#isVerbose || !isMinor(event));
    const index = steps.findIndex(({ event }) => event === this.#selected);
    const select = (target: number): void => this.#select(steps[target]);
    return html`
      ${this.#renderRecordings(shown)} ${renderSummary(timeline)}
      ${keyed(shown, renderDiagram({ lanes: timeline.lanes, steps, index, select }))}
      <div class="footer">
        ${this.#renderToolbar(timeline, steps, index)} ${renderStepDetail(steps[index]?.event)}
      </div>
    `;
  }

  protected override updated(): void {
    // The newest is first, and may be out of sight if the reader has scrolled to an older one.
    if (this.#hasMovedOn) this.renderRoot.querySelector('.recordings')?.scrollTo({ left: 0 });
    this.#hasMovedOn = false;
  }

  #deservesShowing({ kind, events }: Recording): boolean {
    if (kind === 'launch' || kind === 'key' || !this.#shown) return true;
    return !this.#isReading && events.length >= MIN_EVENTS_TO_SHOW;
  }

  #renderRecordings(shown: Recording): TemplateResult {
    // What is being read stays in the list, even after the recorder has let go of it.
    const recordings = [...new Set([shown, ...this.#recorder.recordings])].sort(
      (a, b) => b.id - a.id,
    );
    const onKey = (event: KeyboardEvent): void => {
      const index = moveByKey(event, {
        index: recordings.indexOf(shown),
        count: recordings.length,
      });
      if (index === undefined) return;
      event.preventDefault();
      this.#show(recordings[index]);
    };
    return html`
      <div
        class="recordings"
        role="listbox"
        title="Recordings"
        tabindex="0"
        aria-orientation="horizontal"
        aria-activedescendant="recording-${shown.id}"
        @keydown=${onKey}
      >
        ${repeat(
          recordings,
          ({ id }) => id,
          (recording) => {
            const { title, badge } = summarize(recording);
            return html`
              <div
                role="option"
                id="recording-${recording.id}"
                title="${badge} ${title}"
                aria-selected=${recording === shown}
                @click=${() => this.#show(recording)}
              >
                ${painted(badge, `badge ${badge}`)} ${painted(title, 'name')}
              </div>
            `;
          },
        )}
      </div>
    `;
  }

  #renderToolbar(timeline: Timeline, steps: readonly Step[], index: number): TemplateResult {
    // Not "Previous" and "Next", which an app on the phone is likely to have buttons for.
    const stepper = (name: string, svg: string, target: Step | undefined): TemplateResult => html`
      <button
        class="control"
        title=${name}
        aria-disabled=${!target}
        @click=${() => this.#select(target)}
      >
        ${icon(svg)}
      </button>
    `;
    return html`
      <div class="toolbar">
        ${stepper('Prior step', up, steps[index - 1])}
        ${stepper('Ensuing step', down, steps[index + 1])}
        ${painted(index < 0 ? `${steps.length} steps` : `${index + 1} of ${steps.length}`, 'position')}
        ${painted(index < 0 ? 'Pick one to see what it does, and where its code is.' : '', 'hint dim')}
        <button
          class="control"
          title="Show the minor steps too"
          aria-pressed=${this.#isVerbose}
          @click=${() => {
            this.#isVerbose = !this.#isVerbose;
            void this.#reveal('.steps');
          }}
        >
          ${icon(unfold)}${painted('Verbose')}
        </button>
        ${EXPORTS.map(
          ({ name, format, extension, write }) => html`
            <button
              class="control"
              title="Export as ${format}"
              @click=${() => save(timeline, extension, write(timeline))}
            >
              ${icon(download)}${painted(name)}
            </button>
          `,
        )}
      </div>
    `;
  }

  #show(recording: Recording | undefined): void {
    this.#selected = undefined;
    this.#shown = recording;
    this.#isReading = true;
    void this.#reveal('.recordings');
  }

  #select(step: Step | undefined): void {
    if (!step) return;
    this.#selected = step.event;
    this.#isReading = true;
    void this.#reveal('.steps');
  }

  /** Redraws, and scrolls a list to its selection. */
  async #reveal(list: string): Promise<void> {
    this.requestUpdate();
    await this.updateComplete;
    this.renderRoot
      .querySelector(`${list} [aria-selected='true']`)
      ?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }
}

function save({ title, badge }: Timeline, extension: string, text: string): void {
  const link = document.createElement('a');
  link.download = `${`${title} ${badge}`.replace(/\W+/g, '-').slice(0, 100)}.${extension}`;
  link.href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  link.click();
  URL.revokeObjectURL(link.href);
}

customElements.define('tabdroid-launch-tab', LaunchTab);
