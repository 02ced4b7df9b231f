// The entry point of the Zygote worker.
import { Binder } from '../os/binder';
import { IHeartbeat } from '../protocol/watchdog';
import { Zygote } from './zygote';

self.onmessage = ({ data: runtime, ports: [server, init] }: MessageEvent<string>) => {
  self.onmessage = null;
  if (!server || !init) return;
  new Zygote(server, runtime);
  new Binder(init).serve(IHeartbeat, { ping: () => undefined });
};
