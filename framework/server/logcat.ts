import { Subject } from 'rxjs';
import type { LogPriority } from '../os/log';
import { SYSTEM_SERVER_PID } from '../protocol/ids';
import { ILogd, type LogEntry } from '../protocol/log';
import { LogBudget } from '../protocol/log-budget';
import type { ProcessRecord } from './am/process-record';
import type { PackageRecord } from './pm/package-record';
import type { SystemServer } from './system-server';

/** For each buffer. The oldest entries make room. */
const MAX_ENTRIES = 5000;

/** The device's log: what apps write, and the system's own record of events. */
export class Logcat {
  readonly entries$ = new Subject<LogEntry>();
  readonly #buffers = { main: [] as LogEntry[], events: [] as LogEntry[] };
  /** The order of arrival, which times from one millisecond would lose. */
  readonly #order = new WeakMap<LogEntry, number>();
  #count = 0;

  constructor(private readonly system: SystemServer) {
    system.serviceManager.addService(ILogd, (caller) => {
      const { pid } = caller;
      // An honest app throttles itself, so this only bites one that has gone round its writer.
      const budget = new LogBudget(system.clock, (note) => this.write('I', 'chatty', note, pid), 4);
      caller.binder.linkToDeath(() => budget.flush());
      return {
        write: (priority, tag, message) =>
          budget.spend(() => this.writeFor(caller, priority, tag, message)),
        writeEvent: (tag, message) =>
          budget.spend(() => this.#add({ buffer: 'events', priority: 'I', tag, message, pid })),
      };
    });
  }

  write(
    priority: LogPriority,
    tag: string,
    message: string,
    pid: number = SYSTEM_SERVER_PID,
  ): void {
    this.#add({ buffer: 'main', priority, tag, message, pid });
  }

  /** Writes in a process's name, with any stack trace in the message mapped to the app's source. */
  writeFor(process: ProcessRecord, priority: LogPriority, tag: string, message: string): void {
    const find = (name: string): PackageRecord | undefined =>
      name === process.pkg.name ? process.pkg : this.system.pm.get(name);
    this.write(priority, tag, this.system.others?.retrace(message, find) ?? message, process.pid);
  }

  /** Writes to the event log as Android does: `am_proc_bound: [0,1002,com.example.hello]`. */
  event(tag: string, ...values: (string | number | null)[]): void {
    const message = `[${values.map((value) => value ?? 'NULL').join(',')}]`;
    this.#add({ buffer: 'events', priority: 'I', tag, message, pid: SYSTEM_SERVER_PID });
  }

  /** Oldest first. */
  read(buffers: readonly LogEntry['buffer'][]): LogEntry[] {
    const order = (entry: LogEntry): number => this.#order.get(entry) ?? 0;
    return buffers
      .flatMap((name) => this.#buffers[name].slice(-MAX_ENTRIES))
      .sort((a, b) => order(a) - order(b));
  }

  clear(buffers: readonly LogEntry['buffer'][]): void {
    for (const name of buffers) this.#buffers[name] = [];
  }

  #add(fields: Omit<LogEntry, 'time'>): void {
    const entry = { time: this.system.clock.now(), ...fields };
    const buffer = this.#buffers[entry.buffer];
    this.#order.set(entry, this.#count++);
    if (buffer.push(entry) > 1.2 * MAX_ENTRIES) buffer.splice(0, buffer.length - MAX_ENTRIES);
    this.entries$.next(entry);
  }
}
