import type { ProcessRecord } from '../am/process-record';
import type { SystemServer } from '../system-server';

/** How long after starting or finishing an activity an app may still start another. */
const GRACE_PERIOD_MS = 10_000;

/** Since Android 10, an app that the user is not using may not take over the screen. */
export class BackgroundStarts {
  /** By uid. */
  readonly #graceUntil = new Map<number, number>();

  constructor(private readonly system: SystemServer) {}

  /** The app has just started or finished an activity, or the user has acted on its behalf. */
  grantGrace(uid: number): void {
    this.#graceUntil.set(uid, this.system.clock.now() + GRACE_PERIOD_MS);
  }

  /** The user has left for Home or Recents, and must not be pulled back. */
  stopAppSwitches(): void {
    this.#graceUntil.clear();
  }

  isAllowed(caller: ProcessRecord): boolean {
    const { atm, clock, instrumentation } = this.system;
    const { uid, pkg } = caller;
    const inUse = [...atm.supervisor.visible, ...(atm.root.frontTask?.activities ?? [])];
    return (
      pkg.inPage ||
      inUse.some((record) => record.pkg.uid === uid) ||
      clock.now() < (this.#graceUntil.get(uid) ?? 0) ||
      instrumentation.isInstrumented(caller)
    );
  }
}
