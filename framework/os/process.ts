import { IllegalStateException } from './exceptions';
import type { LogPriority } from './log';
import type { Looper } from './looper';

/** @internal What the static APIs (`Log`, `Process`, `Looper`) need of the process they run in. */
export interface CurrentProcess {
  readonly pid: number;
  readonly uid: number;
  readonly name: string;
  readonly looper: Looper;
  /** Its `ActivityThread`, of which this layer knows nothing. */
  readonly thread: object;
  log(priority: LogPriority, tag: string, message: string): void;
  exit(): void;
}

let current: CurrentProcess | null = null;

/**
 * @internal Makes this realm an app's process. The framework itself never relies on this, which
 * lets a page host two launchers, and a test a whole system.
 */
export function enterProcess(process: CurrentProcess): void {
  current = process;
}

/** @internal */
export function currentProcess(): CurrentProcess {
  if (current) return current;
  throw new IllegalStateException('This works only inside an app that is running on a device');
}

/** The process that this code runs in. */
export class Process {
  static readonly SYSTEM_UID = 1000;
  static readonly SHELL_UID = 2000;
  static readonly FIRST_APPLICATION_UID = 10000;

  private constructor() {}

  static myPid(): number {
    return currentProcess().pid;
  }

  static myUid(): number {
    return currentProcess().uid;
  }

  static myProcessName(): string {
    return currentProcess().name;
  }

  /** Ends this process with no callbacks. Any other pid is ignored. */
  static killProcess(pid: number): void {
    if (pid === Process.myPid()) currentProcess().exit();
  }
}
