import { type CSSResult, nothing, render, unsafeCSS } from 'lit';
import { Activity } from '../../framework/app/activity/activity';
import { INTERNALS } from '../../framework/app/activity/activity-internals';
import type { ActivityThread } from '../../framework/app/activity-thread';
import type { DeviceHost } from '../../framework/device/device-host';
import type { Bundle } from '../../framework/os/bundle';
import systemCss from '../phone/system.css?inline';

/** The device that each of the page's processes belongs to. A page may have several. */
export const DEVICES = new WeakMap<ActivityThread, DeviceHost>();

const SYSTEM_STYLES = unsafeCSS(systemCss);

/**
 * An activity of the system's own, which runs in the page and draws with Lit. The server treats it
 * like any other: it has a record, a process and a window, and follows the same transactions.
 */
export abstract class PageActivity extends Activity {
  protected abstract readonly styles: CSSResult;
  #root: ShadowRoot | undefined;

  protected get device(): DeviceHost {
    return DEVICES.get(this.thread) as DeviceHost;
  }

  protected get thread(): ActivityThread {
    return this[INTERNALS].record.thread;
  }

  protected override onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.#root = this.device.display.contentOf(this[INTERNALS].record.token);
    this.adoptStyles(SYSTEM_STYLES);
    this.adoptStyles(this.styles);
  }

  protected adoptStyles({ styleSheet }: CSSResult): void {
    const sheets = this.#root?.adoptedStyleSheets;
    if (styleSheet && !sheets?.includes(styleSheet)) sheets?.push(styleSheet);
  }

  protected override onDestroy(): void {
    super.onDestroy();
    // A finishing activity's window stays as it is, to play its exit.
    if (!this.isFinishing()) this.show(nothing);
    this.#root = undefined;
  }

  /** What `setContentView` is to an app. It fills the screen, behind the system's bars too. */
  protected show(template: unknown): void {
    if (this.#root) render(template, this.#root);
  }
}
