import { html, nothing, type TemplateResult } from 'lit';
import type { TraceEvent } from '../../../framework/protocol/trace';
import { explain } from '../trace/explain';
import { shortProcess } from '../trace/labels';

/** What the selected step does, where to read it, and what it carried. */
export function renderStepDetail(event: TraceEvent | undefined): TemplateResult {
  return html`
    <div
      class="detail"
      role="group"
      title="About the step"
      aria-live="polite"
      tabindex=${event ? 0 : nothing}
    >
      ${event && renderExplanation(event)}
    </div>
  `;
}

function renderExplanation(event: TraceEvent): TemplateResult {
  const { name, process, to, args } = event;
  const { text, aosp, file } = explain(event);
  const terms = (entries: [string, unknown][]): TemplateResult[] =>
    entries.map(
      ([term, value]) =>
        html`<dt>${term}</dt>
          <dd class="mono">${String(value)}</dd>`,
    );
  const inAosp: [string, string][] =
    aosp === undefined ? [] : [['AOSP', aosp ?? 'none: Tabdroid’s own']];
  return html`
    <div class="what">
      <p>
        <strong>${name}</strong>
        <span class="dim"
          >${to ? `${shortProcess(process)} → ${shortProcess(to)}` : `in ${shortProcess(process)}`}</span
        >
      </p>
      <p>${text}</p>
      <dl>${terms([...inAosp, ['Here', file]])}</dl>
    </div>
    ${Object.keys(args).length > 0 ? html`<dl class="payload">${terms(Object.entries(args))}</dl>` : nothing}
  `;
}
