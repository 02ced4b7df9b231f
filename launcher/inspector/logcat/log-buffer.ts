import { LOG_PRIORITIES, type LogPriority } from '../../../framework/os/log';
import type { LogEntry } from '../../../framework/protocol/log';

/** As many as the server keeps, in its two buffers together. */
export const MAX_ENTRIES = 10_000;

export interface LogFilter {
  /** Words that must all be in the tag or the message. One that starts with `-` must not be. */
  readonly text: string;
  /** The least priority. */
  readonly level: LogPriority;
  readonly pid: number | null;
  readonly buffer: LogEntry['buffer'] | 'all';
}

/** The latest of the log. */
export class LogBuffer {
  #entries: LogEntry[];

  constructor(entries: readonly LogEntry[] = []) {
    this.#entries = entries.slice(-MAX_ENTRIES);
  }

  add(entry: LogEntry): void {
    // Trimming moves every entry, so it is done seldom.
    if (this.#entries.push(entry) > 1.2 * MAX_ENTRIES)
      this.#entries = this.#entries.slice(-MAX_ENTRIES);
  }

  copy(): LogBuffer {
    return new LogBuffer(this.#entries);
  }

  pids(): number[] {
    const pids = new Set<number>();
    for (const { pid } of this.#entries) pids.add(pid);
    return [...pids];
  }

  /** The last `count` entries that pass, oldest first. */
  tail({ text, level, pid, buffer }: LogFilter, count: number): LogEntry[] {
    const least = LOG_PRIORITIES.indexOf(level);
    const tests = (text.match(/\S+/g) ?? []).map(wordTest);
    const passes = (entry: LogEntry): boolean =>
      (buffer === 'all' || entry.buffer === buffer) &&
      (pid === null || entry.pid === pid) &&
      LOG_PRIORITIES.indexOf(entry.priority) >= least &&
      tests.every((test) => test(entry));

    const found: LogEntry[] = [];
    for (let index = this.#entries.length - 1; index >= 0 && found.length < count; index--) {
      const entry = this.#entries[index];
      if (entry && passes(entry)) found.push(entry);
    }
    return found.reverse();
  }
}

function wordTest(word: string): (entry: LogEntry) => boolean {
  const isWanted = !/^-./.test(word);
  // A pattern ignores case without making a lower-case copy of each message.
  const pattern = new RegExp(
    word.slice(isWanted ? 0 : 1).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'),
    'i',
  );
  return ({ tag, message }) => (pattern.test(tag) || pattern.test(message)) === isWanted;
}
