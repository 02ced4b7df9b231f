import { html, nothing, type TemplateResult } from 'lit';
import type { SystemState } from '../../../framework/protocol/device';
import { DeviceTab } from '../device-tab';
import { withParts } from '../parts';
import { methodOf } from '../trace/labels';
import stateCss from './state.css?inline';

type Task = SystemState['tasks'][number];

/** The live back stacks. */
export class TasksTab extends DeviceTab {
  static override styles = withParts(stateCss);

  protected override render(): TemplateResult {
    return html`
      <div class="page scroll" role="group" aria-label="Back stacks" tabindex="0">
        <p class="intro">
          A task is a stack of activities. The front task is first here, and so is the top of each
          stack. Under each activity is the rule that put it there.
        </p>
        ${this.state?.tasks.map(renderTask)}
      </div>
    `;
  }
}

function renderTask({ id, home, affinity, activities }: Task, index: number): TemplateResult {
  return html`
    <div class="task card" role="group" aria-label="Task ${id}">
      <p class="line">
        <strong>Task ${id}</strong>
        ${index === 0 ? html`<span class="badge front">front</span>` : nothing}
        ${home ? html`<span class="badge">home</span>` : nothing}
        <span class="aside mono"
          >${affinity === null ? 'no affinity' : `affinity ${affinity}`}</span
        >
      </p>
      <ol>
        ${activities.map(renderActivity)}
      </ol>
    </div>
  `;
}

function renderActivity(activity: Task['activities'][number]): TemplateResult {
  const { component, state, pid, finishing, hasSavedState, rule, why } = activity;
  const facts = [
    finishing && 'finishing',
    hasSavedState && 'state saved',
    pid === null ? 'no instance' : `pid ${pid}`,
  ];
  return html`
    <li class="activity" data-state=${state}>
      <p class="line">
        <strong title=${component}>${methodOf(component)}</strong>
        <span class="badge">${state}</span>
        <span class="dim mono">${component.split('/')[0]}</span>
        <span class="aside">${facts.filter(Boolean).join(' · ')}</span>
      </p>
      <p class="dim"><span class="rule">${rule}</span> ${why}</p>
    </li>
  `;
}

customElements.define('tabdroid-tasks-tab', TasksTab);
