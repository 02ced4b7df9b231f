import { Subject } from 'rxjs';
import type { Cancel } from '../../os/clock';
import { formatThrowable, type Throwable } from '../../os/throwable';
import { MAX_LOG_MESSAGE_LENGTH } from '../../protocol/limits';
import { INPUT_TIMEOUT_MS } from '../../protocol/timeouts';
import type { SystemServer } from '../system-server';
import type { ProcessDeath } from './activity-manager-service';
import { OomAdj } from './oom-adjuster';
import type { ProcessRecord } from './process-record';

/** A failure this soon after the last one is a repeat. The value is Android's. */
const MIN_CRASH_INTERVAL_MS = 120_000;

/** How many repeats make a loop. Some apps exit on purpose, so that gets more rope. */
const LOOP_LENGTH = { crash: 3, exit: 8 } as const;

const MAX_CAUSES = 8;
const MAX_DIALOG_MESSAGE_LENGTH = 300;
const CLOSE_APP = 'Close app';
const WAIT = 'Wait';

/** What is remembered of a package from one of its processes to the next. */
interface History {
  lastCrash: number;
  lastFailure: number;
  /** Failures in a row that the user has not acknowledged. */
  repeats: number;
  dismissDialog?: () => void;
}

/** A process that is not responding, for as long as any of its reasons stands. */
interface Anr {
  readonly reasons: Set<{ readonly text: string }>;
  /** Takes away the dialog, or the timer that would show it again. */
  cancel?: Cancel;
}

/** What happens when an app fails. */
export class AppErrors {
  /** The user has closed a package's crash dialog. */
  readonly acknowledged$ = new Subject<string>();
  readonly #histories = new Map<string, History>();
  readonly #anrs = new Map<ProcessRecord, Anr>();
  readonly #bad = new Set<string>();

  constructor(private readonly system: SystemServer) {}

  crash(process: ProcessRecord, reported: Throwable): void {
    const { log } = this.system;
    const { pid, name } = process;
    const throwable = clip(reported);
    const root = throwable.at(-1);
    const summary = `${root?.name}: ${root?.message}`.slice(0, MAX_DIALOG_MESSAGE_LENGTH);
    const report = `FATAL EXCEPTION: main\nProcess: ${name}, PID: ${pid}\n${formatThrowable(throwable)}`;
    log.writeFor(process, 'E', 'AndroidRuntime', report);
    log.event('am_crash', 0, pid, name, 0, root?.name ?? null, root?.message ?? null);
    this.fail(process, 'crash', summary);
  }

  /** The process sent what the framework never would. */
  violation(process: ProcessRecord, reason: string): void {
    const looping = process.state !== 'dead' && this.#countFailure(process, 'crash');
    this.system.am.kill(process, `protocol violation: it ${reason}`, { crashed: true, looping });
  }

  /** The process ended itself. */
  exit(process: ProcessRecord, reason: string): void {
    const looping = process.state !== 'dead' && this.#countFailure(process, 'exit');
    this.system.am.kill(process, reason, { looping });
  }

  /** Kills a process for a fault of its own, and tells the user. */
  fail(process: ProcessRecord, reason: string, message: string, { looping = false } = {}): void {
    if (process.state === 'dead') return;
    const { am, clock, dialogs } = this.system;
    const { name } = process.pkg;
    const history = this.#historyOf(name);
    const isRepeat = clock.now() - history.lastCrash < MIN_CRASH_INTERVAL_MS;
    history.lastCrash = clock.now();
    looping ||= this.#countFailure(process, 'crash');
    am.kill(process, reason, { crashed: true, looping });

    history.dismissDialog?.();
    const title = `${this.#labelOf(process)} ${isRepeat || looping ? 'keeps stopping' : 'has stopped'}`;
    history.dismissDialog = dialogs.show(
      { kind: 'crash', title, message, buttons: [CLOSE_APP] },
      () => {
        history.repeats = 0;
        this.acknowledged$.next(name);
      },
    );
  }

  /**
   * Raises an ANR. The user may wait or close the app; one that the user is not aware of is killed.
   * @returns a function to call when the app has done what it was late for
   */
  notResponding(process: ProcessRecord, reason: string): () => void {
    if (process.state === 'dead') return () => undefined;
    const entry = { text: reason };
    const anr = this.#anrs.get(process) ?? { reasons: new Set() };
    anr.reasons.add(entry);
    if (!this.#anrs.has(process)) {
      this.#anrs.set(process, anr);
      this.#raise(process, anr);
    }
    return () => {
      if (anr.reasons.delete(entry) && anr.reasons.size === 0) this.#endAnr(process);
    };
  }

  isNotResponding(process: ProcessRecord): boolean {
    return this.#anrs.has(process);
  }

  /** Whether a package was stopped in a crash loop. Nothing in the background should restart it. */
  isBad(packageName: string): boolean {
    return this.#bad.has(packageName);
  }

  /** The user has started the package, which gives it another chance. */
  clearBad(packageName: string): void {
    this.#bad.delete(packageName);
  }

  /** The package has been replaced or removed, so its record is clean. */
  reset(packageName: string): void {
    this.#histories.get(packageName)?.dismissDialog?.();
    this.#histories.delete(packageName);
    this.#bad.delete(packageName);
  }

  onDied({ process, looping }: ProcessDeath): void {
    if (looping) this.#bad.add(process.pkg.name);
    this.#endAnr(process);
  }

  #endAnr(process: ProcessRecord): void {
    this.#anrs.get(process)?.cancel?.();
    if (this.#anrs.delete(process)) this.system.idle.notify();
  }

  #raise(process: ProcessRecord, anr: Anr): void {
    const { am, atm, clock, dialogs, idle, log } = this.system;
    const { pid, name } = process;
    const reason = [...anr.reasons][0]?.text ?? '';
    log.write('E', 'ActivityManager', `ANR in ${name}\nPID: ${pid}\nReason: ${reason}`);
    log.event('am_anr', 0, pid, name, 0, reason);

    const importance = am.oomAdjuster.compute().get(process);
    const isNoticed =
      atm.supervisor.visible.some((record) => record.process === process) ||
      (importance?.adj === OomAdj.PERCEPTIBLE && importance.reason !== 'stop-activity');
    if (!isNoticed) return am.kill(process, 'bg anr');

    const title = `${this.#labelOf(process)} isn't responding`;
    anr.cancel = dialogs.show(
      { kind: 'anr', title, message: null, buttons: [WAIT, CLOSE_APP] },
      (button) => {
        if (button === CLOSE_APP) am.kill(process, 'user request after error', { crashed: true });
        else anr.cancel = clock.after(INPUT_TIMEOUT_MS, () => this.#raise(process, anr));
      },
    );
    idle.notify();
  }

  /** True if this failure is the one that makes a loop. */
  #countFailure({ pkg, name, uid }: ProcessRecord, kind: keyof typeof LOOP_LENGTH): boolean {
    const { clock, log } = this.system;
    const history = this.#historyOf(pkg.name);
    if (clock.now() - history.lastFailure >= MIN_CRASH_INTERVAL_MS) history.repeats = 0;
    history.lastFailure = clock.now();
    if (++history.repeats < LOOP_LENGTH[kind]) return false;
    log.write('W', 'ActivityManager', `Process ${name} has crashed too many times, killing!`);
    log.event('am_process_crashed_too_much', 0, name, uid);
    history.repeats = 0;
    return true;
  }

  #historyOf(packageName: string): History {
    const fresh = { lastCrash: -Infinity, lastFailure: -Infinity, repeats: 0 };
    const history = this.#histories.get(packageName) ?? fresh;
    this.#histories.set(packageName, history);
    return history;
  }

  #labelOf({ pkg }: ProcessRecord): string {
    return this.system.pm.table.get(pkg.name)?.application.label ?? pkg.name;
  }
}

/** The runtime sends no more than this, but a report need not come from the runtime. */
function clip(throwable: Throwable): Throwable {
  return throwable.slice(0, MAX_CAUSES).map(({ name, message, stack }) => ({
    name: name.slice(0, MAX_DIALOG_MESSAGE_LENGTH),
    message: message.slice(0, MAX_LOG_MESSAGE_LENGTH),
    stack: stack.slice(0, MAX_LOG_MESSAGE_LENGTH),
  }));
}
