import errorSymbol from '@material-symbols/svg-400/rounded/error.svg?raw';
import hourglassSymbol from '@material-symbols/svg-400/rounded/hourglass_top.svg?raw';
import warningSymbol from '@material-symbols/svg-400/rounded/warning.svg?raw';
import { html, LitElement, nothing, type TemplateResult, unsafeCSS } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { DEFAULT_CONFIGURATION } from '../../framework/content/res/configuration';
import type { DeviceHost } from '../../framework/device/device-host';
import themeCss from '../../framework/display/theme.css?inline';
import { KeyCode } from '../../framework/protocol/display';
import type { SystemDialog } from '../../framework/protocol/system-ui';
import type { Shade } from '../shade/shade';
import { alertDialog } from './alert';
import { inkOf, navigationBar, statusBar, systemInk } from './bars';
import { FocusOwnership } from './focus';
import { registerFont } from './font';
import phoneCss from './phone.css?inline';
import { NAVIGATION_BAR_HEIGHT, STATUS_BAR_HEIGHT, watchScreen } from './screen';
import systemCss from './system.css?inline';
import { WALLPAPER } from './wallpaper';

const DIALOG_SYMBOLS: Record<SystemDialog['kind'], string> = {
  crash: errorSymbol,
  anr: hourglassSymbol,
  error: warningSymbol,
};

/** The screen: the wallpaper, the windows over it, and the system's bars and dialogs over them. */
export class Phone extends LitElement {
  static override properties = { device: { attribute: false } };
  static override styles = [themeCss, systemCss, phoneCss].map(unsafeCSS);

  declare device: DeviceHost | undefined;
  #attached: AbortController | undefined;
  #focus: FocusOwnership | undefined;
  #box: { width: number; height: number } | undefined;
  /** What has the focus in place of the windows: a dialog, by its id, or the shade. */
  #cover: number | 'shade' | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    registerFont();
    if (this.hasUpdated) this.#attach();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#attached?.abort();
  }

  protected override willUpdate(changed: Map<string, unknown>): void {
    if (changed.has('device')) this.#attach();
  }

  protected override render(): TemplateResult | typeof nothing {
    const { device } = this;
    if (!device) return nothing;
    const scene = device.display.scene$.value;
    const dialog = device.dialogs$.value.at(-1);
    const isShadeOpen = device.shadeExpanded$.value;
    const isCovered = dialog !== undefined || isShadeOpen;
    const ink = isShadeOpen ? systemInk(scene) : inkOf(scene, 'status');
    return html`<div class="screen">
      ${WALLPAPER}
      <div class="windows" ?inert=${isCovered}>${device.display.element}</div>
      ${
        customElements.get('tabdroid-shade') &&
        html`<tabdroid-shade
          class=${ink}
          .device=${device}
          ?inert=${dialog !== undefined}
        ></tabdroid-shade>`
      }
      ${statusBar(scene, ink)}
      ${
        dialog &&
        keyed(
          dialog.id,
          alertDialog({
            ...dialog,
            symbol: DIALOG_SYMBOLS[dialog.kind],
            onAnswer: (button) => device.systemUi.answerDialog(dialog.id, button),
          }),
        )
      }
      ${navigationBar(scene, (keyCode) => device.pressKey(keyCode))}
    </div>`;
  }

  protected override updated(): void {
    this.toggleAttribute('rotated', this.device?.display.scene$.value.rotated ?? false);
    this.#layOut();
    const { dialogs$, shadeExpanded$ } = this.device ?? {};
    const previous = this.#cover;
    this.#cover = dialogs$?.value.at(-1)?.id ?? (shadeExpanded$?.value ? 'shade' : undefined);
    if (this.#cover !== previous) this.#moveFocus();
  }

  #attach(): void {
    this.#attached?.abort();
    const { device } = this;
    if (!device || !this.isConnected) return;
    const { display } = device;
    const { signal } = (this.#attached = new AbortController());
    const focus = (this.#focus = new FocusOwnership(this, signal));

    const update = (): void => this.requestUpdate();
    void customElements.whenDefined('tabdroid-shade').then(update);
    const subscription = display.scene$.subscribe(update);
    subscription.add(device.dialogs$.subscribe(update));
    subscription.add(device.shadeExpanded$.subscribe(update));
    subscription.add(display.focusWanted$.subscribe(() => this.#moveFocus()));
    subscription.add(
      device.recentTasks$.subscribe((tasks) => display.snapshots.retain(tasks.map(({ id }) => id))),
    );
    signal.addEventListener('abort', () => subscription.unsubscribe());

    const onBox = (box: { width: number; height: number }): void => {
      this.#box = box;
      this.#layOut();
    };
    watchScreen(this, { onBox, onInfo: (info) => device.setDisplayInfo(info) }, signal);

    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
      if (event.currentTarget !== this && !focus.mayMoveFocus) return;
      event.preventDefault();
      if (!event.repeat) device.pressKey(KeyCode.BACK);
    };
    this.addEventListener('keydown', onKeyDown, { signal });
    // Between two windows, the focus is nowhere for a moment.
    addEventListener('keydown', onKeyDown, { signal });
  }

  #moveFocus(): void {
    if (!this.#focus?.mayMoveFocus) return;
    // The dialog itself and not its button, which a key meant for the app would press.
    const dialog = this.renderRoot.querySelector<HTMLElement>('.alert');
    if (dialog) dialog.focus({ preventScroll: true });
    else if (this.#cover === 'shade')
      void this.renderRoot.querySelector<Shade>('tabdroid-shade')?.takeFocus();
    else this.device?.display.focus();
  }

  /** Gives the screen the size that apps were told of, and fits that in the room there is. */
  #layOut(): void {
    const style = this.renderRoot.querySelector<HTMLElement>('.screen')?.style;
    const configuration = this.device?.display.scene$.value.configuration;
    if (!style || !configuration) return;
    style.setProperty('--inset-top', `${STATUS_BAR_HEIGHT}px`);
    style.setProperty('--inset-bottom', `${NAVIGATION_BAR_HEIGHT}px`);
    // Until system_server has spoken, the screen fills its box in the browser's colours.
    if (configuration === DEFAULT_CONFIGURATION) return;

    const width = configuration.widthDp;
    const height = configuration.heightDp + STATUS_BAR_HEIGHT + NAVIGATION_BAR_HEIGHT;
    const box = this.#box ?? { width, height };
    const scale = Math.min(1, box.width / width, box.height / height);
    style.setProperty('--font-scale', String(configuration.fontScale));
    Object.assign(style, {
      colorScheme: configuration.night ? 'dark' : 'light',
      width: `${width}px`,
      height: `${height}px`,
      left: `${Math.round((box.width - width * scale) / 2)}px`,
      top: `${Math.round((box.height - height * scale) / 2)}px`,
      transform: scale < 1 ? `scale(${scale})` : '',
    });
  }
}

customElements.define('tabdroid-phone', Phone);
