import touch from '@material-symbols/svg-400/rounded/touch_app.svg?raw';
import { html, svg, type TemplateResult } from 'lit';
import { icon, painted } from '../parts';

const LANES = [
  ['Launcher', 'blue'],
  ['system_server', 'violet'],
  ['Zygote', 'amber'],
  ['The app', 'green'],
] as const;

/** The outline of a cold launch, as arrows from one lane to another. */
const ARROWS = [
  [0, 1],
  [1, 0],
  [1, 2],
  [3, 1],
  [1, 3],
] as const;

const THINGS_TO_TRY = [
  ['cold', 'Tap an icon', 'Zygote hands out a process, and the app starts from nothing.'],
  ['hot', 'Go home, and tap it again', 'The activity is still alive, and only resumes.'],
  ['warm', 'Open a second screen', 'The process is there already; the activity is new.'],
] as const;

/** What the Launch tab shows until there is a launch. */
export function renderInvitation(): TemplateResult {
  const x = (lane: number): number => 70 + 140 * lane;
  return html`
    <div class="invitation">
      <div class="sketch" aria-hidden="true">
        <div class="lanes">
          ${LANES.map(([name, tone]) => html`<div class="lane ${tone}">${painted(name, 'name')}</div>`)}
        </div>
        <svg viewBox="0 0 560 160">
          ${LANES.map(([, tone], lane) => svg`<path class="lifeline ${tone}" d="M${x(lane)} 0V160" />`)}
          ${ARROWS.map(([from, to], row) => {
            const [y, head] = [20 + 30 * row, to > from ? -7 : 7];
            return svg`<path class=${LANES[from][1]} d="M${x(from)} ${y}H${x(to)}m${head} -5l${-head} 5l${head} 5" />`;
          })}
        </svg>
      </div>
      <p class="lead">${icon(touch)}${painted('Tap an icon. Watch Android start it.')}</p>
      <p class="pitch dim">
        ${painted('Every Binder call and lifecycle callback is drawn here as it really happened, with its time, its payload and its name in AOSP.')}
      </p>
      <p class="pitch if-covering">
        ${painted('Close this panel, tap one within a minute, and come back.')}
      </p>
      <div class="tries">
        ${THINGS_TO_TRY.map(
          ([kind, action, outcome]) => html`
            <p class="card">
              ${painted(kind, `badge ${kind}`)} ${painted(action, 'action')}
              ${painted(outcome, 'dim')}
            </p>
          `,
        )}
      </div>
    </div>
  `;
}
