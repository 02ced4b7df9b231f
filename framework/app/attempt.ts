import { RuntimeException } from '../os/exceptions';

/** Runs a component's code, and wraps what it throws as Android does: "Unable to start service …". */
export function attempt<T>(what: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    throw new RuntimeException(`Unable to ${what}: ${String(cause)}`, { cause });
  }
}
