import { messageOf } from './throwable';

/**
 * Awaits the `import()` of a part of the system that home does without, and explains a failure. A
 * browser may remember that a module failed, so only a reload is sure to mend it.
 */
export async function loadLater<T>(what: string, loading: Promise<T>): Promise<T> {
  try {
    return await loading;
  } catch (cause) {
    throw new Error(
      `${what} did not load (${messageOf(cause)}). Check the connection, and reload the page.`,
      { cause },
    );
  }
}
