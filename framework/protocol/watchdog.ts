import { aidl, trusted } from '../os/aidl';

/** How init knows that system_server and Zygote are alive. A worker's death raises no event. */
export const IHeartbeat = aidl('heartbeat', {
  ping: trusted.call(),
});

/** What init tells system_server of the processes that it has had to give up. */
export const IInitListener = aidl('init_listener', {
  /** Comes before `boot`, to a server that takes the place of `count` earlier ones. */
  serverRestarted: trusted.oneway<[count: number, reason: string]>(),
  /** Every app has died with it. */
  zygoteDied: trusted.oneway<[reason: string]>(),
  /** The sandbox never came up. */
  zygoteUnavailable: trusted.oneway<[problem: string]>(),
});
