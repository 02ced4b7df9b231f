import { currentProcess } from './process';
import { formatThrowable, toThrowable } from './throwable';

/** A log line's priority, as logcat prints it. */
export type LogPriority = 'V' | 'D' | 'I' | 'W' | 'E' | 'F';

/** @internal Least important first. */
export const LOG_PRIORITIES = ['V', 'D', 'I', 'W', 'E', 'F'] as const;

/** Writes to logcat. `console.log` and its kin do too, under the tag `console`. */
export class Log {
  static readonly VERBOSE = 2;
  static readonly DEBUG = 3;
  static readonly INFO = 4;
  static readonly WARN = 5;
  static readonly ERROR = 6;
  static readonly ASSERT = 7;

  private constructor() {}

  static v(tag: string, message: string, error?: unknown): void {
    write('V', tag, message, error);
  }

  static d(tag: string, message: string, error?: unknown): void {
    write('D', tag, message, error);
  }

  static i(tag: string, message: string, error?: unknown): void {
    write('I', tag, message, error);
  }

  static w(tag: string, message: string, error?: unknown): void {
    write('W', tag, message, error);
  }

  static e(tag: string, message: string, error?: unknown): void {
    write('E', tag, message, error);
  }

  /** Reports what should never happen. */
  static wtf(tag: string, message: string, error?: unknown): void {
    write('F', tag, message, error);
  }

  static println(priority: number, tag: string, message: string): void {
    write(LOG_PRIORITIES[priority - Log.VERBOSE] ?? 'I', tag, message, undefined);
  }

  static getStackTraceString(error: unknown): string {
    return error === null || error === undefined ? '' : formatThrowable(toThrowable(error));
  }
}

function write(priority: LogPriority, tag: string, message: string, error: unknown): void {
  const stack = Log.getStackTraceString(error);
  currentProcess().log(priority, String(tag), String(message) + (stack && `\n${stack}`));
}
