// The script of the sandboxed frame. It only starts Zygote, and passes it its ports to the server and init.
import { spawn } from './spawn';

function sourceOf(id: string): string {
  return JSON.parse(document.getElementById(id)?.textContent ?? '""') as string;
}

// Opened outside a sandbox, this page would run anyone's code with the site's origin.
if (self.origin === 'null') {
  self.onmessage = ({ source, ports }) => {
    if (source !== parent || ports.length !== 2) return;
    self.onmessage = null;
    spawn('zygote', sourceOf('zygote')).postMessage(sourceOf('runtime'), [...ports]);
  };
}
