import apps from 'virtual:tabdroid/apps';
import type { DeviceHost } from '../../framework/device/device-host';
import { type Device, TabdroidDevice } from '../index';
import { showControls } from './controls';
import { setUpPanel } from './panel';

declare global {
  interface Window {
    tabdroid: Device | undefined;
  }
}

const part = (selector: string): HTMLElement => document.querySelector(selector) as HTMLElement;

const frame = part('.frame');
const phone = new TabdroidDevice();
phone.apps = apps;
frame.prepend(phone);
window.tabdroid = phone.device;

const device = phone.device as DeviceHost | undefined;
if (device) {
  device.display.scene$.subscribe(({ rotated }) => frame.classList.toggle('turned', rotated));
  showControls(device, part('.controls'));
  setUpPanel(device, part);
}
// Where the phone cannot run, the element says why, and that is all there is to show.
const showProblem = (): void => document.body.classList.add('problem');
if (device) device.ready.catch(showProblem);
else showProblem();
