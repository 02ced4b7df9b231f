import { INotificationShade, INotificationShadeHost } from '../../protocol/notification';
import type { SystemServer } from '../system-server';

/** The server's side of the shade. It knows whether that is open, since Back and Home close it. */
export class StatusBar {
  #isExpanded = false;

  constructor(private readonly system: SystemServer) {
    system.page.serve(INotificationShadeHost, {
      setExpanded: (expanded) => void this.setExpanded(expanded),
      click: (key, action) => system.others?.notifications.click(key, action),
      dismiss: (key) => system.others?.notifications.dismiss(key),
    });
  }

  /** False if it was so already. */
  setExpanded(expanded: boolean): boolean {
    if (expanded === this.#isExpanded) return false;
    this.#isExpanded = expanded;
    this.system.page.proxy(INotificationShade).setExpanded(expanded);
    return true;
  }
}
