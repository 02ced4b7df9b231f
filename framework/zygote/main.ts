// The entry point of the Zygote worker.
import { Zygote } from './zygote';

self.onmessage = ({ data }: MessageEvent<{ port: MessagePort; runtime: string }>) => {
  self.onmessage = null;
  new Zygote(data.port, data.runtime);
};
