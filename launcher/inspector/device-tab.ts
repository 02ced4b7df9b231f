import { LitElement, type PropertyValues } from 'lit';
import { auditTime, type Subscription } from 'rxjs';
import type { DeviceHost } from '../../framework/device/device-host';
import type { SystemState } from '../../framework/protocol/device';

/** A launch changes the state a dozen times, and nobody could read them all. */
const STATE_BATCH_MS = 50;

/** A tab that listens to a phone only while it is in the page. */
export abstract class DeviceTab extends LitElement {
  static override properties = { device: { attribute: false } };

  declare device: DeviceHost | undefined;
  protected state: SystemState | undefined;
  #subscription: Subscription | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.hasUpdated) this.#listen();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listen();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('device')) this.#listen();
  }

  /** Keeps `state` up to date. A tab that needs more adds it to the subscription. */
  protected watch(device: DeviceHost): Subscription {
    return device.state$.pipe(auditTime(STATE_BATCH_MS)).subscribe((state) => {
      this.state = state;
      this.requestUpdate();
    });
  }

  #listen(): void {
    this.#subscription?.unsubscribe();
    this.#subscription = this.isConnected && this.device ? this.watch(this.device) : undefined;
  }
}
