import { Binder } from '../os/binder';
import { IBoot } from '../protocol/device';
import { type Platform, SystemServer } from './system-server';

/** Waits for init to call `boot`, and then is the system. */
export function serveBoot(port: MessagePort, platform: Platform): Promise<SystemServer> {
  return new Promise((resolve) => {
    let system: SystemServer | undefined;
    const page = new Binder(port, {
      onError: (error, method) => system?.reportFault(error, method),
    });
    page.serve(IBoot, {
      boot(options) {
        system = new SystemServer(page, platform, options);
        resolve(system);
        return system.run();
      },
    });
  });
}
