import { html, nothing, type TemplateResult } from 'lit';
import type { ResolveInfo } from '../../framework/content/pm/package-info';
import type { Drawables } from '../../framework/display/drawable';

/** An activity that the user can pick. It keeps its icon, so that a redraw does not load it again. */
export interface App {
  /** `package/full.ClassName` */
  readonly component: string;
  readonly info: ResolveInfo;
  readonly label: string;
  readonly icon: HTMLElement;
}

export function toApp(info: ResolveInfo, drawables: Drawables): App {
  const { packageName, name } = info.activityInfo;
  return {
    component: `${packageName}/${name}`,
    info,
    label: info.loadLabel(),
    icon: drawables.createImage(info.loadIcon().spec),
  };
}

export interface AppButtonOptions {
  onClick(event: Event): void;
  readonly autofocus?: boolean;
}

/** A button that is named by the app's label, and by nothing else. */
export function appButton(app: App, { onClick, autofocus }: AppButtonOptions): TemplateResult {
  return html`<button
    class="app"
    data-component=${app.component}
    data-autofocus=${autofocus ? '' : nothing}
    @click=${onClick}
  >
    <span class="app-icon" aria-hidden="true">${app.icon}</span>
    <span class="label" dir="auto">${app.label}</span>
  </button>`;
}

const DIRECTIONS: Partial<Record<string, readonly [x: number, y: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** A key listener for whatever holds app buttons: an arrow goes to the nearest one that way. */
export function moveAmongApps(event: KeyboardEvent): void {
  const direction = DIRECTIONS[event.key];
  const from = (event.target as Element).closest('.app')?.getBoundingClientRect();
  if (!direction || !from) return;
  event.preventDefault();
  const [x, y] = direction;
  const [nearest] = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>('.app')]
    .map((button) => {
      const to = button.getBoundingClientRect();
      const [dx, dy] = [to.left - from.left, to.top - from.top];
      const ahead = dx * x + dy * y;
      return { button, ahead, distance: ahead + 2 * Math.abs(dx * y + dy * x) };
    })
    .filter(({ ahead }) => ahead > from.width / 2)
    .sort((a, b) => a.distance - b.distance);
  nearest?.button.focus();
}
