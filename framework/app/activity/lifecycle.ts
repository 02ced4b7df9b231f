import { type Observable, Subject } from 'rxjs';

/** A step of an activity's life, as AndroidX names it. */
export type LifecycleEvent =
  'ON_CREATE' | 'ON_START' | 'ON_RESUME' | 'ON_PAUSE' | 'ON_STOP' | 'ON_DESTROY';

/** Where an activity is, as AndroidX names it. Paused counts as STARTED, stopped as CREATED. */
export type LifecycleState = 'DESTROYED' | 'INITIALIZED' | 'CREATED' | 'STARTED' | 'RESUMED';

/** Something with a lifecycle: an activity. */
export interface LifecycleOwner {
  getLifecycle(): Lifecycle;
}

const STATE_AFTER: Record<LifecycleEvent, LifecycleState> = {
  ON_CREATE: 'CREATED',
  ON_START: 'STARTED',
  ON_RESUME: 'RESUMED',
  ON_PAUSE: 'STARTED',
  ON_STOP: 'CREATED',
  ON_DESTROY: 'DESTROYED',
};

/** An activity's lifecycle, for code that is not the activity. */
export class Lifecycle {
  readonly #events = new Subject<LifecycleEvent>();
  #state: LifecycleState = 'INITIALIZED';

  /** @internal */
  readonly events$: Observable<LifecycleEvent> = this.#events.asObservable();

  getCurrentState(): LifecycleState {
    return this.#state;
  }

  /** @internal */
  get isStarted(): boolean {
    return this.#state === 'STARTED' || this.#state === 'RESUMED';
  }

  /** @internal */
  handle(event: LifecycleEvent): void {
    this.#state = STATE_AFTER[event];
    this.#events.next(event);
    if (event === 'ON_DESTROY') this.#events.complete();
  }
}
