import type { ProcessDeath } from '../am/activity-manager-service';
import { TrimLevel } from '../am/cached-processes';
import { type Claims, OomAdj } from '../am/oom-adjuster';
import type { ProcessRecord } from '../am/process-record';
import type { SystemServer } from '../system-server';
import type { ActivityRecord } from './activity-record';

/** Where activities meet processes: what keeps one alive, and what its death does to the tasks. */
export class ActivityProcesses {
  /** The process that the user was in before this one. */
  #previous: ProcessRecord | null = null;
  #current: ProcessRecord | null = null;
  /** Those whose task was swiped away, until their activities have been destroyed. */
  readonly #doomed = new Set<ProcessRecord>();
  /** Those that have shown an activity since they were last told that their UI is hidden. */
  readonly #withUi = new Set<ProcessRecord>();
  #wasTopSettled = false;
  /** The package of a home that is in a crash loop, and is kept from starting. */
  #brokenHome: string | null = null;

  constructor(private readonly system: SystemServer) {
    const { am, pm, idle } = system;
    am.attached$.subscribe(() => system.atm.supervisor.update());
    am.died$.subscribe((death) => system.atm.supervisor.batch(() => this.#onDied(death)));
    am.forceStopped$.subscribe((name) => this.#finishAll(name, 'force-stop'));
    am.errors.acknowledged$.subscribe((name) => name === this.#brokenHome && this.#retryHome(name));
    am.oomAdjuster.addSource((claims) => this.#claim(claims));
    pm.changes$.subscribe(({ type, name }) =>
      system.atm.supervisor.batch(() => {
        const isGone = type === 'removed' || type === 'cleared';
        system.atm.recents.remove(({ identity }) => isGone && identity.package === name);
      }),
    );
    idle.require(() => this.#isSettled());
  }

  onResumed({ process, isHome }: ActivityRecord): void {
    if (!process) return;
    process.lastUsed = this.system.clock.now();
    this.#doomed.delete(process);
    if (!process.pkg.inPage) this.#withUi.add(process);
    if (process === this.#current) return;
    this.#previous = this.#current ?? this.#previous;
    this.#current = isHome ? null : process;
  }

  onSettled(): void {
    const { am, atm } = this.system;
    const { isTopSettled } = atm.supervisor;
    if (isTopSettled && !this.#wasTopSettled) am.zygote.fillPool();
    this.#wasTopSettled = isTopSettled;

    for (const process of this.#withUi) {
      if ([...atm.supervisor.transitions.active].some((each) => each.process === process)) continue;
      this.#withUi.delete(process);
      process.thread.scheduleTrimMemory(TrimLevel.HIDDEN);
    }

    for (const process of this.#doomed) {
      const records = atm.root.allRecords().filter((record) => record.process === process);
      if (records.some(({ finishing }) => finishing)) continue;
      this.#doomed.delete(process);
      const adj = am.oomAdjuster.compute().get(process)?.adj ?? 0;
      // Killing leads back to the supervisor, which is only just finishing this round.
      if (records.length === 0 && adj > OomAdj.PERCEPTIBLE)
        queueMicrotask(() => am.kill(process, 'remove task'));
    }
  }

  killWhenUnneeded(packageName: string): void {
    for (const process of this.system.am.processesOf(packageName)) this.#doomed.add(process);
  }

  #retryHome(name: string): void {
    const { supervisor } = this.system.atm;
    this.#brokenHome = null;
    supervisor.batch(() => supervisor.frozen.delete(name));
  }

  #finishAll(packageName: string, reason: string): void {
    for (const record of this.system.atm.root.recordsOf(packageName))
      this.system.atm.supervisor.finish(record, reason);
  }

  /** A record outlives its process if it has state to come back from. */
  #onDied({ process, crashed, looping, bystander }: ProcessDeath): void {
    const { supervisor, recents } = this.system.atm;
    const records = this.system.atm.root
      .recordsOf(process.pkg.name)
      .filter(({ processName }) => processName === process.name);
    // What was on screen when it crashed would likely only crash again.
    const culprit = crashed
      ? supervisor.visible.find((record) => records.includes(record))
      : undefined;
    if (culprit) this.system.atm.reloader.onCrashing(culprit);
    if (looping) this.#breakLoop(records);
    for (const record of records) {
      const hadInstance = record.process === process;
      if (bystander) Object.assign(record, { haveState: true, launchCount: 0 });
      if (record === culprit) supervisor.finish(record, 'crashed');
      else if (hadInstance && !record.haveState && !record.decl.stateNotNeeded) {
        supervisor.finish(record, 'proc died without state saved');
      }
      if (hadInstance) supervisor.transitions.onInstanceGone(record);
    }
    this.#doomed.delete(process);
    this.#withUi.delete(process);
    if (this.#previous === process) this.#previous = null;
    if (this.#current === process) this.#current = null;
    recents.invalidate();
  }

  /** Ends whatever would start a process again that keeps failing while it is on screen. */
  #breakLoop(records: readonly ActivityRecord[]): void {
    const { supervisor, root } = this.system.atm;
    const shown = supervisor.visible.find((record) => records.includes(record));
    if (!shown) return;
    if (shown.isHome) {
      // There is always a home, so finishing it would only make another.
      this.#brokenHome = shown.pkg.name;
      supervisor.frozen.add(shown.pkg.name);
    }
    // Another app's activity that has not been stopped yet may start it again when it resumes.
    const starters = root
      .allRecords()
      .filter(({ pkg, isHome }) => !isHome && pkg.name === shown.launchedFrom.package)
      .filter((record) => record.isState('PAUSING', 'PAUSED', 'STOPPING'));
    for (const record of [...records, ...starters]) supervisor.finish(record, 'crash loop');
  }

  #claim({ raise }: Claims): void {
    const { am, atm } = this.system;
    const { visible, transitions } = atm.supervisor;
    for (const [index, { pkg, processName }] of visible.entries()) {
      const process = am.findProcess(pkg.name, processName);
      if (process)
        raise(
          process,
          index === 0 ? OomAdj.FOREGROUND : OomAdj.VISIBLE,
          index === 0 ? 'top-activity' : 'vis-activity',
        );
    }
    for (const { process, finishing } of transitions.active) {
      if (process && !finishing) raise(process, OomAdj.PERCEPTIBLE, 'stop-activity');
    }
    const home = atm.root.homeTask?.bottom?.process;
    if (home) raise(home, OomAdj.HOME, 'home');
    if (this.#previous && atm.root.allRecords().some(({ process }) => process === this.#previous)) {
      raise(this.#previous, OomAdj.PREVIOUS, 'previous');
    }
  }

  /** Whether no activity is between states. One whose process hangs will stay so, and is let be. */
  #isSettled(): boolean {
    const { atm, idle } = this.system;
    const { visible, transitions, isTopSettled } = atm.supervisor;
    const isHung = ({ process }: ActivityRecord): boolean =>
      process !== null && idle.isHung(process);
    if (visible[0] && isHung(visible[0])) return true;
    const isAtRest = (record: ActivityRecord): boolean =>
      visible.includes(record) && record.isState('STARTED', 'RESUMED', 'PAUSED');
    return (
      isTopSettled &&
      transitions.topResumed.isSettled &&
      [...transitions.active].every((each) => isAtRest(each) || isHung(each))
    );
  }
}
