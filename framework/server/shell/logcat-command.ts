import { LOG_PRIORITIES } from '../../os/log';
import type { LogEntry } from '../../protocol/log';
import { type Command, unknownOption, UsageError } from './command';

const BUFFERS = {
  main: ['main'],
  events: ['events'],
  all: ['main', 'events'],
  default: ['main'],
} as const;

/** What goes before each line of an entry. */
const FORMATS = {
  threadtime: ({ time, pid, priority, tag }: LogEntry) =>
    `${timeOf(time)} ${String(pid).padStart(5)} ${String(pid).padStart(5)} ${priority} ${tag.padEnd(8)}: `,
  time: (entry: LogEntry): string => `${timeOf(entry.time)} ${FORMATS.brief(entry)}`,
  brief: ({ pid, priority, tag }: LogEntry) =>
    `${priority}/${tag.padEnd(8)}(${String(pid).padStart(5)}): `,
  tag: ({ priority, tag }: LogEntry) => `${priority}/${tag.padEnd(8)}: `,
  raw: () => '',
};

/** From least to most strict. S lets nothing through. */
const LEVELS: readonly string[] = [...LOG_PRIORITIES, 'S'];

const keysOf = <T extends object>(table: T): (keyof T & string)[] =>
  Object.keys(table) as (keyof T & string)[];

export const LOGCAT_COMMAND: Command = {
  name: 'logcat',
  usage:
    '[-d] [-c] [-b main|events|all] [-v threadtime|time|brief|tag|raw] [-t COUNT] [--pid PID] [-s] [TAG[:PRIORITY]...]',
  summary: 'Prints the log so far, or with -c clears it. -s prints only the tags that are named.',
  run(args, { log }) {
    const buffers = new Set<LogEntry['buffer']>();
    const levels = new Map([['*', 'V']]);
    let format: (entry: LogEntry) => string = FORMATS.threadtime;
    let clear = false;
    let count = Infinity;
    let pid: number | undefined;

    for (let word; (word = args.optional()) !== undefined;) {
      if (word === '-c') clear = true;
      else if (word === '-s') levels.set('*', 'S');
      else if (word === '-b')
        BUFFERS[args.oneOf('buffer', keysOf(BUFFERS))].forEach((name) => buffers.add(name));
      else if (word === '-v') format = FORMATS[args.oneOf('format', keysOf(FORMATS))];
      else if (word === '-t') count = args.integer('count');
      else if (word === '--pid') pid = args.integer('pid');
      else if (word.startsWith('--pid=')) pid = Number(word.slice('--pid='.length));
      else if (!word.startsWith('-'))
        for (const spec of word.split(/[ ,]/)) levels.set(...parseFilter(spec));
      else if (word !== '-d') throw unknownOption(word);
    }
    if (clear) return log.clear(buffers.size > 0 ? [...buffers] : BUFFERS.all);

    const passes = (entry: LogEntry): boolean =>
      (pid === undefined || entry.pid === pid) &&
      LEVELS.indexOf(entry.priority) >=
        LEVELS.indexOf(levels.get(entry.tag) ?? levels.get('*') ?? 'V');
    return log
      .read(buffers.size > 0 ? [...buffers] : BUFFERS.default)
      .filter(passes)
      .slice(-count)
      .flatMap((entry) => entry.message.split('\n').map((line) => format(entry) + line));
  },
};

function parseFilter(spec: string): [tag: string, level: string] {
  const [, tag = spec, letter = 'V'] = /^(.*):(.)$/s.exec(spec) ?? [];
  const level = letter === '*' ? 'V' : letter.toUpperCase();
  if (!LEVELS.includes(level)) throw new UsageError(`Invalid filter expression '${spec}'`);
  return [tag, level];
}

/** `12-20 05:37:14.123`, in local time. */
function timeOf(time: number): string {
  const local = new Date(time - new Date(time).getTimezoneOffset() * 60_000);
  return local.toISOString().slice(5, 23).replace('T', ' ');
}
