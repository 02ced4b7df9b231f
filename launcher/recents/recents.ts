import { html, nothing, type TemplateResult, unsafeCSS } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import type { ConfigurationData } from '../../framework/content/res/configuration';
import type { Display } from '../../framework/display/display';
import type { TaskSnapshot } from '../../framework/display/task-snapshots';
import type { RecentTask } from '../../framework/protocol/system-ui';
import { stepFocus } from '../phone/focus';
import { trackGesture } from '../home/gestures';
import recentsCss from './recents.css?inline';

export const RECENTS_STYLES = unsafeCSS(recentsCss);

/** How far up a card must be dragged to go. */
const DISMISS_DISTANCE = 72;
/** The height that a card's heading and the row beneath the cards need. */
const RESERVED_HEIGHT = 128;
const STEPS: Partial<Record<string, number>> = { ArrowRight: 1, ArrowLeft: -1 };

export interface RecentsModel {
  readonly tasks: readonly RecentTask[];
  readonly display: Display;
  readonly configuration: ConfigurationData;
  open(task: RecentTask, preview: Element | null): void;
  dismiss(tasks: readonly RecentTask[]): void;
  close(): void;
}

interface Size {
  readonly width: number;
  readonly height: number;
}

/** A card for each task, the most recent first. */
export function recents(model: RecentsModel): TemplateResult {
  const { tasks, display } = model;
  const { widthDp, heightDp } = model.configuration;
  const scale = Math.max(0.2, Math.min(0.68, (heightDp - RESERVED_HEIGHT) / heightDp));
  const size = { width: Math.round(widthDp * scale), height: Math.round(heightDp * scale) };
  const closeIfOutside = ({ target }: Event): void => {
    if (!(target as Element).closest('button')) model.close();
  };
  return html`<section
    class="recents"
    aria-label="Recent apps"
    .style=${`--card-width: ${size.width}px; --card-height: ${size.height}px`}
    @click=${closeIfOutside}
  >
    ${
      tasks.length === 0
        ? html`<p>No recent items</p>`
        : html`<div class="cards" @wheel=${{ handleEvent: scrollSideways, passive: true }}>
              ${repeat(
                tasks,
                ({ id }) => id,
                (task) => card(task, fitted(display.snapshots.get(task.id), size), model),
              )}
            </div>
            <div class="recents-actions">
              <button class="filled-button" @click=${() => model.dismiss(tasks)}>Clear all</button>
              <p id="dismiss-hint">Swipe up or press Delete to dismiss</p>
            </div>`
    }
  </section>`;
}

function card(task: RecentTask, snapshot: Element | undefined, model: RecentsModel): unknown {
  const icon = (): unknown =>
    html`<span class="app-icon" aria-hidden="true">
      ${guard([task.id], () => model.display.drawables.createImage(task.icon))}
    </span>`;
  const dismiss = (element: Element): void => {
    const neighbour = element.nextElementSibling ?? element.previousElementSibling;
    if (element.matches(':focus')) (neighbour as HTMLElement | null)?.focus();
    model.dismiss([task]);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const element = event.currentTarget as HTMLElement;
    const step = STEPS[event.key];
    if (step) stepFocus(element.parentElement?.querySelectorAll('button') ?? [], step);
    else if (event.key === 'Delete' || event.key === 'Backspace') dismiss(element);
    else return;
    event.preventDefault();
  };
  const onPointerDown = (event: PointerEvent): void => {
    const element = event.currentTarget as HTMLElement;
    let panned = 0;
    trackGesture(event, {
      onDrag(dy) {
        element.classList.add('dragged');
        element.style.translate = `0 ${Math.min(0, dy)}px`;
      },
      onRelease(dy) {
        element.classList.remove('dragged');
        if (dy < -DISMISS_DISTANCE) dismiss(element);
        else element.style.translate = '';
      },
      onPan(dx) {
        panned += dx;
        if (Math.abs(panned) < DISMISS_DISTANCE) return;
        element.parentElement?.scrollBy({ left: -Math.sign(panned) * element.offsetWidth });
        panned = 0;
      },
    });
  };
  return html`<button
    class="card"
    aria-label=${task.label}
    aria-describedby="${task.running ? '' : `state-${task.id} `}dismiss-hint"
    ?data-autofocus=${task === model.tasks[0]}
    @click=${(event: Event) => model.open(task, (event.currentTarget as Element).lastElementChild)}
    @keydown=${onKeyDown}
    @pointerdown=${onPointerDown}
  >
    <span class="card-title">
      ${icon()}<span class="label" dir="auto">${task.label}</span>
      ${task.running ? nothing : html`<span class="badge" id="state-${task.id}">Not running</span>`}
    </span>
    <span class="preview">${snapshot ?? icon()}</span>
  </button>`;
}

/** A snapshot from before a rotation has the other shape, and is shown whole. */
function fitted(snapshot: TaskSnapshot | undefined, card: Size): Element | undefined {
  if (!snapshot) return undefined;
  const { element, width, height } = snapshot;
  // One pixel over, so that rounding leaves no seam.
  const scale = Math.min((card.width + 1) / width, (card.height + 1) / height);
  element.style.transform = `translate(-50%, -50%) scale(${scale})`;
  element.className = 'snapshot';
  return element;
}

/** A mouse wheel has only the other axis. */
function scrollSideways({ deltaX, deltaY, currentTarget }: WheelEvent): void {
  if (Math.abs(deltaY) > Math.abs(deltaX)) (currentTarget as Element).scrollBy({ left: deltaY });
}
