import { html, nothing, type TemplateResult } from 'lit';
import { painted } from '../parts';
import { formatDuration } from '../trace/labels';
import type { Timeline } from '../trace/timeline';
import { colorOf } from './lane-colors';

const MEANINGS = new Map([
  ['cold', 'A new process, a new Application and a new activity.'],
  ['warm', 'The process was alive, so only the activity is new.'],
  ['hot', 'The activity was still alive. Nothing is created.'],
  ['relaunch', 'The activity is made anew, as the configuration has changed.'],
  ['start', 'This start has brought no new frame.'],
  ['key', 'A key press, and all that came of it.'],
  ['config', 'The configuration changed, and every process was told.'],
  ['call', 'Binder traffic that was no part of a launch.'],
]);

/** What kind of launch it was, which rule placed it, and where the time went. */
export function renderSummary(timeline: Timeline): TemplateResult {
  const { badge, duration, isDrawn, placement, phases, lanes } = timeline;
  const percent = (ms: number): string => `${(100 * ms) / (duration || 1)}%`;
  return html`
    <div class="summary card">
      <div class="verdict">
        <p class="headline ${badge}">
          ${painted(formatDuration(duration), 'total')}
          ${painted(isDrawn ? `${badge} launch` : 'in all', 'kind')}
        </p>
        <p>${painted(MEANINGS.get(badge) ?? '')}</p>
        ${
          placement &&
          html`<p class="placement dim" title=${placement.why}>
            ${painted(placement.rule, 'rule')} ${painted(placement.why)}
          </p>`
        }
      </div>
      ${
        phases.length === 0
          ? nothing
          : html`<div class="phases">
              ${phases.map(
                ({ name, process, start, end }) => html`
                  <p data-phase=${name}>
                    ${painted(name)}
                    <span class="bar">
                      <span
                        .style=${`left:${percent(start)};width:${percent(end - start)};--tone:${colorOf(process, lanes)}`}
                      ></span>
                    </span>
                    ${painted(formatDuration(end - start), 'length')}
                  </p>
                `,
              )}
            </div>`
      }
    </div>
  `;
}
