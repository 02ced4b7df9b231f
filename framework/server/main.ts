// The entry point of the system_server worker. Its first message is its port to init.
import { Binder } from '../os/binder';
import { awakeClock, realClock } from '../os/clock';
import { loadLater } from '../os/load-later';
import { serveBoot } from './boot';

self.onmessage = async ({ data: port }: MessageEvent<MessagePort>) => {
  self.onmessage = null;
  // Init would otherwise learn of it only from the silence.
  self.close = () => Binder.hangUp(port);
  const system = await serveBoot(port, {
    clock: awakeClock(realClock),
    loadOtherServices: () => loadLater('Part of system_server', import('./other-services')),
    async download(url) {
      const response = await fetch(url);
      if (!response.ok) throw new Error(`the server answered ${response.status}`);
      return new Uint8Array(await response.arrayBuffer());
    },
  });
  self.addEventListener('error', (event) => {
    event.preventDefault();
    system.reportFault(event.error ?? event.message, 'A timer');
  });
  self.addEventListener('unhandledrejection', ({ reason }) =>
    system.reportFault(reason, 'A promise'),
  );
};
