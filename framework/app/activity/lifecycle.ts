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

/** Hears of the way up after its owner does, and of the way down before it. */
export interface DefaultLifecycleObserver {
  onCreate?(owner: LifecycleOwner): unknown;
  onStart?(owner: LifecycleOwner): unknown;
  onResume?(owner: LifecycleOwner): unknown;
  onPause?(owner: LifecycleOwner): unknown;
  onStop?(owner: LifecycleOwner): unknown;
  onDestroy?(owner: LifecycleOwner): unknown;
}

/** Hears of every step. */
export type LifecycleEventObserver = (source: LifecycleOwner, event: LifecycleEvent) => unknown;

/** What {@link Lifecycle.addObserver} takes. */
export type LifecycleObserver = DefaultLifecycleObserver | LifecycleEventObserver;

/** Each event's method, and how many steps up the ladder it leaves an observer. */
const STEPS = {
  ON_CREATE: ['onCreate', 1],
  ON_START: ['onStart', 2],
  ON_RESUME: ['onResume', 3],
  ON_PAUSE: ['onPause', 2],
  ON_STOP: ['onStop', 1],
  ON_DESTROY: ['onDestroy', 0],
} as const;
const EVENTS = Object.keys(STEPS) as LifecycleEvent[];
const STATES = ['DESTROYED', 'CREATED', 'STARTED', 'RESUMED'] as const;

/** An activity's lifecycle, for code that is not the activity. */
export class Lifecycle {
  readonly #owner: LifecycleOwner;
  readonly #events = new Subject<LifecycleEvent>();
  /** How far up each has been brought, oldest first. */
  readonly #observers = new Map<LifecycleObserver, number>();
  /** The heights of those whose callbacks are running. One that they add must not pass them. */
  readonly #running: number[] = [];
  #state: LifecycleState = 'INITIALIZED';
  #height = 0;

  /** @internal */
  readonly events$: Observable<LifecycleEvent> = this.#events.asObservable();

  /** @internal */
  constructor(owner: LifecycleOwner) {
    this.#owner = owner;
  }

  getCurrentState(): LifecycleState {
    return this.#state;
  }

  /**
   * The observer is brought up to the current state at once: added to a started activity, it gets
   * `onCreate` and `onStart`. Observers go up in the order they were added, and down in reverse.
   */
  addObserver(observer: LifecycleObserver): void {
    const observers = this.#observers;
    if (observers.has(observer)) return;
    const limit = Math.min(this.#height, ...this.#running, ...observers.values());
    observers.set(observer, 0);
    this.#move(observer, limit);
    this.#sync();
  }

  /** It hears nothing more, not even of the way down. */
  removeObserver(observer: LifecycleObserver): void {
    this.#observers.delete(observer);
  }

  /** @internal */
  get isStarted(): boolean {
    return this.#height > 1;
  }

  /** @internal */
  handle(event: LifecycleEvent): void {
    const height = STEPS[event][1];
    const isFalling = height < this.#height;
    this.#height = height;
    this.#state = STATES[height];
    if (isFalling)
      for (const each of [...this.#observers.keys()].reverse()) this.#move(each, height);
    this.#sync();
    this.#events.next(event);
    if (event === 'ON_DESTROY') this.#events.complete();
  }

  /** A map's iterator also reaches the observers that are added on the way. */
  #sync(): void {
    if (this.#running.length > 0) return;
    for (const observer of this.#observers.keys()) this.#move(observer, this.#height);
  }

  #move(observer: LifecycleObserver, target: number): void {
    const from = this.#observers.get(observer) ?? target;
    if (from === target) return;
    // The events are listed up the ladder and then down it.
    const event = EVENTS.at(from < target ? from : -from)!;
    const [method, to] = STEPS[event];
    this.#observers.set(observer, to);
    this.#running.push(Math.min(from, to));
    try {
      if (typeof observer === 'function') observer(this.#owner, event);
      else observer[method]?.(this.#owner);
    } finally {
      this.#running.pop();
    }
    this.#move(observer, target);
  }
}
