import apps from 'virtual:tabdroid/apps';
import { type Device, TabdroidDevice } from '../index';

declare global {
  interface Window {
    tabdroid: Device | undefined;
  }
}

const phone = new TabdroidDevice();
phone.apps = apps;
document.querySelector('main')?.append(phone);
window.tabdroid = phone.device;
