// The entry point of the system_server worker. Its first message is its port to init.
import { realClock } from '../os/clock';
import { serveBoot } from './boot';

self.onmessage = ({ data }: MessageEvent<MessagePort>) => {
  self.onmessage = null;
  serveBoot(data, {
    clock: realClock,
    async download(url) {
      const response = await fetch(url);
      if (!response.ok) throw new Error(`the server answered ${response.status}`);
      return new Uint8Array(await response.arrayBuffer());
    },
  });
};
