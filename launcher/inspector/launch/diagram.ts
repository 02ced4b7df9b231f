import { html, nothing, type TemplateResult } from 'lit';
import type { TraceProcess } from '../../../framework/protocol/trace';
import { moveByKey, painted } from '../parts';
import { DRAWN, type Step } from '../trace/causal-order';
import { isMinor } from '../trace/explain';
import { gistOf, methodOf, shortProcess } from '../trace/labels';
import { colorOf } from './lane-colors';

export interface Diagram {
  readonly lanes: readonly TraceProcess[];
  readonly steps: readonly Step[];
  /** Of the selected step, or -1. */
  readonly index: number;
  select(index: number): void;
}

/** A sequence diagram. It is a list of rows, each of which CSS draws across the lanes. */
export function renderDiagram(diagram: Diagram): TemplateResult {
  const { lanes, steps, index, select } = diagram;
  const onKey = (event: KeyboardEvent): void => {
    const target = moveByKey(event, { index, count: steps.length });
    if (target === undefined) return;
    event.preventDefault();
    select(target);
  };
  return html`
    <div class="diagram">
      <div class="lanes">
        ${painted('ms', 'time')}
        ${lanes.map(
          (lane) => html`
            <div class="lane" title=${lane.name} .style=${`--tone:${colorOf(lane, lanes)}`}>
              ${painted(shortProcess(lane), 'name')} ${painted(`${lane.pid}`, 'pid')}
            </div>
          `,
        )}
      </div>
      <div
        class="steps scroll"
        role="listbox"
        title="Steps"
        tabindex="0"
        aria-activedescendant=${index < 0 ? nothing : `step-${index}`}
        @keydown=${onKey}
      >
        <div class="sheet">
          <div class="lifelines" aria-hidden="true">
            ${lanes.map((lane) => html`<span .style=${`--tone:${colorOf(lane, lanes)}`}></span>`)}
          </div>
          ${steps.map((step, row) => renderRow(step, row, diagram))}
        </div>
      </div>
    </div>
  `;
}

function renderRow(
  { event, at }: Step,
  row: number,
  { lanes, index, select }: Diagram,
): TemplateResult {
  const { name, process, to } = event;
  const centre = ({ pid }: TraceProcess): number =>
    (lanes.findIndex((lane) => lane.pid === pid) + 0.5) / lanes.length;
  const [start, end] = [centre(process), centre(to ?? process)];
  const [left, right] = [Math.min(start, end), Math.max(start, end)];
  const method = methodOf(name);
  const gist = gistOf(event);
  const classes = [
    to ? 'call' : 'step',
    end < start && 'leftward',
    // A label runs towards the side that has more room.
    left > 0.7 && 'flipped',
    left > 0.5 && 'flipped-if-narrow',
    isMinor(event) && 'minor',
    name === DRAWN && 'drawn',
  ];
  const where = to ? `${shortProcess(process)} to ${shortProcess(to)}` : shortProcess(process);
  return html`
    <div
      role="option"
      id="step-${row}"
      class=${classes.filter(Boolean).join(' ')}
      title="${name}${gist && ` (${gist})`}: ${where}, at ${at.toFixed(1)} ms"
      aria-selected=${row === index}
      data-step=${name}
      .style=${`--left:${left * 100}%;--right:${(1 - right) * 100}%;--tone:${colorOf(process, lanes)}`}
      @click=${() => select(row)}
    >
      <span class="time" aria-hidden="true" data-text=${at.toFixed(1)}></span>
      <span class="track" aria-hidden="true">
        <span class="mark"></span>
        <span class="label">
          ${painted(to ? '' : name.slice(0, -method.length), 'owner')}${painted(method, 'method')}
          ${painted(gist, 'gist')}
        </span>
      </span>
    </div>
  `;
}
