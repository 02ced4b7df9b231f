import { SecurityException } from '../../os/exceptions';
import { INetwork } from '../../protocol/network';
import type { ActivityThread } from '../activity-thread';
import { fetchThrough } from './fetch';

/**
 * Makes a worker's globals those of a process. None of this is the sandbox, which the browser
 * enforces: it only gives an honest app the right behaviour, or a clear error.
 */
export function replaceGlobals(thread: ActivityThread): void {
  replace('fetch', fetchThrough(thread.getService(INetwork)));
  // A worker's end raises no event anywhere, so it has to say so itself.
  replace('close', () => thread.exit());
  // Its parent is Zygote, which has nothing to hear from an app.
  replace('postMessage', () => undefined);
  // The system could neither count such a worker nor tell when it hangs.
  replace('Worker', function Worker() {
    throw new SecurityException(
      'An app cannot start a worker. For another thread, give a component android:process.',
    );
  });
}

/** Browsers differ in where along the global's prototypes they keep a member. */
function replace(name: string, value: unknown): void {
  for (let holder: object | null = self; holder; holder = Object.getPrototypeOf(holder) as object) {
    if (Object.hasOwn(holder, name)) Object.assign(holder, { [name]: value });
  }
}
