import { nothing, render } from 'lit';
import { Activity } from '../../framework/app/activity/activity';
import { INTERNALS } from '../../framework/app/activity/activity-internals';
import type { ActivityThread } from '../../framework/app/activity-thread';
import type { DeviceHost } from '../../framework/device/device-host';
import type { Bundle } from '../../framework/os/bundle';

/** The device that each of the page's processes belongs to. A page may have several. */
export const DEVICES = new WeakMap<ActivityThread, DeviceHost>();

/**
 * An activity of the system's own, which runs in the page and draws with Lit. The server treats it
 * like any other: it has a record, a process and a window, and follows the same transactions.
 */
export abstract class PageActivity extends Activity {
  #container: HTMLElement | undefined;

  protected get device(): DeviceHost {
    return DEVICES.get(this.thread) as DeviceHost;
  }

  protected get thread(): ActivityThread {
    return this[INTERNALS].record.thread;
  }

  protected override onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.#container = document.createElement('div');
    this.#container.style.cssText = 'position: absolute; inset: 0; z-index: 1';
    this.device.display.contentOf(this[INTERNALS].record.token).append(this.#container);
  }

  protected override onDestroy(): void {
    super.onDestroy();
    this.show(nothing);
    this.#container?.remove();
  }

  /** What `setContentView` is to an app. */
  protected show(template: unknown): void {
    if (this.#container) render(template, this.#container);
  }
}
