import { realClock } from '../../os/clock';
import { Log, type LogPriority } from '../../os/log';
import type { CurrentProcess } from '../../os/process';
import { LogBudget } from '../../protocol/log-budget';

const PRIORITIES = { debug: 'D', log: 'I', info: 'I', warn: 'W', error: 'E', trace: 'V' } as const;

/** Sends `console.*` to logcat too, under the tag `console`. */
export function redirectConsole(process: CurrentProcess): void {
  // The browser's console is throttled like logcat, which is where the note goes.
  const budget = new LogBudget(realClock, () => undefined);
  for (const [method, priority] of Object.entries(PRIORITIES) as [
    keyof typeof PRIORITIES,
    LogPriority,
  ][]) {
    const original = console[method].bind(console);
    console[method] = (...values: unknown[]) => {
      process.log(priority, 'console', values.map(format).join(' '));
      budget.spend(() => original(...values));
    };
  }
}

function format(value: unknown): string {
  if (value instanceof Error) return Log.getStackTraceString(value);
  try {
    const isPlain =
      Array.isArray(value) ||
      (value instanceof Object && value.toString === Object.prototype.toString);
    return isPlain ? JSON.stringify(value) : String(value);
  } catch {
    return Object.prototype.toString.call(value);
  }
}
