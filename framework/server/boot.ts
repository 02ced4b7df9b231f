import { Binder } from '../os/binder';
import { IBoot } from '../protocol/device';
import { IHeartbeat, IInitListener } from '../protocol/watchdog';
import { type Platform, SystemServer } from './system-server';

/** Waits for init to call `boot`, and then is the system. */
export function serveBoot(port: MessagePort, platform: Platform): Promise<SystemServer> {
  return new Promise((resolve) => {
    let system: SystemServer | undefined;
    let restart: { count: number; reason: string } | undefined;
    const page = new Binder(port, {
      onError: (error, method) => system?.reportFault(error, method),
    });
    page.serve(IHeartbeat, { ping: () => undefined });
    page.serve(IInitListener, {
      serverRestarted: (count, reason) => void (restart = { count, reason }),
      zygoteDied: (reason) => system?.am.zygote.onDied(reason),
      zygoteUnavailable: (problem) => system?.am.zygote.onUnavailable(problem),
    });
    page.serve(IBoot, {
      boot(options) {
        system = new SystemServer(page, platform, options);
        if (restart) {
          system.log.write('W', 'Watchdog', `system_server was restarted: ${restart.reason}`);
          system.am.skipPidsOfEarlierServers(restart.count);
        }
        resolve(system);
        return system.run();
      },
    });
  });
}
