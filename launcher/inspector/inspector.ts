import memory from '@material-symbols/svg-400/rounded/memory.svg?raw';
import rocket from '@material-symbols/svg-400/rounded/rocket_launch.svg?raw';
import stacks from '@material-symbols/svg-400/rounded/stacks.svg?raw';
import subject from '@material-symbols/svg-400/rounded/subject.svg?raw';
import terminal from '@material-symbols/svg-400/rounded/terminal.svg?raw';
import {
  html,
  LitElement,
  nothing,
  type PropertyValues,
  type TemplateResult,
  unsafeCSS,
} from 'lit';
import type { Subscription } from 'rxjs';
import type { DeviceHost } from '../../framework/device/device-host';
import themeCss from '../../framework/display/theme.css?inline';
import inspectorCss from './inspector.css?inline';
import { LaunchTab } from './launch/launch-tab';
import { LogcatTab } from './logcat/logcat-tab';
import { icon, moveByKey, painted, withParts } from './parts';
import { ShellTab } from './shell/shell-tab';
import { ProcessesTab } from './state/processes-tab';
import { TasksTab } from './state/tasks-tab';

/**
 * On a small screen the inspector covers the phone, and must be closed to tap an icon. So the
 * trace goes on for this long after the Launch tab is hidden.
 */
const LINGER_MS = 60_000;

/** A tab's element is kept, with its filters and history, but only the active one is in the page. */
function createTabs(device: DeviceHost) {
  return [
    { name: 'Launch', svg: rocket, element: new LaunchTab() },
    { name: 'Tasks', svg: stacks, element: Object.assign(new TasksTab(), { device }) },
    { name: 'Processes', svg: memory, element: Object.assign(new ProcessesTab(), { device }) },
    { name: 'Logcat', svg: subject, element: Object.assign(new LogcatTab(), { device }) },
    { name: 'Shell', svg: terminal, element: Object.assign(new ShellTab(), { device }) },
  ] as const;
}

/** Shows what a phone does inside. It fills its box, and listens only while it is in use. */
export class Inspector extends LitElement {
  static override properties = {
    device: { attribute: false },
    active: { state: true },
    isShown: { state: true },
  };
  static override styles = [unsafeCSS(themeCss), withParts(inspectorCss)];

  declare device: DeviceHost | undefined;
  declare private active: number;
  declare private isShown: boolean;
  #tabs: ReturnType<typeof createTabs> | undefined;
  #trace: Subscription | undefined;
  #lingering: ReturnType<typeof setTimeout> | undefined;
  /** An element that is hidden, by whatever means, has no size. */
  readonly #observer = new ResizeObserver(([entry]) => {
    this.isShown = Boolean(entry?.contentRect.width);
  });

  constructor() {
    super();
    this.active = 0;
    this.isShown = false;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.isShown = true;
    this.#observer.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.isShown = false;
    this.#observer.disconnect();
    this.#stopTrace();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('device')) {
      this.#stopTrace();
      this.#tabs = this.device && createTabs(this.device);
    }
    clearTimeout(this.#lingering);
    if (this.isShown && this.device) {
      // The trace is recorded on every tab, so that a launch from the shell is there to look at.
      this.#trace ??= this.#tabs?.[0].element.record(this.device.trace$);
    } else if (this.isConnected && this.active === 0) {
      this.#lingering = setTimeout(() => this.#stopTrace(), LINGER_MS);
    } else {
      this.#stopTrace();
    }
  }

  protected override render(): TemplateResult {
    const { active } = this;
    return html`
      <div role="tablist" aria-label="Inspector" @keydown=${this.#onKey}>
        ${this.#tabs?.map(
          ({ name, svg }, index) => html`
            <button
              role="tab"
              id="tab-${index}"
              title=${name}
              aria-selected=${index === active}
              aria-controls="panel"
              tabindex=${index === active ? 0 : -1}
              @click=${() => (this.active = index)}
            >
              ${icon(svg)}${painted(name)}
            </button>
          `,
        )}
      </div>
      <div role="tabpanel" id="panel" aria-labelledby="tab-${active}">
        ${this.isShown ? this.#tabs?.[active]?.element : nothing}
      </div>
    `;
  }

  #stopTrace(): void {
    clearTimeout(this.#lingering);
    this.#trace?.unsubscribe();
    this.#trace = undefined;
  }

  #onKey(event: KeyboardEvent): void {
    const index = moveByKey(event, { index: this.active, count: this.#tabs?.length ?? 0 });
    if (index === undefined) return;
    event.preventDefault();
    this.active = index;
    this.renderRoot.querySelector<HTMLElement>(`#tab-${index}`)?.focus();
  }
}

customElements.define('tabdroid-inspector', Inspector);
