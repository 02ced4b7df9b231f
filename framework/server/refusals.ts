import { RuntimeException } from '../os/exceptions';
import type { SystemServer } from './system-server';

/**
 * Runs a one-way request. The app has made the same checks and thrown already, so a refusal here
 * means a race with an install or a revoke, and there is nobody left to throw at: it is logged.
 */
export function logRefusal<T>({ log }: SystemServer, request: () => T): T | undefined {
  try {
    return request();
  } catch (error) {
    if (!(error instanceof RuntimeException)) throw error;
    log.write('W', 'ActivityManager', `${error.name}: ${error.message}`);
    return undefined;
  }
}
