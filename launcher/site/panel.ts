import { html, render } from 'lit';
import type { DeviceHost } from '../../framework/device/device-host';
import { messageOf } from '../../framework/os/throwable';

/**
 * The panel that holds the inspector. On a desktop it stands beside the phone. On a real phone it
 * is hidden until a button opens it, and until then the inspector is not even loaded.
 */
export function setUpPanel(device: DeviceHost, part: (selector: string) => HTMLElement): void {
  const [box, opener, closer] = [part('.inspector'), part('.open-panel'), part('.close-panel')];

  const setOpen = (open: boolean): void => {
    document.body.classList.toggle('panel-open', open);
    (open ? closer : opener).focus();
  };
  opener.addEventListener('click', () => setOpen(true));
  closer.addEventListener('click', () => setOpen(false));
  part('.panel').addEventListener('keydown', ({ key, defaultPrevented }) => {
    if (key === 'Escape' && !defaultPrevented && closer.offsetParent) setOpen(false);
  });

  async function loadInspector(): Promise<void> {
    try {
      await import('../inspector/inspector');
      render(html`<tabdroid-inspector .device=${device}></tabdroid-inspector>`, box);
    } catch (error) {
      render(html`<p>The inspector did not load: ${messageOf(error)}. Reload the page.</p>`, box);
    }
  }
  const onceShown = new ResizeObserver(() => {
    if (box.clientWidth === 0) return;
    onceShown.disconnect();
    void loadInspector();
  });
  // Such as the one that offers to take the phone over from another tab.
  const dialogs = device.dialogs$.subscribe(({ length }) => {
    if (length > 0) render(html`<p>The inspector opens once the phone is running.</p>`, box);
  });
  // A phone that fails to boot says so itself.
  device.ready.then(
    () => {
      dialogs.unsubscribe();
      onceShown.observe(box);
    },
    () => undefined,
  );
}
