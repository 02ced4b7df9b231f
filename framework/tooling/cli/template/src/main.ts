import { settingsApp, TabdroidDevice } from 'tabdroid/device';
import apps from 'virtual:tabdroid/apps';

const phone = new TabdroidDevice();
phone.apps = [...apps, settingsApp];
phone.inspector = true;
document.querySelector('main')?.append(phone);

// For the browser's console: await tabdroid.shell('help')
Object.assign(window, { tabdroid: phone.device });
